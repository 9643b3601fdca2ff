import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { preflow, ROOT, sharedList } from './run.js';

const FILES = 'apps/cli/test/files';

/** Each case gives its `value`, or else a warning or a refusal that matches `orSays`. */
const cases = [
  FILES,
  'apps/cli/test/tables',
  'apps/cli/test/exports',
  'apps/cli/test/transport',
].flatMap((folder) => {
  const files = readdirSync(join(ROOT, folder));
  const list: any[] = JSON.parse(readFileSync(join(ROOT, folder, 'cases.json'), 'utf8'));
  const inFolder = (word: string) => (files.includes(word) ? join(folder, word) : word);
  return list.map((entry) => ({ ...entry, args: entry.run.split(' ').map(inFolder) }));
});

test.for(cases)('$run: $why', ({ args, value, orSays }) => {
  const { stdout, stderr } = preflow([...args, '--format', 'value']);
  // The name of the file may hold the very word.
  const said = stderr.replace(/apps\/cli\/test\/\S+/g, '');
  if (orSays === undefined || stdout === `${value}\n`) expect(stdout).toBe(`${value}\n`);
  else expect(said).toMatch(RegExp(orSays));
});

test('terminals that are given by label bring labels into the summary, which says how it read', () => {
  const { stdout } = preflow(`solve ${FILES}/gephi-weight-one.gexf --source Well --sink Town`);
  expect(stdout).toContain('From Well to Town');
  expect(stdout).toMatch(/^Read as GEXF, capacity in "weight"; \w+\.$/m);
});

const { folder, entries } = sharedList('data/manifest.json');
const quirky = new Map(entries.map((entry) => [entry.quirks.join(), entry]));

test.for([...quirky.values()])('$file has its published value', ({ file, value }) => {
  expect(preflow(['solve', join(folder, file), '--format', 'value']).stdout).toBe(`${value}\n`);
});

const workbooks = sharedList('workbooks/manifest.json');
const saved = Array.isArray(workbooks.entries) ? [] : readdirSync(workbooks.folder);

test.for(saved.filter((name) => name.endsWith('.xlsx')))('the sheet of %s is read', (name) => {
  // None has such a column, and the refusal lists those that it has, or quotes its one cell.
  const { stderr } = preflow(['global-cut', join(workbooks.folder, name), '--from', 'nowhere']);
  expect(stderr).toMatch(/no column "nowhere" among "|found "/);
});

test('flags that are given twice, or cannot apply, get a warning', () => {
  const flags = '--source Mill --sink Town --limit 1 --limit 10 --supplies-sheet 2 --format value';
  const { stdout, stderr } = preflow(`min-cost examples/shipping.csv ${flags}`);
  expect(stdout).toBe('70\n');
  expect(stderr).toMatch(/--limit 1 has no effect.*\n.*--supplies-sheet has no effect/);
  expect(preflow('solve examples/pipeline.max --default-capacity 3').stderr).toContain('no effect');
});
