import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface SelectProps<T> {
  label: string;
  value: T;
  choices: readonly (readonly [value: T, title: string])[];
  disabled?: boolean;
  onChange: (value: T) => void;
}

/** A labelled menu. */
export function Select<T extends string | number>(props: SelectProps<T>): JSX.Element {
  const { label, value, choices, disabled, onChange } = props;
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        disabled={disabled}
        onChange={(event) => onChange(choices[event.currentTarget.selectedIndex][0])}
      >
        {choices.map(([choice, title]) => (
          <option key={choice} value={choice}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  onInput: (value: string) => void;
}

/** A labelled line of text. */
export function TextField({ label, onInput, ...input }: TextFieldProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        autocapitalize="off"
        spellcheck={false}
        {...input}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

/** A labelled box for many lines of data. */
export function TextArea({ label, onInput, ...area }: TextFieldProps): JSX.Element {
  return (
    <label class="field wide">
      <span>{label}</span>
      <textarea
        rows={8}
        autocapitalize="off"
        spellcheck={false}
        {...area}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

/** A labelled checkbox. */
export function Checkbox({ label, onChange, ...input }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" {...input} onChange={(e) => onChange(e.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface IconButtonProps {
  label: string;
  icon: LucideIcon;
  /** The button then looks disabled but keeps the focus, which a disabled one would drop. */
  spent?: boolean;
  onClick: () => void;
}

/** A button that shows only an icon. */
export function IconButton({ label, icon: Icon, spent, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={label}
      aria-disabled={spent}
      onClick={spent ? undefined : onClick}
    >
      <Icon />
    </button>
  );
}
