import { existsSync, readFileSync } from 'node:fs';
import { generateMinCost } from '@preflow/generators';
import { describe, expect, test } from 'vitest';
import {
  fromArcs,
  MIN_COST_METHODS,
  minCostFlow,
  minCostFlowAsync,
  verifyMinCostFlow,
} from '../src/index.js';
import { errorOf } from './helpers.js';

const chain = fromArcs(3, [
  [0, 1, 5],
  [1, 2, 5],
]);
const supplies = [1, 0, -1];

describe.for(MIN_COST_METHODS)('%s', (method) => {
  test('costs of 0.1 and 0.2 make 0.3', () => {
    const result = minCostFlow(chain, [0.1, 0.2], { supplies, method });
    expect(result).toMatchObject({ cost: 0.3, exact: true });
  });

  test('a total that had to be rounded says so', () => {
    const result = minCostFlow(chain, [1e18, 1], { supplies, method });
    expect(result).toMatchObject({ cost: 1e18, exact: false });
  });

  test.for([1e18, Number.MAX_VALUE])(
    'an unused cost and a capacity of %d spoil nothing',
    (huge) => {
      const network = {
        nodeCount: 3,
        tails: [0, 1, 0],
        heads: [1, 2, 2],
        capacities: [huge, 5, 5],
      };
      const result = minCostFlow(network, [0.1, 0.2, huge], { supplies, method });
      expect(result).toMatchObject({ cost: 0.3, exact: true });
    },
  );

  test('a network with no nodes or no arcs costs nothing', () => {
    expect(minCostFlow(fromArcs(0, []), [], { method }).cost).toBe(0);
    expect(minCostFlow(fromArcs(3, []), [], { method }).potentials).toHaveLength(3);
  });

  test('multiplying every number by a long one multiplies the cost', () => {
    const { network, costs, supplies } = generateMinCost('netgen', { arcs: 2000 });
    const [perUnit, perCost] = [3n ** 50n, 7n ** 30n];
    const times = (list: Float64Array, factor: bigint) =>
      Array.from(list, (x) => BigInt(x) * factor);
    const large = { ...network, capacities: times(network.capacities, perUnit) };
    const options = { supplies: times(supplies, perUnit), method };
    const { cost, flows } = minCostFlow<bigint>(large, times(costs, perCost), options);
    expect(cost).toBe(BigInt(minCostFlow(network, costs, { supplies }).cost) * perUnit * perCost);
    expect(verifyMinCostFlow(large, times(costs, perCost), flows, options).optimal).toBe(true);
  });

  test('the async twin gives the same result, and reports its phases', async () => {
    const { network, costs, supplies } = generateMinCost('torus', { arcs: 2000 });
    const phases = new Set<string>();
    const result = await minCostFlowAsync(network, costs, {
      supplies,
      method,
      onProgress: ({ phase }) => phases.add(phase),
    });
    expect(result).toEqual(minCostFlow(network, costs, { supplies, method }));
    expect(phases).toContain(method === 'auto' ? 'prepare' : method);
  });

  test('an abort in mid-solve rejects with its reason', async () => {
    const { network, costs, supplies } = generateMinCost('torus', { arcs: 20_000 });
    const controller = new AbortController();
    const solving = minCostFlowAsync(network, costs, {
      supplies,
      method,
      signal: controller.signal,
      onProgress: ({ work }) => work > 0 && controller.abort('enough'),
    });
    await expect(solving).rejects.toBe('enough');
  });
});

test.for<[string, () => unknown, string]>([
  ['costs[1] is NaN', () => minCostFlow(chain, [1, NaN]), 'INVALID_CAPACITY'],
  ['costs[0] is Infinity', () => minCostFlow(chain, [Infinity, 1]), 'INVALID_CAPACITY'],
  ['costs has length 1', () => minCostFlow(chain, [1]), 'INVALID_NETWORK'],
  ['costs[0] is the bigint 1n', () => minCostFlow(chain, [1n, 2n]), 'INVALID_CAPACITY'],
  [
    'lowerBounds[0] is 6',
    () => minCostFlow(chain, [1, 1], { lowerBounds: [6, 0] }),
    'INVALID_CAPACITY',
  ],
  ['add up to 0.5', () => minCostFlow(chain, [1, 1], { supplies: [1, 0, -0.5] }), 'INFEASIBLE'],
  [
    'node 0 must send 6, and at most 5 can leave it.',
    () => minCostFlow(chain, [1, 1], { supplies: [6, 0, -6] }),
    'INFEASIBLE',
  ],
  [
    'method is "dual"',
    () => minCostFlow(chain, [1, 1], { method: 'dual' as never }),
    'INVALID_OPTION',
  ],
])('an error says %s', ([words, work, code]) => {
  expect(errorOf(work)).toMatchObject({ code, message: expect.stringContaining(words) as string });
});

const COSTS = new URL('../../../../shared/costs/', import.meta.url);
const hasFiles = existsSync(COSTS);
if (!hasFiles) console.warn('Skipping the public problems: there is no ../shared/costs.');

test.skipIf(!hasFiles)(
  'each public problem has its known cost, and verifies',
  () => {
    const read = (name: string): string => readFileSync(new URL(name, COSTS), 'utf8');
    const manifest = JSON.parse(read('manifest.json')) as Record<string, string>[];
    for (const { file, cost, nodes } of manifest.filter(({ file }) => file.endsWith('.min'))) {
      const rows = (kind: string): number[][] =>
        (read(file).match(new RegExp(`^${kind}\\s.*`, 'gm')) ?? []).map((line) =>
          line.trim().split(/\s+/).slice(1).map(Number),
        );
      const arcs = rows('a');
      const network = fromArcs(
        Number(nodes),
        arcs.map(([tail, head, , capacity]) => [tail - 1, head - 1, capacity]),
      );
      const costs = arcs.map((arc) => arc[4]);
      const options = {
        supplies: new Float64Array(+nodes),
        lowerBounds: arcs.map((arc) => arc[2]),
      };
      for (const [node, supply] of rows('n')) options.supplies[node - 1] = supply;
      const results = MIN_COST_METHODS.map((method) =>
        minCostFlow(network, costs, { ...options, method }),
      );
      for (const result of results)
        expect(result, file).toMatchObject({ cost: +cost, exact: true });
      expect(verifyMinCostFlow(network, costs, results[0].flows, options).violations).toEqual([]);
    }
  },
  60_000,
);
