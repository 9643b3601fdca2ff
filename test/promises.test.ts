import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../apps/cli/src/program.js';
import { ROOT } from '../config/workspace.js';
import { run } from '../scripts/run.js';
import { replay } from '../scripts/samples/transcripts.js';
import { breaksBetween, surfaceOf } from '../scripts/surface.js';
import { flagsOf } from './released/flags.js';
import { sourceProgram } from './source-program.js';

const RELEASES = ['7fd2d80', '3cba023'];
const [FIRST, SECOND] = RELEASES;

const inRelease = (release, name = '') => join(ROOT, 'test/released', release, name);
const read = (release, name) => readFileSync(inRelease(release, name), 'utf8');
const preflow = (release, args, input = '') =>
  run(process.execPath, [join(ROOT, 'apps/cli/dist/main.js'), ...args.split(' ')], {
    cwd: inRelease(release),
    input,
  });

const packagesOf = (release) =>
  readdirSync(inRelease(release, 'api'))
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => basename(name, '.d.ts'));
const declared = (release, id) => inRelease(release, `api/${id}.d.ts`);
const now = (id) => join(ROOT, `packages/${id}/src/index.ts`);
const program = sourceProgram(
  RELEASES.flatMap((release) =>
    packagesOf(release).flatMap((id) => [declared(release, id), now(id)]),
  ),
);

describe.for(RELEASES)('what %s exported keeps working', (release) => {
  const ids = packagesOf(release);
  const then = (id) => declared(release, id);

  test('its declarations resolve, so that no type is compared as `any`', () => {
    const faults = ids.flatMap((id) =>
      program.getSemanticDiagnostics(program.getSourceFile(then(id))),
    );
    expect(faults.map(({ messageText }) => messageText)).toEqual([]);
  });

  test.for(ids)('%s has every export, argument, option and field of a result', (id) => {
    const before = surfaceOf(program, then(id));
    expect(breaksBetween(before, surfaceOf(program, now(id)))).toEqual([]);

    const values = [...before.offers].filter((path) => /^\w+$/.test(path));
    const built = createRequire(import.meta.url)(`preflow/${id}`);
    expect(values).not.toEqual([]);
    expect(values.filter((name) => built[name] === undefined)).toEqual([]);
  });

  test('the command has every argument, flag, choice and default', () => {
    const today = flagsOf(createProgram());
    const released = read(release, 'flags.txt').trim().split('\n');
    expect(released.filter((fact) => !today.includes(fact))).toEqual([]);
  });

  test('its flags mean what they did', () => {
    const text = read(release, 'transcript.txt');
    expect(replay({ text }, inRelease(release))).toBe(text);
  });
});

test('a lost option and a new demand are both noticed', () => {
  const before = surfaceOf(program, declared(FIRST, 'push-relabel'));
  const changed = surfaceOf(program, declared(FIRST, 'push-relabel'));
  changed.offers.delete('maxFlow(3).rule: "fifo"');
  before.demands.delete('minCut(2)');
  expect(breaksBetween(before, changed)).toEqual([
    'lost maxFlow(3).rule: "fifo"',
    'now needs minCut(2)',
  ]);
});

const ROADS = 'roads.csv --source Harbour --sink Airport --undirected';
const SHIPPING = 'shipping.csv --supplies supplies.csv';

/** Each stored solution: who wrote it, its name, the command, and the best total. */
const STORED = [
  { release: FIRST, name: 'roads', command: 'solve', problem: ROADS, total: 2800 },
  { release: SECOND, name: 'shipping', command: 'min-cost', problem: SHIPPING, total: 167.5 },
];

describe('what was written still opens', () => {
  test.for([
    [FIRST, 'pipeline.max pipeline.sol', 47],
    [FIRST, `${ROADS} roads.sol`, 2800],
    [SECOND, `${SHIPPING} shipping.sol`, 167.5],
    [SECOND, 'jobs.csv jobs.sol', 13],
  ])('%s: verify %s', ([release, args, total]) => {
    expect(preflow(release, `verify ${args}`)).toMatch(new RegExp(`^Verified.* ${total}\\.$`, 'm'));
  });

  /** A problem has many best answers, so today's is verified and not compared with the old one. */
  function expectBest({ release, problem, total }, rows) {
    const lines = rows.map(({ from, to, flow }) => `f "${from}" "${to}" ${flow}`);
    const args = `verify ${problem} -`;
    expect(preflow(release, args, [`s ${total}`, ...lines].join('\n'))).toContain('Verified');
  }
  const today = ({ release, command, problem }, format) =>
    preflow(release, `${command} ${problem} --format ${format}`);
  const anyFlow = (row) => ({ ...row, flow: expect.anything() });

  test.for(STORED)(
    'JSON of $command has every field that it had, with the same meaning',
    (stored) => {
      const released = JSON.parse(read(stored.release, `${stored.name}.json`));
      const written = JSON.parse(today(stored, 'json'));
      const { flows, potentials } = released;
      expect(written).toMatchObject({
        ...released,
        flows: flows.map(anyFlow),
        ...(potentials && { potentials: potentials.map(({ node }) => ({ node })) }),
      });
      expectBest(stored, written.flows);
      if (potentials) [released, written].forEach(expectProof);
    },
  );

  /** An arc along which the potential rises by more than its cost is full, and by less, empty. */
  function expectProof({ flows, potentials }) {
    const at = Object.fromEntries(potentials.map(({ node, potential }) => [node, potential]));
    for (const { from, to, capacity, cost, flow } of flows) {
      const gain = at[to] - at[from] - cost;
      if (gain !== 0) expect(flow).toBe(gain > 0 ? capacity : 0);
    }
  }

  test.for(STORED)(
    'CSV of $command has every column that it had, with the same meaning',
    (stored) => {
      const rowsOf = (text) => {
        const [header, ...rows] = text
          .trim()
          .split(/\r?\n/)
          .map((line) => line.split(','));
        return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
      };
      const released = rowsOf(read(stored.release, `${stored.name}-flows.csv`));
      const written = rowsOf(today(stored, 'csv'));
      expect(written).toMatchObject(released.map(anyFlow));
      expectBest(stored, written);
    },
  );

  // The table has one cheapest assignment, so the pairs too must be the same.
  test('JSON of assign has every field that it had, with the same meaning', () => {
    const written = JSON.parse(preflow(SECOND, 'assign jobs.csv --format json'));
    expect(written).toMatchObject(JSON.parse(read(SECOND, 'jobs.json')));
  });
});
