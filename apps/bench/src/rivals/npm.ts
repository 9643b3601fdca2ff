import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cacheFolder } from '../places.js';
import { progress } from '../progress.js';

/** The version of each alternative that is timed, and a module that exports what its task needs. */
const ALTERNATIVES = {
  'or-tools-wasm': { version: '0.9.1', entry: "export * from 'or-tools-wasm/network-flow';" },
  'js-graph-algorithms': {
    version: '1.0.18',
    entry: "export { default } from 'js-graph-algorithms';",
  },
  munkres: { version: '2.0.4', entry: "export { munkres } from 'munkres';" },
};

/** A package on npm that solves one of our problems. */
export type AlternativeName = keyof typeof ALTERNATIVES;

/**
 * Installs an alternative into the cache unless it is there.
 *
 * @returns The URL to import it by, or undefined if it cannot be installed.
 */
export function installAlternative(name: AlternativeName): string | undefined {
  const { version, entry } = ALTERNATIVES[name];
  const folder = cacheFolder(`${name}-${version}`);
  // Written last, so it also marks an install that finished.
  const module = join(folder, 'entry.mjs');
  if (!existsSync(module)) {
    progress(`  Installing ${name} ${version} into ${folder}`);
    const command = `npm install --prefix . --ignore-scripts --no-audit --no-fund ${name}@${version}`;
    const { status, stderr } = spawnSync(command, { cwd: folder, shell: true, encoding: 'utf8' });
    if (status !== 0) {
      progress(`  ${name} is left out, since npm could not install it:\n${stderr}`);
      return undefined;
    }
    writeFileSync(module, entry);
  }
  return pathToFileURL(module).href;
}
