import { parseAmount } from '@preflow/dimacs';
import { checkHeap } from '../input/heap.js';
import { type Item, JsonDocument, keyOf } from '../json/document.js';
import type { NetworkFile } from '../network-file.js';
import type { ReadOptions } from '../options.js';
import { field } from './dimacs.js';
import type { ClaimedSolution } from './match.js';

/** Bytes of heap for the text, its objects and the lines made from them. */
const HEAP_PER_CHARACTER = 12;

/** A solution in JSON as the lines of one in DIMACS, and what it claims that those cannot. */
export function fromJson(
  text: string,
  { names }: NetworkFile,
  options: ReadOptions,
): { text: string; claims: Pick<ClaimedSolution, 'sent' | 'cut'> } {
  checkHeap(text.length * HEAP_PER_CHARACTER, options);
  const json = new JsonDocument(text);
  const [isPairs, isPriced] = ['pairs', 'cost'].map((key) => json.at(key) !== undefined);
  const fieldOf = (item: Item, key: string): string => field(keyOf(item, key));
  const lines = Array.from(
    json.items(isPairs ? 'pairs' : 'flows'),
    (item) =>
      `f ${fieldOf(item, 'from')} ${fieldOf(item, 'to')} ${isPairs ? 1 : fieldOf(item, 'flow')}\n`,
  );
  const total = ['value', 'shipped'].find((key) => isPriced && json.at(key) !== undefined);
  const sent = total === undefined ? total : parseAmount(keyOf(json.root, total)).amount;
  const [side, sourceSide] = [json.at('sourceSide'), new Uint8Array(names.count)];
  const nodeOf = (name: unknown): number => names.indexOf(String(name), 'node');
  if (Array.isArray(side)) for (const name of side) sourceSide[nodeOf(name)] = 1;
  const endsOf = ({ fields }: Item): number[] => [fields.from, fields.to].map(nodeOf);
  const cut = Array.isArray(side)
    ? { sourceSide, ends: Array.from(json.items('cut'), endsOf) }
    : undefined;
  return {
    text: `s ${fieldOf(json.root, isPriced ? 'cost' : 'value')}\n${lines.join('')}`,
    claims: { sent, cut },
  };
}
