import { fromArcs } from '@preflow/core';
import { expect, test } from 'vitest';
import { circulation } from '../src/index.js';
import * as brute from './brute-force.js';
import { KIND_NAMES, longPath, range, samples } from './samples.js';

const { exactly, sum } = brute;

/** By how much a set's supplies exceed what its arcs can carry away. Hoffman's theorem. */
function overload(network, { lowerBounds, supplies }, set) {
  const total = (amounts, indices) => sum(indices.map((index) => exactly(amounts[index])));
  const others = set.map((mark) => 1 - mark);
  return (
    sum(supplies.filter((_, node) => set[node]).map(exactly)) +
    total(lowerBounds, brute.arcsLeaving(network, others)) -
    total(network.capacities, brute.arcsLeaving(network, set))
  );
}

test.each(KIND_NAMES)('there is a flow unless some set is overloaded, and then one: %s', (kind) => {
  const outcomes = new Set();
  for (const { network, roll, amount } of samples(kind, 100)) {
    const zero = kind.includes('bigints') ? 0n : 0;
    const upTo = (most) => [amount()].find((x) => x <= most && x < Infinity) ?? zero;
    const lowerBounds = Array.from(network.capacities, (most) => (roll(4) ? zero : upTo(most)));
    const supplies = range(network.nodeCount).map(() => zero);
    supplies[0] = upTo(Infinity);
    supplies[1] = -supplies[0];
    const options = { lowerBounds, supplies };
    const sets = brute.subsets(network.nodeCount);
    const isFeasible = sets.every((set) => overload(network, options, set) <= 0n);
    outcomes.add(isFeasible);

    if (!isFeasible) {
      const { code, nodes } = brute.failure(() => circulation(network, options));
      const set = supplies.map((_, node) => Number(nodes.includes(node)));
      expect([code, overload(network, options, set) > 0n]).toEqual(['INFEASIBLE', true]);
      continue;
    }
    const { flows, exact } = circulation(network, options);
    if (!/double|2\^53|stand-ins/.test(kind)) expect(exact).toBe(true);
    expect(typeof flows[0]).toBe(typeof zero);
    lowerBounds.forEach((least, arc) => {
      expect(flows[arc] >= least && flows[arc] <= network.capacities[arc]).toBe(true);
    });
    const size = sum(Array.from(flows, exactly));
    brute.netOutflows(network, flows).forEach((net, node) => {
      brute.expectNear(net, exactly(supplies[node]), exact, size);
    });
  }
  expect(outcomes.size).toBe(2);
});

test('supplies of 0.1 and 0.2 meet a demand of 0.3', () => {
  const network = { ...longPath(3), capacities: [0.1, 0.3] };
  expect([...circulation(network, { supplies: [0.1, 0.2, -0.3] }).flows]).toEqual([0.1, 0.3]);
});

test('three thirds meet a demand of 1, but not through arcs that are too narrow', () => {
  const star = (capacity) =>
    fromArcs(
      4,
      range(3).map((node) => [node, 3, capacity]),
    );
  const supplies = [1 / 3, 1 / 3, 1 / 3, -1];
  const { flows, exact } = circulation(star(1 / 3), { supplies });
  expect([...flows, exact]).toEqual([1 / 3, 1 / 3, 1 / 3, false]);
  expect(brute.failure(() => circulation(star(0.3333), { supplies })).code).toBe('INFEASIBLE');
});

test('with no bounds and no supplies nothing flows', () => {
  expect([...circulation(longPath(3)).flows]).toEqual([0, 0]);
  expect(circulation(fromArcs(0, [])).flows).toHaveLength(0);
});

test.each([
  [{ supplies: [0.1, 0, -0.35] }, 'INFEASIBLE', /add up to -0.25:/],
  [
    { supplies: [1.5, 0, -1.5] },
    'INFEASIBLE',
    /node 0 must send 1.5, and at most 1 can leave it\./,
  ],
  [{ supplies: [Infinity, 0, 0] }, 'INVALID_CAPACITY', /supplies\[0\] is Infinity/],
  [{ supplies: [0, 0] }, 'INVALID_NETWORK', /supplies has length 2/],
  [{ lowerBounds: [0, 2] }, 'INVALID_CAPACITY', /lowerBounds\[1\] is 2.*capacity, 1/],
  [{ lowerBounds: [-1, 0] }, 'INVALID_CAPACITY', /lowerBounds\[0\] is -1/],
  [[1, 0, -1], 'INVALID_OPTION', /must be an object/],
])('%j is refused with the reason', (options, code, message) => {
  const error = brute.failure(() => circulation(longPath(3), options));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});
