import { describe, expect, test } from 'vitest';
import {
  fromArcs,
  minCostFlow,
  minCostFlowAsync,
  minCostMaxFlow,
  verifyMinCostFlow,
  verifyMinCostMaxFlow,
} from '../src/index.js';
import { best, dice, everyList, KINDS, netOutflows, total } from './brute-force.js';
import { errorOf } from './helpers.js';

const { below, list, random } = dice(23);

/** A small network, and every flow on it that keeps each node's outflow within its limit. */
function sample(limits: number[], as) {
  const [tails, heads] = list(2, () => list(6, () => below(4)));
  const capacities = list(6, () => below(3));
  const floors = capacities.map((most) => (below(4) ? 0 : below(most + 1)));
  const costs = list(6, () => below(9) - 3);
  const network = { nodeCount: 4, tails, heads, capacities: capacities.map(as) };
  const plans = everyList(capacities, floors)
    .map((flows) => ({ flows, sent: netOutflows(network, flows) }))
    .filter(({ sent }) => sent.every((x, v) => x * limits[v] >= 0 && x ** 2 <= limits[v] ** 2))
    .map(({ flows, sent }) => ({
      flows,
      value: total(sent.filter((amount) => amount > 0)),
      cost: total(flows.map((flow, arc) => flow * costs[arc])),
    }));
  return { network, costs: costs.map(as), lowerBounds: floors.map(as), plans };
}

describe.each(KINDS)('in $kind', ({ as, times, back }) => {
  test('partial sends the most that the limits allow, most cheaply', () => {
    const outcomes = new Set();
    for (let round = 0; round < 150; round++) {
      const limits = list(4, () => below(7) - 3);
      const { network, costs, lowerBounds, plans } = sample(limits, as);
      const options = { supplies: limits.map(as), lowerBounds, partial: true };
      const top = best(plans, ({ value, cost }) => [-value, cost]);
      outcomes.add(top === undefined);
      if (!top) {
        const { code, message } = errorOf(() => minCostFlow(network, costs, options));
        expect([code, message]).toEqual(['INFEASIBLE', expect.stringContaining('at most')]);
        continue;
      }
      const { cost, exact, flows, unused } = minCostFlow(network, costs, options);
      expect([cost, exact]).toEqual([times(top.cost), true]);
      const sent = netOutflows(network, Array.from(flows, back));
      expect([...unused]).toEqual(limits.map((limit, node) => as(limit - sent[node])));
      expect(total(sent.filter((amount) => amount > 0))).toBe(top.value);
      for (const plan of [top, plans[below(plans.length)]]) {
        expect(verifyMinCostFlow(network, costs, plan.flows.map(as), options).optimal).toBe(
          plan.value === top.value && plan.cost === top.cost,
        );
      }
    }
    expect(outcomes.size).toBe(2);
  });

  test('a maximum flow meets its lower bounds, or says that none can', () => {
    const outcomes = new Set();
    for (let round = 0; round < 200; round++) {
      const sources = round % 2 ? [0] : [0, 1];
      const limit = below(2) ? Infinity : below(2);
      const made = sample([99, round % 2 ? 0 : 99, 0, -99], as);
      const { network, costs, lowerBounds } = made;
      const plans = made.plans.filter(({ value }) => value <= limit);
      const options = { lowerBounds, limit: as(limit) };
      const solve = () => minCostMaxFlow(network, sources, 3, costs, options);
      const top = best(plans, ({ value, cost }) => [-value, cost]);
      outcomes.add(top ? 'answer' : made.plans.length > 0 ? 'limit' : 'bounds');
      if (!top) {
        const words = made.plans.length > 0 ? 'but the limit is' : 'and at most';
        expect(errorOf(solve)).toMatchObject({
          code: 'INFEASIBLE',
          message: expect.stringContaining(words),
        });
        continue;
      }
      const result = solve();
      expect(result).toMatchObject({ value: as(top.value), cost: times(top.cost), exact: true });
      const passes = (flows) =>
        verifyMinCostMaxFlow(network, sources, 3, costs, flows, options).optimal;
      const other = plans[below(plans.length)];
      expect(passes(result.flows)).toBe(true);
      expect(passes(other.flows.map(as))).toBe(
        other.value === top.value && other.cost === top.cost,
      );
    }
    expect(outcomes.size).toBe(3);
  });
});

