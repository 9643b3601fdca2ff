import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.js';
import { nextCut, stroke } from './support/painting.js';

const REAL =
  process.env.PHOTOS ?? fileURLToPath(new URL('../../../../shared/real', import.meta.url));

function report(what: string, status: string) {
  expect(status).toMatch(/pixels, cut in/);
  process.stdout.write(`${what.padEnd(28)}${status}\n`);
}

async function correct(page: Page, name: string, remove: number[], keep: number[]) {
  const dab = ([x, y]: number[]) => [
    [x, y],
    [x + 0.02, y + 0.01],
  ];
  report(`${name}, small Remove`, await stroke(page, 'Remove', ...dab(remove)));
  report(`${name}, small Keep`, await stroke(page, 'Keep', ...dab(keep)));
}

describeInBrowser('the time of a cut', (visit) => {
  test('on the sample', async () => {
    const page = await visit('#picture');
    await page.getByText('pixels, cut in').waitFor();
    report('sample, first cut', await nextCut(page));
    await correct(page, 'sample', [0.48, 0.78], [0.8, 0.3]);
  });

  test.skipIf(!existsSync(`${REAL}/camera.png`))('on camera.png, 512 × 512', async () => {
    const page = await visit('#picture');
    await page.locator('input[type=file]').setInputFiles(`${REAL}/camera.png`);
    await page.getByText('camera.png').waitFor();
    await stroke(page, 'Keep', [0.42, 0.17], [0.42, 0.28], [0.12, 0.6], [0.15, 0.9]);
    report(
      'camera, first cut',
      await stroke(page, 'Remove', [0.1, 0.08], [0.85, 0.1], [0.88, 0.92]),
    );
    await correct(page, 'camera', [0.52, 0.8], [0.47, 0.34]);
  });
});
