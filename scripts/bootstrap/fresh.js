import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { withLock } from './lock.js';
import { ROOT } from './shell.js';

/**
 * Calls `make` unless its inputs and outputs are as it last left them. Asking costs one `stat` a
 * file, where asking pnpm or turbo would take longer than most solves.
 *
 * @param {string} name Names the record of the last run.
 * @param {{ inputs: string[], outputs: string[] }} paths Files and folders, from the root.
 * @param {() => void} make
 * @returns {Promise<void>}
 */
export async function keepFresh(name, { inputs, outputs }, make) {
  const cache = join(ROOT, '.cache');
  const stamp = join(cache, `${name}.stamp`);
  /** @returns {boolean} */
  const isFresh = () =>
    existsSync(stamp) && readFileSync(stamp, 'utf8') === describe(inputs) + describe(outputs);

  if (isFresh()) return;
  mkdirSync(cache, { recursive: true });
  await withLock(join(cache, `${name}.lock`), () => {
    if (isFresh()) return;
    rmSync(stamp, { force: true });
    // Taken first, so that a file saved during the run counts as changed next time.
    const before = describe(inputs);
    make();
    writeFileSync(stamp, before + describe(outputs));
  });
}

/**
 * One line for each file under `paths`, which changes whenever the file is written.
 *
 * @param {string[]} paths
 * @returns {string}
 */
function describe(paths) {
  return paths
    .map((path) => {
      const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
      if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.ctimeMs}\n`;
      return describe(readdirSync(join(ROOT, path)).map((entry) => join(path, entry)));
    })
    .join('');
}
