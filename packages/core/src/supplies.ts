import { checkAmounts, checkLength, QUANTITY, SUPPLY } from './check-amounts.js';
import type { Amount, Network } from './network.js';
import { formatUnits, magnitude, sum } from './numbers/counts.js';
import type { Scale } from './numbers/scale.js';
import { invalidEntry } from './restate.js';
import { flowError } from './wording.js';

/** Throws unless the supplies and lower bounds, where they are given, fit the network. */
export function checkRequirements(
  { nodeCount, tails, capacities }: Network<Amount>,
  { lowerBounds, supplies }: { lowerBounds?: ArrayLike<Amount>; supplies?: ArrayLike<Amount> },
): void {
  if (supplies !== undefined) {
    checkAmounts('supplies', supplies, SUPPLY);
    checkLength('supplies', supplies, nodeCount, 'node');
  }
  if (lowerBounds === undefined) return;
  checkAmounts('lowerBounds', lowerBounds, QUANTITY);
  checkLength('lowerBounds', lowerBounds, tails.length, 'arc');
  for (let arc = 0; arc < tails.length; arc++) {
    if (lowerBounds[arc] <= capacities[arc]) continue;
    const expected = `at most the capacity, ${capacities[arc]}`;
    throw invalidEntry('lowerBounds', arc, lowerBounds[arc], expected);
  }
}

/** Long doubles count as balanced if they differ by one part in this many. */
const PARTS = 1_000_000_000n;

/** What some counted supplies come to. */
export interface Totals {
  readonly supply: bigint;
  /** The demands, without their sign. */
  readonly demand: bigint;
  /** If the two differ and still count as balanced, how much of either may be left. Otherwise 0. */
  readonly leeway: bigint;
}

/** Adds up the supplies and the demands. `counts` are the amounts of `given`, with demands negative. */
export function totalsOf(counts: readonly bigint[], ...given: ArrayLike<Amount>[]): Totals {
  const supply = sum(counts.filter((count) => count > 0n));
  const demand = supply - sum(counts);
  const leeway = (supply > demand ? supply : demand) / PARTS;
  const isRounding =
    supply !== demand &&
    magnitude(supply - demand) <= leeway &&
    given.some((list) => Array.prototype.some.call(list, isLongDouble));
  return { supply, demand, leeway: isRounding ? leeway : 0n };
}

/** Whether an amount is a fraction of over 15 digits, which a division leaves and nobody types. */
function isLongDouble(amount: Amount): boolean {
  if (typeof amount === 'bigint' || Number.isInteger(amount)) return false;
  return Number(amount.toPrecision(15)) !== amount;
}

/** Throws `INFEASIBLE`, with every node as its proof, unless the totals count as balanced. */
export function checkBalanced(
  { supply, demand, leeway }: Totals,
  scale: Scale,
  nodeCount: number,
): void {
  if (supply === demand || leeway > 0n) return;
  throw flowError(
    'INFEASIBLE',
    (names) =>
      `The supplies add up to ${formatUnits(scale, supply - demand)}: they must add up to 0, with demands negative. To send as much as they allow, use ${names.option('minCostFlow', 'partial')}.`,
    { nodes: Array.from({ length: nodeCount }, (_, node) => node) },
  );
}
