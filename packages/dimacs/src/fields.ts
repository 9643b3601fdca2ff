import { parseError, quote } from './messages.js';

const CTRL_Z = '\x1a';

/** A line that starts so is a comment. */
const COMMENT_LINE = /^(?:[c#%]|\/\/)/i;

/** A later field that looks so starts a comment. */
const COMMENT_FIELD = /^(?:c$|[#%]|\/\/)/i;

/** The fields of a line, up to any comment. A byte-order mark counts as white space. */
export function splitFields(line: string): string[] {
  let end = line.length;
  while (line[end - 1] === CTRL_Z) end--;
  const text = line.slice(0, end).trim();
  if (text === '' || COMMENT_LINE.test(text)) return [];
  const fields = text.split(/\s+/);
  const comment = fields.findIndex((field) => COMMENT_FIELD.test(field));
  return comment < 0 ? fields : fields.slice(0, comment);
}

/** Throws unless there is one field for each word of `form`, such as `'n NODE s|t'`. */
export function checkFields(fields: string[], form: string): void {
  const expected = form.split(' ').length;
  if (fields.length === expected) return;
  const fault = fields.length < expected ? 'is cut short' : 'has too many fields';
  throw parseError(`${quote(fields.join(' '))} ${fault}: expected "${form}".`);
}

/** Reads a count from 0 up. `role` is what messages call it. */
export function readCount(text: string, role: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw parseError(`The ${role} is ${quote(text)}: expected a whole number.`);
}

/** Reads a node's number, and returns its index, which is one less. */
export function readNode(text: string, role: string, nodeCount: number): number {
  const node = readCount(text, role);
  if (node >= 1 && node <= nodeCount) return node - 1;
  const range =
    nodeCount === 0 ? 'there are no nodes' : `nodes are numbered from 1 to ${nodeCount}`;
  throw parseError(`The ${role} ${quote(text)} is out of range: ${range}.`);
}
