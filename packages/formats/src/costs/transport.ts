import { type Amount, FlowError } from '@preflow/core';
import { AmountColumn } from '../edges/amount-column.js';
import { finiteArcs, pickArcs } from '../edges/pick.js';
import { means } from '../layout/vocabulary.js';
import type { Margins, NetworkFile, TransportFile } from '../network-file.js';
import type { Account, Parsed, Source } from '../reader.js';
import { readNodeRows } from '../table/read-supplies.js';
import { quote } from '../text.js';
import { hasLowerBounds, toCostFile } from './problem.js';

/** The supplies and the demands of the nodes, as two lists. */
function bySide(count: number, amountOf: (node: number, side: number) => Amount): Amount[][] {
  return [0, 1].map((side) => Array.from({ length: count }, (_, node) => amountOf(node, side)));
}

/** The open lanes of a file, each one way, and its margins or its signed supplies. */
export function toTransport(file: NetworkFile, { margins, sides }: Parsed): TransportFile {
  const { network, costs = [], supplies: signed = [] } = file;
  if (hasLowerBounds(file)) {
    const fault =
      'The file has lower bounds, which a transport plan does not take: solve it as a minimum-cost flow.';
    throw new FlowError('INVALID_NETWORK', fault);
  }
  // The plants are along the top if the margin beside the rows has the demands.
  const [beside = '', below = ''] = margins?.names ?? [];
  const turn = Number(
    means(beside, 'demand')
      ? !means(below, 'demand')
      : means(below, 'supply') && !means(beside, 'supply'),
  );
  const [supplies, demands] = bySide(network.nodeCount, (node, side) => {
    if (margins) return margins.amounts[2 * node + (side ^ turn)];
    const amount = side === 0 ? signed[node] : -signed[node];
    return amount > 0 ? amount : 0;
  });
  const { network: open, ...amounts } = pickArcs(file, finiteArcs(costs));
  const [tails, heads] = turn ? [open.heads, open.tails] : [open.tails, open.heads];
  const ends = [network.tails, network.heads];
  const [plants, towns] = [turn, 1 - turn].map((side) => [
    ...new Set(Array.from((sides ?? ends)[side])),
  ]);
  return toCostFile({
    ...file,
    description: margins
      ? `${file.description?.replace(/; directed\.$/, '')}, ${['supplies', 'demands'][turn]} in ${quote(beside)} and ${['demands', 'supplies'][turn]} in ${quote(below)}.`
      : file.description,
    ...{ supplies, demands, plants, towns },
    network: { ...open, tails, heads },
    costs: amounts.costs,
    ...{ edgeCount: tails.length, twins: undefined, lowerBounds: undefined },
    exact: file.exact && (margins?.exact ?? true),
  });
}

/**
 * Reads a table of supplies or demands. A negative supply is a demand, and the reverse. So is an amount that the
 * header does not call a supply, at a place that is only a town or in a table that has only towns.
 */
export async function readMargins(
  { names, plants, towns }: TransportFile,
  source: Source,
): Promise<Account & Pick<Margins, 'supplies' | 'demands' | 'exact'>> {
  const amounts = new AmountColumn('amount', true, (slot) => names.describe(slot >> 1));
  const unsigned: number[] = [];
  let hasSigns = false as boolean;
  const account = await readNodeRows(names, source, amounts, (node, { cells }, filled, layout) =>
    (filled.length > 0 ? filled : [layout.supply ?? layout.demand ?? 0]).map((column) => {
      const isNegative = /^[(−-]./.test(cells[column]);
      hasSigns ||= isNegative;
      if (column === layout.supply && !means(layout.header?.cells[column], 'supply'))
        unsigned.push(node);
      return [2 * node + Number(isNegative !== (column === layout.demand)), column];
    }),
  );
  const given = amounts.settle(2 * names.count, source.doubts);
  const [supplies, demands] = bySide(names.count, (node, side) => {
    const amount = given[2 * node + side];
    return amount < 0 ? -amount : amount;
  });
  const [isPlant, isTown] = [plants, towns].map((nodes) => new Set(nodes));
  const isOfTowns =
    unsigned.every((node) => isTown.has(node)) && unsigned.some((node) => !isPlant.has(node));
  for (const node of hasSigns ? [] : unsigned) {
    if (isOfTowns || !isPlant.has(node))
      [supplies[node], demands[node]] = [demands[node], supplies[node]];
  }
  return { ...account, supplies, demands, exact: amounts.exact };
}
