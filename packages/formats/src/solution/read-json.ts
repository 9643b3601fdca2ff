import { parseAmount } from '@preflow/dimacs';
import { type Item, JsonDocument, keyOf } from '../json/document.js';
import { wholeText } from '../lines.js';
import type { NetworkFile } from '../network-file.js';
import type { Source } from '../reader.js';
import { field } from './dimacs.js';
import type { ClaimedSolution } from './match.js';

/** Bytes of heap for the text, its objects and the lines made from them. */
const HEAP_PER_CHARACTER = 12;

type Converted = { text: string; claims: Pick<ClaimedSolution, 'sent' | 'cut'> };

/** A solution in JSON as the lines of one in DIMACS, and what it claims that those cannot. */
export async function fromJson(source: Source, { names }: NetworkFile): Promise<Converted> {
  const json = new JsonDocument(await wholeText(source, HEAP_PER_CHARACTER));
  const [isPairs, isPriced] = ['pairs', 'cost'].map((key) => json.at(key) !== undefined);
  const fieldOf = (item: Item, key: string): string => field(keyOf(item, key));
  let text = `s ${fieldOf(json.root, isPriced ? 'cost' : 'value')}\n`;
  for (const item of json.items(isPairs ? 'pairs' : 'flows'))
    text += `f ${fieldOf(item, 'from')} ${fieldOf(item, 'to')} ${isPairs ? 1 : fieldOf(item, 'flow')}\n`;
  const total = ['value', 'shipped'].find((key) => isPriced && json.at(key) !== undefined);
  if (total) return { text, claims: { sent: parseAmount(keyOf(json.root, total)).amount } };
  const [side, sourceSide] = [json.at('sourceSide'), new Uint8Array(names.count)];
  if (!Array.isArray(side)) return { text, claims: {} };
  const nodeOf = (name: unknown): number => names.indexOf(String(name), 'node');
  for (const name of side) sourceSide[nodeOf(name)] = 1;
  const ends = Array.from(json.items('cut'), ({ fields }) => [fields.from, fields.to].map(nodeOf));
  return { text, claims: { cut: { sourceSide, ends } } };
}
