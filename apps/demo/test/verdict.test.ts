import { expect, test } from 'vitest';
import { verdict } from '../src/compare/verdict.js';

const run = (title: string, arcs: number, milliseconds?: number): any => ({
  contender: { title },
  arcs,
  measurement: milliseconds && { milliseconds, stats: { engine: 'kernel' } },
});

test('the winner is the fastest on the largest network that was solved in time', () => {
  const runs = [run('A', 10, 1), run('B', 10, 2), run('A', 99, 30), run('B', 99, 9), run('B', 500)];
  expect(verdict(runs)).toBe(
    '“B” is fastest on 99 arcs, at 9 ms, in the kernel. Next is “A”, at 30 ms.',
  );
});

test('a lead within the noise of a browser’s clock is a tie', () => {
  expect(verdict([run('A', 9, 21), run('B', 9, 20)])).toMatch(/^“B” and “A” tie/);
});
