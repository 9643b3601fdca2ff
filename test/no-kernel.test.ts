// The built packages, in processes where the kernel cannot work, or must let go of its memory.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../config/workspace.js';

const IMPORTS = `
  import { FlowSolver, maxFlow, maxFlowAsync, prepareMinCut, setKernel } from 'preflow';
  import { generate } from 'preflow/generators';`;

const SOLVE = `
  const { network, source, sink } = generate('rlg-long', { arcs: 30000 });
  const results = [
    maxFlow(network, source, sink),
    await maxFlowAsync(network, source, sink),
    new FlowSolver(network, source, sink).maxFlow(),
    prepareMinCut(network)(source, sink),
  ];
  const cuts = results.map(({ value, cutArcs }) => ({ value, cutArcs }));
  const engines = [...new Set(results.map(({ stats }) => stats.engine))];
  let refusal = null;
  try {
    setKernel('required');
    maxFlow(network, source, sink);
  } catch (error) {
    refusal = error.code;
  }
  console.log(JSON.stringify({ cuts, engines, refusal }));`;

function run(program, flags = [], shell = '') {
  const node = [process.execPath, ...flags, '--input-type=module', '-e', IMPORTS + program];
  const [command, ...args] = shell ? ['sh', '-c', `${shell} && exec "$@"`, 'sh', ...node] : node;
  const { stdout, stderr } = spawnSync(command, args, { cwd: ROOT, encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

const usual = run(SOLVE);

test('the kernel runs where nothing stops it', () => {
  expect(usual).toMatchObject({ engines: ['kernel'], refusal: null });
});

test.for([
  { where: 'there is no WebAssembly', flags: ['--jitless'], refusal: 'INVALID_OPTION' },
  { where: 'its memory cannot grow', flags: ['--wasm-max-mem-pages=8'], refusal: 'TOO_LARGE' },
  { where: 'addresses are capped', shell: 'ulimit -v 3000000', refusal: 'TOO_LARGE' },
])('the textbook gives the same cut where $where', ({ flags, shell, refusal }, { skip }) => {
  skip(shell !== undefined && process.platform !== 'linux');
  expect(run(SOLVE, flags, shell)).toEqual({ cuts: usual.cuts, engines: ['textbook'], refusal });
});

test('a large memory is let go after a solve', () => {
  const program = `
    const { network, source, sink } = generate('acyclic-dense', { arcs: 1e6 });
    const { Instance } = WebAssembly;
    let memory;
    WebAssembly.Instance = function (...args) {
      const instance = new Instance(...args);
      memory = new WeakRef(instance.exports.memory);
      return instance;
    };
    maxFlow(network, source, sink);
    const megabytes = memory.deref().buffer.byteLength >> 20;
    await new Promise((resume) => setTimeout(resume));
    gc();
    console.log(JSON.stringify({ isLarge: megabytes > 16, isKept: memory.deref() !== undefined }));`;
  expect(run(program, ['--expose-gc'])).toEqual({ isLarge: true, isKept: false });
});
