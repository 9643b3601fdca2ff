import { expect, test } from 'vitest';
import {
  describeInBrowser,
  eventually,
  expectValue,
  paste,
  press,
  turnTo,
  type,
  upload,
  warnsOfReload,
} from '../support/browser.js';

const ROADS = 'from,to,capacity,cost\nA,B,9,1\nB,C,4,2\n';
const single = (capacity: number) => `p max 2 1\nn 1 s\nn 2 t\na 1 2 ${capacity}\n`;

describeInBrowser('work in the Solve view', (visit) => {
  async function edited() {
    const page = await visit();
    await upload(page, 'roads.csv', ROADS);
    await page.getByText('Choose the source').waitFor();
    expect(await warnsOfReload(page)).toBe(false);
    await type(page, 'Source', 'A');
    await type(page, 'Sink', 'C');
    await type(page, 'Capacity of B to C', '6');
    await expectValue(page, '6');
    return page;
  }

  test('outlasts any number of stray pastes, and a reload asks first', async () => {
    const page = await edited();
    for (const capacity of [11, 12, 13, 14, 15]) {
      await paste(page, single(capacity));
      await expectValue(page, String(capacity));
    }
    expect(await warnsOfReload(page)).toBe(true);
    for (const value of ['14', '13', '12']) {
      await page.keyboard.press('Control+z');
      await expectValue(page, value);
    }
    await page.getByText('This replaced roads.csv, with 1 change').waitFor();
    await press(page, 'Undo');
    await expectValue(page, '6');
    await type(page, 'Capacity of B to C', '7');
    await expectValue(page, '7');

    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await (await asked).dismiss();
    await expectValue(page, '7');
  });

  test('can be read again after a broken paste, and comes back from that too', async () => {
    const page = await edited();
    await paste(page, single(1).replace('2 1\n', '2 one\n'));
    expect(await page.getByRole('alert').innerText()).toMatch(
      /line 1.*one[^]*Still showing roads/i,
    );
    const form = page.locator('details', { hasText: 'How to read roads.csv' });
    await form.locator('summary').click();
    await form.getByLabel('No costs').check();
    await page.getByLabel('Only arcs that touch').fill('C');
    await page.getByText('Paste a network').click();
    await page.getByLabel('The text of a file').fill('half a');

    await turnTo(page, 'Docs');
    await turnTo(page, 'Solve');
    expect(await page.getByLabel('The text of a file').inputValue()).toBe('half a');
    expect(await page.getByLabel('Only arcs that touch').inputValue()).toBe('C');
    await form.getByRole('button', { name: 'Read again' }).click();
    await expectValue(page, '4');
    expect(await page.getByLabel('Least total cost').count()).toBe(0);

    await press(page, 'Undo');
    await eventually(() => page.getByLabel('Least total cost').textContent()).toBe('18');
    expect(await form.getByLabel('No costs').isChecked()).toBe(false);
  });
});
