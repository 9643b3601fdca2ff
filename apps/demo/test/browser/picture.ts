import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  describeInBrowser,
  drop,
  eventually,
  expectValue,
  PHONE,
  press,
  upload,
  warnsOfReload,
} from '../support/browser.js';
import { nextCut, stroke } from '../support/painting.js';

/** A red disc and a red square on blue, with more pixels than are cut. */
const SHAPES = `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="500">
  <rect width="1000" height="500" fill="#36c"/><circle cx="250" cy="250" r="150" fill="#d22"/>
  <rect x="700" y="200" width="100" height="100" fill="#d22"/></svg>`;

/** The downloaded file's size, and its alpha in the disc, in the square and between them. */
async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download PNG')]);
  expect(file.suggestedFilename()).toBe('shapes-cut.png');
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const alpha = [130, 780, 550].map((x) => context.getImageData(x, 250, 1, 1).data[3]);
      return [image.width, image.height, ...alpha];
    },
    [...(await readFile(await file.path()))],
  );
}

describeInBrowser('the Picture view', (visit) => {
  test('cuts an image by mouse and by touch, undoes, and saves it at its own size', async () => {
    const page = await visit('#picture', { hasTouch: true });
    await page.getByText('pixels, cut in').waitFor();
    expect(await warnsOfReload(page)).toBe(false);

    await upload(page, 'shapes.svg', SHAPES, 'image/svg+xml');
    await page.getByText('1000 × 500 pixels, cut at 724 × 362').waitFor();
    await stroke(page, 'Keep', [0.2, 0.5], [0.3, 0.5]);
    await stroke(page, 'Remove', [0.5, 0.1], [0.5, 0.9]);
    expect(await download(page)).toEqual([1000, 500, 255, 255, 0]);

    const { width, height } = (await page.locator('.strokes').boundingBox())!;
    await page.locator('.strokes').tap({ position: { x: 0.75 * width, y: 0.5 * height } });
    expect(await nextCut(page)).toMatch(/from the last flow, with [1-9]/);
    await press(page, 'Clear');
    await eventually(() => page.getByRole('status').innerText()).toMatch(/Paint a stroke of Keep/);
    expect(await page.getByRole('button', { pressed: true }).innerText()).toBe('Keep');
    await press(page, 'Undo');
    expect(await page.locator('.strokes path').count()).toBe(3);

    const corrected = await download(page);
    await upload(page, 'other.svg', SHAPES.replace('#36c', '#fff'), 'image/svg+xml');
    await page.getByText('other.svg').waitFor();
    expect(await warnsOfReload(page)).toBe(true);
    await press(page, 'Undo');
    expect(await download(page)).toEqual(corrected);

    await drop(page, 'network', 'p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n');
    await expectValue(page, '9');
  });

  test('on a phone, paints only with one finger and a brush, and holds still at an error', async () => {
    const page = await visit('#picture', PHONE);
    await page.getByText('pixels, cut in').waitFor();
    const session = await page.context().newCDPSession(page);
    const surface = page.locator('.strokes');
    const painted = () => surface.locator('path').count();
    /** Lands fingers one by one on the picture, each at `[x, y]`, and moves each by `[dx, dy]`. */
    async function swipe(...fingers: number[][]) {
      const box = (await surface.boundingBox())!;
      const at = (share: number) =>
        fingers.map(([x, y, dx, dy], id) => ({
          id,
          x: box.x + x + dx * share,
          y: box.y + y + dy * share,
        }));
      const send = (type: any, touchPoints: any) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      for (let down = 1; down <= fingers.length; down++)
        await send('touchStart', at(0).slice(0, down));
      for (const share of [0.3, 0.6, 1, 1]) await send('touchMove', at(share));
      await send('touchEnd', []);
    }
    const before = await painted();
    await swipe([100, 100, 0, -60]);
    await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await painted()).toBe(before);

    await press(page, 'Remove');
    await swipe([100, 100, 0, -60]);
    await eventually(painted).toBe(before + 1);
    const offset = () =>
      surface.evaluate((picture) => picture.getBoundingClientRect().top + scrollY);
    const top = await offset();
    await upload(page, 'notes.png', 'no image');
    expect(await page.getByRole('alert').innerText()).toMatch(/notes.png is not an image/);
    expect(await offset()).toBeCloseTo(top);

    await swipe([100, 100, 0, -40], [200, 100, 0, -40]);
    await swipe([150, 100, -80, 0], [200, 100, 80, 0]);
    await eventually(() => page.evaluate(() => visualViewport!.scale)).toBeGreaterThan(1);
    expect(await painted()).toBe(before + 1);
  });
});
