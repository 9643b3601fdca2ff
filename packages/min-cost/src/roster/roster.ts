import { type Amount, guardMemory } from '@preflow/core';
import { findShortage, flowError, listNodes, Scale, scaleOf, sum } from '@preflow/core/internal';
import { answer, leastUnsent } from '../feasible-flow.js';
import { solveWithHubs, type Spoke } from '../hubs.js';
import { type Lanes, lanesOfMatrix, opposite, repeated, toMinimize } from '../lanes.js';
import { type Matrix, MatrixView } from '../matrix/matrix-view.js';
import { measureCost } from '../numbers/total-cost.js';
import { checkKindOfCostLimit, costRule, type Goal, type RosterBounds } from '../options.js';
import type { AssignmentResult } from '../results.js';
import { Run, type Steps } from '../run.js';
import type { Context } from '../task.js';
import { type Ranges, readRanges, tableNames } from './bounds.js';

/** The pairs that may be made, and what each costs. An infinite cost forbids its pair. */
interface PairList {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly lefts: ArrayLike<number>;
  readonly rights: ArrayLike<number>;
  readonly costs: ArrayLike<Amount>;
}

/** `assignment` with bounds on how many pairs each row and column is in. */
export function rosterOfMatrix(
  matrix: Matrix<Amount>,
  goal: Goal,
  bounds: RosterBounds,
): AssignmentResult<Amount> {
  const view = new MatrixView('matrix', matrix);
  const lanes = guardMemory('a matrix of this size', () => {
    const cells = view.read(costRule(goal.maximize));
    const ones = repeated(Array.isArray(cells) ? 1n : 1, cells.length);
    return lanesOfMatrix(view, cells, ones, goal.maximize);
  });
  const run = new Run();
  return run.finish(bestRoster(run, lanes, goal, bounds));
}

/** The same for a list of pairs. A pair is made at most once, so of its repeats only the best counts. */
export function rosterOfPairs(
  run: Run,
  { leftCount, rightCount, lefts, rights, costs }: PairList,
  goal: Goal,
  bounds: RosterBounds,
): Steps<AssignmentResult<Amount>> {
  const byEnds = (a: number, b: number): number => lefts[a] - lefts[b] || rights[a] - rights[b];
  const byMerit = (a: number, b: number): number =>
    (Number(costs[a] > costs[b]) - Number(costs[a] < costs[b])) * (goal.maximize ? -1 : 1);
  const kept = new Int32Array(lefts.length)
    .map((_, pair) => pair)
    .filter((pair) => costs[pair] > -Infinity && costs[pair] < Infinity)
    .sort((a, b) => byEnds(a, b) || byMerit(a, b))
    .filter((pair, at, sorted) => at === 0 || byEnds(sorted[at - 1], pair) !== 0);
  const one = kept.length > 0 && typeof costs[kept[0]] === 'bigint' ? 1n : 1;
  const cells = repeated(one, kept.length);
  kept.forEach((pair, lane) => (cells[lane] = costs[pair]));
  const network = {
    nodeCount: leftCount + rightCount,
    tails: kept.map((pair) => lefts[pair]),
    heads: kept.map((pair) => leftCount + rights[pair]),
    capacities: repeated(one, kept.length),
  };
  const lanes = { rowCount: leftCount, columnCount: rightCount, network };
  return bestRoster(run, { ...lanes, costs: toMinimize(cells, goal.maximize) }, goal, bounds);
}

