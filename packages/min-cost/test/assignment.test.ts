import { type Amount, fromUnits, toUnits } from '@preflow/core';
import { createRandom } from '@preflow/generators';
import { expect, test, vi } from 'vitest';
import { assignment, minCostMatching, minCostMatchingAsync } from '../src/index.js';
import { NetworkSimplex } from '../src/kernel/simplex.js';
import { errorOf } from './helpers.js';

const PLACES = 40;
const random = createRandom(1);
const below = (count: number): number => Math.floor(random() * count);

/** The size and the exact total of the best matching, by trying them all. */
function bruteForce(matrix: Amount[][], sign: bigint, taken: number[] = []): [number, bigint] {
  if (matrix.length === 0) return [0, 0n];
  const [row, ...rest] = matrix;
  let best = bruteForce(rest, sign, taken);
  row.forEach((cell, column) => {
    if (taken.includes(column) || cell === Infinity || cell === -Infinity) return;
    const [size, others] = bruteForce(rest, sign, [...taken, column]);
    const total = others + toUnits(cell, PLACES);
    if (size + 1 > best[0] || (size + 1 === best[0] && sign * total < sign * best[1])) {
      best = [size + 1, total];
    }
  });
  return best;
}

const KINDS: [string, () => Amount][] = [
  ['small integers', () => below(7) - 3],
  ['tenths', () => below(30) / 10],
  ['sevenths of π, which nearly tie', () => (below(5) * Math.PI) / 7],
  ['stand-ins', () => (below(3) ? below(9) / 10 : 1e18)],
  ['long doubles among huge ones', () => (below(3) ? random() / 3 : 2 ** 1000)],
  ['roots, which tie or differ in their last digit', () => Math.sqrt(below(19))],
  ['short bigints', () => BigInt(below(9) - 4)],
  ['long bigints', () => 2n ** 90n * BigInt(below(2)) + BigInt(below(5))],
];

test.for(KINDS)('it finds the best of the largest matchings of %s', ([, draw]) => {
  for (let round = 0; round < 80; round++) {
    const maximize = round % 2 === 1;
    const [rows, columns, forbidden] = [1 + below(5), 1 + below(5), random() * 0.8];
    const matrix = Array.from({ length: rows }, () =>
      Array.from({ length: columns }, () =>
        random() > forbidden ? draw() : maximize ? -Infinity : Infinity,
      ),
    );
    const [size, total] = bruteForce(matrix, maximize ? -1n : 1n);
    const cells = matrix.flatMap((row, left) => row.map((_, right) => [left, right]));
    const dense = assignment(matrix, { maximize });
    const sparse = minCostMatching(rows, columns, cells, matrix.flat(), { maximize });
    for (const { pairs, ...result } of [dense, sparse]) {
      expect([result.size, Number(result.cost)]).toEqual([size, fromUnits(total, PLACES)]);
      for (const side of [0, 1]) expect(new Set(pairs.map((pair) => pair[side])).size).toBe(size);
      const chosen = pairs.map(([row, column]) => toUnits(matrix[row][column], PLACES));
      expect(chosen.reduce((all, cell) => all + cell, 0n)).toBe(total);
    }
  }
});

test.for(KINDS)('with costLimit it makes the pairs of %s that pay most', ([, draw]) => {
  for (let round = 0; round < 80; round++) {
    const maximize = round % 2 === 1;
    const [rows, columns, costLimit] = [1 + below(4), 1 + below(4), draw()];
    const forbidden = maximize ? -Infinity : Infinity;
    const matrix = Array.from({ length: rows }, () =>
      Array.from({ length: columns }, () => (below(5) ? draw() : forbidden)),
    );
    // Staying single is a column of its own for each row.
    const padded = matrix.map((row) => [...row, ...matrix.map(() => costLimit)]);
    const [, total] = bruteForce(padded, maximize ? -1n : 1n);
    const cells = matrix.flatMap((row, left) => row.map((_, right) => [left, right]));
    const options = { maximize, costLimit };
    const dense = assignment(matrix, options);
    const sparse = minCostMatching(rows, columns, cells, matrix.flat(), options);
    for (const { pairs, size, cost } of [dense, sparse]) {
      const chosen = pairs.map(([row, column]) => matrix[row][column]);
      const own = chosen.reduce<bigint>((all, cell) => all + toUnits(cell, PLACES), 0n);
      expect(own + BigInt(rows - size) * toUnits(costLimit, PLACES)).toBe(total);
      expect(Number(cost)).toBe(fromUnits(own, PLACES));
      expect(chosen).not.toContain(costLimit);
      expect(new Set(pairs.map(([, column]) => column)).size).toBe(size);
    }
  }
});

test('a gate keeps one good match where Infinity gives two poor ones', () => {
  const matrix = { data: Float32Array.of(0.0625, 0.69, 0.69, Infinity), rows: 2, columns: 2 };
  expect(assignment(matrix).columnOfRow).toEqual(Int32Array.of(1, 0));
  expect(assignment(matrix, { costLimit: 0.7 })).toMatchObject({
    cost: 0.0625,
    columnOfRow: Int32Array.of(0, -1),
    rowOfColumn: Int32Array.of(0, -1),
  });
});

test.for<[string, unknown]>([
  ['costLimit is NaN', NaN],
  ['costLimit is "1"', '1'],
  ['costLimit is -Infinity', -Infinity],
  ['costLimit is 1n: it must be a number', 1n],
])('an error says %s', ([words, costLimit]) => {
  const options = { costLimit: costLimit as number };
  expect(errorOf(() => assignment([[1]], options)).message).toContain(words);
});

