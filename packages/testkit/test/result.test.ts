import { fromArcs } from '@preflow/core';
import { describe, expect, it } from 'vitest';
import { checkResult, checkSolver } from '../src/index.js';

// Both 0 → 1 and 2 → 3 are minimum cuts, and 1 → 2 → 1 is a cycle.
const network = fromArcs(4, [
  [0, 1, 0.3],
  [1, 2, 1],
  [2, 3, 0.3],
  [2, 1, 1],
  [1, 0, 1],
  [3, 2, 1],
  [0, 3, 0],
]);
const problem = { network, source: 0, sink: 3 };
const flows = (...amounts) => ({
  flows: Float64Array.from(network.tails, (_, arc) => amounts[arc] ?? 0),
});
const right = {
  value: 0.3,
  exact: true,
  sourceSide: Uint8Array.of(1, 0, 0, 0),
  cutArcs: [0, 6],
  ...flows(0.3, 0.3, 0.3),
};

describe('checkResult', () => {
  it('accepts a right result', () => {
    expect(() => checkResult(problem, right)).not.toThrow();
  });

  it.each([
    ['a value off in the last digit', { value: 0.1 + 0.2 }, 'The value is'],
    ['an inexact result where it must be exact', { exact: false }, 'must be exact'],
    [
      'the other extreme cut',
      { sourceSide: Uint8Array.of(1, 1, 1, 0), cutArcs: [2, 6] },
      'nearest the source',
    ],
    [
      'a cut that is not minimum',
      { sourceSide: Uint8Array.of(1, 1, 0, 0), cutArcs: [1, 6] },
      'capacity of the cut',
    ],
    ['a sink on the source side', { sourceSide: Uint8Array.of(1, 0, 0, 1) }, 'sourceSide[3]'],
    ['a cut without its empty arc', { cutArcs: [0] }, 'cutArcs'],
    ['flows in a plain array', { flows: [...right.flows] }, 'Float64Array'],
    ['a flow above its capacity', flows(0.4, 0.4, 0.4), 'outside 0 to 0.3'],
    ['a preflow', flows(0.3, 0.3, 0.2), 'excess at node 2'],
    ['a flow short of the value', flows(0.2, 0.2, 0.2), 'flow into the sink'],
    ['a cycle', flows(0.3, 0.5, 0.3, 0.2), 'cycle'],
    ['flow into the source', flows(0.3, 0.2, 0.2, 0, 0.1), 'into a source'],
    ['flow out of the sink', flows(0.2, 0.2, 0.3, 0, 0, 0.1), 'out of a sink'],
  ])('rejects %s', (_, changes, message) => {
    expect(() => checkResult(problem, { ...right, ...changes })).toThrow(message);
  });

  it('lets a result be close only if it says so, and only to 1e-9', () => {
    const third = { network: fromArcs(2, [[0, 1, 1 / 3]]), source: 0, sink: 1 };
    const check = (error, exact) => () =>
      checkResult(third, {
        value: (1 - error) / 3,
        exact,
        sourceSide: Uint8Array.of(1, 0),
        cutArcs: [0],
      });
    expect(check(5e-10, false)).not.toThrow();
    expect(check(5e-10, true)).toThrow('exactly');
    expect(check(2e-9, false)).toThrow('close to');
  });
});

describe('checkSolver', () => {
  it('names the case that a solver fails', () => {
    const solver = { maxFlow: () => right, minCut: () => right };
    expect(() => checkSolver(solver)).toThrow(/known hard case\nfloat-tenths-cut/);
  });

  it('refuses to try nothing', () => {
    expect(() => checkSolver({}, { runs: 0 })).toThrow('runs is 0');
  });
});
