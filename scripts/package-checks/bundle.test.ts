import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject } from './project.js';

const MAX_GZIPPED_BYTES = 24_000;

/** What a user of `maxFlow` alone must not pay for, by package. */
const UNUSED = {
  'push-relabel': ['trace', 'FlowSolver'],
  'dynamic-tree': ['splayForest', 'naiveForest'],
  dimacs: ['parseDimacs'],
  core: ['verifyFlow'],
};

function bundle(project: string, contents: string, minify = false): string {
  const stdin = { contents, resolveDir: project };
  const options = { bundle: true, format: 'esm', platform: 'browser', write: false } as const;
  return buildSync({ ...options, stdin, minify }).outputFiles[0].text;
}

function declares(code: string, name: string): boolean {
  return new RegExp(`^(function\\*?|class|var) ${name}\\b`, 'm').test(code);
}

test.for([
  { entry: '@preflow/push-relabel', scope: '@preflow' },
  { entry: 'preflow', scope: 'preflow' },
])('a bundle of maxFlow from $entry is small, and holds no more', ({ entry, scope }) => {
  const apart = Object.keys(UNUSED).map((id) => `@preflow/${id}`);
  const project = createProject(entry === 'preflow' ? [entry] : apart);
  const program = `export { maxFlow } from '${entry}';`;

  const code = bundle(project, program);
  for (const [id, names] of Object.entries(UNUSED)) {
    const whole = bundle(project, `export * from '${scope}/${id}';`);
    expect(names.filter((name) => declares(whole, name))).toEqual(names);
    expect(names.filter((name) => declares(code, name))).toEqual([]);
  }

  const size = gzipSync(bundle(project, program, true)).length;
  console.log(`maxFlow from ${entry}: ${(size / 1000).toFixed(1)} kB, minified and gzipped`);
  expect(size).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
});
