import {
  createRandom,
  generateMinCost,
  MIN_COST_FAMILY_NAMES,
  type MinCostFamilyName,
} from '@preflow/generators';
import { expect, test } from 'vitest';
import {
  type MinCostMethod,
  minCostFlow,
  minCostFlowAsync,
  type MinCostProgress,
  type Network,
  verifyMinCostFlow,
} from '../src/index.js';

const METHODS: MinCostMethod[] = ['network-simplex', 'cost-scaling'];

test.for(MIN_COST_FAMILY_NAMES)('both methods solve a %s of some thousands of arcs', (family) => {
  const { network, costs, supplies } = generateMinCost(family, { arcs: 5000, seed: 3 });
  const [first, second] = METHODS.map((method) =>
    minCostFlow(network, costs, { supplies, method }),
  );
  expect(first.cost).toBe(second.cost);
  expect(verifyMinCostFlow(network, costs, first.flows, { supplies }).violations).toEqual([]);
});

test.for(METHODS)('%s ends on problems in which nearly everything ties', (method) => {
  const random = createRandom(1);
  for (let round = 0; round < 30; round++) {
    const nodeCount = 2 + 5 * round;
    const draw = (count: number, least = 0): number[] =>
      Array.from({ length: 8 * nodeCount }, () => least + Math.floor(random() * count));
    const network = {
      nodeCount,
      tails: draw(nodeCount),
      heads: draw(nodeCount),
      capacities: draw(2),
    };
    const costs = draw(3, -1);
    const { flows } = minCostFlow(network, costs, { method });
    expect(verifyMinCostFlow(network, costs, flows).violations).toEqual([]);
  }
});

interface Problem {
  network: Network;
  costs: ArrayLike<number>;
  supplies: ArrayLike<number>;
}

/** The cost, the work that it took, and the phases that it went through. */
async function follow({ network, costs, supplies }: Problem, method: MinCostMethod) {
  const reports: MinCostProgress[] = [];
  const onProgress = (progress: MinCostProgress): number => reports.push(progress);
  const { cost } = await minCostFlowAsync(network, costs, { supplies, method, onProgress });
  return {
    cost,
    work: reports[reports.length - 1].work,
    phases: reports.map(({ phase }) => phase),
  };
}

test.for<[MinCostFamilyName, number, MinCostMethod]>([
  ['bookings', 24_000, 'cost-scaling'],
  ['staircase', 12_000, 'cost-scaling'],
  ['seasons', 4000, 'network-simplex'],
  ['earth-mover', 8000, 'network-simplex'],
])("on %s, 'auto' keeps close to the quicker method", async ([family, arcs, quicker]) => {
  const problem = generateMinCost(family, { arcs });
  const auto = await follow(problem, 'auto');
  const best = await follow(problem, quicker);
  const worst = await follow(problem, METHODS.find((method) => method !== quicker) ?? quicker);
  expect([auto.cost, worst.cost]).toEqual([best.cost, best.cost]);
  expect(auto.work).toBeLessThan(Math.min(5 * best.work, worst.work));
});

test("'auto' does not set up cost scaling for an ordinary problem", async () => {
  const { phases } = await follow(generateMinCost('netgen', { arcs: 8000 }), 'auto');
  expect(new Set(phases)).toEqual(new Set(['prepare', 'network-simplex']));
});

test('the simplex ships for profit with about the work of shipping at a cost', async () => {
  const side = 80;
  const random = createRandom(1);
  const cells = (of: (cell: number) => number): Float64Array =>
    new Float64Array(side * side).map((_, cell) => of(cell));
  const network = {
    nodeCount: 2 * side,
    tails: cells((cell) => Math.floor(cell / side)),
    heads: cells((cell) => side + (cell % side)),
    capacities: cells(() => 5),
  };
  const supplies = new Float64Array(2 * side).fill(3).fill(-3, side);
  const costs = cells(() => Math.floor(1000 * random()));
  const atCost = await follow({ network, costs, supplies }, 'network-simplex');
  const gains = costs.map((cost) => cost - 1000);
  const forProfit = await follow({ network, costs: gains, supplies }, 'network-simplex');
  expect(forProfit.work).toBeLessThan(1.5 * atCost.work);
});

test('solves that overlap do not disturb each other', async () => {
  const problems = [1, 2, 3].map((seed) => generateMinCost('torus', { arcs: 4000, seed }));
  const results = await Promise.all(problems.map((problem) => follow(problem, 'network-simplex')));
  const alone = problems.map(({ network, costs, supplies }) =>
    minCostFlow(network, costs, { supplies }),
  );
  expect(results.map(({ cost }) => cost)).toEqual(alone.map(({ cost }) => cost));
});
