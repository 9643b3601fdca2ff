import { fromArcs, verifyFlow } from '@preflow/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CAPACITY_KINDS, largeProblems, loadCases, oracle, smallProblems } from '../src/index.js';

const nodesOf = (side) => [...side.keys()].filter((node) => side[node] === 1);
const solve = ({ network, source, sink }) => oracle(network, source, sink);

describe('oracle', () => {
  it.each(loadCases().filter(({ expect }) => expect.exact))('knows the answer to $id', (known) => {
    const truth = solve(known);
    expect({
      value: truth.value,
      exact: true,
      smallestSourceSide: nodesOf(truth.smallestSourceSide),
      largestSourceSide: nodesOf(truth.largestSourceSide),
    }).toEqual(known.expect);
  });

  it('finds the value and the extreme cuts that trying every cut does', () => {
    const property = fc.property(smallProblems('integers and Infinity'), (problem) => {
      const { nodeCount, tails, heads, capacities } = problem.network;
      const maskOf = (nodes) => [nodes].flat().reduce((mask, node) => mask | (1 << node), 0);
      const [sources, sinks] = [maskOf(problem.source), maskOf(problem.sink)];
      const sides = [...Array(2 ** nodeCount).keys()].filter(
        (side) => (side & sources) === sources && !(side & sinks),
      );
      const widthOf = (side) =>
        capacities.reduce(
          (sum, c, a) => ((side >> tails[a]) & ~(side >> heads[a]) & 1 ? sum + c : sum),
          0,
        );
      const value = Math.min(...sides.map(widthOf));
      const truth = solve(problem);
      expect(truth?.value ?? Infinity).toBe(value);
      if (!truth) return;
      const minimal = sides.filter((side) => widthOf(side) === value);
      expect(maskOf(nodesOf(truth.smallestSourceSide))).toBe(minimal.reduce((a, b) => a & b));
      expect(maskOf(nodesOf(truth.largestSourceSide))).toBe(minimal.reduce((a, b) => a | b));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('keeps the digits that a double cannot', () => {
    const { value, decimal } = oracle(
      fromArcs(2, [
        [0, 1, 1e20],
        [0, 1, 0.1],
      ]),
      0,
      1,
    );
    expect([value, decimal]).toEqual([1e20, { digits: 10n ** 21n + 1n, places: 1 }]);
  });
});

describe('the random problems', () => {
  it.each(CAPACITY_KINDS)('of %s mostly have a flow to find', (kind) => {
    for (const problems of [smallProblems(kind), largeProblems(kind)]) {
      const sample = fc.sample(problems, { seed: 1, numRuns: 30, unbiased: true });
      const open = sample.filter(({ network, source, sink }) => {
        const nothing = new Float64Array(network.tails.length);
        return !verifyFlow(network, source, sink, nothing).maximum;
      });
      expect(open.length).toBeGreaterThan(15);
    }
  });

  it('have at least 1,024 arcs when large', () => {
    for (const { network } of fc.sample(largeProblems(), { seed: 2, numRuns: 20 })) {
      expect(network.tails.length).toBeGreaterThanOrEqual(1024);
    }
  });
});
