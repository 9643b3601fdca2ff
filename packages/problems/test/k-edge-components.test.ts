import { fromArcs } from '@preflow/core';
import { describe, expect, test } from 'vitest';
import { refine } from '../src/edge-components/refine.js';
import { UnitFlow } from '../src/edge-components/unit-flow.js';
import { edgeConnectivity, kEdgeComponents } from '../src/index.js';
import { allCuts, failure } from './brute-force.js';
import { dice, range, samples } from './samples.js';

/** The classes of an equivalence, each in order, and in the order of their first nodes. */
function classesOf(nodeCount, areAlike) {
  const classes = [];
  for (const node of range(nodeCount)) {
    if (!classes.find(([first]) => areAlike(first, node))?.push(node)) classes.push([node]);
  }
  return classes;
}

const networkOf = (nodeCount, pairs) =>
  fromArcs(
    nodeCount,
    pairs.map(([u, v]) => [u, v, 1]),
  );

describe.each([false, true])('with undirected: %s', (undirected) => {
  test('two nodes are together unless a cut of fewer than k arcs parts them', () => {
    for (const { network } of samples('numbers and Infinity')) {
      const cuts = allCuts(network, undirected);
      for (const k of [1, 2, 3, 4, 6]) {
        const small = cuts.filter(({ arcs }) => arcs.length < k);
        expect(kEdgeComponents(network, k, { undirected })).toEqual(
          classesOf(network.nodeCount, (u, v) => small.every(({ side }) => side[u] === side[v])),
        );
      }
    }
  });

  test('on long, thin networks it agrees with a flow for each pair', () => {
    for (const seed of range(24)) {
      const roll = dice(seed);
      const near = (u) => [u, (u + 38 + roll(5)) % 40];
      const pairs = range(70 + roll(90)).map(() => near(roll(40)));
      // Every third network has each arc's opposite too, so that it is balanced.
      if (seed % 3 === 0) pairs.push(...pairs.map(([u, v]) => [v, u]));
      const network = networkOf(40, pairs);
      const k = 2 + roll(undirected ? 5 : 3);
      const has = (u, v) => edgeConnectivity(network, u, v, { undirected }) >= k;
      expect(kEdgeComponents(network, k, { undirected })).toEqual(
        classesOf(40, (u, v) => has(u, v) && has(v, u)),
      );
    }
  });
});

test('paths may pass through nodes that are alone', () => {
  const theta = networkOf(
    5,
    [2, 3, 4].flatMap((via) => [0, 1].map((end) => [end, via])),
  );
  expect(kEdgeComponents(theta, 3, { undirected: true })).toEqual([[0, 1], [2], [3], [4]]);
});

const clique = (first) => range(4).flatMap((u) => range(u).map((v) => [first + u, first + v]));

test.each([
  ['path', 2, (count) => range(count - 1).map((node) => [node, node + 1])],
  ['ring', 2, (count) => range(count).map((node) => [node, (node + 1) % count])],
  [
    'ladder',
    3,
    (count) => range(count - 2).flatMap((u) => [[u, u + 2], ...(u % 2 ? [] : [[u, u + 1]])]),
  ],
  [
    'ring of cliques',
    4,
    (count) =>
      range(count / 4).flatMap((at) => [...clique(4 * at), [4 * at + 1, (4 * at + 4) % count]]),
  ],
])('ten times the nodes of a %s take at most 25 times the steps', (_, k, edgesOf) => {
  const [small, large] = [1000, 10_000].map((nodeCount) => {
    const flow = new UnitFlow(networkOf(nodeCount, edgesOf(nodeCount)), true);
    refine([flow], k, new Int32Array(nodeCount));
    return flow.steps;
  });
  expect(large / small).toBeLessThan(25);
});

test('k must be a whole number from 1 up, and may be vast', () => {
  const network = fromArcs(2, [[0, 1, 1]]);
  for (const k of [0, -1, 1.5, NaN, Infinity, '2', undefined]) {
    expect(failure(() => kEdgeComponents(network, k)).code).toBe('INVALID_OPTION');
  }
  expect(kEdgeComponents(network, 1e15)).toEqual([[0], [1]]);
  expect(kEdgeComponents(fromArcs(0, []), 2)).toEqual([]);
});
