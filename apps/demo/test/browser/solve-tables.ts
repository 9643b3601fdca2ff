import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  describeInBrowser,
  download,
  eventually,
  paste,
  press,
  upload,
} from '../support/browser.js';

const example = (name: string) =>
  readFileSync(new URL(`../../../../examples/${name}`, import.meta.url), 'utf8');
const rows = async (page: Page) =>
  (await page.locator('.plan tr').allInnerTexts()).map((row) => row.trim().replace(/\s+/g, ' '));

describeInBrowser('tables of costs in the Solve view', (visit) => {
  test('shows the plan on a transport table from a workbook, and the pairs on a pasted matrix', async () => {
    const page = await visit();
    await upload(
      page,
      'plants.xlsx',
      readFileSync(new URL('../fixtures/plants.xlsx', import.meta.url)),
    );
    await eventually(() => rows(page)).toEqual([
      'York Bath Hull Supply',
      'Leeds 10 at 2.5 7 20 at 3 30',
      'Derby 5 at 4 35 at 5.2 × 50 10 unused',
      'Demand 15 35 20',
    ]);
    expect(await page.getByLabel('Least total cost').textContent()).toBe('287');
    expect((await download(page)).text).toMatch(/^Derby,Bath,.*,35$/m);

    await paste(page, example('jobs.csv').replaceAll(',', '\t').replace('Ann', '<i>Ann'));
    await eventually(() => page.getByLabel('Least total cost').textContent()).toBe('13');
    await page.getByLabel('Aim').selectOption('greatest');
    await eventually(() => rows(page)).toEqual([
      'Paint Weld Wire',
      '<i>Ann 4 ✓ 7 5',
      'Bo unpaired × 3 6',
      'Cy 5 4 ✓ 9',
      'Dee ✓ 8 6 7',
    ]);
    await press(page, 'Solve it as a network');
    await page.getByText('Choose the source').waitFor();
  });
});
