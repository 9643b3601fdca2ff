import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import shared from '../../../../config/vitest.js';
import { describeInBrowser, eventually } from '../support/browser.js';

/** A program that a user might bundle into a page of their own. */
async function bundle() {
  const entry = fileURLToPath(new URL('../fixtures/policy-page.ts', import.meta.url));
  const [{ output }]: any = await build({
    configFile: false,
    logLevel: 'error',
    resolve: shared.resolve,
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  return output[0].code;
}

describeInBrowser('a page with a content security policy', (visit) => {
  test('gets the same value from either engine, and no report once the kernel is off', async () => {
    const code = await bundle();
    const home = await visit();
    const solveUnder = async (policy, mode) => {
      const page = await home.context().browser()!.newPage();
      await page.route('**/*', (route) =>
        route.request().url().endsWith('.js')
          ? route.fulfill({ contentType: 'text/javascript', body: code })
          : route.fulfill({
              contentType: 'text/html',
              headers: { 'Content-Security-Policy': `default-src 'none'; script-src ${policy}` },
              body: '<script type="module" src="solve.js"></script>',
            }),
      );
      await page.goto(`${home.url()}#${mode}`);
      await eventually(() => page.title()).not.toBe('');
      const outcome = JSON.parse(await page.title());
      await page.close();
      return outcome;
    };
    const { value, ...allowed } = await solveUnder("'self' 'wasm-unsafe-eval'", 'auto');
    expect(allowed).toEqual({ engine: 'kernel', reports: 0 });
    expect(await solveUnder("'self'", 'auto')).toEqual({ value, engine: 'textbook', reports: 1 });
    expect(await solveUnder("'self'", 'off')).toEqual({ value, engine: 'textbook', reports: 0 });
  });
});
