import { expect, test } from 'vitest';
import { maxClosure } from '../src/index.js';
import { exactly, expectMeasure, smallest, subsets, sum } from './brute-force.js';
import { KIND_NAMES, range, samples } from './samples.js';

test.each(KIND_NAMES)('the chosen set is the smallest of the best closed sets: %s', (kind) => {
  for (const { network, roll, amount } of samples(kind)) {
    const nodes = range(network.nodeCount);
    const weights = nodes.map(amount).map((size) => (size === Infinity || roll(2) ? -size : size));
    const requires = Array.from(network.tails, (a, arc) => [a, network.heads[arc]]).slice(0, 6);
    const units = weights.map(exactly);
    const closed = subsets(nodes.length).filter((set) =>
      requires.every(([a, b]) => set[a] <= set[b]),
    );
    const losses = closed.map((set) => -sum(units.filter((_, node) => set[node])));
    const best = closed[losses.indexOf(smallest(losses))];

    const result = maxClosure(weights, requires);
    expect(result.chosen).toEqual(nodes.filter((node) => best[node]));
    expectMeasure(result, -smallest(losses), weights);
  }
});

test('a small profit between a huge gain and a huge cost is exact', () => {
  const requires = [0, 1].map((node) => [node, 2]);
  expect(maxClosure([1e300, 0.1, -1e300], requires)).toEqual({
    value: 0.1,
    exact: true,
    chosen: [0, 1, 2],
  });
});

test('nothing is chosen from nothing', () => {
  expect(maxClosure([], [])).toEqual({ value: 0, exact: true, chosen: [] });
});

test.each([
  [[1, NaN], [], /weights\[1\] is NaN/],
  [[Infinity], [], /weights\[0\] is Infinity/],
  [[1, 2n], [], /weights\[0\] is the number 1, but weights\[1\] is the bigint 2n/],
  [[1, 2], [[0, 2]], /requires\[0\]\[1\] is 2/],
])('bad input is refused by name (%#)', (weights, requires, message) => {
  expect(() => maxClosure(weights, requires)).toThrow(message);
});
