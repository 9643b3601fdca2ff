import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeInBrowser, eventually, expectValue, press, upload } from '../support/browser.js';

async function expectUsable(page: Page) {
  const spill = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(spill).toBeLessThanOrEqual(0);
  const violations = await page.evaluate(async () => {
    const { violations } = await (window as any).axe.run();
    return violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`);
  });
  expect(violations).toEqual([]);
}

describeInBrowser('the page', (visit) => {
  test('lists the manual’s pages, goes to Install every time, and keeps the place for Back', async () => {
    const page = await visit('#docs');
    const scrolled = () => page.evaluate(() => Math.round(scrollY));
    const heading = async () => Math.abs((await page.locator('#install').boundingBox())!.y);
    for (let time = 0; time < 2; time++) {
      await page.getByRole('link', { name: 'Install', exact: true }).click();
      await eventually(heading).toBeLessThan(1);
    }
    const pages = page.getByRole('navigation', { name: 'Pages' });
    await page.evaluate(() => scrollTo(0, 700));
    await pages.getByRole('link', { name: 'The demo' }).click();
    await page.locator('.manual #watch').waitFor();
    expect(await scrolled()).toBe(0);
    await page.goBack();
    await eventually(scrolled).toBe(700);
  });

  test.each([
    [390, 'dark'],
    [1280, 'light'],
  ] as const)('fits %i px and passes the accessibility rules in %s', async (width, colorScheme) => {
    const viewport = { width, height: 700 };
    const page = await visit('', { viewport, colorScheme, reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    const input = (await page.locator('input[type=file]').boundingBox())!;
    expect(input.x + input.width).toBeLessThan(width);
    expect(input.y + input.height).toBeLessThan(viewport.height);

    await page.getByRole('slider').fill('4');
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    await expectUsable(page);

    await page.getByRole('link', { name: 'Install', exact: true }).click();
    await page.locator('.manual #install').waitFor();
    await page.locator('.manual').getByRole('link', { name: 'The demo' }).first().click();
    await page.locator('.manual #watch').waitFor();
    await expectUsable(page);

    await page.getByRole('link', { name: 'Picture', exact: true }).click();
    await page.locator('.easel').waitFor();
    await expectUsable(page);

    await page.getByRole('link', { name: 'Solve' }).click();
    await press(page, 'Try a sample');
    await expectValue(page, '1,420');
    await page.locator('.arcs tbody tr').first().waitFor();
    await expectUsable(page);

    await upload(
      page,
      'plants.csv',
      ',York,Bath,Hull,Ely,Supply\nLeeds,2,7,,1,30\nDerby,4,5,2,6,9\nDemand,15,35,5,5,',
    );
    await page.locator('.plan').waitFor();
    await expectUsable(page);

    await page.getByRole('link', { name: 'Compare' }).click();
    await press(page, 'Run');
    await page.locator('.chart svg').first().waitFor();
    await press(page, 'Stop');
    await expectUsable(page);
  });
});
