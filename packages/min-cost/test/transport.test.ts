import { describe, expect, test } from 'vitest';
import {
  fromArcs,
  networkTransport,
  networkTransportAsync,
  transport,
  transportAsync,
  verifyTransport,
} from '../src/index.js';
import { best, dice, everyList, KINDS, total } from './brute-force.js';
import { errorOf } from './helpers.js';

const { below, list, random } = dice(5);

describe.each(KINDS)('in $kind', ({ as, times, back }) => {
  test.for([1, -1])(
    'the plan is the best of the largest, and has prices that prove it: sign %i',
    (sign) => {
      for (let round = 0; round < 100; round++) {
        const [rows, columns] = round % 2 ? [2, 3] : [3, 2];
        const matrix = list(rows, () =>
          list(columns, () => (round % 3 && !below(4) ? sign * Infinity : below(12) - 3)),
        );
        const limits = list(rows, () =>
          list(columns, () => (round % 5 || below(2) ? Infinity : below(3))),
        );
        const [supplies, demands] = [list(rows, () => below(4)), list(columns, () => below(4))];
        const lanes = matrix.flatMap((cells, row) =>
          cells.flatMap((cell, column) => (Number.isFinite(cell) ? [{ row, column, cell }] : [])),
        );
        const left = (flows: number[], end: string, amounts: number[]) =>
          amounts.map(
            (amount, at) => amount - total(flows.filter((_, lane) => lanes[lane][end] === at)),
          );
        const ranks = (flows: number[]) => [
          -total(flows),
          sign * total(flows.map((flow, lane) => flow * lanes[lane].cell)),
        ];
        const plans = everyList(
          lanes.map(({ row, column }) =>
            Math.min(supplies[row], demands[column], limits[row][column]),
          ),
        ).filter(
          (flows) =>
            Math.min(...left(flows, 'row', supplies), ...left(flows, 'column', demands)) >= 0,
        );
        const top = best(plans, ranks);

        const options = {
          maximize: sign < 0,
          capacities: round % 5 ? undefined : limits.map((row) => row.map(as)),
        };
        const plan = transport(
          matrix.map((row) => row.map(as)),
          supplies.map(as),
          demands.map(as),
          options,
        );
        expect(plan).toMatchObject({
          shipped: as(total(top)),
          cost: times(sign * ranks(top)[1]),
          exact: true,
        });
        const flows = lanes.map(({ row, column }) =>
          back(plan.shipments.find(([r, c]) => r === row && c === column)?.[2] ?? 0),
        );
        expect(plans).toContainEqual(flows);
        expect(ranks(flows)).toEqual(ranks(top));
        expect([...plan.unused]).toEqual(left(flows, 'row', supplies).map(as));
        expect([...plan.unmet]).toEqual(left(flows, 'column', demands).map(as));
        lanes.forEach(({ row, column, cell }, lane) => {
          const reduced =
            sign * (cell + back(plan.rowPrices[row]) - back(plan.columnPrices[column]));
          if (flows[lane] < limits[row][column]) expect(reduced).toBeGreaterThanOrEqual(0);
          if (flows[lane] > 0) expect(reduced).toBeLessThanOrEqual(0);
        });
        plan.unused.forEach((spare, row) => spare > 0 && expect(plan.rowPrices[row]).toBe(as(0)));

        // As a network, in which the first nodes are both rows and columns.
        const network = fromArcs(
          3,
          lanes.map(({ row, column }) => [row, column, as(limits[row][column])]),
        );
        const margins = [supplies, demands].map((amounts) => [...amounts, 0].slice(0, 3).map(as));
        const problem = [network, lanes.map(({ cell }) => as(cell)), ...margins];
        const own = networkTransport(...problem, { maximize: sign < 0 });
        expect(own).toMatchObject({ cost: plan.cost, shipped: plan.shipped });
        const judge = (flows) => verifyTransport(...problem, flows, { maximize: sign < 0 });
        expect(judge(own.flows)).toMatchObject({
          optimal: true,
          cost: plan.cost,
          shipped: plan.shipped,
        });
        const other = plans[below(plans.length)];
        expect(judge(other.map(as)).optimal).toBe(String(ranks(other)) === String(ranks(top)));
      }
    },
  );
});

test("two normalised histograms give the earth mover's distance, with nothing left over", () => {
  for (let round = 0; round < 20; round++) {
    const [from, to] = list(2, () => list(9, random)).map((bins) =>
      bins.map((bin) => bin / total(bins)),
    );
    const data = Float64Array.from(
      { length: 81 },
      (_, cell) => Math.abs(Math.floor(cell / 9) - (cell % 9)) / 7,
    );
    const { cost, exact, unused, unmet } = transport({ data, rows: 9, columns: 9 }, from, to);
    const gaps = from.map((_, end) => total(from.slice(0, end)) - total(to.slice(0, end)));
    expect(cost).toBeCloseTo(total(gaps.map(Math.abs)) / 7, 12);
    expect([exact, ...unused, ...unmet].some(Boolean)).toBe(false);
  }
});

test('the async twins give the same, and the input is left alone', async () => {
  const matrix = { data: Float64Array.of(4, -Infinity, 2, 3), rows: 2, columns: 2 };
  const problem = [matrix, [3, 4], [2, 2], { maximize: true }] as const;
  expect(await transportAsync(...problem)).toEqual(transport(...problem));
  expect([...matrix.data]).toEqual([4, -Infinity, 2, 3]);
  const lanes = [fromArcs(2, [[0, 1, 5]]), [2], [3, 0], [0, 4]] as const;
  expect(await networkTransportAsync(...lanes)).toEqual(networkTransport(...lanes));
});

test('an empty table ships nothing', () => {
  expect(transport([], [], [])).toMatchObject({ cost: 0, shipped: 0, shipments: [] });
  expect([...transport([[], []], [1, 2], []).unused]).toEqual([1, 2]);
});

test.for<[string, Parameters<typeof transport>]>([
  ['matrix[0][1] is NaN', [[[1, NaN]], [1], [1, 1]]],
  ['supplies[0] is -1', [[[1, 2]], [-1], [1, 1]]],
  ['demands[1] is Infinity', [[[1, 2]], [1], [1, Infinity]]],
  ['demands has length 1: it must have 2, one entry for each column', [[[1, 2]], [1], [1]]],
  ['capacities[0][1] is -2', [[[1, 2]], [1], [1, 1], { capacities: [[1, -2]] }]],
  ['capacities is 2 × 1: it must be 1 × 2', [[[1, 2]], [1], [1, 1], { capacities: [[1], [2]] }]],
  ['matrix[0][1] is the number 2, but supplies[0]', [[[Infinity, 2]], [1n], [1n, 1n]]],
  ['did you mean maximize', [[[1]], [1], [1], { maximise: true }]],
])('an error says %s', ([words, problem]) => {
  expect(errorOf(() => transport(...problem)).message).toContain(words);
});
