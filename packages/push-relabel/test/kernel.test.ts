import { verifyFlow } from '@preflow/core';
import { createRandom, generate } from '@preflow/generators';
import { bindSolver, describeSolver } from '@preflow/testkit';
import * as vitest from 'vitest';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as engine from '../src/index.js';

const { FlowSolver, maxFlow, maxFlowAsync, minCut, prepareMinCut, setKernel } = engine;

afterEach(() => setKernel('auto'));

const byTextbook = (network, source, sink) =>
  minCut(network, source, sink, { rule: 'highest-label' });
const cutOf = ({ value, sourceSide, cutArcs }) => ({ value, sourceSide, cutArcs });

describe('when the kernel is required, even for tiny networks', () => {
  beforeEach(() => setKernel('required'));
  describeSolver(vitest, 'the default', bindSolver(engine, {}), { seed: 200, runs: 40 });
});

describe('the engine at work', () => {
  const engineFor = (arcs, options) => {
    const { network, source, sink } = generate('rlg-wide', { arcs });
    return maxFlow(network, source, sink, options).stats.engine;
  };

  it('is the kernel for a large network with the default options, and else the textbook', () => {
    expect(engineFor(2000)).toBe('kernel');
    expect(engineFor(200)).toBe('textbook');
    expect(engineFor(2000, { rule: 'fifo' })).toBe('textbook');
    expect(engineFor(2000, { heuristics: false })).toBe('textbook');
  });

  it('follows setKernel', () => {
    setKernel('required');
    expect(engineFor(200)).toBe('kernel');
    setKernel('off');
    vi.stubGlobal('WebAssembly', new Proxy({}, { get: () => expect.unreachable() }));
    expect(engineFor(2000)).toBe('textbook');
    expect(() => setKernel('on')).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  });

  it('changes under a live solver, which keeps its capacities', () => {
    const { network, source, sink } = generate('grid-2d', { arcs: 3000 });
    const solver = new FlowSolver(network, source, sink);
    const prepared = prepareMinCut(network);
    const truth = cutOf(byTextbook(network, source, sink));
    for (const [mode, used] of [
      ['auto', 'kernel'],
      ['off', 'textbook'],
      ['required', 'kernel'],
    ]) {
      setKernel(mode);
      for (const result of [solver.minCut(), prepared(source, sink)]) {
        expect(result).toMatchObject({ ...truth, stats: { engine: used } });
      }
    }
  });
});

describe('solves that share the kernel', () => {
  it('may overlap, and keep their results when later ones run', async () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    vi.stubGlobal('setTimeout', setImmediate);
    const problems = ['rmf-long', 'grid-3d', 'matching'].map((name) =>
      generate(name, { arcs: 20_000 }),
    );
    const results = await Promise.all(
      problems.map(({ network, source, sink }) => maxFlowAsync(network, source, sink)),
    );
    problems.forEach(({ network, source, sink }, index) => {
      const { flows, sourceSide } = results[index];
      expect(maxFlow(network, source, sink)).toEqual(results[index]);
      expect(verifyFlow(network, source, sink, flows).maximum).toBe(true);
      // A view of the kernel's memory would be part of a larger buffer.
      for (const list of [flows, sourceSide]) expect(list.buffer.byteLength).toBe(list.byteLength);
    });
  });

  it('may be thousands of live solvers, which hold no instance between solves', () => {
    const instances = vi.spyOn(WebAssembly, 'Instance');
    const { network, source, sink } = generate('grid-2d', { arcs: 1100 });
    const random = createRandom(3);
    const solvers = Array.from({ length: 2000 }, () => {
      const solver = new FlowSolver(network, source, sink);
      solver.minCut();
      return solver;
    });
    for (const solver of solvers.filter((_, index) => index % 50 === 0)) {
      const capacities = Float64Array.from(network.capacities);
      const arc = solver.minCut().cutArcs[Math.floor(random() * 20)];
      solver.setCapacity(arc, (capacities[arc] = 1000));
      const truth = cutOf(byTextbook({ ...network, capacities }, source, sink));
      expect(solver.minCut()).toMatchObject({ ...truth, stats: { engine: 'kernel' } });
    }
    expect(instances.mock.calls.length).toBeLessThan(3);
  });
});
