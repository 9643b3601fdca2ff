import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { generate } from '@preflow/generators';
import { writeDimacs } from '@preflow/dimacs';
import { maxFlow } from '@preflow/push-relabel';
import { expect, test } from 'vitest';
import { MAIN, save } from './run.js';

const { network, source, sink } = generate('rmf-wide', { arcs: 100_000 });
const bytes = Buffer.concat([...writeDimacs(network, source, sink)]);
const { value } = maxFlow(network, source, sink, { rule: 'highest-label' });

/** Says on standard error when a kernel has come as far as writing flows. */
const SPY = `
  if (globalThis.WebAssembly) {
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (...args) {
      const { exports } = new Instance(...args);
      const writeFlows = (...args) => (console.error('in the kernel'), exports.writeFlows(...args));
      return { exports: { ...exports, writeFlows } };
    };
  }`;

function solve(shell, ...flags) {
  const spy = pathToFileURL(save('spy.mjs', SPY)).href;
  const command = [
    process.execPath,
    ...flags,
    '--import',
    spy,
    MAIN,
    'solve',
    save('large.max', bytes),
  ];
  const { stdout, stderr } = spawnSync(
    'sh',
    ['-c', `${shell} exec "$@"`, 'sh', ...command, '--format', 'json'],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  return { value: JSON.parse(stdout).value, usedKernel: stderr.includes('in the kernel') };
}

test.runIf(process.platform === 'linux').each([
  ['by default', '', [], true],
  ['under ulimit -v', 'ulimit -v 2000000 &&', [], true],
  ['with no WebAssembly', '', ['--jitless'], false],
  ['when its memory cannot grow', '', ['--wasm-max-mem-pages=16'], false],
])(
  'the command gives the same value %s, in the kernel if it can',
  (_, shell, flags, usedKernel) => {
    expect(solve(shell, ...flags)).toEqual({ value, usedKernel });
  },
);
