import { expect, test } from 'vitest';
import { preflow, printed, save } from './run.js';

const TABLE = 'examples/plants.csv';

test('the summary shows the plan and its prices as tables', () => {
  const { stdout } = preflow(`transport ${TABLE} --prices`);
  expect(stdout).toMatch(/^ +Derby +5 +35 +x +10\n +Unmet +0 +0 +0$/m);
  expect(stdout).toMatch(
    /counted from Derby, which has supply to spare.*\n.*\n +Leeds +- +3\.3 +- +1\.5\n/,
  );
});

test('a plan too wide for a table is listed, with what is left over', () => {
  const towns = Array.from({ length: 13 }, (_, town) => `T${town}`);
  const table = `,${towns},Supply\nMill,${towns.map((_, town) => town + 1)},12\nDemand,${towns.map(() => 1)},\n`;
  const { stdout } = preflow('transport --prices', table);
  expect(stdout).toContain('Unused supply: none.\nUnmet demand: 1 at T12.');
  expect(stdout).toMatch(/^ +Mill → T12 +\d+$/m);
});

test.for([
  ['transport', `${TABLE} --maximize`, TABLE, 'json'],
  ['transport', TABLE, `${TABLE} --maximize`, 'dimacs'],
  [
    'assign',
    'examples/jobs.csv --per-row 1..2 --per-column 2',
    'examples/jobs.csv --per-row 2 --per-column 2',
    'json',
  ],
  ['assign', 'examples/jobs.csv --cost-limit 4.5', 'examples/jobs.csv --cost-limit 9', 'dimacs'],
])('%s %s verifies, but not against %s', ([command, problem, other, format]) => {
  const { stdout } = preflow(`${command} ${problem} --format ${format}`);
  expect(preflow(`verify ${problem} -`, stdout)).toEqual(
    printed(expect.stringMatching(/^Verified/)),
  );
  expect(preflow(`verify ${other} -`, stdout).status).toBe(1);
});

test('unbalanced supplies point to --partial, which says what is left', () => {
  const problem = `examples/shipping.csv --supplies ${save('more.csv', 'node,supply\nMill,9\nTown,-4\n')}`;
  expect(preflow(`min-cost ${problem}`).stderr).toContain('use --partial.');
  const { stdout } = preflow(`min-cost ${problem} --partial --format json`);
  expect(JSON.parse(stdout)).toMatchObject({ cost: 28, unused: [{ node: 'Mill', amount: 5 }] });
  expect(preflow(`verify ${problem} --partial -`, stdout).status).toBe(0);
});

test('lower bounds go with a source and a sink', () => {
  const args =
    'min-cost apps/cli/test/tables/least.csv --source Mill --sink Town --limit 5 --format value';
  expect(preflow(args)).toEqual(printed('29\n'));
});

test('a roster takes a table of bounds, and names the column that is short', () => {
  const bounds = 'name,least,most\nAnn,2,3\nBo,0,0\nCy,1,\nDee,0,1\n';
  const roster = 'assign examples/jobs.csv --per-row - --format value --per-column';
  expect(preflow(`${roster} ..2`, bounds)).toEqual(printed('32\n'));
  expect(preflow('assign examples/jobs.csv --per-row ..3 --per-column 4').stderr).toContain(
    '"Paint" needs 4, and at most 3 can reach it.',
  );
  expect(preflow(`${roster} 3..2`, bounds).stderr).toContain('--per-column is 3..2');
});
