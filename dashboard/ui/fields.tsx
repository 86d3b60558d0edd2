import { type ComponentProps, type ReactNode, use, useId } from 'react';
import { useStrings } from '../i18n/index.ts';
import { FormError } from './Form.tsx';

export interface FieldProps {
  label: string;
  /** The field's path in the request, such as `material.name`. */
  name?: string;
  hint?: ReactNode;
  error?: string | null;
  /** Shown inside the box, after the value. */
  unit?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'name' | 'aria-invalid' | 'aria-describedby'>;

/** A label, a hint and an error around any control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }) {
  const { label, name, hint, unit, children } = props;
  const id = useId();
  const { common } = useStrings();
  const refusal = use(FormError);
  const error = props.error ?? (name !== undefined && refusal?.values.field === name ? common.checkThis : null);
  const describedBy = `${id}-unit ${id}-note`;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="control">
        {children({ id, name, 'aria-invalid': Boolean(error), 'aria-describedby': describedBy })}
        <span className="unit" id={`${id}-unit`}>
          {unit}
        </span>
      </div>
      <div className={error ? 'field-note wrong' : 'field-note'} id={`${id}-note`}>
        {error ?? hint}
      </div>
    </div>
  );
}

interface Controlled<Value> {
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

type Native<Tag extends 'input' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange'>;

export function TextField(props: FieldProps & Controlled<string> & Native<'input'>) {
  const { label, name, hint, error, unit, onChange, ...input } = props;
  return (
    <Field {...{ label, name, hint, error, unit }}>
      {(control) => (
        <input maxLength={200} autoComplete="off" {...control} {...input} onChange={(e) => onChange(e.target.value)} />
      )}
    </Field>
  );
}

export function TextArea(props: FieldProps & Controlled<string> & Native<'textarea'>) {
  const { label, name, hint, error, onChange, ...input } = props;
  return (
    <Field {...{ label, name, hint, error }}>
      {(control) => (
        <textarea rows={3} maxLength={10_000} {...control} {...input} onChange={(e) => onChange(e.target.value)} />
      )}
    </Field>
  );
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
  /** Only a Choice shows it. */
  detail?: ReactNode;
  disabled?: boolean;
}

/** Options from a table of strings, in its order. */
export const optionsOf = <Value extends string>(labels: Record<Value, string>): Option<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

export const optionsByName = (things: readonly { id: string; name: string }[]): Option<string>[] =>
  things.map(({ id, name }) => ({ value: id, label: name }));

type SelectProps<Value extends string> = FieldProps &
  Controlled<Value> & { options: readonly Option<Value>[]; disabled?: boolean };

export function Select<Value extends string>({ value, onChange, options, disabled, ...field }: SelectProps<Value>) {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} {...{ value, disabled }} onChange={(e) => onChange(e.target.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value | null;
  onChange(value: NoInfer<Value>): void;
  options: readonly Option<Value>[];
}

/** Radio buttons as large tiles. With a null value, a form cannot be sent until one is chosen. */
export function Choice<Value extends string>({ label, value, onChange, options }: ChoiceProps<Value>) {
  const group = useId();
  return (
    <fieldset className="choice">
      <legend>{label}</legend>
      <div>
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={group}
              required
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
            />
            <span>
              {option.label}
              {option.detail && <small>{option.detail}</small>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Checkbox({
  label,
  value,
  onChange,
  ...input
}: { label: ReactNode } & Controlled<boolean> & Native<'input'>) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} {...input} />
      <span>{label}</span>
    </label>
  );
}
