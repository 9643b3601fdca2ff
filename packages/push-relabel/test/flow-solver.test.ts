import { fromArcs } from '@preflow/core';
import { splayForest } from '@preflow/dynamic-tree';
import { createRandom, generate } from '@preflow/generators';
import { checkResult, largeProblems, oracle, smallProblems } from '@preflow/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FlowSolver, minCut, minCutAsync } from '../src/index.js';

const failsWith = (code) => expect.objectContaining({ code });

/** Changes some capacities again and again, and holds each answer against the oracle. */
function followChanges(problem, options, pick, random) {
  const { network, source, sink } = problem;
  const capacities = Array.from(network.capacities);
  const changed = { ...problem, network: { ...network, capacities } };
  const solver = new FlowSolver(network, source, sink, options);
  for (let turn = 0; turn < 4 && capacities.length > 0; turn++) {
    const solve = () => (turn === 1 ? solver.minCut() : solver.maxFlow());
    const truth = oracle(changed.network, source, sink);
    if (truth) checkResult(changed, solve(), options.cutNear, truth);
    else expect(solve).toThrow(failsWith('UNBOUNDED'));
    for (let left = 1 + capacities.length / 20; left >= 1; left--) {
      const arc = Math.floor(random() * capacities.length);
      solver.setCapacity(arc, (capacities[arc] = pick(random)));
    }
  }
}

const integers = (random) => Math.floor(random() * 6);
const newScales = (random) =>
  random() < 0.9 ? integers(random) : [0.1, 2.25, Infinity, 1e18, 1 / 3][Math.floor(random() * 5)];

describe.each([
  ['the default', {}, 60],
  ['the cut near the sink', { cutNear: 'sink' }, 60],
  ['fifo', { rule: 'fifo' }, 10],
  ['relabel-to-front, without heuristics', { rule: 'relabel-to-front', heuristics: false }, 10],
  ['dynamic trees', { forest: splayForest }, 10],
])('FlowSolver with %s', (_, options, runs) => {
  it.each([
    ['raised and lowered', integers],
    ['given a new scale', newScales],
  ])('agrees with the oracle as capacities are %s', (_, pick) => {
    const random = createRandom(7);
    const follow = (problem) => followChanges(problem, options, pick, random);
    fc.assert(fc.property(smallProblems(), follow), { seed: 1, numRuns: 5 * runs });
    fc.assert(fc.property(largeProblems(), follow), { seed: 2, numRuns: runs });
  });
});

