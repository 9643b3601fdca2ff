import { createRandom } from '@preflow/generators';
import { maxFlow } from '@preflow/push-relabel';
import { checkMinCost } from '@preflow/testkit';
import { expect, test } from 'vitest';
import { fromArcs, minCostMaxFlow, minCostMaxFlowAsync, verifyMinCostFlow } from '../src/index.js';
import { errorOf } from './helpers.js';

test('it sends the maximum, or the limit, at the least cost', () => {
  const random = createRandom(1);
  const below = (count: number): number => Math.floor(random() * count);
  for (let round = 0; round < 100; round++) {
    const network = fromArcs(
      6,
      Array.from({ length: 16 }, () => [below(6), below(6), below(30) / 10]),
    );
    const costs = Array.from({ length: 16 }, () => below(20) - 5);
    const limit = round % 2 ? below(300) / 100 : Infinity;
    const value = Math.min(limit, maxFlow(network, 0, 5).value);
    const result = minCostMaxFlow(network, 0, 5, costs, { limit });
    expect(result).toMatchObject({ value, exact: true });
    checkMinCost({ network, costs, supplies: [value, 0, 0, 0, 0, -value] }, () => result);
  }
});

test('of several sources and sinks it uses the cheapest', async () => {
  const network = {
    nodeCount: 5,
    tails: [0, 1, 2, 2],
    heads: [2, 2, 3, 4],
    capacities: [4n, 4n, 2n, 3n],
  };
  const result = await minCostMaxFlowAsync<bigint>(network, [0, 1], [3, 4], [7n, 1n, 1n, 1n]);
  expect(result).toMatchObject({ value: 5n, cost: 16n, flows: [1n, 4n, 2n, 3n] });
  expect(result.potentials).toHaveLength(5);
});

test('a value with too many digits is still sent whole', () => {
  const network = { nodeCount: 2, tails: [0, 0], heads: [1, 1], capacities: [1 / 3, 1e6 / 7] };
  const { flows, exact } = minCostMaxFlow(network, 0, 1, [1, Math.PI / 7]);
  expect([...flows, exact]).toEqual([...network.capacities, false]);
});

test('an infinite path is unbounded unless there is a limit', () => {
  const network = fromArcs(2, [[0, 1, Infinity]]);
  const error = errorOf(() => minCostMaxFlow(network, [0], 1, [2]));
  expect(error).toMatchObject({ code: 'UNBOUNDED', path: [0, 1] });
  expect(minCostMaxFlow(network, 0, 1, [2], { limit: 3 })).toMatchObject({ value: 3, cost: 6 });
});

test.for([-1, NaN, '3', 3n])('a limit of %o is refused', (limit) => {
  const work = () =>
    minCostMaxFlow(fromArcs(2, [[0, 1, 1]]), 0, 1, [2], { limit: limit as number });
  expect(errorOf(work).code).toBe('INVALID_OPTION');
});

test('supplies are refused, not ignored', () => {
  const work = () => minCostMaxFlow(fromArcs(2, [[0, 1, 1]]), 0, 1, [2], { supplies: [1, -1] });
  expect(errorOf(work).message).toContain('minCostFlow');
});

test('flows that are no array are refused by the verifier', () => {
  const work = () => verifyMinCostFlow(fromArcs(2, [[0, 1, 1]]), [2], undefined);
  expect(errorOf(work).code).toBe('INVALID_NETWORK');
});
