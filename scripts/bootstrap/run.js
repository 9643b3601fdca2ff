// Runs one of the workspace's tools, installing them first if need be: `run.js turbo run test`.
import { spawnSync } from 'node:child_process';
import { install } from './install.js';
import { toolEnvironment } from './shell.js';

await install();

const [tool, ...args] = process.argv.slice(2);
// On Windows the tools are batch files, which only a shell can start.
const shell = process.platform === 'win32';
const { status, error } = spawnSync(tool, args, {
  stdio: 'inherit',
  env: toolEnvironment(),
  shell,
});
if (error) throw error;
process.exitCode = status ?? 1;