/** One hub sends a unit to a row for each of its pairs, and the other takes it from the column. */
function* bestRoster(
  run: Run,
  lanes: Lanes,
  goal: Goal,
  bounds: RosterBounds,
): Steps<AssignmentResult<Amount>> {
  const { rowCount, columnCount, costs } = lanes;
  const ranges = readRanges(bounds, rowCount, columnCount);
  checkKindOfCostLimit(goal, costs);
  const { costLimit, maximize } = goal;
  const limit = costLimit !== undefined && maximize ? opposite(costLimit) : costLimit;
  const prices = scaleOf(costs, [limit ?? 0]);
  const amounts = new Scale(0, prices.bigints);
  const context = { run, method: 'auto', amounts, prices } as const;

  const least = ranges.least.map(BigInt);
  const most = ranges.most.map((count, node) =>
    BigInt(Math.max(ranges.least[node], Math.min(count, rowCount + columnCount))),
  );
  yield* checkStaffed(lanes, least, most, context);
  const [source, sink] = [least.length, least.length + 1];
  const spokes = least.map((_, node): Spoke => {
    const [tail, head] = node < rowCount ? [source, node] : [node, sink];
    const [lowerBound, capacity] = [least[node], most[node]].map((count) =>
      amounts.toAmount(count),
    );
    return { tail, head, capacity, lowerBound };
  });
  // With a limit the flow is a circulation, in which each pair earns the limit on its way back.
  if (limit !== undefined)
    spokes.push({ tail: sink, head: source, capacity: Infinity, cost: opposite(limit) });
  const size = limit === undefined ? yield* mostPairs(lanes, most, context) : 0n;
  const supplies = [...least.map(() => 0n), size, -size];
  const { flows } = (yield* solveWithHubs(lanes, spokes, supplies, context)).result;

  const chosen: number[] = [];
  for (let lane = 0; lane < flows.length; lane++) if (flows[lane] > 0) chosen.push(lane);
  return describe(lanes, withoutIdlePairs(lanes, chosen, ranges, limit), maximize, context);
}

/** Throws `INFEASIBLE` unless every row and column can be in as many pairs as it must. */
function* checkStaffed(
  { network, rowCount }: Lanes,
  least: bigint[],
  most: bigint[],
  context: Context,
): Steps<void> {
  if (!least.some(Boolean)) return;
  const sends = (rows: bigint[], columns: bigint[]): bigint[] =>
    rows.map((count, node) => (node < rowCount ? count : -columns[node]));
  const problem = { network, scale: context.amounts };
  const shortage = yield* answer(
    findShortage(problem, sends(least, most), sends(most, least)),
    context,
  );
  if (!shortage) return;
  const { pressed, others, need, room } = shortage;
  const [needs, them] = pressed.length > 1 ? ['need', 'them'] : ['needs', 'it'];
  throw flowError(
    'INFEASIBLE',
    (names) => {
      const cause =
        others.length > 0 ? `, within the bounds on ${listNodes(others, names.node)}` : '';
      return `No choice of pairs meets the bounds: ${listNodes(pressed, names.node)} ${needs} ${need}, and at most ${room} can reach ${them}${cause}.`;
    },
    { nodes: pressed },
    tableNames(rowCount),
  );
}

/** The lower bounds never lessen this, if they can be met at all. */
function* mostPairs(lanes: Lanes, most: bigint[], context: Context): Steps<bigint> {
  const supplies = most.map((count, node) => (node < lanes.rowCount ? count : -count));
  return sum(most.slice(0, lanes.rowCount)) - (yield* leastUnsent(lanes, supplies, context));
}

/** Drops each pair that costs just the limit, and so does not pay, unless a lower bound needs it. */
function withoutIdlePairs(
  { network, costs }: Lanes,
  chosen: number[],
  { least }: Ranges,
  limit?: Amount,
): number[] {
  const endsOf = (lane: number): number[] => [network.tails[lane], network.heads[lane]];
  const spare = least.map((count) => -count);
  for (const node of chosen.flatMap(endsOf)) spare[node]++;
  return chosen.filter((lane) => {
    if (costs[lane] !== limit || endsOf(lane).some((node) => spare[node] === 0)) return true;
    for (const node of endsOf(lane)) spare[node]--;
    return false;
  });
}

function describe(
  { network, costs, rowCount, columnCount }: Lanes,
  chosen: number[],
  maximize: boolean,
  context: Context,
): AssignmentResult<Amount> {
  const pairs = chosen.map((lane): [number, number] => [
    network.tails[lane],
    network.heads[lane] - rowCount,
  ]);
  const columnOfRow = new Int32Array(rowCount).fill(-1);
  const rowOfColumn = new Int32Array(columnCount).fill(-1);
  for (const [row, column] of pairs) {
    if (columnOfRow[row] < 0) columnOfRow[row] = column;
    if (rowOfColumn[column] < 0) rowOfColumn[column] = row;
  }
  const total = sum(chosen.map((lane) => context.prices.count(costs[lane])));
  const { value: cost, exact } = measureCost(maximize ? -total : total, context);
  return { size: pairs.length, cost, exact, pairs, columnOfRow, rowOfColumn };
}
