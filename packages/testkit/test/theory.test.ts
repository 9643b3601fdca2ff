import { fromArcs } from '@preflow/core';
import { describe, expect, it } from 'vitest';
import { checkTheory, checkTrace } from '../src/index.js';

// 0 → 1 → 2 → 3, with a second way into node 2. V is 4 and E is 4.
const arcs = [
  [0, 1, 3],
  [1, 2, 2],
  [2, 3, 3],
  [0, 2, 1],
];
const problem = { network: fromArcs(4, arcs), source: 0, sink: 3 };

function crossing(from, to) {
  const arc = arcs.findIndex(([u, v]) => (u === from && v === to) || (u === to && v === from));
  return { from, to, arc, backward: arcs[arc][0] !== from };
}
const saturate = (to, amount) => ({ type: 'saturate', ...crossing(0, to), amount });
const push = (from, to, amount, saturating = false) => ({
  type: 'push',
  ...crossing(from, to),
  amount,
  saturating,
  viaTree: false,
});
const relabel = (node, height) => ({ type: 'relabel', node, height });
const link = (from, to) => ({ type: 'link', ...crossing(from, to) });
const listed = (step, list, current) => ({ ...step, state: { list, current } });
const times = (count, ...steps) => Array(count).fill(steps).flat();

const opening = [saturate(1, 3), saturate(2, 1)];
const honest = [
  ...opening,
  relabel(1, 1),
  push(1, 2, 2, true),
  relabel(1, 5),
  push(1, 0, 1),
  relabel(2, 1),
  push(2, 3, 3, true),
];

describe('checkTheory', () => {
  it.each(['generic', 'fifo', 'highest-label'])('accepts an honest trace of %s', (rule) => {
    expect(() => checkTheory(problem, honest, { rule })).not.toThrow();
  });

  it.each([
    ['the preflow respects capacities', [push(1, 2, 3)]],
    ['the preflow respects capacities', [push(2, 1, 1)]],
    ["no excess but a source's is negative", [push(2, 3, 2)]],
    ['a push moves flow along an admissible arc', [push(1, 2, 1)]],
    ['a push says whether it saturates', [relabel(1, 1), push(1, 2, 2, false)]],
    ['a relabel raises its node', [relabel(1, 0)]],
    ['a relabel raises its node', [relabel(1, 2), relabel(1, 1)]],
    ['the sources stay at V and the sinks at 0', [relabel(0, 5)]],
    ['the sources stay at V and the sinks at 0', [relabel(3, 1)]],
    ['every height is below 2V', [relabel(1, 8)]],
    ['no residual arc descends by more than one', [relabel(1, 2)]],
    ['no sink is reachable from a source', [push(2, 0, 1)]],
    [
      'a source is reachable from every overflowing node',
      [push(2, 0, 1), push(1, 0, 3), push(1, 2, 1)],
    ],
    ["no sink's excess falls", [push(2, 3, 1), push(3, 2, 1)]],
    ['a push makes no arc admissible', [relabel(2, 1), push(1, 2, 1)]],
    ['no admissible arc enters a node just relabelled', [relabel(1, 2), relabel(2, 1)]],
    ["relabel-to-front's list is in topological order", [listed(relabel(1, 1), [2, 1], 1)]],
    ["relabel-to-front's list is in topological order", [listed(relabel(1, 1), [1], 1)]],
    ["relabel-to-front's list is in topological order", [relabel(1, 1)], 'relabel-to-front'],
    ["no node before relabel-to-front's current one overflows", [listed(relabel(2, 1), [1, 2], 2)]],
    ['fifo turns to the node that has waited longest', [relabel(2, 1)], 'fifo'],
    [
      'highest-label works on a highest overflowing node',
      [relabel(1, 1), relabel(2, 1)],
      'highest-label',
    ],
    ['a link hangs a root from an admissible arc', [link(1, 2)]],
    ['a link hangs a root from an admissible arc', [relabel(1, 1), link(1, 2), link(1, 2)]],
    [
      'a send follows the tree to its root',
      [link(1, 2), link(2, 3), { type: 'send', path: [1, 2], amount: 1 }],
    ],
    ['there are at most (2V-1)(V-2) relabels', times(15, relabel(1, 1))],
    [
      'there are at most 2VE saturating pushes',
      [...times(16, push(1, 2, 2), push(2, 1, 2)), push(1, 2, 2)],
    ],
    ["non-saturating pushes are within the rule's bound", times(257, push(1, 2, 0)), 'fifo'],
    [
      "non-saturating pushes are within the rule's bound",
      times(257, push(1, 2, 0)),
      'highest-label',
    ],
    ["non-saturating pushes are within the rule's bound", times(513, push(1, 2, 0)), 'generic'],
  ])('stops at the step that breaks: %s (%#)', (only, steps, rule) => {
    const doctored = [...opening, ...steps];
    const fault = () => checkTheory(problem, doctored, { only, rule });
    expect(fault).toThrow(`Step ${doctored.length},`);
    expect(fault).toThrow(only);
  });

  it('holds trees to V²/E nodes', () => {
    const dense = { ...problem, network: fromArcs(4, [...arcs, ...times(4, [3, 3, 1])]) };
    const only = 'no tree has more than V²/E nodes';
    expect(() => checkTheory(dense, [link(1, 2), link(2, 3)], { only })).toThrow(
      /Step 2,.*\n.*has 3/,
    );
  });

  it('rejects an opening that leaves an arc of the source open', () => {
    expect(() => checkTheory(problem, honest.slice(1))).toThrow(/0 → 1 goes from height 4 to 0/);
    expect(() => checkTheory(problem, [])).toThrow(/descends/);
  });

  it('rejects a trace that stops early, or that uses a heuristic', () => {
    expect(() => checkTheory(problem, honest.slice(0, -1))).toThrow('Node 2 still overflows');
    const gap = { type: 'gap', emptyHeight: 1, nodes: [], height: 4 };
    expect(() => checkTheory(problem, [...opening, gap])).toThrow("no 'gap' step");
  });
});

describe('checkTrace', () => {
  const stats = { pushes: 3, relabels: 3, globalRelabels: 0, gaps: 0, links: 0, cuts: 0 };
  const result = { flows: Float64Array.of(2, 2, 3, 1), stats };
  function* trace(steps, changes = {}) {
    yield* steps;
    return { ...result, ...changes };
  }

  it('returns the result that the steps add up to', () => {
    expect(checkTrace(problem, trace(honest))).toEqual(result);
  });

  it.each([
    ['a step is missing', trace(honest.slice(0, -1)), 'The flows that the steps add up to'],
    ['a counter is off', trace(honest, { stats: { ...stats, gaps: 1 } }), 'stats.gaps'],
    ['an arc is overfilled', trace([saturate(1, 4)]), 'Arc 0 carries 4 of 3'],
    ['a step names the wrong arc', trace([{ ...saturate(1, 1), arc: 1 }]), 'The ends of arc 1'],
  ])('throws when %s', (_, steps, message) => {
    expect(() => checkTrace(problem, steps)).toThrow(message);
  });
});
