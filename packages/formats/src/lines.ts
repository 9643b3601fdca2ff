import { guardMemory } from '@preflow/core';
import { decodeText, limited, readText } from './input/decode.js';
import { checkHeap } from './input/heap.js';
import type { Source } from './reader.js';
import { lineError, quote, tooLarge } from './text.js';

/** The longest line, or row of a table, in characters. */
export const MAX_ROW_LENGTH = 1 << 20;

/** A file's text in pieces as it arrives, up to the limit on a file's size. */
export function textOf(source: Source): AsyncGenerator<string, void> {
  return decodeText(limited(source.chunks), source);
}

/** A file's whole text, if the heap has room for what will be made of it. */
export async function wholeText(source: Source, heapPerCharacter: number): Promise<string> {
  const text = await readText(source.chunks, source);
  checkHeap(text.length * heapPerCharacter, source.options);
  source.options.onProgress?.({ phase: 'parse', done: 0, total: text.length });
  return text;
}

/** The error for a line or row past the limit. */
export function longRowError(line: number, hint = ''): Error {
  return tooLarge(`the row is longer than the limit of a megabyte.${hint}`, line);
}

type OnLine = (text: string, line: number) => void;

/**
 * Hands each line that is not blank to `onLine`, trimmed and with its number, as the file arrives.
 * `pause` is called between pieces of the file. Returns the number of the last such line.
 */
export async function eachLine(
  source: Source,
  onLine: OnLine,
  pause?: () => void,
): Promise<number> {
  let [line, lastFilled, rest] = [0, 1, ''];
  const take = (raw: string): void => {
    line++;
    if (raw.length > MAX_ROW_LENGTH) throw longRowError(line);
    const text = raw.trim();
    if (text !== '') onLine(text, (lastFilled = line));
  };
  for await (const piece of textOf(source)) {
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    guardMemory('the network', () => lines.forEach(take));
    if (rest.length > MAX_ROW_LENGTH) throw longRowError(line + 1);
    pause?.();
  }
  take(rest);
  return lastFilled;
}

/** The index of a node that a file numbers from 1 to `count`. */
export function numberedNode(text: string, count: number, line: number, noun = 'node'): number {
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  if (number >= 1 && number <= count) return number - 1;
  throw lineError(line, `the ${noun} ${quote(text)} must be a whole number from 1 to ${count}.`);
}
