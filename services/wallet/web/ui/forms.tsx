import { useId, type ComponentProps, type ReactNode, type SyntheticEvent } from 'react';
import { useAction } from '../data/loading.js';
import { common } from '../language/common.js';
import { Failure } from './states.js';

interface Labelled {
  readonly label: string;
  readonly hint?: string;
}

interface Control {
  readonly id: string;
  readonly 'aria-describedby': string | undefined;
}

function Field({ label, hint, control }: Labelled & { control: (props: Control) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

export function Input({ label, hint, ...rest }: Labelled & ComponentProps<'input'>): ReactNode {
  return <Field label={label} hint={hint} control={(props) => <input autoComplete="off" {...props} {...rest} />} />;
}

export function TextArea({ label, hint, ...rest }: Labelled & ComponentProps<'textarea'>): ReactNode {
  return <Field label={label} hint={hint} control={(props) => <textarea rows={2} {...props} {...rest} />} />;
}

type Options = Readonly<Record<string, string>>;

export function Select({
  label,
  hint,
  options,
  ...rest
}: Labelled & ComponentProps<'select'> & { options: Options }): ReactNode {
  const choices = Object.entries(options).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
  return (
    <Field
      label={label}
      hint={hint}
      control={(props) => (
        <select {...props} {...rest}>
          {choices}
        </select>
      )}
    />
  );
}

export function Check({ children, ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...rest} />
      {children}
    </label>
  );
}

interface ChecksProps<Value> extends Labelled {
  readonly name: string;
  readonly values: readonly Value[];
  readonly chosen: readonly Value[];
  readonly children: (value: Value) => ReactNode;
}

export function Checks<Value extends string>({
  label,
  hint,
  name,
  values,
  chosen,
  children,
}: ChecksProps<Value>): ReactNode {
  return (
    <fieldset className="stack tight">
      <legend>{label}</legend>
      {values.map((value) => (
        <Check key={value} name={name} value={value} defaultChecked={chosen.includes(value)}>
          {children(value)}
        </Check>
      ))}
      {hint && <p className="hint">{hint}</p>}
    </fieldset>
  );
}

/** What was entered in a form. */
export class Entries {
  constructor(private readonly data: FormData) {}

  all(name: string): string[] {
    return this.data.getAll(name).filter((value) => typeof value === 'string');
  }

  text(name: string): string {
    return this.all(name).join().trim();
  }

  lines(name: string): string[] {
    return this.text(name).split(/\s+/).filter(Boolean);
  }
}

export interface FormProps {
  readonly submit: string;
  readonly isDangerous?: boolean;
  readonly onSubmit: (entries: Entries) => Promise<unknown>;
  readonly onCancel?: () => void;
  readonly children?: ReactNode;
}

/** A refusal shows beside the buttons, and what was typed stays. */
export function Form({ submit, isDangerous, onSubmit, onCancel, children }: FormProps): ReactNode {
  const { run, busy, error } = useAction();
  const send = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    event.stopPropagation();
    const entries = new Entries(new FormData(event.currentTarget));
    run(() => onSubmit(entries));
  };
  return (
    <form className="stack" onSubmit={send}>
      {children}
      <div className="form-actions stack">
        <Failure error={error} />
        <div className="row end">
          {onCancel && (
            <button type="button" onClick={onCancel}>
              {common.cancel}
            </button>
          )}
          <button className={isDangerous ? 'danger' : 'primary'} aria-busy={busy}>
            {submit}
          </button>
        </div>
      </div>
    </form>
  );
}

export function Search({ label, onSearch }: { label: string; onSearch: (text: string) => void }): ReactNode {
  return (
    <input
      className="search"
      type="search"
      aria-label={label}
      placeholder={label}
      onChange={({ target }) => onSearch(target.value.trim())}
    />
  );
}

interface SwitchProps<Value extends string> {
  readonly options: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Switch<Value extends string>({ options, value, onChange }: SwitchProps<Value>): ReactNode {
  return (
    <div className="switch">
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}
