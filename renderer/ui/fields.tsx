import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange' | 'className'> {
  label: string;
  hint?: ReactNode;
  /** Shown beside the input. */
  action?: ReactNode;
  onChange: (value: string) => void;
}

export function TextField({ label, hint, action, onChange, ...input }: TextFieldProps): ReactElement {
  const id = useId();
  return (
    <div className="stack tight">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <div className="row">
        <input
          id={id}
          className="input"
          spellCheck={false}
          autoComplete="off"
          aria-describedby={hint ? `${id}-hint` : undefined}
          onChange={(event) => onChange(event.target.value)}
          {...input}
        />
        {action}
      </div>
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Checkbox(props: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  title?: string;
  onChange: (checked: boolean) => void;
}): ReactElement {
  const { label, title, onChange, ...input } = props;
  return (
    <label className="check" title={title}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...input} />
      {label}
    </label>
  );
}

interface ChoicesProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: string; hint?: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

export function Choices<Value extends string>({ label, options, value, onChange }: ChoicesProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset>
      <legend className="label">{label}</legend>
      <div className="choices">
        {options.map((option) => (
          <label key={option.value} className="choice">
            <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
            <span>
              <span className="label">{option.label}</span> {option.hint && <div className="hint">{option.hint}</div>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** A switch between a few ways to show one thing. */
export function Segments<Value extends string>({ label, options, value, onChange }: ChoicesProps<Value>): ReactElement {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

export interface SelectProps extends Omit<ComponentProps<'select'>, 'onChange' | 'className' | 'value'> {
  label: string;
  /** Names the choice of nothing, where that is one. */
  any?: string;
  options: readonly { value: string; label: string }[];
  value?: string;
  onChange: (value?: string) => void;
}

export function Select({ label, any, options, value = '', onChange, ...select }: SelectProps): ReactElement {
  const known = value === '' || options.some((option) => option.value === value);
  return (
    <select
      className="input"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value || undefined)}
      {...select}
    >
      {any && <option value="">{any}</option>}
      {!known && <option>{value}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
