import { contrastTies, gridCut, GridSolver, uniformTies } from '@preflow/grid';
import { expect, test } from 'vitest';
import { pairsOf } from './oracle.js';

const COSTS = { fromSource: [9, 0, 0, 9, 0, 0], toSink: 2, ties: uniformTies(4, 1) };
const withOne = (cell, cost) => Array.from({ length: 6 }, (_, at) => (at === cell ? cost : 1));

test.for([
  [{ fromSource: withOne(5, NaN) }, 'fromSource is NaN at cell (2, 1)'],
  [{ toSink: withOne(1, '3') }, 'toSink is "3" at cell (1, 0)'],
  [{ toSink: withOne(1, null) }, 'toSink is null at cell (1, 0)'],
  [{ toSink: -Infinity }, 'toSink is -Infinity: it must be a finite number, or Infinity'],
  [{ toSink: undefined }, 'toSink is undefined'],
  [{ toSink: [1, 2] }, 'toSink has 2 entries: it must have 6, one for each of the 3 × 2 cells'],
  [{ toSink: 1n }, 'There is a number in fromSource and a bigint in toSink'],
  [{ fromSource: withOne(4, Infinity), toSink: Infinity }, 'both Infinity at cell (1, 1)'],
  [{ ties: undefined }, 'ties is undefined'],
  [{ ties: [null] }, 'ties[0] is null'],
  [
    { ties: [{ step: [-1, 0], cost: -1 }] },
    'ties[0].cost is -1: a tie cannot be negative, because',
  ],
  [{ ties: [{ step: [1, 0], cost: 1, reverseCost: withOne(3, -2) }] }, 'is -2 at cell (0, 1)'],
  [{ ties: [{ step: [1, 0], cost: 1, reversecost: 2 }] }, 'did you mean reverseCost?'],
  [{ ties: [{ step: [0, 0], cost: 1 }] }, 'ties[0].step is [0, 0]'],
  [{ ties: [{ step: [0.5, 1], cost: 1 }] }, 'ties[0].step is [0.5, 1]'],
  [{ ties: uniformTies(6, 1) }, 'ties[0].step is [1, 0, 0]: it must be 2 integers'],
  [
    {
      fromSource: withOne(0, Infinity),
      toSink: withOne(5, Infinity),
      ties: uniformTies(4, Infinity),
    },
    'cell (0, 0) is pinned to the source and cell (2, 1) to the sink',
  ],
])('bad costs %# are refused by name', ([change, message]) => {
  const costs = { ...COSTS, ...change };
  expect(() => gridCut([3, 2], costs)).toThrow(message);
  expect(() => new GridSolver([3, 2], costs).minCut()).toThrow(message);
});

test.for([
  [[6], 'The shape is [6]'],
  [[3, 0], 'The height is 0'],
  [[3, 2, 1.5], 'The depth is 1.5'],
  [[1e5, 1e5], 'too many'],
])('the shape %j is refused', ([shape, message]) => {
  expect(() => gridCut(shape, COSTS)).toThrow(message);
});

test('every kind of typed array gives the same cut, and none is changed', () => {
  const { value, sourceSide } = gridCut([3, 2], COSTS);
  for (const Type of [Uint8ClampedArray, Int16Array, Uint32Array, Float32Array, Float64Array]) {
    const [fromSource, cost] = [Type.from(COSTS.fromSource), new Type(6).fill(1)];
    const costs = { fromSource, toSink: 2, ties: uniformTies(4, cost) };
    expect(gridCut([3, 2], costs)).toMatchObject({ value, sourceSide, exact: true });
    expect([[...fromSource], [...cost]]).toEqual([COSTS.fromSource, withOne(0, 1)]);
  }
  const fromSource = BigInt64Array.from(COSTS.fromSource, BigInt);
  const costs = { fromSource, toSink: 2n, ties: uniformTies(4, 1n) };
  expect(gridCut([3, 2], costs)).toMatchObject({ value: BigInt(value), sourceSide });
});

test('the cost of a tie that would leave the grid is ignored, whatever it is', () => {
  const ties = [{ step: [1, 0], cost: [1, 1, NaN, 1, 1, undefined] }];
  expect(gridCut([3, 2], { ...COSTS, ties }).value).toBe(6);
});

test('a solver refuses a bad change, and keeps what it had', () => {
  const solver = new GridSolver([3, 2], COSTS);
  expect(() => solver.setCell(6, 0, 0)).toThrow('There is no cell 6');
  expect(() => solver.setCell(3, 0, NaN)).toThrow('toSink is NaN at cell (0, 1)');
  expect(() => solver.setCell(3, 0, 1n)).toThrow('they are numbers');
  expect(() => solver.setCells(0, withOne(5, NaN))).toThrow('at cell (2, 1)');
  expect(solver.minCut().value).toBe(6);
});

test.for([4, 8, 6, 18, 26])('uniformTies(%i) joins a cell to each neighbour once', (count) => {
  const shape = count === 4 || count === 8 ? [3, 3] : [3, 3, 3];
  const middle = shape.length === 2 ? 4 : 13;
  const others = pairsOf(shape, uniformTies(count, 1))
    .filter(([a, b]) => a === middle || b === middle)
    .map(([a, b]) => a + b - middle);
  const axes = (cell) => shape.filter((_, axis) => Math.floor(cell / 3 ** axis) % 3 !== 1).length;
  expect([others.length, new Set(others).size]).toEqual([count, count]);
  expect(Math.max(...others.map(axes))).toBe({ 4: 1, 8: 2, 6: 1, 18: 2, 26: 3 }[count]);
});

test('contrastTies weakens a tie by the difference in colour, and by its length', () => {
  const pixels = [0, 0, 3, 4, 0, 0, 0, 0];
  const ties = contrastTies([2, 2], pixels, { neighbours: 8, strength: 10, sigma: 5 });
  const costs = Object.fromEntries(pairsOf([2, 2], ties).map(([a, b, cost]) => [`${a}${b}`, cost]));
  expect(costs['02']).toBe(10);
  expect(costs['01']).toBeCloseTo(10 * Math.exp(-0.5), 12);
  expect(costs['12']).toBeCloseTo((10 * Math.exp(-0.5)) / Math.SQRT2, 12);
});

test('by default sigma is the root mean square difference, and a flat picture has full ties', () => {
  const firstOf = (pixels) =>
    contrastTies([3, 1], pixels, { neighbours: 4, strength: 1 })[0].cost[0];
  expect(firstOf([0, 6, 6])).toBeCloseTo(Math.exp(-1), 12);
  expect(firstOf([7, 7, 7])).toBe(1);
});

test.for([
  [[1, 2, 3], {}, 'pixels has 3 entries'],
  [[1, 2, 3, 4], { channels: 1 }, 'it must have 1 for each of the 2 × 1 cells'],
  [[1, NaN], {}, 'NaN at cell (1, 0)'],
  [[1, 2], { neighbours: 6 }, 'one of 4, 8'],
  [[1, 2], { sigma: 0 }, 'sigma is 0'],
  [[1, 2], { strength: undefined }, 'strength is undefined'],
])('contrastTies refuses %j with %j', ([pixels, change, message]) => {
  const options = { neighbours: 4, strength: 1, ...change };
  expect(() => contrastTies([2, 1], pixels, options)).toThrow(message);
});
