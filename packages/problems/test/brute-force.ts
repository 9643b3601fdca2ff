import { FlowError, toUnits } from '@preflow/core';
import { expect } from 'vitest';
import { range } from './samples.js';

/** More places than any sample has. */
const PLACES = 180;

/** Stands for Infinity: far more than any sum of finite samples. */
export const INFINITE = 10n ** 900n;

/** An amount as an exact integer, in units of 10^-PLACES. */
export function exactly(amount) {
  if (amount === Infinity || amount === -Infinity) return amount > 0 ? INFINITE : -INFINITE;
  return toUnits(amount, PLACES);
}

export const sum = (values) => values.reduce((total, value) => total + value, 0n);
export const smallest = (values) =>
  values.reduce((least, value) => (value < least ? value : least));

/** Every subset of the nodes, as an array of 0 and 1. */
export function subsets(count) {
  return range(2 ** count).map((mask) => range(count).map((node) => (mask >> node) & 1));
}

export function arcsLeaving({ tails, heads }, side, undirected = false) {
  return range(tails.length).filter((arc) =>
    undirected ? side[tails[arc]] !== side[heads[arc]] : side[tails[arc]] > side[heads[arc]],
  );
}

/** Every split of the nodes in two, with its arcs and its exact capacity. */
export function allCuts(network, undirected = false) {
  const capacities = Array.from(network.capacities, exactly);
  return subsets(network.nodeCount)
    .slice(1, -1)
    .map((side) => {
      const arcs = arcsLeaving(network, side, undirected);
      return { side, arcs, capacity: sum(arcs.map((arc) => capacities[arc])) };
    });
}

export function separates(side, source, sink) {
  return [source].flat().every((node) => side[node]) && ![sink].flat().some((node) => side[node]);
}

/** The cheapest of the cuts, or none if they are all infinite. */
export function cheapest(cuts) {
  const least = smallest(cuts.map(({ capacity }) => capacity));
  return cuts.filter(({ capacity }) => capacity === least && least < INFINITE);
}

export function minimumCuts(network, source, sink) {
  return cheapest(allCuts(network).filter(({ side }) => separates(side, source, sink)));
}

export function isBigint(...lists) {
  return lists.some((list) => Array.from(list).some((amount) => typeof amount === 'bigint'));
}

/** Checks that `actual` is `truth`, or within 1e-9 of `size` from it if not `exact`. */
export function expectNear(actual, truth, exact, size = truth) {
  if (exact) expect(actual).toBe(truth);
  else expect((actual > truth ? actual - truth : truth - actual) * 10n ** 9n <= size).toBe(true);
}

/** Checks a result's `value` and `exact` against the number contract. */
export function expectMeasure({ value, exact }, truth, ...inputs) {
  expect(typeof value).toBe(isBigint(...inputs) ? 'bigint' : 'number');
  expectNear(exactly(value), truth, exact);
  const amounts = inputs.flatMap((list) => Array.from(list, exactly));
  const hasAtMost = (places) => amounts.every((units) => units % exactly(1 / 10 ** places) === 0n);
  const mustBeExact =
    isBigint(...inputs) ||
    (hasAtMost(0) && truth < exactly(2 ** 53)) ||
    (hasAtMost(2) && truth < exactly(1e13));
  if (mustBeExact) expect(exact).toBe(true);
}

/** The `FlowError` that `call` throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof FlowError) return error;
    throw error;
  }
  throw new Error('The call did not throw.');
}

/** Checks that `call` throws `UNBOUNDED` with a path of the network's own infinite arcs. */
export function expectUnbounded(call, { tails, heads, capacities }, undirected = false) {
  const { code, path } = failure(call);
  expect(code).toBe('UNBOUNDED');
  const joins = (u, v) =>
    range(tails.length).some((a) => tails[a] === u && heads[a] === v && capacities[a] === Infinity);
  expect(path.length).toBeGreaterThan(1);
  for (const step of range(path.length - 1)) {
    const [u, v] = path.slice(step);
    expect(joins(u, v) || (undirected && joins(v, u))).toBe(true);
  }
}

/** Checks that the arcs lead through the nodes. */
export function expectWalk({ tails, heads }, nodes, arcs) {
  expect(arcs.map((arc) => tails[arc])).toEqual(nodes.slice(0, -1));
  expect(arcs.map((arc) => heads[arc])).toEqual(nodes.slice(1));
}

/** What each node sends beyond what it receives, exactly. */
export function netOutflows({ nodeCount, tails, heads }, flows) {
  const net = range(nodeCount).map(() => 0n);
  Array.from(flows, exactly).forEach((flow, arc) => {
    net[tails[arc]] += flow;
    net[heads[arc]] -= flow;
  });
  return net;
}

/** The nodes that `from` reaches without passing through those that are gone. */
export function reached({ tails, heads }, from, gone, undirected) {
  const seen = new Set([from]);
  for (const node of seen) {
    for (let arc = 0; arc < tails.length; arc++) {
      if (tails[arc] === node && !gone.includes(heads[arc])) seen.add(heads[arc]);
      if (undirected && heads[arc] === node && !gone.includes(tails[arc])) seen.add(tails[arc]);
    }
  }
  return seen;
}
