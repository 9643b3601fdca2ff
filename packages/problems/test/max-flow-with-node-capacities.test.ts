import { expect, test } from 'vitest';
import { maxFlowWithNodeCapacities } from '../src/index.js';
import * as brute from './brute-force.js';
import { KIND_NAMES, longPath, range, samples } from './samples.js';

const { exactly, sum } = brute;

/** The cheapest way to remove some nodes, and the arcs that leave a side of the others. */
function cheapestRemoval({ nodeCount, tails, heads, capacities }, source, sink, limits) {
  const [arcCosts, nodeCosts] = [capacities, limits].map((list) => Array.from(list, exactly));
  const [NEAR, REMOVED, FAR] = [0, 1, 2];
  const costs = range(3 ** nodeCount)
    .map((code) => range(nodeCount).map((node) => Math.floor(code / 3 ** node) % 3))
    .filter((at) => [source].flat().every((node) => at[node] !== FAR))
    .filter((at) => [sink].flat().every((node) => at[node] !== NEAR))
    .map(
      (at) =>
        sum(nodeCosts.filter((_, node) => at[node] === REMOVED)) +
        sum(arcCosts.filter((_, arc) => at[tails[arc]] === NEAR && at[heads[arc]] === FAR)),
    );
  return brute.smallest(costs);
}

test.each(KIND_NAMES)('the flow fits the nodes and equals the cheapest mixed cut: %s', (kind) => {
  for (const { network, source, sink, roll, amount } of samples(kind, 80)) {
    const limits = range(network.nodeCount).map(() => (roll(2) ? amount() : Infinity));
    const cutNear = roll(2) ? 'source' : 'sink';
    const solve = () => maxFlowWithNodeCapacities(network, source, sink, limits, { cutNear });
    const truth = cheapestRemoval(network, source, sink, limits);
    if (truth >= brute.INFINITE) {
      brute.expectUnbounded(solve, network);
      continue;
    }
    const { flows, exact, cutArcs, cutNodes, sourceSide } = solve();
    brute.expectMeasure(solve(), truth, network.capacities, limits);
    const cut = [...cutArcs.map((a) => network.capacities[a]), ...cutNodes.map((v) => limits[v])];
    brute.expectNear(sum(cut.map(exactly)), truth, exact);
    expect(brute.separates(sourceSide, source, sink)).toBe(true);
    const isRemoved = (arc) =>
      cutArcs.includes(arc) ||
      [network.tails[arc], network.heads[arc]].some((node) => cutNodes.includes(node));
    expect(brute.arcsLeaving(network, sourceSide).every(isRemoved)).toBe(true);

    expect(Array.from(network.capacities).every((most, arc) => flows[arc] <= most)).toBe(true);
    brute.netOutflows(network, flows).forEach((net, node) => {
      if (![source, sink].flat().includes(node)) brute.expectNear(net, 0n, exact, truth);
      const received = sum(Array.from(flows, exactly).filter((_, a) => network.heads[a] === node));
      const passed = net > 0n ? received + net : received;
      expect(passed <= exactly(limits[node]) + (exact ? 0n : truth / 10n ** 9n)).toBe(true);
    });
  }
});

test.each([
  [undefined, /nodeCapacities is undefined/],
  [[1, 1], /length 2: it must have 3/],
  [[1, -1, 1], /nodeCapacities\[1\] is -1/],
  [[1, '1', 1], /nodeCapacities\[1\] is "1"/],
  [[Infinity, 1n, Infinity], /capacities\[0\] is the number 1, but nodeCapacities\[1\]/],
])('bad node capacities are refused by name (%#)', (limits, message) => {
  expect(() => maxFlowWithNodeCapacities(longPath(3), 0, 2, limits)).toThrow(message);
});
