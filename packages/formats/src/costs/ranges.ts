import { AmountColumn } from '../edges/amount-column.js';
import type { NodeNames } from '../names.js';
import type { Ranges } from '../network-file.js';
import type { Account, Source } from '../reader.js';
import { type Placer, readNodeRows } from '../table/read-supplies.js';
import { lineError } from '../text.js';

type Bounds = Pick<Ranges, 'least' | 'most'>;

/** Reads a table of name, least and most. A blank least is 0, and a blank most is no limit. */
export async function read(names: NodeNames, source: Source): Promise<Account & Bounds> {
  const amounts = new AmountColumn('count', false, (slot) => names.describe(slot >> 1));
  const lines = new Array<number>(names.count).fill(0);
  const place: Placer = (node, { line }, _, { least, most }) => {
    amounts.set(2 * node + 1, Infinity, (lines[node] = line));
    return [least, most].map((column, side) => [2 * node + side, column]);
  };
  const account = await readNodeRows(names, source, amounts, place, true);
  const counts = amounts.settle(2 * names.count, source.doubts);
  const least = lines.map((_, node) => Number(counts[2 * node]));
  const most = lines.map((line, node) => (line > 0 ? Number(counts[2 * node + 1]) : 1));
  const odd = least.findIndex(
    (count, node) => !Number.isInteger(count) || most[node] % 1 > 0 || count > most[node],
  );
  if (odd >= 0) {
    const range = `${names.describe(odd)} has ${least[odd]} to ${most[odd]}`;
    throw lineError(lines[odd], `${range}, but expected two whole numbers, with the least first.`);
  }
  const unlisted = lines.flatMap((line, node) => (line > 0 ? [] : names.nameOf(node)));
  if (unlisted.length > 0) source.doubts.push(['unlisted', unlisted]);
  return { ...account, least, most };
}
