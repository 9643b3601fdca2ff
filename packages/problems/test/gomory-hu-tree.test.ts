import { fromArcs } from '@preflow/core';
import { expect, test } from 'vitest';
import { gomoryHuTree } from '../src/index.js';
import {
  allCuts,
  cheapest,
  expectMeasure,
  expectUnbounded,
  failure,
  separates,
} from './brute-force.js';
import { KIND_NAMES, range, samples } from './samples.js';

test.each(KIND_NAMES)('every pair gets a minimum cut, partition and value: %s', (kind) => {
  for (const { network } of samples(kind, 60)) {
    const cuts = allCuts(network, true);
    const tree = gomoryHuTree(network);
    const nodes = range(network.nodeCount);
    for (const [u, v] of nodes.flatMap((u) => nodes.map((v) => [u, v]))) {
      if (u === v) continue;
      const best = cheapest(cuts.filter(({ side }) => separates(side, u, v)));
      if (best.length === 0) {
        expectUnbounded(() => tree.minCut(u, v), network, true);
        if (tree.parents[u] === v) expect(tree.weights[u]).toBe(Infinity);
        continue;
      }
      const cut = tree.minCut(u, v);
      expect(best.map(({ side }) => `${side}`)).toContain(`${cut.sourceSide}`);
      expectMeasure(cut, best[0].capacity, network.capacities);
      if (tree.parents[u] === v) expect(tree.weights[u]).toBe(cut.value);
      if (!cut.exact) expect(tree.exact).toBe(false);
    }
  }
});

test('a network of one node or none has a tree with no edge', () => {
  expect([...gomoryHuTree(fromArcs(0, [])).parents]).toEqual([]);
  const { parents, weights } = gomoryHuTree(fromArcs(1, [[0, 0, 5]]));
  expect([[...parents], weights]).toEqual([[-1], [0]]);
});

test('a query needs two different nodes of the network', () => {
  const { minCut } = gomoryHuTree(fromArcs(2, [[0, 1, 1]]));
  expect(failure(() => minCut(1, 1)).code).toBe('SOURCE_IS_SINK');
  expect(failure(() => minCut(0, 2)).code).toBe('INVALID_NODE');
});
