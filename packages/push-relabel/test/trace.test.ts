import { fromArcs } from '@preflow/core';
import { splayForest } from '@preflow/dynamic-tree';
import { generate } from '@preflow/generators';
import { smallProblems } from '@preflow/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maxFlow, RULE_NAMES, trace } from '../src/index.js';

const optionsFor = (rule) => (rule === 'dynamic-tree' ? { forest: splayForest } : { rule });

function resultOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

describe('trace', () => {
  const { network, source, sink } = generate('rmf-long', { arcs: 200 });

  it.each(RULE_NAMES)("returns maxFlow's very result under %s", (rule) => {
    const property = fc.property(smallProblems('tenths'), fc.boolean(), (problem, heuristics) => {
      const input = [problem.network, problem.source, problem.sink];
      const options = { ...optionsFor(rule), heuristics };
      expect(resultOf(trace(...input, options))).toEqual(maxFlow(...input, options));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it.each([
    ['generic', 'active'],
    ['fifo', 'queue'],
    ['relabel-to-front', 'list'],
    ['highest-label', 'buckets'],
    ['partial-augment', 'path'],
    ['dynamic-tree', 'parents'],
  ])("shows the %s rule's %s at each push", (rule, field) => {
    const steps = [...trace(network, source, sink, optionsFor(rule))];
    const pushes = steps.filter(({ type }) => type === 'push');
    expect(pushes.length).toBeGreaterThan(0);
    for (const { state } of pushes) expect(state[field]).toBeInstanceOf(Array);
  });

  it("leaves the rule's state out on request", () => {
    const steps = [...trace(network, source, sink, { ruleState: false })];
    expect(steps.filter((step) => 'state' in step)).toEqual([]);
  });

  it('works no further ahead than the step that is asked for', () => {
    let advances = 0;
    const rule = (preflow) => ({
      restart() {},
      advance() {
        const node = preflow.roles.findIndex((_, node) => preflow.isActive(node));
        if (node >= 0) preflow.discharge(node);
        advances++;
        return node >= 0;
      },
    });
    for (const { type } of trace(network, source, sink, { rule })) if (type === 'push') break;
    expect(advances).toBe(1);
  });

  it('gives finite amounts beside the largest double', () => {
    const arcs = [
      [0, 1, Infinity],
      [1, 2, Number.MAX_VALUE],
      [1, 2, Number.MAX_VALUE],
      [2, 3, Number.MAX_VALUE],
    ];
    const moves = [...trace(fromArcs(4, arcs), 0, 3)].filter((step) => 'amount' in step);
    expect(moves.length).toBeGreaterThan(0);
    for (const { amount } of moves) expect(amount).toBeLessThan(Infinity);
  });

  it.each(RULE_NAMES)('never fills an inner arc that is far from full, under %s', (rule) => {
    // All the supply is stranded behind node 3, and goes round the loop before it gives up.
    const roundabout = (wide, one) =>
      fromArcs(5, [
        [0, 1, 9n * one],
        [0, 2, 9n * one],
        [1, 2, wide],
        [2, 3, wide],
        [3, 1, wide],
        [3, 4, one],
      ]);
    const huge = 2n ** 80n + 1n;
    for (const network of [
      roundabout(Infinity, 1n),
      roundabout(Infinity, huge),
      roundabout(999n * huge, huge),
    ]) {
      const steps = [...trace(network, 0, 4, { ...optionsFor(rule), heuristics: false })];
      const onLoop = steps.filter(
        ({ type, arc, backward }) => type === 'push' && arc >= 2 && arc < 5 && !backward,
      );
      expect(onLoop.length).toBeGreaterThan(0);
      expect(onLoop.filter(({ saturating }) => saturating)).toEqual([]);
    }
  });

  it('throws on bad input before the first step is asked for', () => {
    expect(() => trace(fromArcs(2, []), 0, 2)).toThrow(/The sink is 2/);
  });
});
