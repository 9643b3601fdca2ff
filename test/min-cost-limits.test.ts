// The built package, in a process that is short of heap or has no WebAssembly.
import { expect, test } from 'vitest';
import { ROOT } from '../config/workspace.js';
import { run } from '../scripts/run.js';

const PRELUDE = `
  import { createRandom } from 'preflow/generators';
  import { assignment, minCostMaxFlow } from 'preflow/min-cost';
  const random = createRandom(1);
  const list = (length, item) => new Float64Array(length).map((_, index) => item(index));
  const square = (side, cell) => ({ data: list(side * side, cell), rows: side, columns: side });
`;

function print(flag: string, expression: string): string {
  const script = `${PRELUDE} console.log(${expression});`;
  return run(process.execPath, [flag, '--input-type=module', '-e', script], { cwd: ROOT }).trim();
}

test.for([
  [
    'a flow with long costs',
    `minCostMaxFlow({
      nodeCount: 2000,
      tails: list(250_000, (arc) => arc % 2000),
      heads: list(250_000, () => Math.floor(2000 * random())),
      capacities: list(250_000, () => 1),
    }, 0, 1, list(250_000, () => random() / 3), { limit: 50 }).value`,
    '50',
  ],
  [
    'a matrix that forbids by the largest double',
    'assignment(square(500, () => (random() < 0.9 ? Number.MAX_VALUE : random() / 3))).size',
    '500',
  ],
  [
    'a matrix whose cells all nearly tie',
    'assignment(square(500, (cell) => Math.floor(cell / 500) / 3 + (cell % 500) / 7)).size',
    '500',
  ],
])('%s keeps nothing on the heap for each arc', { timeout: 60_000 }, ([, expression, answer]) => {
  expect(print('--max-old-space-size=20', expression)).toBe(answer);
});

test('assignment gives the same pairs without WebAssembly', { timeout: 60_000 }, () => {
  const expression = 'assignment(square(12, () => random() / 3)).pairs.join()';
  expect(print('--jitless', expression)).toBe(print('--no-warnings', expression));
});
