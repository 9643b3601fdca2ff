import {
  alphaExpansion,
  alphaExpansionAsync,
  gridCut,
  gridCutAsync,
  GridSolver,
  setKernel,
  uniformTies,
} from '@preflow/grid';
import { afterEach, expect, test, vi } from 'vitest';
import { dice } from './grids.js';

afterEach(() => setKernel('auto'));

const SHAPE = [100, 90];
const { below } = dice(1);
const noise = () => Int32Array.from({ length: 100 * 90 }, () => below(40));
const COSTS = { fromSource: noise(), toSink: noise(), ties: uniformTies(8, 4) };
const answer = ({ value, sourceSide }) => ({ value, sourceSide });

/** Ends a slice at every pause. */
function hurryClock() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
}

function abortingAfter(reports) {
  const controller = new AbortController();
  const onProgress = () => reports-- === 0 && controller.abort(new Error('enough'));
  return { signal: controller.signal, onProgress };
}

test.for(['auto', 'off'])(
  'with the kernel %s, a cut reports a flow that only rises',
  async (mode) => {
    setKernel(mode);
    hurryClock();
    const reports = [];
    const cut = await gridCutAsync(SHAPE, COSTS, { onProgress: (report) => reports.push(report) });
    expect(answer(cut)).toEqual(answer(gridCut(SHAPE, COSTS)));
    expect(cut.stats.engine).toBe(mode === 'off' ? 'textbook' : 'kernel');
    expect([reports[0].phase, reports.at(-1).phase]).toEqual(['prepare', 'cut']);
    const flows = reports.map(({ flow }) => flow);
    expect(flows).toEqual(flows.toSorted((a, b) => a - b));
    expect(new Set(flows).size).toBeGreaterThan(2);
    expect(flows.at(-1)).toBeLessThanOrEqual(cut.value);
  },
);

test('a solver that is stopped at any pause goes on to the right cut', async () => {
  hurryClock();
  for (let reports = 0; reports < 12; reports++) {
    const solver = new GridSolver(SHAPE, COSTS);
    const fromSource = COSTS.fromSource.slice();
    for (const first of [0, 1]) {
      await solver.minCutAsync(abortingAfter(reports)).catch(() => undefined);
      for (let cell = first; cell < fromSource.length; cell += 7) fromSource[cell] = below(40);
      solver.setCells(fromSource, COSTS.toSink);
    }
    expect(answer(solver.minCut())).toEqual(answer(gridCut(SHAPE, { ...COSTS, fromSource })));
  }
});

test('changes during a solve wait for its end, and a second solve is refused', async () => {
  const solver = new GridSolver(SHAPE, COSTS);
  const pending = solver.minCutAsync();
  const frame = new Float64Array(100 * 90).fill(1);
  solver.setCells(frame, 2);
  solver.setCell(0, -5, 2);
  frame.fill(0);
  expect(() => solver.minCut()).toThrow('still solving');
  expect(answer(await pending)).toEqual(answer(gridCut(SHAPE, COSTS)));
  expect(solver.minCut().value).toBe(100 * 90 - 6);
});

const data = [noise(), noise(), noise()];
const LABELS = { labelCount: 3, dataCosts: (cell, label) => data[label][cell], ties: COSTS.ties };

test("a labelling reports each sweep's energy", async () => {
  const seen = [];
  const onProgress = ({ sweeps, energy }) => (seen[sweeps] = energy);
  const result = await alphaExpansionAsync(SHAPE, LABELS, { onProgress });
  expect(result).toEqual(alphaExpansion(SHAPE, LABELS));
  expect(result.sweeps).toBeGreaterThan(1);
  expect(seen.slice(1)).toEqual(result.energies);
});

test('a signal stops a cut and a labelling midway', async () => {
  hurryClock();
  await expect(gridCutAsync(SHAPE, COSTS, abortingAfter(8))).rejects.toThrow('enough');
  await expect(alphaExpansionAsync(SHAPE, LABELS, abortingAfter(40))).rejects.toThrow('enough');
});
