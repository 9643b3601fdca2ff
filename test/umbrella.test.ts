import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { members, readManifest, ROOT } from '../config/workspace.js';
import { run } from '../scripts/run.js';

const umbrella = readManifest(ROOT);
const packages = members('packages');
const contents = [...packages, ...members('apps').filter(({ id }) => id === 'cli')];
const require = createRequire(import.meta.url);

test('the umbrella has the version of everything in it', () => {
  const others = contents.filter(({ manifest }) => manifest.version !== umbrella.version);
  expect(others.map(({ folder }) => folder)).toEqual([]);
});

test.for(['dependencies', 'peerDependencies'])(
  'the umbrella has just the outside %s of what is in it',
  (field) => {
    const outside = contents
      .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith('@preflow/'));
    expect(umbrella[field]).toEqual(Object.fromEntries(outside));
  },
);

test.for(packages)('the umbrella offers all of $id under its name', ({ id, folder }) => {
  const listExports = (specifier) => {
    const script = `console.log(Object.keys(await import('${specifier}')).join())`;
    return run(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT });
  };
  expect(listExports(`preflow/${id}`)).toBe(listExports(`./${folder}/dist/index.js`));
});

test("the umbrella's entries throw one and the same FlowError", () => {
  const { FlowError, fromArcs, maxFlow } = require('preflow');
  expect(require('preflow/core').FlowError).toBe(FlowError);
  expect(() => maxFlow(fromArcs(2, []), 0, 0)).toThrow(FlowError);
  expect(() => require('preflow/dimacs').parseDimacs('nonsense')).toThrow(FlowError);
});
