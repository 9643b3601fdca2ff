import { type Amount, FlowError, toDecimal } from '@preflow/core';

/** What moves a terminal's cursor, changes its state, or reorders the text around it. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** How many characters of a user's text a message quotes. */
const QUOTED_LENGTH = 60;

/** How many items a message lists. */
const LISTED_ITEMS = 12;

/** The text with each control character spelled out as in JSON, so that it is safe to display. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The text as a JSON string that is safe to display. */
export function jsonString(text: string): string {
  return printable(JSON.stringify(text));
}

/** A user's text as a message shows it: in quotes, and cut short if it is long. */
export function quote(text: string): string {
  return jsonString(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}

/** The first few of a user's texts, quoted and with commas between. */
export function quoteAll(texts: readonly string[]): string {
  const list = texts.slice(0, LISTED_ITEMS).map(quote).join(', ');
  return texts.length > LISTED_ITEMS ? `${list}, …` : list;
}

/** A column for a message: by its name, or else by its number. */
export function describeColumn(names: readonly string[], column: number): string {
  return names[column] ? quote(names[column]) : `column ${column + 1}`;
}

/** An amount in plain digits, with no exponent, or `Infinity`. */
export function formatAmount(amount: Amount): string {
  const text = String(amount);
  if (!text.includes('e')) return text;
  if (amount < 0) return `-${formatAmount(-amount)}`;
  const { digits, places } = toDecimal(amount);
  // A double prints with an exponent only from 1e21 up, where it is whole, or below 1e-6.
  return places === 0 ? String(digits) : `0.${String(digits).padStart(places, '0')}`;
}

/** The line, from 1, on which the character at `index` stands. */
export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The `PARSE` error for a fault on a line. */
export function lineError(line: number, fault: string, cause?: unknown): FlowError {
  return new FlowError('PARSE', `Line ${line}: ${fault}`, cause ? { line, cause } : { line });
}

/** The `PARSE` error for text that is not what should stand there. */
export function unexpected(line: number, found: string, expected: string): FlowError {
  return lineError(line, `found ${quote(found)}, but expected ${expected}.`);
}

/** The error for a file that is past a limit. */
export function tooLarge(fault: string, line?: number): FlowError {
  return new FlowError('TOO_LARGE', line ? `Line ${line}: ${fault}` : fault, { line });
}
