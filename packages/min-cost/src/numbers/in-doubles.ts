import { type Amount, type Flows, powerOfTen } from '@preflow/core';
import {
  approximateAll,
  fitGrid,
  type Grid,
  MARGIN,
  MAX_LOAD,
  type Scale,
} from '@preflow/core/internal';
import { type IntegerProblem, largestCost, largestMagnitude } from '../integer-problem.js';
import { solveIntegers } from '../methods.js';
import type { MinCostFlowResult } from '../results.js';
import type { Steps } from '../run.js';
import type { Context, Task } from '../task.js';
import { checkBounded } from '../unbounded.js';
import { measureCost } from './total-cost.js';

/** The finest grid on which the methods can take costs up to this size. It is exact if it can be. */
export function fitCosts(prices: Scale, largest: number, nodeCount: number): Grid {
  const longest = nodeCount + 1;
  return fitGrid(prices, longest * largest, longest * largestCost(nodeCount));
}

/**
 * On a rounded grid, no best matching has a pair whose reduced cost is above this. Each cost is off
 * by a unit at most, and so a cycle's by V. But a bigint beyond the doubles may be off by any amount.
 */
export function tieSlack(largest: number, nodeCount: number): number {
  return largest === Number.MAX_VALUE ? Infinity : 2 * nodeCount;
}

/** Solves a task in one go, or gives nothing if doubles cannot count its numbers exactly. */
export function* solveInDoubles<A extends Amount>(
  task: Task,
  context: Context<A>,
): Steps<MinCostFlowResult<A> | undefined> {
  const { network } = task;
  const { amounts, prices } = context;
  const costs = approximateAll(task.costs);
  const capacities = approximateAll(network.capacities);
  const lowerBounds = approximateAll(task.lowerBounds ?? []);
  const costGrid = fitCosts(prices, largestMagnitude(costs), network.nodeCount);
  const grid = fitAmounts(amounts, task, capacities, lowerBounds, costs);
  if (!costGrid.exact || !grid.exact) return undefined;
  yield;

  const problem: IntegerProblem = {
    nodeCount: network.nodeCount,
    tails: new Int32Array(network.tails),
    heads: new Int32Array(network.heads),
    capacities: grid.countAll(capacities),
    costs: costGrid.factor === 1 ? costs : costGrid.countAll(costs),
    supplies: new Float64Array(network.nodeCount),
  };
  for (const [node, supply] of task.supplies) problem.supplies[node] = Number(supply);
  const floors = grid.countAll(lowerBounds);
  sendLowerBounds(problem, floors);

  const { flows, potentials } = yield* solveIntegers(problem, context);
  const { tails, heads } = problem;
  checkBounded(
    network,
    (arc) => problem.costs[arc] + potentials[tails[arc]] < potentials[heads[arc]],
    (arc) => flows[arc] > 0,
  );
  for (let arc = 0; arc < floors.length; arc++) flows[arc] += floors[arc];
  const { value: cost, exact } = measureCost(totalCost(flows, problem.costs), context);
  const restore = (units: Float64Array, on: Grid): Flows<A> =>
    (amounts.bigints ? Array.from(units, BigInt) : on.restore(units)) as Flows<A>;
  return { cost, exact, flows: restore(flows, grid), potentials: restore(potentials, costGrid) };
}

/**
 * The grid for the amounts. Its limit is more than some cheapest flow puts on any arc, since that
 * flow is made of paths from the supplies and of cycles that each have an arc of negative cost.
 */
function fitAmounts(
  scale: Scale,
  { supplies }: Task,
  capacities: Float64Array,
  lowerBounds: Float64Array,
  costs: Float64Array,
): Grid {
  const one = powerOfTen(scale.places);
  let required = 2 * sumUpTo(lowerBounds, Infinity);
  for (const supply of supplies.values()) if (supply > 0n) required += Number(supply) / one;
  const limit = Math.ceil((required + roomForCycles(capacities, costs)) * MARGIN * one) / one;
  const total = 2 * required + sumUpTo(capacities, limit + 1 / one);
  return fitGrid(scale, total, MAX_LOAD, limit);
}

function sumUpTo(amounts: Float64Array, limit: number): number {
  let total = 0;
  for (let index = 0; index < amounts.length; index++) total += Math.min(amounts[index], limit);
  return total;
}

/** The capacity of the arcs of negative cost. If that is infinite, that of all the finite arcs. */
function roomForCycles(capacities: Float64Array, costs: Float64Array): number {
  let negative = 0;
  let finite = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] < 0) negative += capacities[arc];
    if (capacities[arc] < Infinity) finite += capacities[arc];
  }
  return Math.min(negative, finite);
}

function sendLowerBounds(
  { tails, heads, capacities, supplies }: IntegerProblem,
  floors: Float64Array,
): void {
  for (let arc = 0; arc < floors.length; arc++) {
    capacities[arc] -= floors[arc];
    supplies[tails[arc]] -= floors[arc];
    supplies[heads[arc]] += floors[arc];
  }
}

function totalCost(flows: Float64Array, costs: Float64Array): bigint {
  let large = 0n;
  let small = 0;
  for (let arc = 0; arc < flows.length; arc++) {
    const term = flows[arc] * costs[arc];
    if (Math.abs(term) + Math.abs(small) < Number.MAX_SAFE_INTEGER) small += term;
    else large += BigInt(flows[arc]) * BigInt(costs[arc]);
  }
  return large + BigInt(small);
}
