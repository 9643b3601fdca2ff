import { verifyFlow } from '@preflow/core';
import { splayForest } from '@preflow/dynamic-tree';
import { FAMILY_NAMES, generate, VARIANT_NAMES, vary } from '@preflow/generators';
import { describe, expect, it } from 'vitest';
import { maxFlow, minCut, RULE_DESCRIPTIONS, RULE_NAMES } from '../src/index.js';
import { readProblem } from '../src/problem.js';
import { Solver } from '../src/solver.js';

/** Drives a solve as an async one is driven, and notes the work in all and between two pauses. */
function follow({ network, source, sink }, options) {
  const solver = new Solver(readProblem(network, source, sink, options));
  const solve = solver.solve(true, 1000);
  let longest = 0;
  for (let before = 0; ;) {
    const { done, value: result } = solve.next();
    const { work } = solver.meter.progress();
    longest = Math.max(longest, work - before);
    before = work;
    if (done) return { result, longest, work };
  }
}

/** The work of a solve, as a multiple of the residual graph's size. */
function passes(problem, options) {
  const { nodeCount, tails } = problem.network;
  return follow(problem, options).work / (nodeCount + 2 * tails.length);
}

function shape(family, variant, arcs) {
  const problem = generate(family, { arcs });
  return variant === 'as generated' ? problem : vary(problem, variant);
}

/** The hub of the family, behind a limit that binds, so that it cannot be taken for a terminal. */
function bindingHub(arcs) {
  const problem = generate('hub', { arcs });
  problem.network.capacities[0] = 10 * arcs;
  return problem;
}

describe.each(['as generated', ...VARIANT_NAMES])('with every family %s', (variant) => {
  it('the default gives a maximum flow, and the same cuts as the textbook', () => {
    for (const family of FAMILY_NAMES) {
      const { network, source, sink } = shape(family, variant, 3000);
      for (const cutNear of ['source', 'sink']) {
        const { value, flows, sourceSide } = maxFlow(network, source, sink, { cutNear });
        const plain = minCut(network, source, sink, { cutNear, rule: 'highest-label' });
        expect(sourceSide, family).toEqual(plain.sourceSide);
        expect(verifyFlow(network, source, sink, flows)).toMatchObject({ maximum: true, value });
      }
    }
  });

  it.each(['hub', 'comb', 'ak', 'inventory'])('the work on %s is close to linear', (family) => {
    expect(passes(shape(family, variant, 50_000))).toBeLessThan(100);
  });
});

describe('the work', () => {
  it('is close to linear on a network repeated over time', () => {
    expect(passes(generate('over-time', { arcs: 100_000 }))).toBeLessThan(40);
  });

  it.each(['auto', 'partial-augment'])('is linear for %s on a hub whose limit binds', (rule) => {
    expect(passes(bindingHub(50_000), { rule })).toBeLessThan(40);
  });

  it('is quadratic on that hub for a rule that relabels it level by level', () => {
    expect(passes(bindingHub(10_000), { rule: 'highest-label' })).toBeGreaterThan(100);
  });
});

describe('the discharge of a hub', () => {
  it.each(RULE_NAMES)('can be paused under %s, and comes to the same', (rule) => {
    const problem = bindingHub(1000);
    const options = { rule, ...(RULE_DESCRIPTIONS[rule]?.needsForest && { forest: splayForest }) };
    const { result, longest } = follow(problem, options);
    expect(longest).toBeLessThan(10_000);
    expect(result).toEqual(maxFlow(problem.network, problem.source, problem.sink, options));
  });
});
