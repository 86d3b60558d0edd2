export { Button, FileButton, LinkButton } from './Button.tsx';
export { ConfirmButton } from './ConfirmButton.tsx';
export { Dialog } from './Dialog.tsx';
export { Form } from './Form.tsx';
export { Checkbox, Choice, Field, type Option, optionsOf, Select, TextArea, TextField } from './fields.tsx';
export { Card, Disclosure, Empty, Facts, Screen } from './layout.tsx';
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
export { type Column, Pager, Table } from './Table.tsx';
