import { expect, test } from 'vitest';
import { CONTENDERS } from '../../src/compare/contenders.js';
import { describeInBrowser, eventually, press } from '../support/browser.js';

describeInBrowser('the Compare view', (visit) => {
  test('plots time and operations for every rule and both forests', async () => {
    const page = await visit('#compare');
    await page.getByLabel('Up to about').selectOption('4000');
    await page.getByLabel('Time limit').selectOption('10000');
    await press(page, 'Run');
    await page.getByText(`Ended after ${3 * CONTENDERS.length} runs`).waitFor();
    await eventually(() => page.locator('.chart [aria-label=dot] > *').count()).toBe(
      6 * CONTENDERS.length,
    );
    expect(await page.locator('.figures').innerText()).toMatch(/trees, splay[^]*trees, naive/);
    expect(await page.getByRole('row', { name: /^Automatic/ }).innerText()).toMatch(
      /textbook[^]*kernel$/,
    );
    expect(await page.getByRole('row', { name: /^FIFO/ }).innerText()).not.toContain('kernel');
    expect(await page.locator('.verdict strong').innerText()).toMatch(
      /^“.+ fastest on [\d,]+ arcs/,
    );
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('gives up a run at its time limit, and stops when asked', async () => {
    const page = await visit('#compare');
    await page.getByLabel('Family').selectOption('ak');
    await page.getByLabel('Up to about').selectOption('1000000');
    await page.getByLabel('Time limit').selectOption('250');
    await page.getByLabel('Heuristics').uncheck();
    await press(page, 'Run');
    await page.getByText('over 250 ms').first().waitFor();
    await press(page, 'Stop');
    await page.getByText('Ended after').waitFor();
    expect(await page.locator('.verdict').innerText()).toMatch(/^Not every rule has run/);
  });
});
