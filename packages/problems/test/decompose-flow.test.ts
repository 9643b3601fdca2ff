import { fromArcs } from '@preflow/core';
import { maxFlow } from '@preflow/push-relabel';
import { expect, test } from 'vitest';
import { decomposeFlow } from '../src/index.js';
import { exactly, expectNear, expectWalk, failure, minimumCuts, sum } from './brute-force.js';
import { dice, KIND_NAMES, longPath, range, samples } from './samples.js';

function expectParts(network, flows, { paths, cycles, exact }, size) {
  const parts = [...paths, ...cycles];
  expect(parts.length).toBeLessThanOrEqual(flows.length);
  for (const { nodes, arcs, amount } of parts) {
    expectWalk(network, nodes, arcs);
    expect(amount).toBeGreaterThan(0);
  }
  for (const { nodes } of paths) expect(new Set(nodes).size).toBe(nodes.length);
  for (const { nodes } of cycles) {
    expect([new Set(nodes).size, nodes[0]]).toEqual([nodes.length - 1, nodes.at(-1)]);
  }
  for (const arc of range(flows.length)) {
    const through = parts.filter(({ arcs }) => arcs.includes(arc));
    expectNear(sum(through.map(({ amount }) => exactly(amount))), exactly(flows[arc]), exact, size);
  }
}

test.each(KIND_NAMES)('a maximum flow splits into paths that add up to it: %s', (kind) => {
  for (const { network, source, sink } of samples(kind)) {
    if (minimumCuts(network, source, sink).length === 0) continue;
    const { flows, value, exact } = maxFlow(network, source, sink);
    const result = decomposeFlow(network, source, sink, flows);
    expectParts(network, flows, result, exactly(value));
    expect(result.cycles).toEqual([]);
    if (exact) expect(result.exact).toBe(true);
    for (const { nodes, amount } of result.paths) {
      expect([source].flat()).toContain(nodes[0]);
      expect([sink].flat()).toContain(nodes.at(-1));
      expect(typeof amount).toBe(typeof value);
    }
  }
});

test('a flow in tenths that loops, through the terminals too, keeps its value in the paths', () => {
  for (const seed of range(200)) {
    const roll = dice(seed);
    const arcs = [];
    let value = 0n;
    for (let walks = 1 + roll(5); walks > 0; walks--) {
      const middle = range(1 + roll(5)).map(() => roll(6));
      const isPath = roll(2) === 0;
      const nodes = isPath ? [0, ...middle, 5] : [...middle, middle[0]];
      const amount = (1 + roll(9)) / 10;
      nodes.slice(1).forEach((node, step) => arcs.push([nodes[step], node, amount]));
      if (isPath) value += exactly(amount);
    }
    const network = fromArcs(6, arcs);
    const result = decomposeFlow(network, 0, 5, network.capacities);
    expect(result.exact).toBe(true);
    expectParts(network, network.capacities, result);
    expect(sum(result.paths.map(({ amount }) => exactly(amount)))).toBe(value);
  }
});

test('a crumb that rounding left at a node is dropped, and the result says so', () => {
  const flows = [1 / 3, 2 / 3, 1];
  const network = { nodeCount: 3, tails: [0, 0, 1], heads: [1, 1, 2], capacities: flows };
  const turned = { ...network, tails: network.heads, heads: network.tails };
  for (const { paths, exact } of [
    decomposeFlow(network, 0, 2, flows),
    decomposeFlow(turned, 2, 0, flows),
  ]) {
    expect([paths.map(({ amount }) => amount), exact]).toEqual([[1 / 3, 2 / 3], false]);
  }
});

test('a long path is one part', () => {
  const network = longPath();
  const { paths } = decomposeFlow(network, 0, network.nodeCount - 1, network.capacities);
  expect(paths.map(({ nodes }) => nodes.length)).toEqual([network.nodeCount]);
});

test.each([
  [[1], { code: 'INVALID_NETWORK' }],
  [[1, NaN], { code: 'INVALID_CAPACITY', arc: 1 }],
  [[-1, -1], { code: 'INVALID_CAPACITY', arc: 0 }],
  [[2, 2], { code: 'INFEASIBLE', arc: 0 }],
  [[1, 0], { code: 'INFEASIBLE', nodes: [1] }],
])('%j is refused as no flow', (flows, error) => {
  expect(failure(() => decomposeFlow(longPath(3), 0, 2, flows))).toMatchObject(error);
});
