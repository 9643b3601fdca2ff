import { gridCut, GridSolver, setKernel, uniformTies } from '@preflow/grid';
import { afterEach, expect, test } from 'vitest';
import { dice, KINDS, randomGrid } from './grids.js';
import { at, countCells } from './oracle.js';

afterEach(() => setKernel('auto'));

function outcome(solve) {
  try {
    const { value, exact, sourceSide } = solve();
    return exact ? { value, sourceSide } : { rounded: value.toPrecision(7) };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code };
  }
}

test.for(Object.keys(KINDS))('after changes to %s, a solver agrees with a fresh solve', (kind) => {
  const die = dice(kind.length);
  const numbers = Object.keys(KINDS).filter((name) => !name.includes('bigints'));
  for (let round = 0; round < Number(process.env.ROUNDS ?? 6); round++) {
    setKernel(round === 5 ? 'off' : 'auto');
    const shape = [1 + die.below(12), 1 + die.below(6), 1 + die.below(3)];
    const count = countCells(shape);
    const options = { cutNear: die.pick(['source', 'sink']) };
    const given = randomGrid(die, shape, KINDS[kind][0], round % 2 === 1);
    const spread = (costs) => Array.from({ length: count }, (_, cell) => at(costs, cell));
    const costs = { ...given, fromSource: spread(given.fromSource), toSink: spread(given.toSink) };
    const solver = new GridSolver(shape, given, options);
    for (let change = 0; change < 10; change++) {
      expect(outcome(() => solver.minCut())).toEqual(outcome(() => gridCut(shape, costs, options)));
      const [draw] = KINDS[numbers.includes(kind) && !die.below(5) ? die.pick(numbers) : kind];
      for (let left = die.pick([1, 3, count]); left > 0; left--) {
        const cell = die.below(count);
        [costs.fromSource[cell], costs.toSink[cell]] = [draw(die), draw(die)];
        if (change % 3) solver.setCell(cell, costs.fromSource[cell], costs.toSink[cell]);
      }
      if (change % 3 === 0) solver.setCells(costs.fromSource, costs.toSink);
    }
  }
});

const SHAPE = [120, 100];
const operations = ({ stats }) => stats.pushes + stats.relabels;

function noise(seed, scale = 1) {
  const { below } = dice(seed);
  return Float64Array.from({ length: countCells(SHAPE) }, () => (below(41) - 20) * scale);
}

test.for([1, Math.PI])('a stroke costs far less than a fresh solve, in units of %d', (unit) => {
  const costs = { fromSource: noise(1, unit), toSink: 0, ties: uniformTies(4, 8 * unit) };
  const solver = new GridSolver(SHAPE, costs);
  solver.minCut();
  for (let cell = 6030; cell < 6050; cell++) {
    solver.setCell(cell, (costs.fromSource[cell] = Infinity), 0);
  }
  const [again, fresh] = [solver.minCut(), gridCut(SHAPE, costs)];
  expect(again.sourceSide).toEqual(fresh.sourceSide);
  expect(operations(again)).toBeLessThan(operations(fresh) / 10);
});

test('a new frame never costs twice a fresh solve, however easy it is', () => {
  const ties = uniformTies(4, 12);
  const first = noise(1);
  const frames = [noise(2), first.map((cost) => -cost), noise(1, 0), noise(1, 50)];
  for (const fromSource of [...frames, noise(3).map((cost, cell) => first[cell] + (cost % 2))]) {
    const solver = new GridSolver(SHAPE, { fromSource: first, toSink: 0, ties });
    solver.minCut();
    solver.setCells(fromSource, 0);
    const [again, fresh] = [solver.minCut(), gridCut(SHAPE, { fromSource, toSink: 0, ties })];
    expect(again.sourceSide).toEqual(fresh.sourceSide);
    expect(operations(again)).toBeLessThanOrEqual(2 * operations(fresh));
  }
});

test('solvers of different stencils take turns with their own copies of the costs', () => {
  const grids = [4, 8].map((neighbours) => {
    const cost = Buffer.alloc(countCells(SHAPE), 24 / neighbours);
    const costs = { fromSource: noise(neighbours), toSink: 0, ties: uniformTies(neighbours, cost) };
    const solver = new GridSolver(SHAPE, costs);
    const kept = {
      ...costs,
      fromSource: noise(neighbours),
      ties: uniformTies(neighbours, cost[0]),
    };
    cost.fill(0);
    costs.fromSource.fill(0);
    return { solver, kept };
  });
  for (let cell = 0; cell < 3; cell++) {
    for (const { solver, kept } of grids) {
      solver.setCell(cell, (kept.fromSource[cell] = -99), 0);
      expect(solver.minCut().value).toBe(gridCut(SHAPE, kept).value);
    }
  }
});
