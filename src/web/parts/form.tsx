import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { useAction } from "../ui/use-action.ts";

/** What a form held when it was sent, by its fields' names. */
export function readForm(form: HTMLFormElement) {
  const data = new FormData(form);
  const raw = (name: string) => String(data.get(name) ?? "");
  const text = (name: string) => raw(name).trim();
  return {
    raw,
    text,
    /** Undefined when left blank. */
    number: (name: string) => (text(name) === "" ? undefined : Number(text(name))),
    ticked: (name: string) => data.has(name),
    all: (name: string) => data.getAll(name).map(String),
  };
}

/** `asOpened` is what it held before its user touched it. */
export type Filled = ReturnType<typeof readForm> & { asOpened?: Filled };

export interface FormProps {
  /** The words on its button. */
  action: string;
  onSubmit: (filled: Filled) => Promise<unknown>;
  onInput?: () => void;
  /** Keeps its button in view while it scrolls. */
  isLong?: boolean;
  /** Further buttons. */
  beside?: ComponentChildren;
  children: ComponentChildren;
}

export function Form({ action, onSubmit, onInput, isLong, beside, children }: FormProps) {
  const sending = useAction();
  const form = useRef<HTMLFormElement>(null);
  const asOpened = useRef<Filled>(undefined);
  useLayoutEffect(() => {
    if (form.current) asOpened.current = readForm(form.current);
  }, []);
  return (
    <form
      ref={form}
      class="stack"
      onInput={onInput}
      onSubmit={(event) => {
        event.preventDefault();
        const filled = { ...readForm(event.currentTarget), asOpened: asOpened.current };
        sending.run(() => onSubmit(filled));
      }}
    >
      {children}
      <Failure error={sending.error} />
      <div class={isLong ? "action-bar" : "row apart"}>
        <Button look="primary" off={sending.busy}>
          {action}
        </Button>
        {beside}
      </div>
    </form>
  );
}

interface Labelled {
  label: string;
  name: string;
  hint?: ComponentChildren;
}

type Control = (wiring: { id: string; name: string; class: string; "aria-describedby"?: string }) => ComponentChildren;

export function Field({ label, name, hint, children }: Labelled & { children: Control }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, name, class: "input", "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} class="small muted">
          {hint}
        </p>
      )}
    </div>
  );
}

type InputProps = Labelled & { initial?: string | number } & InputHTMLAttributes<HTMLInputElement>;

export function Input({ label, name, hint, initial, ...attributes }: InputProps) {
  return (
    <Field label={label} name={name} hint={hint}>
      {(wiring) => <input {...wiring} defaultValue={String(initial ?? "")} {...attributes} />}
    </Field>
  );
}

export function TextArea({ initial, ...labelled }: Labelled & { initial?: string }) {
  return <Field {...labelled}>{(wiring) => <textarea {...wiring} rows={3} defaultValue={initial} />}</Field>;
}

export type Option = readonly [value: string, words: string];

interface SelectProps extends Labelled {
  options: readonly Option[];
  initial?: string;
  required?: boolean;
}

/** As an attribute it is only a default, so drawing the page again does not undo its user's choice. */
function preselect(option: HTMLOptionElement | null) {
  option?.setAttribute("selected", "");
}

export function Select({ options, initial, required, ...labelled }: SelectProps) {
  return (
    <Field {...labelled}>
      {(wiring) => (
        <select {...wiring} required={required}>
          {options.map(([value, words]) => (
            <option key={value} value={value} ref={value === initial ? preselect : undefined}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface TickProps extends Labelled {
  initial?: boolean;
  /** Makes it a radio button with this value. */
  value?: string;
}

export function Tick({ label, name, hint, initial, value }: TickProps) {
  const kind = value === undefined ? ({ type: "checkbox" } as const) : ({ type: "radio", value } as const);
  return (
    <label class="tick">
      <input {...kind} name={name} defaultChecked={initial} />
      <span>
        <strong>{label}</strong> {hint && <span class="small muted">{hint}</span>}
      </span>
    </label>
  );
}
