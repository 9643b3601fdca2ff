import { Scale } from '@preflow/core/internal';
import { createRandom, generateMinCost } from '@preflow/generators';
import { afterEach, expect, test, vi } from 'vitest';
import {
  assignment,
  type Matrix,
  minCostFlow,
  transport,
  verifyMinCostFlow,
} from '../src/index.js';
import { NetworkSimplex } from '../src/kernel/simplex.js';

const random = createRandom(1);
const long = (): number => random() + random() / 2 ** 32;

afterEach(() => void vi.restoreAllMocks());

/** How often `work` counts a number in a bigint, and how many networks it solves. */
function effortOf<Result>(work: () => Result): { result: Result; counts: number; solves: number } {
  const counts = vi.spyOn(Scale.prototype, 'count');
  const solves = vi.spyOn(NetworkSimplex.prototype, 'solve');
  const result = work();
  const effort = { result, counts: counts.mock.calls.length, solves: solves.mock.calls.length };
  vi.restoreAllMocks();
  return effort;
}

function tableOf(rows: number, columns: number, cell: (row: number, column: number) => number) {
  const data = new Float64Array(rows * columns);
  return { data: data.map((_, at) => cell(Math.floor(at / columns), at % columns)), rows, columns };
}

function histogram(length: number, weight: () => number): number[] {
  const weights = Array.from({ length }, weight);
  const total = weights.reduce((sum, own) => sum + own);
  return weights.map((own) => own / total);
}

test('long costs take one solve, and bigints for about as many arcs as there are nodes', () => {
  const { network, supplies, costs: given } = generateMinCost('netgen-dense', { arcs: 20_000 });
  const costs = given.map(long);
  const { result, counts, solves } = effortOf(() => minCostFlow(network, costs, { supplies }));
  expect(solves).toBe(1);
  expect(counts).toBeLessThan(8 * network.nodeCount);
  expect(verifyMinCostFlow(network, costs, result.flows, { supplies }).violations).toEqual([]);
});

test('long supplies take one solve too, and no bigint for an unlimited arc', () => {
  const side = 100;
  const { data: costs } = tableOf(side, side, long);
  const network = {
    nodeCount: 2 * side,
    tails: costs.map((_, arc) => Math.floor(arc / side)),
    heads: costs.map((_, arc) => side + (arc % side)),
    capacities: costs.map(() => Infinity),
  };
  const weights = histogram(side, long);
  const supplies = [...weights, ...weights.toReversed().map((weight) => -weight)];
  const { result, counts, solves } = effortOf(() => minCostFlow(network, costs, { supplies }));
  expect(solves).toBe(1);
  expect(counts).toBeLessThan(costs.length / 2);
  expect(verifyMinCostFlow(network, costs, result.flows, { supplies }).violations).toEqual([]);
});

test.for<[string, () => number]>([
  ['random doubles', long],
  ['doubles among the largest double', () => (random() < 0.6 ? long() : Number.MAX_VALUE)],
  ['overlaps that mostly cost 1', () => (random() < 0.02 ? long() : 1)],
])('a matrix of %s sets up no network', ([, cell]) => {
  for (const side of [10, 60]) {
    const matrix: Matrix = tableOf(side, side + 2, cell);
    const { counts, solves } = effortOf(() => assignment(matrix));
    expect(solves).toBe(0);
    expect(counts).toBeLessThanOrEqual(side);
  }
});

const points = Array.from({ length: 400 }, () => [long(), long()]);
const distance = (row: number, column: number, steps = 2 ** 60): number =>
  Math.hypot(
    ...points[row].map((x, axis) => Math.round(steps * (x - points[200 + column][axis]))),
  ) / steps;

test.for<[string, (row: number, column: number) => number, () => number]>([
  ['distances', distance, long],
  ['distances with equal weights', distance, () => 1],
  ['distances on a grid, which tie', (row, column) => distance(row, column, 16), () => 1],
  ['cents', () => Math.floor(1000 * random()) / 100, long],
  ['closed lanes', () => (random() < 0.5 ? long() : Infinity), long],
  ['stand-ins', () => (random() < 0.5 ? long() : Number.MAX_VALUE), long],
])('a large table of %s has the same best total from a shortlist', ([, cell, weight]) => {
  const [rows, columns] = [70, 105];
  const table = tableOf(rows, columns, cell);
  const negated = { ...table, data: table.data.map((cost) => -cost) };
  const demands = histogram(columns, weight);
  for (const share of [1, 1.5, 0.75]) {
    const supplies = histogram(rows, weight).map((supply) => share * supply);
    // With capacities, every lane is solved.
    const capacities = tableOf(rows, columns, () => Infinity);
    const { cost, shipped } = transport(table, supplies, demands, { capacities });
    const sizes = vi.spyOn(NetworkSimplex.prototype, 'solve');
    const plan = transport(table, supplies, demands);
    expect(plan).toMatchObject({ cost, shipped });
    expect(transport(negated, supplies, demands, { maximize: true }).cost).toBe(-cost);
    for (const [{ tails }] of sizes.mock.calls) expect(tails.length).toBeLessThan(4000);
    sizes.mockRestore();
    const reduced = table.data.map(
      (own, at) => own + plan.rowPrices[Math.floor(at / columns)] - plan.columnPrices[at % columns],
    );
    expect(Math.min(...reduced)).toBeGreaterThan(-1e-12);
  }
});

test('a large table whose closed lanes leave some supply stranded ships what it can', () => {
  const table = tableOf(70, 70, (row, column) => (row < 10 && column > 2 ? Infinity : long()));
  const ones = new Array<number>(70).fill(1);
  expect(transport(table, ones, ones).shipped).toBe(63);
});
