import type { Amount, Network } from '@preflow/core';
import { NONE, Scale, scaleOf } from '@preflow/core/internal';
import { IN_USE } from './numbers/flow.js';
import type { Goal } from './options.js';
import type { Run, Steps } from './run.js';
import { findCheapest } from './solve.js';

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

/** The arcs of a matching's flow problem: first the pairs, and then one for each node. */
interface PairArcs extends Network {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array;
}

/** More than a pair's arc can carry. An arc that never fills saves the simplex many pivots. */
const ROOMY = 2;

/** The best matching for the goal, as the index of each left node's pair, or `NONE`. */
export function* bestMatching(run: Run, candidates: Candidates, goal: Goal): Steps<Int32Array> {
  const { leftCount, rightCount, lefts } = candidates;
  const network = toNetwork(candidates, goal);
  const costs = toCosts(candidates, network, goal);
  let size = 0;
  if (goal.costLimit === undefined) {
    size = yield* largestSize(run, candidates, network);
    // Arcs that cannot be used would still be tried.
    if (size === leftCount) network.capacities.fill(0, lefts.length, lefts.length + leftCount);
    if (size === rightCount) network.capacities.fill(0, lefts.length + leftCount);
  } else {
    network.capacities[network.capacities.length - 1] = leftCount + 1;
  }
  const supplies = new Array<bigint>(leftCount + rightCount).fill(1n).fill(-1n, leftCount);
  supplies.push(BigInt(size - leftCount), BigInt(rightCount - size));

  const scales = { amounts: new Scale(0, false), prices: scaleOf(costs) };
  const task = { network, costs, supplies };
  const states = (yield* findCheapest(task, { run, method: 'auto', ...scales })).flow.states();
  const chosen = new Int32Array(leftCount).fill(NONE);
  for (let pair = 0; pair < lefts.length; pair++) {
    if (states[pair] & IN_USE) chosen[lefts[pair]] = pair;
  }
  return chosen;
}

/** Whether the finite costs and the limit, which are of one kind, are bigints. */
export function hasBigints(costs: ArrayLike<Amount>, { costLimit }: Goal): boolean {
  if (costLimit !== undefined) return typeof costLimit === 'bigint';
  let index = 0;
  while (costs[index] === Infinity || costs[index] === -Infinity) index++;
  return typeof costs[index] === 'bigint';
}

/** Whether a pair of this cost may be made. */
function isAllowed(cost: Amount, { maximize, costLimit }: Goal): boolean {
  return maximize ? cost > (costLimit ?? -Infinity) : cost < (costLimit ?? Infinity);
}

/**
 * Each left node supplies 1 and each right node takes 1, along an arc for each pair. Two spare nodes
 * come last: one takes from the left nodes that stay single, and one supplies such right nodes. The
 * last arc, from the second to the first, leaves the number of pairs open. It starts closed.
 */
function toNetwork(candidates: Candidates, goal: Goal): PairArcs {
  const { leftCount, rightCount, lefts, rights, costs } = candidates;
  const sides = leftCount + rightCount;
  const arcCount = lefts.length + sides + 1;
  const tails = new Int32Array(arcCount).fill(sides + 1, lefts.length);
  const heads = new Int32Array(arcCount).fill(sides, lefts.length);
  const capacities = new Float64Array(arcCount).fill(ROOMY, 0, -1);
  tails.set(lefts);
  for (let pair = 0; pair < lefts.length; pair++) {
    heads[pair] = leftCount + rights[pair];
    if (!isAllowed(costs[pair], goal)) capacities[pair] = 0;
  }
  for (let node = 0; node < sides; node++) {
    (node < leftCount ? tails : heads)[lefts.length + node] = node;
  }
  return { nodeCount: sides + 2, tails, heads, capacities };
}

/** The costs to make least. With a limit, a left node that stays single costs that much. */
function toCosts(
  { leftCount, costs }: Candidates,
  { capacities }: PairArcs,
  goal: Goal,
): ArrayLike<Amount> {
  const { maximize, costLimit } = goal;
  const { length } = capacities;
  const signed: { [arc: number]: Amount; length: number } = hasBigints(costs, goal)
    ? new Array<Amount>(length).fill(0n)
    : new Float64Array(length);
  for (let pair = 0; pair < costs.length; pair++) {
    if (capacities[pair] > 0) signed[pair] = maximize ? -costs[pair] : costs[pair];
  }
  for (let left = 0; costLimit !== undefined && left < leftCount; left++) {
    signed[costs.length + left] = maximize ? -costLimit : costLimit;
  }
  return signed;
}

/** How many pairs can be made at once. */
function* largestSize(
  run: Run,
  { leftCount, rightCount, lefts, isGrid }: Candidates,
  arcs: PairArcs,
): Steps<number> {
  if (isGrid && arcs.capacities.indexOf(0) >= lefts.length) return Math.min(leftCount, rightCount);
  // The same arcs, but with the two spare nodes as a source and a sink.
  const { nodeCount } = arcs;
  const [source, sink] = [nodeCount - 2, nodeCount - 1];
  const [tails, heads] = [arcs.tails.slice(), arcs.heads.slice()];
  const capacities = arcs.capacities.slice().fill(1, lefts.length, -1);
  for (let node = 0; node < leftCount + rightCount; node++) {
    tails[lefts.length + node] = node < leftCount ? source : node;
    heads[lefts.length + node] = node < leftCount ? node : sink;
  }
  return (yield* run.maxFlow({ nodeCount, tails, heads, capacities }, source, sink)).value;
}
