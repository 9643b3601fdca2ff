import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface AmountBoxProps {
  label: string;
  /** What the box shows at rest. */
  value: string;
  /** Takes what was typed, and settles when `value` is up to date. */
  onCommit: (text: string) => Promise<void>;
}

/** A number to type over. Enter or leaving the box applies it, and Escape drops it. */
export function AmountBox({ label, value, onCommit }: AmountBoxProps): JSX.Element {
  const [shown, setShown] = useState<string>();
  /** What has been typed and not yet sent. A ref, since a blur can come before the next rendering. */
  const typed = useRef<string | undefined>(undefined);
  const type = (text?: string): void => setShown((typed.current = text));

  async function commit(): Promise<void> {
    const text = typed.current;
    if (text === undefined) return;
    typed.current = undefined;
    await onCommit(text);
    setShown((latest) => (latest === text ? typed.current : latest));
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void commit();
    if (key === 'Escape') type(undefined);
  }

  return (
    <input
      type="text"
      class="number"
      aria-label={label}
      enterkeyhint="done"
      value={shown ?? value}
      onInput={(event) => type(event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={() => void commit()}
    />
  );
}
