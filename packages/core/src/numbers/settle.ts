import { toUnits } from '../decimal.js';
import { FlowError } from '../errors.js';
import { guardMemory } from '../limits.js';
import type { Amount, Network } from '../network.js';
import { asDouble, toBigints } from './kinds.js';

/** A longer array of bigints would fill the heap, which ends the process. */
const MAX_BIGINTS = 2 ** 26;

/** An integer from 2^53 up, and its place among some columns of amounts. */
export interface Wide {
  readonly column: number;
  readonly row: number;
  readonly value: bigint;
}

function widenColumn(doubles: Float64Array): Amount[] {
  if (doubles.length > MAX_BIGINTS) {
    throw new FlowError(
      'TOO_LARGE',
      `Integers from 2^53 up are kept exactly for at most ${MAX_BIGINTS} arcs or nodes, and this file has ${doubles.length}.`,
    );
  }
  return Array.from(doubles, (double) => (Number.isFinite(double) ? toUnits(double, 0) : double));
}

/**
 * The choice between doubles and bigints, for numbers that were read from text. They are all
 * bigints if an integer needs that and no fraction rules it out, and otherwise all doubles. O(n).
 *
 * @param doubles - Every amount that is not among the `wides`. These columns may be given back.
 * @param blame - Makes the error for an integer that is beyond the largest double.
 * @param hasFraction - Whether a fraction is known that the doubles may hide, as they do 2^53 + 0.5.
 * @returns The columns, and the first integer that lost digits.
 */
export function settleAmounts(
  doubles: Float64Array[],
  wides: readonly Wide[],
  blame: (wide: Wide, fault: string) => unknown,
  hasFraction = false,
): { columns: (Float64Array | Amount[])[]; rounded?: Wide } {
  if (wides.length === 0) return { columns: doubles };
  if (!hasFraction && doubles.every((column) => column.every((one) => Math.floor(one) === one))) {
    const columns = guardMemory('exact integers', () => doubles.map(widenColumn));
    for (const { column, row, value } of wides) columns[column][row] = value;
    return { columns };
  }
  for (const wide of wides) {
    if (Number.isFinite((doubles[wide.column][wide.row] = Number(wide.value)))) continue;
    throw blame(
      wide,
      'is beyond the largest double, so it cannot stand beside decimals or fractions: make every number an integer, or write inf for no limit.',
    );
  }
  return { columns: doubles, rounded: wides.find(({ value }) => asDouble(value) === undefined) };
}

/** The numbers of a problem that was read from text. `exact` says that reading rounded none. */
export interface Written {
  readonly network: Network<Amount>;
  readonly exact: boolean;
  readonly costs?: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
  readonly supplies?: ArrayLike<Amount>;
  readonly demands?: ArrayLike<Amount>;
  readonly limit?: Amount;
}

function listsOf({
  network,
  costs = [],
  lowerBounds = [],
  supplies = [],
  demands = [],
  limit,
}: Written): ArrayLike<Amount>[] {
  return [
    network.capacities,
    costs,
    lowerBounds,
    supplies,
    demands,
    limit === undefined ? [] : [limit],
  ];
}

function withLists<P extends Written>(problem: P, lists: readonly ArrayLike<Amount>[]): P {
  const [capacities, costs, lowerBounds, supplies, demands, limits] = lists;
  return {
    ...problem,
    network: { ...problem.network, capacities },
    costs: problem.costs && costs,
    lowerBounds: problem.lowerBounds && lowerBounds,
    supplies: problem.supplies && supplies,
    ...(problem.demands && { demands }),
    limit: limits[0],
  };
}

/** A problem whose lists were read apart, with all of one kind, and an integer that this rounded. O(V + E). */
export function settleProblem<P extends Written>(problem: P): { problem: P; rounded?: bigint } {
  const lists = listsOf(problem);
  const wides = lists.flatMap((list, column): Wide[] =>
    Array.isArray(list)
      ? list.flatMap((value: Amount, row) =>
          typeof value === 'bigint' ? { column, row, value } : [],
        )
      : [],
  );
  if (wides.length === 0) return { problem };
  const { columns, rounded } = settleAmounts(
    lists.map((list) => Float64Array.from(list, Number)),
    wides,
    ({ value }, fault) =>
      new FlowError('TOO_LARGE', `A number of ${String(value).length} digits ${fault}`),
  );
  return { problem: withLists(problem, columns), rounded: rounded?.value };
}

/**
 * A problem of whole doubles in bigints, whose sums are exact at any size, or undefined for any other.
 *
 * @param checkRoom - Gets the count of the numbers first, so that it can refuse their memory.
 */
export function widen<P extends Written>(
  problem: P,
  checkRoom?: (count: number) => void,
): P | undefined {
  const lists = listsOf(problem);
  const isWholeDouble = (amount: Amount): boolean =>
    Number.isInteger(amount) || amount === Infinity;
  if (!lists.every((list) => Array.prototype.every.call(list, isWholeDouble))) return undefined;
  checkRoom?.(lists.reduce((count, list) => count + list.length, 0));
  return withLists(
    problem,
    lists.map((list) => toBigints(list) ?? []),
  );
}

/** Solves a problem, and again in bigints if it has only integers and the answer was rounded. */
export async function solveWidening<P extends Written, T extends { exact: boolean }>(
  problem: P,
  solve: (problem: P) => T | Promise<T>,
  checkRoom?: (count: number) => void,
): Promise<T> {
  const result = await solve(problem);
  const wide = result.exact || !problem.exact ? undefined : widen(problem, checkRoom);
  return wide ? solve(wide) : result;
}
