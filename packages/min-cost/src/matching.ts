import type { Amount } from '@preflow/core';
import { approximateAll, Scale, scaleOf, sum } from '@preflow/core/internal';
import { type IntegerProblem, largestMagnitude } from './integer-problem.js';
import { solveIntegers } from './methods.js';
import { inCostRounds } from './numbers/cost-rounds.js';
import { fitCosts, tieSlack } from './numbers/in-doubles.js';
import { measureCost } from './numbers/total-cost.js';
import { checkKindOfCostLimit, type Goal } from './options.js';
import type { AssignmentResult } from './results.js';
import type { Run, Steps } from './run.js';
import type { Context } from './task.js';

/** The pairs that may be made, and what each costs. An infinite cost forbids its pair. */
export interface Candidates {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  readonly costs: ArrayLike<Amount>;
  /** Whether every left node is listed with every right node. */
  readonly isGrid?: boolean;
}

/** More than a pair's arc can carry. An arc that never fills saves the simplex many pivots. */
const ROOMY = 2;

/** The best matching for the goal. */
export function* bestMatching(
  run: Run,
  candidates: Candidates,
  goal: Goal,
): Steps<AssignmentResult<Amount>> {
  checkKindOfCostLimit(goal, candidates.costs);
  const { leftCount, rightCount } = candidates;
  const all = withSingles(candidates, goal);
  const { lefts, rights, costs } = all;
  const prices = scaleOf(costs);
  const context: Context = { run, method: 'auto', amounts: new Scale(0, false), prices };
  const chosen = (yield* choosePairs(all, goal.maximize ? -1 : 1, context)).filter(
    (pair) => rights[pair] < rightCount && costs[pair] !== goal.costLimit,
  );
  chosen.sort((first, second) => lefts[first] - lefts[second]);
  const total = measureCost(sum(chosen.map((pair) => prices.count(costs[pair]))), context);
  const columnOfRow = new Int32Array(leftCount).fill(-1);
  const rowOfColumn = new Int32Array(rightCount).fill(-1);
  for (const pair of chosen) rowOfColumn[(columnOfRow[lefts[pair]] = rights[pair])] = lefts[pair];
  return {
    size: chosen.length,
    cost: total.value,
    exact: total.exact,
    pairs: chosen.map((pair) => [lefts[pair], rights[pair]]),
    columnOfRow,
    rowOfColumn,
  };
}

/** With a limit, staying single is one more pair for each left node, which costs that limit. */
function withSingles(candidates: Candidates, { costLimit }: Goal): Candidates {
  if (costLimit === undefined) return candidates;
  const { leftCount, rightCount, lefts, rights, costs } = candidates;
  const singles = Array.from({ length: leftCount }, (_, left) => left);
  return {
    leftCount,
    rightCount: rightCount + leftCount,
    lefts: Int32Array.from([...lefts, ...singles]),
    rights: Int32Array.from([...rights, ...singles.map((left) => rightCount + left)]),
    costs: [...Array.from(costs), ...singles.map(() => costLimit)],
  };
}

function* choosePairs(candidates: Candidates, sign: 1 | -1, context: Context): Steps<number[]> {
  const { leftCount, rightCount, lefts } = candidates;
  const { prices } = context;
  const problem = toProblem(candidates, sign);
  const { nodeCount, tails, heads, costs, supplies } = problem;
  const size = yield* largestSize(candidates, problem, context);
  supplies[nodeCount - 2] = size - leftCount;
  supplies[nodeCount - 1] = rightCount - size;
  const largest = largestMagnitude(costs);
  const grid = fitCosts(prices, largest, nodeCount);
  grid.countAll(costs, costs);
  const { flows, potentials } = yield* solveIntegers(problem, context);
  if (grid.exact) return arcsWhere(lefts.length, (pair) => flows[pair] > 0);

  // Few arcs are close to a tie, and only those are worth counting in bigints.
  const slack = tieSlack(largest, nodeCount);
  const close = arcsWhere(
    tails.length,
    (arc) =>
      problem.capacities[arc] > 0 &&
      costs[arc] + potentials[tails[arc]] - potentials[heads[arc]] <= slack,
  );
  const exact = yield* inCostRounds(
    {
      nodeCount,
      tails: Int32Array.from(close, (arc) => tails[arc]),
      heads: Int32Array.from(close, (arc) => heads[arc]),
      capacities: close.map(() => 1n),
      costs: close.map((arc) =>
        arc < lefts.length ? BigInt(sign) * prices.count(candidates.costs[arc]) : 0n,
      ),
      supplies: Array.from(supplies, BigInt),
    },
    context,
  );
  return close.filter((arc, index) => arc < lefts.length && exact.flows[index] > 0n);
}

/**
 * Each left node supplies 1 and each right node takes 1, along an arc for each pair. Two more nodes
 * come last: one takes from the left nodes that stay single, and one supplies such right nodes.
 */
function toProblem(candidates: Candidates, sign: number): IntegerProblem {
  const { leftCount, rightCount, lefts, rights } = candidates;
  const sides = leftCount + rightCount;
  const arcCount = lefts.length + sides;
  const given = approximateAll(candidates.costs);
  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const costs = new Float64Array(arcCount);
  const capacities = new Float64Array(arcCount).fill(ROOMY);
  const supplies = new Float64Array(sides + 2).fill(1, 0, leftCount).fill(-1, leftCount, sides);
  tails.set(lefts);
  for (let pair = 0; pair < lefts.length; pair++) {
    heads[pair] = leftCount + rights[pair];
    if (Number.isFinite(given[pair])) costs[pair] = sign * given[pair];
    else capacities[pair] = 0;
  }
  for (let node = 0; node < sides; node++) {
    tails[lefts.length + node] = node < leftCount ? node : sides + 1;
    heads[lefts.length + node] = node < leftCount ? sides : node;
  }
  return { nodeCount: sides + 2, tails, heads, costs, capacities, supplies };
}

/** How many pairs can be made at once. */
function* largestSize(
  { leftCount, rightCount, lefts, isGrid }: Candidates,
  { nodeCount, tails, heads, capacities }: IntegerProblem,
  { run }: Context,
): Steps<number> {
  if (isGrid && !capacities.includes(0)) return Math.min(leftCount, rightCount);
  // The same arcs, but with the two last nodes as a source and a sink.
  const source = nodeCount - 2;
  const sink = nodeCount - 1;
  const network = {
    nodeCount,
    tails: tails.slice(),
    heads: heads.slice(),
    capacities: capacities.slice().fill(1, lefts.length),
  };
  for (let node = 0; node < leftCount + rightCount; node++) {
    network.tails[lefts.length + node] = node < leftCount ? source : node;
    network.heads[lefts.length + node] = node < leftCount ? node : sink;
  }
  return (yield* run.maxFlow(network, source, sink)).value;
}

function arcsWhere(count: number, holds: (arc: number) => boolean): number[] {
  const arcs: number[] = [];
  for (let arc = 0; arc < count; arc++) if (holds(arc)) arcs.push(arc);
  return arcs;
}
