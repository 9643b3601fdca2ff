import { describeValue } from '@preflow/core';
import { lineAt, lineError, printable } from '../text.js';

/** A string, which is passed over, or else a number. `Infinity` and `NaN` are what Python writes. */
const STRING_OR_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|(-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity|NaN))/g;

/** A key with its colon, another string, or a character that shapes the text. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(?=(\s*:)?)|[[\]{},\n]/g;

/** An object in JSON. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** An object in one of the file's lists, such as a node or an edge. */
export interface Item {
  /** Its fields. */
  readonly fields: JsonObject;
  /** Where it is, for a message: `edges[3]`. */
  readonly path: string;
  /** The line on which it starts. */
  readonly line: number;
}

/** Puts quotes around each number that `JSON.parse` could round, overflow or refuse. */
function protectNumbers(text: string): string {
  const risky = /[\d.]{16}|\d[eE][+-]?\d|Infinity|NaN/;
  if (!risky.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token, number?: string) =>
    number !== undefined && risky.test(number) ? `"${number}"` : token,
  );
}

function parseText(original: string): unknown {
  const text = protectNumbers(original);
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    // Engines give the position for some faults, and for the others quote the text around them.
    const position = /position (\d+)/.exec(cause.message)?.[1];
    const excerpt = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(cause.message)?.[1];
    const middle = excerpt && text.indexOf(excerpt) + excerpt.length / 2;
    const reason = printable(cause.message.replace(/ (in JSON )?at position.*/s, ''));
    const line = lineAt(text, Number(middle ?? position ?? text.length));
    throw lineError(line, `the JSON is broken: ${reason}.`, cause);
  }
}

/** For each list that lies in objects alone, by its path: the line of each object in it. */
function findLines(text: string): Map<string, number[]> {
  const lists = new Map<string, number[]>();
  const open: { path?: string; lines?: number[] }[] = [];
  let [line, key] = [1, ''];
  for (const [token, string, colon] of text.matchAll(TOKEN)) {
    if (token === '\n') line++;
    else if (colon !== undefined) key = string.slice(1, -1);
    else if (token === ']' || token === '}') open.pop();
    else if (token === '[' || token === '{') {
      const parent = open.at(-1);
      parent?.lines?.push(line);
      const path = parent ? parent.path?.concat('.', key) : '';
      if (token === '[' && path !== undefined) lists.set(path, []);
      if (token === '[') open.push({ lines: lists.get(path ?? '?') });
      else open.push({ path: open.length < 2 ? path : undefined });
    }
  }
  return lists;
}

/** Whether a value is an object with fields. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The error for a value of the wrong kind. */
export function shapeError(path: string, value: unknown, expected: string, line = 1): Error {
  const found = value === undefined ? 'missing' : printable(describeValue(value));
  const where = path.replace(/^\./, '');
  return lineError(line, `in the JSON, ${where} is ${found}, but must be ${expected}.`);
}

/** The object in one of an item's fields. One that is missing counts as empty. */
export function inner({ fields, path, line }: Item, name: string): Item {
  const value = fields[name] ?? {};
  if (isObject(value)) return { fields: value, path: `${path}.${name}`, line };
  throw shapeError(`${path}.${name}`, value, 'an object', line);
}

/** A field that names a node. NetworkX writes a tuple, such as a grid's `(0, 1)`, as a list. */
export function keyOf({ fields, path, line }: Item, name: string): string {
  const value = fields[name];
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (Array.isArray(value) && value.every((part) => typeof part !== 'object'))
    return `(${value.join(', ')})`;
  throw shapeError(`${path}.${name}`, value, 'a string or a number', line);
}

/** A field that is true or false, if it is there. */
export function flagOf({ fields, path, line }: Item, name: string): boolean | undefined {
  const value = fields[name];
  if (value === undefined || typeof value === 'boolean') return value;
  throw shapeError(`${path}.${name}`, value, 'true or false', line);
}

/** Parsed JSON that knows the lines of its lists' items. */
export class JsonDocument {
  /** The top level. It has no fields if that is a list. */
  readonly root: Item;
  readonly #value: unknown;
  readonly #lines: Map<string, number[]> | undefined;

  /** Parses the text, or throws `PARSE` with the line of its fault. */
  constructor(text: string) {
    this.#value = parseText(text);
    this.root = { fields: isObject(this.#value) ? this.#value : {}, path: '', line: 1 };
    this.#lines = text.trimEnd().includes('\n') ? findLines(text) : undefined;
  }

  /** The value that these keys lead to from the top level. */
  at(...keys: string[]): unknown {
    return keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), this.#value);
  }

  /** The first object of the list that these keys lead to, or no fields if there is none. */
  first(...keys: string[]): JsonObject {
    const list = this.at(...keys);
    return Array.isArray(list) && isObject(list[0]) ? list[0] : {};
  }

  /** The objects of the list that these keys lead to. */
  *items(...keys: string[]): Generator<Item, void> {
    const [list, name] = [this.at(...keys), keys.join('.')];
    if (!Array.isArray(list)) throw shapeError(name || 'the top level', list, 'an array');
    const lines = this.#lines?.get(keys.map((key) => `.${key}`).join(''));
    for (const [index, fields] of (list as unknown[]).entries()) {
      const [path, line] = [`${name}[${index}]`, lines?.[index] ?? 1];
      if (!isObject(fields)) throw shapeError(path, fields, 'an object', line);
      yield { fields, path, line };
    }
  }
}
