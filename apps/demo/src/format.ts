import type { Amount } from '@preflow/core';

const SCIENTIFIC = new Intl.NumberFormat('en', {
  notation: 'scientific',
  maximumSignificantDigits: 3,
});

/** An amount with all its digits, grouped in thousands. */
export function formatAmount(amount: Amount): string {
  if (amount === Infinity) return '∞';
  return String(amount).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** An amount short enough for a drawing. One that had to be rounded starts with `≈`. */
export function abbreviate(amount: Amount): string {
  if (amount === Infinity) return '∞';
  if (String(amount).length <= 6) return String(amount);
  const [mantissa, exponent] = SCIENTIFIC.format(amount).split('E');
  const rounded = Number(`${mantissa}e${exponent}`);
  const text = rounded < 1e6 && String(rounded).length <= 6 ? rounded : `${mantissa}e${exponent}`;
  return `${rounded === amount || /^\d{1,3}0*$/.test(String(amount)) ? '' : '≈'}${text}`;
}

/** A count with its noun: `1 arc`, `2,000 arcs`. */
export function count(howMany: number, noun: string): string {
  return `${formatAmount(howMany)} ${noun}${howMany === 1 ? '' : 's'}`;
}

/** A time in the unit that suits it. */
export function formatTime(milliseconds: number): string {
  const [time, unit] = milliseconds < 1000 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return `${Number(time.toPrecision(2))} ${unit}`;
}

/** `text`, cut to at most `length` characters. */
export function shorten(text: string, length: number): string {
  const characters = [...text];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/** The words of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
