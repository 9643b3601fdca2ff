import { fromArcs } from '@preflow/core';
import { describe, expect, test } from 'vitest';
import { disjointPaths, globalNodeCut } from '../src/index.js';
import { simpleGraph } from '../src/node-cut/simple-graph.js';
import { sweep } from '../src/node-cut/sweep.js';
import { failure, reached, subsets } from './brute-force.js';
import { dice, KIND_NAMES, range, samples } from './samples.js';
import { SHAPES } from './shapes.js';

function fewestByBruteForce(network, undirected) {
  const nodes = range(network.nodeCount);
  let fewest = nodes.length - 1;
  for (const marks of subsets(nodes.length)) {
    const [kept, gone] = [0, 1].map((mark) => nodes.filter((node) => marks[node] === mark));
    const isCutOff = (node) => reached(network, node, gone, undirected).size < kept.length;
    if (gone.length < fewest && kept.some(isCutOff)) fewest = gone.length;
  }
  return fewest;
}

function expectCut(network, undirected, expected) {
  const { value, cutNodes, separated } = globalNodeCut(network, { undirected });
  expect(value).toBe(expected);
  if (value === network.nodeCount - 1) return expect([cutNodes, separated]).toEqual([null, null]);
  expect(new Set([...cutNodes, ...separated]).size).toBe(value + 2);
  expect(reached(network, separated[0], cutNodes, undirected).has(separated[1])).toBe(false);
}

/** Two dense groups that share some nodes, so that the cut is seldom one node's neighbours. */
function overlappingGroups(seed, nodeCount) {
  const roll = dice(seed);
  const groups = range(nodeCount).map(() => [1, 1, 2, 2, 3][roll(5)]);
  const [missing, oneWay] = [roll(4), roll(2)];
  const arcs = range(nodeCount).flatMap((u) =>
    range(nodeCount)
      .filter((v) => (groups[u] & groups[v] || (oneWay && groups[u] === 1)) && roll(8) >= missing)
      .map((v) => [u, v, 1]),
  );
  return fromArcs(nodeCount, arcs);
}

describe.each([false, true])('with undirected: %s', (undirected) => {
  test('no fewer nodes break the network, whatever its capacities are', () => {
    const networks = [
      ...KIND_NAMES.flatMap((kind) => Array.from(samples(kind, 20), ({ network }) => network)),
      ...range(200).map((seed) => overlappingGroups(seed, 4 + (seed % 5))),
    ];
    for (const network of networks) {
      expectCut(network, undirected, fewestByBruteForce(network, undirected));
    }
  });

  test('the value is the fewest disjoint paths between two nodes that no arc joins', () => {
    for (const seed of range(4)) {
      const network = overlappingGroups(seed, 14);
      const arcs = Array.from(network.tails, (tail, arc) => [tail, network.heads[arc], 1]);
      const directed = fromArcs(14, [
        ...arcs,
        ...(undirected ? arcs : []).map(([u, v]) => [v, u, 1]),
      ]);
      const counts = range(14 * 14)
        .filter((pair) => pair % 15 !== 0)
        .map((pair) => disjointPaths(directed, Math.floor(pair / 14), pair % 14, { by: 'node' }))
        .map(({ separator }) => separator?.length ?? 13);
      expectCut(network, undirected, Math.min(...counts));
    }
  });
});

test.each([
  ['ring of next twos', 4],
  ['ladder', 3],
  ['torus', 4],
])('ten times the arcs of a %s take at most 25 times the steps', (shape, connectivity) => {
  const [small, large] = [1000, 10_000].map((nodeCount) => {
    const edges = SHAPES[shape](nodeCount, dice(1)).map(([u, v]) => [u, v, 1]);
    const { outOf } = simpleGraph(fromArcs(nodeCount, edges), true);
    const { separator, steps } = sweep(outOf, outOf, connectivity + 1);
    expect(separator.nodes).toHaveLength(connectivity);
    return steps;
  });
  expect(large / small).toBeLessThan(25);
});

test('one node has no cut, and bad input is refused', () => {
  expect(globalNodeCut(fromArcs(1, []))).toEqual({ value: 0, cutNodes: null, separated: null });
  expect(failure(() => globalNodeCut(fromArcs(0, []))).code).toBe('INVALID_NETWORK');
  const stray = { nodeCount: 2, tails: [0], heads: [2], capacities: [1] };
  expect(failure(() => globalNodeCut(stray)).message).toMatch(/head of arc 0/i);
  expect(failure(() => globalNodeCut(fromArcs(2, []), true)).code).toBe('INVALID_OPTION');
});
