import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PIPELINE, preflow, printed, ROADS, ROOT, save } from './run.js';

test.each([
  `${ROADS} --undirected --rule fifo`,
  'examples/grid.graphml --source dam --source wind --sink city',
  'examples/pipeline.max --undirected --source 8 --sink 1',
])('what solve wrote for %s verifies', (args) => {
  const solution = preflow(`solve ${args} --format dimacs`).stdout;
  expect(preflow(`verify ${args} -`, solution)).toEqual(
    printed(expect.stringMatching(/^Verified/)),
  );
});

test.each([
  ['s 3\nf Mill Dock 2\nf Dock Town 2', 'claims the value 3, but its flows add up to 2'],
  ['s 3\nf Mill Dock 3\nf Dock Town 3', 'Arc 2 (Dock → Town) carries 3, but its capacity is 2'],
  ['s 3\nf Mill Dock 3\nf Dock Town 2', 'Node "Dock" receives 1 more'],
  ['s 1\nf Mill Dock 1\nf Dock Town 1', '1 more can be sent along Mill → Dock → Town'],
  ['s 2\nf Mill Dock 2\nf Town Dock 2', 'Flow 2 is for "Town" → "Dock"'],
])('%j is rejected by name', (solution, fault) => {
  const problem = save('path.csv', 'Mill,Dock,5\nDock,Town,2');
  const run = preflow(['verify', problem, '-', '--source', 'Mill', '--sink', 'Town'], solution);
  expect(run).toEqual({ status: 1, stdout: expect.stringContaining(fault), stderr: '' });
});

test('integers past 2^53 are checked to the last digit', () => {
  const most = 9007199254740991n;
  const problem = save('wide.max', `p max 2 3\nn 1 s\nn 2 t\n${`a 1 2 ${most}\n`.repeat(3)}`);
  const status = (value: bigint, last: bigint) =>
    preflow(['verify', problem, '-'], `s ${value}\nf 1 2 ${most}\nf 1 2 ${most}\nf 1 2 ${last}\n`)
      .status;
  expect(status(3n * most, most)).toBe(0);
  expect(status(3n * most - 1n, most)).toBe(1);
  expect(status(3n * most - 1n, most - 1n)).toBe(1);
});

const DATA = join(ROOT, '../shared/data');
const manifest = join(DATA, 'manifest.json');
const entries: { file: string; value: string }[] = existsSync(manifest)
  ? JSON.parse(readFileSync(manifest, 'utf8'))
  : [];

describe('published files', () => {
  if (entries.length === 0) {
    process.stderr.write('Skipped the published files: ../shared/data is absent.\n');
    test.skip('need ../shared/data');
  }

  test.each(entries)(
    '$file has the value $value, which verifies until a flow is changed',
    ({ file, value }) => {
      const path = join(DATA, file);
      const solution = preflow(['solve', path, '--format', 'dimacs']).stdout;
      expect(solution.split('\n', 1)).toEqual([`s ${value}`]);
      expect(preflow(['verify', path, '-'], solution).status).toBe(0);
      // Not a loop, which may carry any flow.
      const changed = solution.replace(
        /^(f (\d+) (?!\2 )\d+ )(\d+)$/m,
        (_, ends, _tail, flow) => ends + (Number(flow) + 1),
      );
      expect(preflow(['verify', path, '-'], changed).status).toBe(1);
    },
  );
});

test.for([
  [`solve ${ROADS} --undirected`, '"value": 2800', '"value": 2801', 'claims the value'],
  [`solve ${PIPELINE}`, /"sourceSide": \[[^\]]*/, '"sourceSide": [1', 'no minimum cut'],
  [`solve ${PIPELINE}`, /"cut": \[[^\]]*/, '"cut": [', 'does not list'],
  [
    'min-cost examples/shipping.csv --source Mill --sink Town',
    /"value": \d+/,
    '"value": 1',
    'to send 1',
  ],
  ['assign examples/jobs.csv', '"to": "Wire"', '"to": "Weld"', 'Weld'],
] as const)('the JSON of %s verifies, but not once %s is changed', ([run, right, wrong, fault]) => {
  const [, problem, ...flags] = run.split(' ');
  const { stdout } = preflow(`${run} --format json`);
  const verify = (json: string) => preflow(['verify', problem, '-', ...flags], json);
  expect(verify(stdout)).toMatchObject({ status: 0, stderr: '' });
  expect(verify(stdout.replace(right, wrong))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(fault),
  });
});
