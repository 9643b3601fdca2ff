// Runs one of the workspace's tools, installing them first if need be: `run.js turbo run test`.
// Words such as NAME=value before the tool set its environment, on Windows too.
import { spawnSync } from 'node:child_process';
import { install } from './install.js';
import { compileKernels } from './kernels.js';
import { suitsTheTools, TOOLS_NEED } from './node-version.js';
import { toolEnvironment } from './shell.js';

await install();
await compileKernels();

const words = process.argv.slice(2);
const env = toolEnvironment();
while (words[0].includes('=')) {
  const [name, value] = String(words.shift()).split('=');
  env[name] = value;
}
const [tool, ...args] = words;
// On Windows the tools are batch files, which only a shell can start.
const shell = process.platform === 'win32';
const { status, error } = spawnSync(tool, args, { stdio: 'inherit', env, shell });
if (error) throw error;
if (status !== 0 && !suitsTheTools(process.versions.node)) {
  console.error(
    `This is Node ${process.versions.node}. preflow runs on it, but the tests, the linter and the demo's server need ${TOOLS_NEED}.`,
  );
}
process.exitCode = status ?? 1;
