import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromArcs, ResidualGraph, Scratch, terminalRoles } from '../src/index.js';

const NODES = 4;
const arcLists = fc.array(fc.tuple(fc.nat(NODES - 1), fc.nat(NODES - 1), fc.nat(9)), {
  maxLength: 30,
});

/** The capacity from each node to each other, summed over parallel arcs. */
function totals(arcs) {
  const sums = Array(NODES * NODES).fill(0);
  for (const [tail, head, capacity] of arcs)
    if (tail !== head) sums[tail * NODES + head] += capacity;
  return sums;
}

function residualArcs({ firstArc, head, reverse, residual }) {
  return Array.from(head, (to, arc) => {
    const from = firstArc.findLastIndex((first) => first <= arc);
    expect([reverse[reverse[arc]], head[reverse[arc]]]).toEqual([arc, from]);
    return [from, to, residual[arc]];
  });
}

describe('ResidualGraph', () => {
  it("has paired arcs with the network's capacities, also in memory that was used before", () => {
    const scratch = new Scratch();
    const property = fc.property(arcLists, fc.boolean(), (arcs, mergeOpposites) => {
      scratch.used = 0;
      const graph = new ResidualGraph(fromArcs(NODES, arcs), { mergeOpposites, scratch });
      const pairs = residualArcs(graph);
      expect(totals(pairs)).toEqual(totals(arcs));
      arcs.forEach((arc, id) => {
        expect(pairs[graph.forward[id]]).toEqual(arc[0] === arc[1] ? undefined : arc);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it("folds the terminals' arcs into the excess of their other ends", () => {
    const property = fc.property(arcLists, (arcs) => {
      const foldTerminals = terminalRoles(NODES, 0, 1);
      const graph = new ResidualGraph(fromArcs(NODES, arcs), { foldTerminals });
      const sums = totals(arcs);
      const inner = arcs.filter(([tail, head]) => tail > 1 && head > 1);
      expect(totals(residualArcs(graph))).toEqual(totals(inner));
      for (const node of [2, 3])
        expect(graph.excess[node]).toBe(sums[node] - sums[node * NODES + 1]);
    });
    fc.assert(property, { seed: 1 });
  });
});
