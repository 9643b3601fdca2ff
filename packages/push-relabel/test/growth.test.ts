import { fromArcs } from '@preflow/core';
import { splayForest } from '@preflow/dynamic-tree';
import { generate, shuffleArcs } from '@preflow/generators';
import { describe, expect, it } from 'vitest';
import { maxFlow, minCutAsync } from '../src/index.js';

/** By how much the operations grow when the network grows fourfold. */
function growth(family, options, reorder = (network) => network) {
  const [small, large] = [3000, 12_000].map((arcs) => {
    const { network, source, sink } = generate(family, { arcs });
    const { pushes, relabels, links, cuts } = maxFlow(
      reorder(network),
      source,
      sink,
      options,
    ).stats;
    return pushes + relabels + links + cuts;
  });
  return large / small;
}

describe('the number of operations', () => {
  it('is quadratic for FIFO on the comb', () => {
    expect(growth('comb', { rule: 'fifo' })).toBeGreaterThan(15);
  });

  it('is near-linear on the comb once FIFO has dynamic trees', () => {
    expect(growth('comb', { forest: splayForest })).toBeLessThan(5);
  });

  it.each(['comb', 'ak'])('is near-linear for the default on %s, in any arc order', (family) => {
    expect(growth(family, {})).toBeLessThan(5);
    expect(growth(family, {}, (network) => shuffleArcs(network, 1))).toBeLessThan(5);
  });

  it('is linear when a long search tree, with arcs back from its tip, loses its root', async () => {
    const tip = 8000;
    const arcs = [[0, 2, 1]];
    for (let node = 2; node < tip; node++) arcs.push([node, node + 1, 5], [tip, node, 5]);
    arcs.push([tip, tip + 1, 5], [tip + 1, 1, 1]);
    // Many short paths beside it, so that search trees are chosen.
    for (let node = tip + 2; node < 10_000; node += 2) {
      arcs.push([0, node, 1], [node, node + 1, 1], [node + 1, 1, 1]);
    }
    let work = 0;
    const onProgress = (progress) => (work = progress.work);
    const { value } = await minCutAsync(fromArcs(10_000, arcs), 0, 1, { onProgress });
    expect(value).toBe(1000);
    expect(work).toBeLessThan(50 * arcs.length);
  });
});

describe('a path of a million nodes', () => {
  it('solves, and returns its excess, without recursion', () => {
    const tails = new Int32Array(999_999).map((_, arc) => arc);
    const capacities = new Float64Array(tails.length).fill(9).fill(2, -2, -1);
    const network = { nodeCount: 1e6, tails, heads: tails.map((tail) => tail + 1), capacities };
    const { value, flows, cutArcs } = maxFlow(network, 0, 999_999);
    expect({ value, cutArcs }).toEqual({ value: 2, cutArcs: [999_997] });
    expect(flows.every((flow) => flow === 2)).toBe(true);
  });
});
