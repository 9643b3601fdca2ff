import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildResidualGraph, fromArcs, runToEnd, Scratch, terminalRoles } from '../src/index.js';

const NODES = 4;
const arcLists = fc.array(fc.tuple(fc.nat(NODES - 1), fc.nat(NODES - 1), fc.nat(9)), {
  maxLength: 30,
});

const build = (arcs, layout) => runToEnd(buildResidualGraph(fromArcs(NODES, arcs), layout));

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
      const graph = build(arcs, { mergeOpposites, scratch });
      const pairs = residualArcs(graph);
      expect(totals(pairs)).toEqual(totals(arcs));
      arcs.forEach((arc, id) => {
        expect(pairs[graph.forward[id]]).toEqual(arc[0] === arc[1] ? undefined : arc);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it('turns every arc on request', () => {
    const property = fc.property(arcLists, (arcs) => {
      const graph = build(arcs, { mergeOpposites: true, shouldTurn: () => true });
      const turned = arcs.map(([tail, head, capacity]) => [head, tail, capacity]);
      expect(totals(residualArcs(graph))).toEqual(totals(turned));
    });
    fc.assert(property, { seed: 1 });
  });

  it('gives opposite arcs one pair, whether they are listed by edge or by node', () => {
    const byEdge = [
      [0, 1, 1],
      [1, 0, 2],
      [0, 2, 3],
      [2, 0, 4],
    ];
    for (const arcs of [byEdge, byEdge.toSorted(([a], [b]) => a - b)]) {
      expect(build(arcs, { mergeOpposites: true }).head).toHaveLength(4);
    }
  });

  it("folds the terminals' arcs into the excess of their other ends", () => {
    const property = fc.property(arcLists, (arcs) => {
      const foldTerminals = terminalRoles(NODES, 0, 1);
      const graph = build(arcs, { foldTerminals });
      const sums = totals(arcs);
      const inner = arcs.filter(([tail, head]) => tail > 1 && head > 1);
      expect(totals(residualArcs(graph))).toEqual(totals(inner));
      for (const node of [2, 3])
        expect(graph.excess[node]).toBe(sums[node] - sums[node * NODES + 1]);
    });
    fc.assert(property, { seed: 1 });
  });
});
