import { fromArcs } from '@preflow/core';
import { describe, expect, test } from 'vitest';
import { edgeConnectivity, nodeConnectivity } from '../src/index.js';
import { allCuts, failure, reached, separates, subsets } from './brute-force.js';
import { range, samples } from './samples.js';

const fewest = (lists) => Math.min(...lists.map(({ length }) => length));

/** Menger's count: the fewest other nodes that part the two, and one for the arcs between them. */
function nodesBetween(network, source, sink, undirected) {
  const [sources, sinks] = [[source].flat(), [sink].flat()];
  const arcs = Array.from(network.tails, (tail, arc) => [tail, network.heads[arc], 1]);
  const joins = (u, v) => sources.includes(u) && sinks.includes(v);
  const indirect = arcs.filter(([u, v]) => !joins(u, v) && !(undirected && joins(v, u)));
  const rest = fromArcs(network.nodeCount, indirect);
  const separators = subsets(network.nodeCount)
    .map((marks) => range(marks.length).filter((node) => marks[node]))
    .filter((gone) => ![...sources, ...sinks].some((node) => gone.includes(node)))
    .filter((gone) =>
      sources.every((from) => !sinks.some((to) => reached(rest, from, gone, undirected).has(to))),
    );
  return fewest(separators) + Number(indirect.length < arcs.length);
}

describe.each([false, true])('with undirected: %s', (undirected) => {
  const options = { undirected };

  test('edge connectivity is the fewest arcs in a cut, whatever their capacities are', () => {
    for (const { network, source, sink } of samples('bigints and Infinity')) {
      const cuts = allCuts(network, undirected);
      const between = cuts.filter(({ side }) => separates(side, source, sink));
      const least = (some) => fewest(some.map(({ arcs }) => arcs));
      expect(edgeConnectivity(network, source, sink, options)).toBe(least(between));
      expect(edgeConnectivity(network, options)).toBe(least(cuts));
      expect(edgeConnectivity(network, undefined, undefined, options)).toBe(least(cuts));
    }
  });

  test('node connectivity is the fewest nodes that part a pair, and overall the least of those', () => {
    for (const { network, source, sink } of samples('tenths')) {
      const count = (u, v) => nodeConnectivity(network, u, v, options);
      expect(count(source, sink)).toBe(nodesBetween(network, source, sink, undirected));
      const nodes = range(network.nodeCount);
      const counts = nodes.flatMap((u) => nodes.filter((v) => v !== u).map((v) => count(u, v)));
      expect(nodeConnectivity(network, options)).toBe(Math.min(...counts));
    }
  });
});

test.each([edgeConnectivity, nodeConnectivity])('%o refuses bad input', (connectivity) => {
  const network = fromArcs(2, [[0, 1, 1]]);
  const fault = (...rest) => failure(() => connectivity(network, ...rest));
  expect(connectivity(fromArcs(1, [[0, 0, 1]]))).toBe(0);
  expect(failure(() => connectivity(fromArcs(0, []))).code).toBe('INVALID_NETWORK');
  expect(fault(0).message).toMatch(/sink is missing/);
  expect(fault([0]).message).toMatch(/sink is missing/);
  expect(fault(undefined, 1).message).toMatch(/source is missing/);
  expect(fault(0, 2).code).toBe('INVALID_NODE');
  expect(fault(1, 1).code).toBe('SOURCE_IS_SINK');
  expect(fault(0, 1, true).code).toBe('INVALID_OPTION');
});
