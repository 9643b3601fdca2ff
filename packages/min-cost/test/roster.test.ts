import { describe, expect, test } from 'vitest';
import {
  assignment,
  minCostMatching,
  minCostMatchingAsync,
  verifyMinCostMatching,
} from '../src/index.js';
import { best, dice, everyList, KINDS, total } from './brute-force.js';
import { errorOf } from './helpers.js';

const { below, list } = dice(21);

describe.each(KINDS)('in $kind', ({ as }) => {
  test.for([1, -1])('a roster is the best choice within its bounds: sign %i', (sign) => {
    const outcomes = new Set();
    for (let round = 0; round < 80; round++) {
      const matrix = list(3, () => list(3, () => (below(5) ? below(9) - 2 : sign * Infinity)));
      const [rowMin, columnMin] = list(2, () => list(3, () => (below(2) ? 0 : below(3))));
      const [rowMax, columnMax] = [rowMin, columnMin].map((mins) =>
        mins.map((min) => (below(6) ? min + below(3) : Infinity)),
      );
      const limit = round % 2 ? below(6) : undefined;
      const cells = matrix.flatMap((row, r) =>
        row.flatMap((cell, c) => (Number.isFinite(cell) ? [[r, c, cell]] : [])),
      );
      const chosen = (flags: number[]) => cells.filter((_, at) => flags[at]);
      const fits = (flags: number[], end: number, mins: number[], maxes: number[]) =>
        mins.every((min, at) => {
          const count = chosen(flags).filter((cell) => cell[end] === at).length;
          return count >= min && count <= maxes[at];
        });
      const isAllowed = (flags: number[]) =>
        fits(flags, 0, rowMin, rowMax) && fits(flags, 1, columnMin, columnMax);
      const ranks = (flags: number[]) => [
        limit === undefined ? -total(flags) : 0,
        sign * total(chosen(flags).map(([, , cell]) => cell - (limit ?? 0))),
      ];
      const choices = everyList(cells.map(() => 1));
      const top = best(choices.filter(isAllowed), ranks);
      const options = {
        rowMin,
        rowMax,
        columnMin,
        columnMax,
        maximize: sign < 0,
        costLimit: limit === undefined ? limit : as(limit),
      };
      const solve = () =>
        assignment(
          matrix.map((row) => row.map(as)),
          options,
        );
      outcomes.add(top === undefined);
      if (!top) {
        expect(errorOf(solve)).toMatchObject({
          code: 'INFEASIBLE',
          message: expect.stringMatching(/(row|column) \d needs?/),
        });
        continue;
      }
      const result = solve();
      const flags = cells.map(([r, c]) =>
        Number(result.pairs.some(([row, column]) => row === r && column === c)),
      );
      expect([isAllowed(flags), String(ranks(flags))]).toEqual([true, String(ranks(top))]);
      expect(result).toMatchObject({
        size: total(flags),
        cost: as(total(chosen(flags).map(([, , cell]) => cell))),
        exact: true,
      });
      expect([...result.columnOfRow]).toEqual(
        [0, 1, 2].map((r) => chosen(flags).find(([row]) => row === r)?.[1] ?? -1),
      );

      // As a list, backwards, with a worse repeat of each pair.
      const listed = [...cells.map(([r, c, cell]) => [r, c, cell + sign]), ...cells].reverse();
      const costs = listed.map(([, , cell]) => as(cell));
      expect(
        minCostMatching(
          3,
          3,
          listed.map(([r, c]) => [r, c]),
          costs,
          options,
        ),
      ).toEqual(result);
      const network = {
        nodeCount: 3,
        tails: listed.map(([r]) => r),
        heads: listed.map(([, c]) => c),
      };
      for (const other of [flags, choices[below(choices.length)], choices.findLast(isAllowed)]) {
        const flows = [...other.map(() => 0), ...other].reverse();
        expect(verifyMinCostMatching(network, costs, flows, options).optimal).toBe(
          isAllowed(other) && String(ranks(other)) === String(ranks(top)),
        );
      }
    }
    expect(outcomes.size).toBe(2);
  });
});

test('a pair that costs just the limit is made only if a bound needs it', async () => {
  expect(assignment([[5, 5, 1]], { rowMax: 3, costLimit: 5 }).pairs).toEqual([[0, 2]]);
  const options = { rowMin: 1, costLimit: 5 };
  expect((await minCostMatchingAsync(1, 1, [[0, 0]], [5], options)).size).toBe(1);
});

test('the same pair chosen twice is no roster', () => {
  const network = { nodeCount: 2, tails: [0, 0], heads: [1, 1] };
  const { violations } = verifyMinCostMatching(network, [1, 1], [1, 1], {
    rowMax: 2,
    columnMax: 2,
  });
  expect(violations).toEqual([{ kind: 'repeated', pairs: [0, 1] }]);
});

test('the one shift that cannot be staffed is named, with the amounts', () => {
  const matrix = Array.from({ length: 20 }, (_, person) =>
    Array.from({ length: 21 }, (_, shift) => (shift === 7 && person > 2 ? Infinity : 1)),
  );
  expect(
    errorOf(() => assignment(matrix, { rowMax: 5, columnMin: 4, columnMax: 4 })),
  ).toMatchObject({
    message: 'No choice of pairs meets the bounds: column 7 needs 4, and at most 3 can reach it.',
    nodes: [27],
  });
});

test.for([
  ['rowMax is 1.5', { rowMax: 1.5 }],
  ['rowMin is Infinity', { rowMin: Infinity }],
  ['For column 1, columnMax is -1', { columnMax: [1, -1] }],
  ['rowMax has length 2: it must have 1', { rowMax: [1, 1] }],
  [
    'For column 1, columnMin is 2: it must be at most columnMax, which is 1 by default',
    { columnMin: [0, 2] },
  ],
])('an error says %s', ([words, options]) => {
  expect(errorOf(() => assignment([[1, 2]], options))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(words),
  });
});
