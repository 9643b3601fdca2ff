import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const RETRY_MS = 200;

/**
 * Calls `action` while no other process holds `file`. Both ends of
 * `npm start -- generate ... | npm start -- solve` find the same work to do at the same moment.
 *
 * @param {string} file
 * @param {() => void} action
 * @returns {Promise<void>}
 */
export async function withLock(file, action) {
  while (!take(file)) {
    await setTimeout(RETRY_MS);
    if (isAbandoned(file)) rmSync(file, { force: true });
  }
  try {
    action();
  } finally {
    rmSync(file, { force: true });
  }
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/**
 * Whether the lock's holder ended without releasing it, as it does on Ctrl-C.
 *
 * @param {string} file
 * @returns {boolean}
 */
function isAbandoned(file) {
  try {
    const holder = Number(readFileSync(file, 'utf8'));
    // Signal 0 only asks whether the process exists. Containers reuse ids, so it may be our own.
    return !holder || holder === process.pid || !process.kill(holder, 0);
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

/**
 * @param {unknown} error
 * @returns {string | undefined}
 */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
