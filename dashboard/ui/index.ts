export { Button, FileButton, LinkButton } from './Button.tsx';
export { binder } from './bind.ts';
export { ConfirmButton } from './ConfirmButton.tsx';
export { Dialog } from './Dialog.tsx';
export { Form, FormError } from './Form.tsx';
export { Checkbox, Choice, type Option, optionsByName, optionsOf, Select, TextArea, TextField } from './fields.tsx';
export { Card, Disclosure, Empty, Facts, Screen } from './layout.tsx';
export { Meter } from './Meter.tsx';
export { NumberField, QuantityField } from './NumberField.tsx';
export {
  Badge,
  Callout,
  ErrorMessage,
  Loaded,
  LoadedScreen,
  NoticeList,
  SimulatedBadge,
  Spinner,
  type Tone,
} from './notices.tsx';
export { type Column, PagedTable, Pager, Table } from './Table.tsx';
