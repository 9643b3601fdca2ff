import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  describeInBrowser,
  eventually,
  expectValue,
  press,
  turnTo,
  warnsOfReload,
} from '../support/browser.js';
import { ROADS } from '../support/recordings.js';

const caption = (page: Page) => page.locator('.caption').innerText();
const step = async (page: Page) => Number(await page.getByRole('slider').inputValue());

async function edit(page: Page, arcs: string) {
  await press(page, 'Edit network');
  await page.getByLabel('Arcs, one a line').fill(arcs);
  await press(page, 'Watch this network');
}

describeInBrowser('the Watch view', (visit) => {
  test('steps an example to its known value and cut, and back again', async () => {
    const page = await visit();
    const last = Number(await page.getByRole('slider').getAttribute('max'));
    await press(page, 'Next step');
    await page.getByLabel('Rule', { exact: true }).focus();
    for (let at = 1; at < last; at++) await page.keyboard.press('ArrowRight');
    await eventually(() => caption(page)).toMatch(/The maximum flow is 13,/);
    expect(await page.locator('.stage .plate.cut').allTextContents()).toEqual(['5/5', '8/8']);
    await page.keyboard.press('ArrowLeft');
    await eventually(() => step(page)).toBe(last - 1);
    await page.keyboard.press('Home');
    await eventually(() => caption(page)).toMatch(/^Start/);
  });

  test('on a phone, scrolls to the node that a step is about', async () => {
    const page = await visit('', { viewport: { width: 390, height: 800 } });
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.getByLabel('Arcs, one a line').fill(ROADS);
    await page.getByLabel('Source', { exact: true }).fill('Harbour');
    await page.getByLabel('Sink', { exact: true }).fill('Airport');
    await press(page, 'Watch this network');
    await press(page, 'Last step');
    await eventually(() => caption(page)).toContain('Business Park');
    const node = page.locator('.stage .node', { hasText: 'Business Park' });
    await eventually(async () => (await node.boundingBox())!.x).toBeLessThan(330);
    expect(
      await page.locator('.stage-scroll').evaluate((stage) => stage.scrollLeft),
    ).toBeGreaterThan(50);
    expect((await page.locator('.stage').getByText('height').boundingBox())!.x).toBeGreaterThan(0);
  });

  test('keeps a draft and the user’s network through Close, Docs and an example', async () => {
    const page = await visit();
    const box = page.getByLabel('Arcs, one a line');
    const rows = 'From\tTo\tLimit\ns\tOld town\t1,200\nOld town\tt\t2,500';
    await press(page, 'Edit network');
    expect(await warnsOfReload(page)).toBe(false);
    await box.fill(rows);
    await press(page, 'Close');
    await page.getByLabel('Example').selectOption('Comb');
    await turnTo(page, 'Docs');
    expect(await warnsOfReload(page)).toBe(true);
    await turnTo(page, 'Watch');
    await press(page, 'Edit network (draft)');
    await press(page, 'Discard draft');
    await press(page, 'Restore draft');
    expect(await box.inputValue()).toBe(rows);
    await press(page, 'Watch this network');
    await press(page, 'Last step');
    expect(await warnsOfReload(page)).toBe(false);

    await page.getByLabel('Example').selectOption('Comb');
    await page.getByLabel('Example').selectOption('Roundabout');
    expect(await warnsOfReload(page)).toBe(true);
    expect(await page.getByRole('option', { name: 'Your network' }).count()).toBe(1);
    await press(page, 'Undo');
    await eventually(() => caption(page)).toMatch(/The maximum flow is 1,200,/);
  });

  test('plays to the end by itself', async () => {
    const page = await visit();
    const last = Number(await page.getByRole('slider').getAttribute('max'));
    await page.getByRole('slider').fill(String(last - 2));
    await page.getByLabel('Speed').selectOption('4');
    await page.getByRole('slider').press('Space');
    await eventually(() => step(page)).toBe(last);
    await page.getByRole('button', { name: 'Play' }).waitFor();
  });

  test('shows each rule’s own state', async () => {
    const page = await visit();
    for (const [rule, state] of [
      ['generic', /Overflowing\s+[ab]/],
      ['fifo', /Queue\s+[a-d]/],
      ['relabel-to-front', /List\s+a\s+b\s+c\s+d[^]*Current arc\s+a\s+→/],
      ['highest-label', /Bucket 0\s+[a-d]/],
      ['partial-augment', /Path\s+[ab]/],
      ['dynamic-tree', /Forest/],
    ] as const) {
      await page.getByLabel('Rule', { exact: true }).selectOption(rule);
      await page.getByRole('slider').fill('3');
      await eventually(() => page.locator('.state-panel').innerText()).toMatch(state);
    }
  });

  test('restores an edited network from its link, with names as text', async () => {
    const page = await visit('', { permissions: ['clipboard-read', 'clipboard-write'] });
    await edit(page, 's, <i>x</i>, 0.1\ns, <i>x</i>, 0.2\n<i>x</i>, t, inf\nt, t, 1\nt, s, 1');
    await page.getByLabel('Heuristics').check();
    await press(page, 'Last step');
    await eventually(() => caption(page)).toMatch(/flow is 0\.3,.*<i>x<\/i>/);
    await press(page, 'Copy link');
    await page.getByText('Copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await eventually(async () => page.url()).toBe(link);

    const other = await visit(new URL(link).hash);
    expect(await caption(other)).toBe(await caption(page));
    expect(await other.getByLabel('Heuristics').isChecked()).toBe(true);
    expect(await other.locator('main i').count()).toBe(0);
  });

  test('says that a link is damaged until the user moves on with the first example', async () => {
    const page = await visit('#solve');
    await page.evaluate(() => (location.hash = 'v1.eyJza2V0'));
    await eventually(() => caption(page)).toMatch(/^Start/);
    expect(await page.getByRole('alert').innerText()).toMatch(/link is damaged/);
    await press(page, 'Next step');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  test('hands a network that is too large to watch to the Solve view', async () => {
    const page = await visit();
    await edit(page, Array.from({ length: 30 }, (_, n) => `s n${n} 2\nn${n} t 1`).join('\n'));
    expect(await page.getByRole('alert').innerText()).toMatch(/too many to watch/);
    await press(page, 'Solve it instead');
    await expectValue(page, '30');
  });
});
