import { verifyFlow } from '@preflow/core';
import { createRandom } from '@preflow/generators';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { FlowSolver, maxFlow, setKernel } from '../src/index.js';
import { KERNEL } from '../src/kernel/engine.js';
import { TEXTBOOK } from '../src/textbook-engine.js';

afterEach(() => setKernel('auto'));

/** A light disc on a dark ground, with ties that fall off with the step in grey. */
function picture(side, { spread, pull }) {
  const random = createRandom(side);
  const [source, sink] = [side * side, side * side + 1];
  const radius = (pixel) => Math.hypot((pixel % side) / side - 0.5, pixel / side / side - 0.5);
  const greys = Array.from(
    { length: source },
    (_, pixel) => (radius(pixel) < 0.3 ? 170 : 30) + 20 * random(),
  );
  const network = { nodeCount: sink + 1, tails: [], heads: [], capacities: [] };
  const add = (tail, head, capacity) => {
    network.tails.push(tail);
    network.heads.push(head);
    network.capacities.push(capacity);
  };
  greys.forEach((grey, pixel) => {
    const [fromSource, toSink] = pull(grey, radius(pixel));
    add(source, pixel, fromSource);
    add(pixel, sink, toSink);
    for (const other of [pixel + 1, pixel + side].filter((node) => node < source)) {
      const tie = 10 * Math.exp(-((grey - greys[other]) ** 2) / spread);
      add(pixel, other, tie);
      add(other, pixel, tie);
    }
  });
  return { network, source, sink };
}

const regions = (grey) => [(grey - 30) ** 2 / 3200, (grey - 170) ** 2 / 3200];
const strokes = (hard) => (_, radius) => [radius < 0.1 ? hard : 0, radius > 0.45 ? hard : 0];

describe.each([
  ['regions', { spread: 800, pull: regions }],
  ['regions, with ties that vanish', { spread: 50, pull: regions }],
  ['strokes of Infinity, where the whole cut vanishes', { spread: 100, pull: strokes(Infinity) }],
  ['strokes of 1e9', { spread: 800, pull: strokes(1e9) }],
  ['strokes of the largest double', { spread: 800, pull: strokes(Number.MAX_VALUE) }],
])('a picture in doubles: %s', (_, weights) => {
  const { network, source, sink } = picture(48, weights);

  it.each([
    ['auto', KERNEL],
    ['off', TEXTBOOK],
  ])('takes one solve when the kernel is %s', (mode, kind) => {
    setKernel(mode);
    const solves = vi.spyOn(kind, 'open');
    const { value, flows } = maxFlow(network, source, sink);
    const verdict = verifyFlow(network, source, sink, flows);
    expect(verdict.maximum).toBe(true);
    expect(value / verdict.value).toBeCloseTo(1, 8);
    expect(solves).toHaveBeenCalledOnce();
  });

  it('is solved again from its flow after a change', () => {
    const solver = new FlowSolver(network, source, sink);
    const arc = solver.minCut().cutArcs.find((arc) => network.capacities[arc] > 0);
    const solves = vi.spyOn(KERNEL, 'open');
    const capacities = network.capacities.with(arc, network.capacities[arc] / 3);
    solver.setCapacity(arc, capacities[arc]);
    const { flows } = solver.maxFlow();
    expect(verifyFlow({ ...network, capacities }, source, sink, flows).maximum).toBe(true);
    expect(solves).not.toHaveBeenCalled();
  });
});

describe.each([
  ['auto', KERNEL],
  ['off', TEXTBOOK],
])('with the kernel %s, a rounded solve that is too coarse', (mode, kind) => {
  it('is refined, and not solved again in rounds', () => {
    // A thousand ways lead to node 2 and one leads on, so the first bound is far above the value.
    const random = createRandom(1);
    const arcs = [
      [2, 3, 1],
      [3, 1, Infinity],
    ];
    for (let node = 4; node < 1004; node++) {
      arcs.push([0, node, Infinity], [node, 2, 1 + random() / 2], [2, 3, 1e-7 * random()]);
    }
    const [tails, heads, capacities] = [0, 1, 2].map((part) => arcs.map((arc) => arc[part]));
    const network = { nodeCount: 1004, tails, heads, capacities };
    setKernel(mode);
    const solves = vi.spyOn(kind, 'open');
    const { flows } = maxFlow(network, 0, 1);
    expect(verifyFlow(network, 0, 1, flows).maximum).toBe(true);
    expect(solves.mock.calls.map(([problem]) => problem.tails.length)).toEqual([
      arcs.length,
      arcs.length,
    ]);
  });
});
