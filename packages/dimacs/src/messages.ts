import { FlowError } from '@preflow/core';

/** The most characters of a user's text that a message repeats. */
const EXCERPT = 40;

/** The start of a piece of the file, in quotes and with its control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > EXCERPT ? `${text.slice(0, EXCERPT)}…` : text);
}

/** A count and its noun: `1 arc`, `2 arcs`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A fault in the line being read. `atLine` adds the line's number on the way out. */
export function parseError(message: string): FlowError {
  return new FlowError('PARSE', message);
}

/** The error, placed at a line if it is a `FlowError` that has none yet. */
export function atLine(error: unknown, line: number): unknown {
  if (!(error instanceof FlowError) || error.line !== undefined) return error;
  const { code, message, cause, nodes } = error;
  return new FlowError(code, `Line ${line}: ${message}`, { line, cause, ...(nodes && { nodes }) });
}