test('only a partial result has unused, with or without pauses', async () => {
  const network = fromArcs(2, [[0, 1, Infinity]]);
  const { unused } = await minCostFlowAsync(network, [1], { supplies: [5, -3], partial: true });
  expect([...unused]).toEqual([2, 0]);
  expect(minCostFlow(network, [1], { supplies: [3, -3] })).not.toHaveProperty('unused');
});

describe('supplies that do not add up to 0', () => {
  const star = (capacity = Infinity) =>
    fromArcs(
      4,
      [0, 1, 2].map((node) => [node, 3, capacity]),
    );

  test('count as balanced if only the rounding of long doubles is to blame', () => {
    for (let round = 0; round < 30; round++) {
      const [from, to] = list(2, () => list(6, random)).map((bins) =>
        bins.map((bin) => bin / total(bins)),
      );
      const arcs = from.flatMap((_, i) => to.map((_, j) => [i, 6 + j, Infinity]));
      const costs = arcs.map(([i, j]) => Math.abs(i + 6 - j));
      const options = { supplies: [...from, ...to.map((bin) => -bin)] };
      const { cost, exact, flows } = minCostFlow(fromArcs(12, arcs), costs, options);
      // Along a line, the distance is the area between the running totals.
      const gaps = from.map((_, end) => total(from.slice(0, end)) - total(to.slice(0, end)));
      expect(cost).toBeCloseTo(total(gaps.map(Math.abs)), 12);
      expect(exact).toBe(false);
      expect(verifyMinCostFlow(fromArcs(12, arcs), costs, flows, options).violations).toEqual([]);
    }
  });

  test('leave the rounding in the part of the network that has it', () => {
    const network = fromArcs(6, [
      [0, 3, 1 / 3],
      [1, 3, 1 / 3],
      [2, 3, 1 / 3],
      [4, 5, 5],
    ]);
    const { flows } = minCostFlow(network, [1, 1, 1, 1], {
      supplies: [1 / 3, 1 / 3, 1 / 3, -1, 5, -5],
    });
    expect([...flows]).toEqual([1 / 3, 1 / 3, 1 / 3, 5]);
  });

  test('must still fit through the arcs', () => {
    const work = () =>
      minCostFlow(star(0.3333), [1, 1, 1], { supplies: [1 / 3, 1 / 3, 1 / 3, -1] });
    expect(errorOf(work).message).toContain('node 3 needs 1, and at most 0.9999 can reach it.');
  });

  test.for([
    [1e12, 1, 0, -1e12],
    [1e18, 1, 0, -1e18],
    [0.1, 0.2, 0, -0.300000000001],
    [1 / 3, 1 / 3, 1 / 3, -1.00000001],
  ])('are refused, with a pointer to partial: %s %s %s %s', (supplies) => {
    expect(errorOf(() => minCostFlow(star(), [1, 1, 1], { supplies }))).toMatchObject({
      code: 'INFEASIBLE',
      message: expect.stringContaining('the option partial'),
      nodes: [0, 1, 2, 3],
    });
  });
});

test.for(['demands', 'lower bounds'])('a shift that cannot be staffed is named: %s', (way) => {
  // People 0 to 19 and shifts 20 to 40 lie between a source and a sink. Only three can work shift 27.
  const people = [...Array(20).keys()];
  const shifts = Array.from({ length: 21 }, (_, shift) => 20 + shift);
  const arcs = [
    ...people.map((person) => [41, person, 9]),
    ...people.flatMap((person) =>
      shifts.filter((shift) => shift !== 27 || person < 3).map((shift) => [person, shift, 1]),
    ),
    ...(way === 'demands' ? [] : shifts.map((shift) => [shift, 42, 4])),
  ];
  const supplies = new Array(43).fill(0).fill(way === 'demands' ? -4 : 0, 20, 41);
  [supplies[41], supplies[42]] = [84, way === 'demands' ? 0 : -84];
  const lowerBounds = arcs.map(([, head]) => (head === 42 ? 4 : 0));
  const error = errorOf(() =>
    minCostFlow(
      fromArcs(43, arcs),
      arcs.map(() => 1),
      { supplies, lowerBounds },
    ),
  );
  expect(error.message).toMatch(/: node 27 needs 4, and at most 3 can reach it\.$/);
  expect(error.nodes).toHaveLength(41);
});