test('bigints beyond the largest double are told apart', () => {
  const [huge, large] = [10n ** 400n, 10n ** 309n];
  const matrix = [
    [huge, large],
    [large, 0n],
  ];
  expect(assignment(matrix).cost).toBe(2n * large);
});

test.for<[string, (row: number, column: number) => number]>([
  ['integers', () => below(1000)],
  ['doubles', () => random() - 0.5],
  ['mostly forbidden pairs', () => (below(8) ? Infinity : below(50) / 10)],
  ['sums, which all nearly tie', (row, column) => row / 3 + column / 7],
  ['overlaps, which mostly cost 1', () => (below(100) ? 1 : random() / 3)],
  ['doubles among stand-ins', () => (below(50) ? 1e18 : random() / 3)],
  ['stand-ins and forbidden pairs', () => (below(50) ? Infinity : below(2) ? 1e18 : random())],
  ['products', (row, column) => row * column],
])('a large matrix of %s gives the total that its list of pairs gives', ([, cell]) => {
  for (const [rows, columns] of [
    [120, 120],
    [60, 90],
    [90, 60],
  ]) {
    const matrix = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => cell(row, column)),
    );
    const cells = matrix.flatMap((row, left) => row.map((_, right) => [left, right]));
    const { size, cost } = minCostMatching(rows, columns, cells, matrix.flat());
    expect(assignment(matrix)).toMatchObject({ size, cost });
    const data = Float64Array.from(matrix.flat(), (cell) => -cell);
    const greatest = assignment({ data, rows, columns }, { maximize: true });
    expect([greatest.size, 0 - greatest.cost]).toEqual([size, cost]);
  }
});

test('a matrix that is too hard for the Hungarian method goes to the simplex', () => {
  const side = 640;
  const data = new Float64Array(side * side).map(
    (_, cell) => (1 + Math.floor(cell / side)) * (1 + (cell % side)),
  );
  const solves = vi.spyOn(NetworkSimplex.prototype, 'solve');
  const { columnOfRow } = assignment({ data, rows: side, columns: side });
  expect(solves).toHaveBeenCalledOnce();
  solves.mockRestore();
  // By the rearrangement inequality.
  expect(columnOfRow).toEqual(columnOfRow.map((_, row) => side - 1 - row));
}, 30_000);

test('a total of long doubles is the double nearest to the sum of their decimals', () => {
  for (let round = 0; round < 300; round++) {
    const draw = (): number => (random() - 0.4) * [1 / 3, 1, 1e5 / 7][below(3)];
    const costs = Array.from({ length: 1 + below(6) }, draw);
    // Long costs may cancel, and leave a total that is exact.
    const cancels = round % 10 === 0;
    const diagonal = cancels ? [...costs, ...costs.map((cost) => -cost), 0.1] : costs;
    const matrix = diagonal.map((cost, row) =>
      diagonal.map((_, at) => (at === row ? cost : Infinity)),
    );
    const total = diagonal.reduce((all, cost) => all + toUnits(cost, PLACES), 0n);
    const { cost, exact } = assignment(matrix);
    expect(cost).toBe(fromUnits(total, PLACES));
    expect(exact).toBe(String(total).replace(/^-|0+$/g, '').length <= 15);
  }
});

test('an async matching gives the same pairs, tells its progress, and can be stopped', async () => {
  const pairs = Array.from({ length: 400 }, () => [below(30), below(40)]);
  const problem = [30, 40, pairs, pairs.map(() => below(100))] as const;
  const phases = new Set<string>();
  const result = await minCostMatchingAsync(...problem, {
    maximize: true,
    onProgress: ({ phase }) => phases.add(phase),
  });
  expect(result).toEqual(minCostMatching(...problem, { maximize: true }));
  expect([...phases]).toEqual(['prepare', 'max-flow', 'network-simplex']);
  const signal = AbortSignal.abort('enough');
  await expect(minCostMatchingAsync(...problem, { signal })).rejects.toBe('enough');
});

test('an empty matrix has no pairs', () => {
  expect(assignment([])).toMatchObject({ size: 0, cost: 0, exact: true, pairs: [] });
  expect(assignment([[], []]).size).toBe(0);
});

test.for<[string, unknown]>([
  ['matrix[1][0] is NaN', [[1], [NaN]]],
  ['matrix[0][1] is undefined', [[1, undefined]]],
  ['matrix[0][0] is -Infinity', [[-Infinity]]],
  ['matrix[1][1] is missing', [[1, 2], [3]]],
  ['matrix[1][1] is one too many', [[1], [2, 3]]],
  ['matrix[1] is null', [[1], null]],
  ['matrix[1][0] is the bigint 2n', [[1], [2n]]],
  ['matrix[1][0] is NaN', { data: Float32Array.of(1, 2, NaN, 4), rows: 2, columns: 2 }],
  ['matrix[0][1] is "2"', { data: [1, '2'], rows: 1, columns: 2 }],
  ['matrix.data has length 3: it must have 4', { data: [1, 2, 3], rows: 2, columns: 2 }],
  ['matrix.columns is undefined', { data: [1], rows: 1 }],
  ['The matrix is "rows"', 'rows'],
])('an error says %s', ([words, matrix]) => {
  expect(errorOf(() => assignment(matrix as number[][])).message).toContain(words);
});
