import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepFresh } from './fresh.js';
import { ROOT, runQuietly } from './shell.js';

/**
 * Installs the workspace from its lockfile, unless that is done. It needs only Node and npm.
 *
 * @returns {Promise<void>}
 */
export function install() {
  const paths = {
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    outputs: ['node_modules/.modules.yaml'],
  };
  return keepFresh('install', paths, () => {
    /** @type {unknown} */
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const { packageManager } = /** @type {{ packageManager: string }} */ (manifest);
    console.error('Installing dependencies...');
    // The build tools are needed whatever NODE_ENV says, and there is no terminal to confirm on.
    const flags = '--frozen-lockfile --prod=false --config.confirmModulesPurge=false';
    runQuietly(`npx --yes ${packageManager} install ${flags}`);
  });
}