describe('FlowSolver', () => {
  const chain = (first, second) =>
    fromArcs(3, [
      [0, 1, first],
      [1, 2, second],
    ]);

  it.each(['grid-2d', 'rmf-long'])('does a fraction of the work after a change to %s', (family) => {
    const { network, source, sink } = generate(family, { arcs: 20_000 });
    const solver = new FlowSolver(network, source, sink);
    const { cutArcs } = solver.minCut();
    const capacities = Float64Array.from(network.capacities);
    solver.setCapacity(cutArcs[0], (capacities[cutArcs[0]] += 5));
    solver.setCapacity(cutArcs[1], (capacities[cutArcs[1]] = 0));
    const warm = solver.minCut();
    const fresh = minCut({ ...network, capacities }, source, sink);
    expect({ ...warm, stats: null }).toEqual({ ...fresh, stats: null });
    expect(warm.stats.pushes).toBeLessThan(fresh.stats.pushes / 5);
  });

  it.each(['grid-2d', 'rmf-long', 'matching', 'roads'])(
    'never does much more than a fresh solve, however much of %s changes',
    async (family) => {
      const { network, source, sink } = generate(family, { arcs: 20_000 });
      const random = createRandom(11);
      const capacities = Float64Array.from(network.capacities);
      const solver = new FlowSolver(network, source, sink);
      const pass = network.nodeCount + 2 * capacities.length;
      const work = async (solve) => {
        let work = 0;
        const { value, sourceSide } = await solve({ onProgress: (now) => (work = now.work) });
        return { cut: { value, sourceSide }, work };
      };
      solver.minCut();
      for (const share of [0.001, 0.02, 0.2, 1]) {
        capacities.forEach((own, arc) => {
          if (random() < share) capacities[arc] = Math.floor(2 * random() * (own + 1));
        });
        solver.setCapacities(capacities);
        const warm = await work((controls) => solver.minCutAsync(controls));
        const fresh = await work((controls) =>
          minCutAsync({ ...network, capacities }, source, sink, controls),
        );
        expect(warm.cut).toEqual(fresh.cut);
        expect(warm.work).toBeLessThan(2 * (fresh.work + pass));
      }
    },
  );

  it('sets a run of capacities, or none if one is refused', async () => {
    const solver = new FlowSolver(chain(4, 6), 0, 2);
    solver.setCapacities([3], 1);
    expect(solver.minCut()).toMatchObject({ value: 3, cutArcs: [1] });
    expect(() => solver.setCapacities([1, -1])).toThrow(expect.objectContaining({ arc: 1 }));
    expect(() => solver.setCapacities([1, 1], 1)).toThrow(failsWith('INVALID_NETWORK'));
    expect(() => solver.setCapacities(1)).toThrow(failsWith('INVALID_CAPACITY'));

    const running = solver.minCutAsync();
    const frame = Float32Array.of(0.5, 9);
    solver.setCapacities(frame);
    frame.fill(0);
    expect((await running).value).toBe(3);
    expect(solver.minCut().value).toBe(0.5);

    const exact = new FlowSolver(chain(4n, 6n), 0, 2);
    exact.setCapacities([2n ** 70n + 1n, Infinity]);
    expect(exact.minCut().value).toBe(2n ** 70n + 1n);
  });

  it('follows bigint capacities past 2^53 and back', () => {
    const solver = new FlowSolver(chain(5n, Infinity), 0, 2);
    for (const capacity of [3n, 2n ** 90n + 1n, 7n]) {
      solver.setCapacity(0, capacity);
      expect(solver.maxFlow()).toMatchObject({ value: capacity, flows: [capacity, capacity] });
    }
  });

  it.each([0.29, 0.57, 0.58, 1.13])('does not take a wider arc for its widest, %d', (widest) => {
    const network = fromArcs(4, [
      [0, 1, Infinity],
      [1, 2, 0.01],
      [1, 3, widest],
    ]);
    const widened = (capacity) => {
      const solver = new FlowSolver(network, 0, 2);
      solver.minCut();
      solver.setCapacity(1, capacity);
      return solver.minCut();
    };
    expect(widened(5)).toMatchObject({ value: 5, cutArcs: [1] });
    expect(widened(widest)).toMatchObject({ value: widest, cutArcs: [1] });
    expect(() => widened(Infinity)).toThrow(failsWith('UNBOUNDED'));
  });

  it('stays exact however far the changes add up', () => {
    const solver = new FlowSolver(chain(1, 2 ** 51), 0, 2);
    for (let turn = 0; turn < 40; turn++) {
      const capacity = turn % 2 === 0 ? 2 ** 51 - turn - 1 : turn;
      solver.setCapacity(0, capacity);
      expect(Array.from(solver.maxFlow().flows)).toEqual([capacity, capacity]);
    }
  });

  it('lets the source take back a huge excess in solve after solve', () => {
    const solver = new FlowSolver(chain(2 ** 51, 1), 0, 2, { heuristics: false });
    for (let turn = 0; turn < 10; turn++) expect(solver.minCut().value).toBe(1);
  });

  it("changes neither the caller's network nor an earlier result", () => {
    const network = chain(4, 6);
    const solver = new FlowSolver(network, 0, 2);
    const before = solver.maxFlow();
    const copy = structuredClone(before);
    solver.setCapacity(1, 1);
    expect(solver.maxFlow().value).toBe(1);
    expect(network).toEqual(chain(4, 6));
    expect(before).toEqual(copy);
  });

  it('refuses a bad change, and keeps its capacities', () => {
    const solver = new FlowSolver(chain(4, 6), 0, 2);
    for (const arc of [2, -1, 0.5]) {
      expect(() => solver.setCapacity(arc, 1)).toThrow(failsWith('INVALID_NETWORK'));
    }
    for (const capacity of [-1, NaN, '3', 3n]) {
      expect(() => solver.setCapacity(0, capacity)).toThrow(failsWith('INVALID_CAPACITY'));
    }
    expect(solver.minCut().value).toBe(4);
  });
});
