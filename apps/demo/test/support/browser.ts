import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';

const APP = fileURLToPath(new URL('../..', import.meta.url));
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const NO_BROWSER =
  'No Chromium was found. Install it (on Debian: apt-get install chromium), ' +
  'or set CHROMIUM_PATH to a Chromium or Chrome executable.';

/** Only a guard against hangs, long enough for a machine that is busy with other tests. */
const PATIENCE_MS = 60_000;

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  return CHROMIUM_PATH || onPath.find(existsSync);
}

/** Waits until a reading of the page satisfies the matcher that follows. */
export const eventually = <T>(read: () => Promise<T>) =>
  expect.poll(read, { timeout: PATIENCE_MS });

type Visit = (
  fragment?: string,
  options?: BrowserContextOptions & { webGl?: boolean },
) => Promise<Page>;

async function start(executablePath: string | undefined) {
  if (!executablePath) throw new Error(NO_BROWSER);
  if (!existsSync(join(APP, 'dist'))) throw new Error('Build the page first: npm run build');
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--enable-unsafe-swiftshader'],
    chromiumSandbox: process.getuid?.() !== 0,
  });
  const server = await preview({
    configFile: false,
    root: APP,
    base: '/some/sub-path/',
    appType: 'mpa',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { browser, server };
}

/** The browser and the server, which the first visit starts and all suites of a file share. */
let started: ReturnType<typeof start> | undefined;

afterAll(async () => {
  const running = await started?.catch(() => undefined);
  await running?.browser.close();
  await running?.server.close();
}, PATIENCE_MS);

function refuseWebGl() {
  const prototype: any = HTMLCanvasElement.prototype;
  const { getContext } = prototype;
  prototype.getContext = function (kind: string, ...rest: unknown[]) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

/**
 * A suite on the built page, served from a sub-path. Each of its tests also fails on a console
 * error, a failed request, or a request outside that path.
 */
export function describeInBrowser(title: string, suite: (visit: Visit) => void) {
  const executablePath = findChromium();
  if (!executablePath && process.env.REQUIRE_BROWSER !== '1') {
    process.stderr.write(`Skipped the browser tests of ${title}. ${NO_BROWSER}\n`);
    test.skip(`${title} works in a browser`);
    return;
  }

  describe(title, () => {
    suite(async (fragment = '', { webGl, ...options } = {}) => {
      const { browser, server } = await (started ??= start(executablePath));
      const home = server.resolvedUrls!.local[0];
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      if (!webGl) await page.addInitScript(refuseWebGl);
      const faults: string[] = [];
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
      page.on('request', (request) => {
        if (request.url().startsWith('http') && !request.url().startsWith(home)) {
          faults.push(request.url());
        }
      });
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      }, PATIENCE_MS);
      await page.goto(home + fragment);
      return page;
    });
  });
}

/** Chooses a file with this content in the page's file input. */
export function upload(
  page: Page,
  name: string,
  content: string | Buffer,
  mimeType = 'application/octet-stream',
) {
  const file = { name, mimeType, buffer: Buffer.from(content) };
  return page.locator('input[type=file]').setInputFiles(file);
}

/** Waits for the Solve view to show this maximum flow. */
export function expectValue(page: Page, value: string) {
  return eventually(() => page.getByLabel('Maximum flow').textContent()).toBe(value);
}

/** Clicks the button of this name. */
export function press(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true }).click();
}

/** A phone's screen, for `visit`. */
export const PHONE = { viewport: { width: 390, height: 740 }, hasTouch: true, isMobile: true };

/** Types into the box with this label, and presses Enter. */
export async function type(page: Page, label: string, text: string) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Opens a view by its tab. */
export async function turnTo(page: Page, view: string) {
  const tabs = page.getByRole('navigation', { name: 'Views' });
  await tabs.getByRole('link', { name: view }).click();
  await tabs.locator('[aria-current]', { hasText: view }).waitFor();
}

/** Drops a file with no type on the page. */
export function drop(page: Page, name: string, text: string) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
}

/** Pastes text on the page, outside any box. */
export function paste(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** Whether the page would have the browser ask before a reload. */
export function warnsOfReload(page: Page) {
  return page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
}

/** Presses Download, and gives the file's name and text. */
export async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}
