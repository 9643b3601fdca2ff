// Runs an app as if it were installed, building it first if need be: `launch.js cli solve FILE`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { keepFresh } from './fresh.js';
import { install } from './install.js';
import { compileKernels } from './kernels.js';
import { ROOT, runQuietly } from './shell.js';

const [node, , app, ...args] = process.argv;
const packages = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `packages/${name}`);

/**
 * @param {string} entry
 * @returns {string[]}
 */
function inEachFolder(entry) {
  return [...packages, `apps/${app}`].map((folder) => `${folder}/${entry}`);
}

const inputs = [
  ...['pnpm-lock.yaml', 'tsconfig.base.json', 'config'],
  ...['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'].flatMap(inEachFolder),
];

await install();
await compileKernels();
await keepFresh(app, { inputs, outputs: inEachFolder('dist') }, () => {
  console.error('Building...');
  // Only the app and what it loads, and no type declarations, which are most of a build's time.
  runQuietly(`pnpm --filter-prod @preflow/${app}... --no-sort run build --no-dts --no-clean`);
});

// npm runs scripts in the root, but the user's paths start where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');
// In this same process, so that streams, signals and the exit status need no forwarding.
const main = join(ROOT, 'apps', app, 'dist', 'main.js');
process.argv = [node, main, ...args];
await import(pathToFileURL(main).href);
