import { contrastTies, gridCut, setKernel, uniformTies } from '@preflow/grid';
import { afterEach, describe, expect, test } from 'vitest';
import { dice, KINDS, randomGrid } from './grids.js';
import { bruteForce, countCells, cutByListing } from './oracle.js';

afterEach(() => setKernel('auto'));

// prettier-ignore
const SHAPES = [[1, 1], [7, 1], [1, 5], [2, 3], [4, 2], [2, 2, 2], [1, 2, 3], [3, 1, 2]];

const size = (units) => (units < 0n ? -units : units);

describe.for(['required', 'off'])('with the kernel %s', (mode) => {
  test.for(Object.keys(KINDS))('small grids of %s agree with brute force', (kind) => {
    setKernel(mode);
    const [draw, mustBeExact] = KINDS[kind];
    const die = dice(kind.length);
    for (let round = 0; round < Number(process.env.ROUNDS ?? 60); round++) {
      const shape = die.pick(SHAPES);
      const costs = randomGrid(die, shape, draw, round % 2 === 1);
      const cutNear = die.pick(['source', 'sink']);
      const truth = bruteForce(shape, costs);
      const { scale, least } = truth;
      const solve = () => gridCut(shape, costs, { cutNear });
      if (least === Infinity || size(least) > scale.count(1.2e308) + scale.count(0.6e308)) {
        const code = least === Infinity ? 'UNBOUNDED' : 'TOO_LARGE';
        expect(solve).toThrow(expect.objectContaining({ code }));
        continue;
      }
      const { value, exact, sourceSide } = solve();
      if (mustBeExact || (kind === 'pins and stand-ins' && size(least) < 1e9)) {
        expect(exact).toBe(true);
      }
      if (exact) {
        expect(value).toBe(scale.toAmount(least));
        expect(sourceSide).toEqual(truth[cutNear]);
      } else {
        const best = scale.toAmount(least);
        expect(Math.abs(value - best)).toBeLessThanOrEqual(1e-9 * Math.abs(best));
        expect((truth.costOf(sourceSide) - least) * 10n ** 9n).toBeLessThanOrEqual(size(least));
      }
    }
  });
});

test.for([
  [[110, 90], 4],
  [[3, 1500], 8],
  [[22, 21, 20], 6],
  [[13, 14, 15], 18],
  [[30, 30, 3], 26],
])('a grid of %j with %i neighbours agrees with minCut', ([shape, neighbours]) => {
  const { below } = dice(neighbours);
  const list = (most) => Int32Array.from({ length: countCells(shape) }, () => below(most));
  const ties = uniformTies(neighbours, 0).map(({ step }, index) => ({
    step,
    cost: list(9),
    reverseCost: index % 2 ? list(9) : undefined,
  }));
  const costs = { fromSource: list(5 * neighbours), toSink: list(5 * neighbours), ties };
  for (const cutNear of ['source', 'sink']) {
    expect(gridCut(shape, costs, { cutNear })).toMatchObject(
      cutByListing(shape, costs, { cutNear }),
    );
  }
});

describe('between two strokes on a noisy disc', () => {
  const [side, { random }] = [64, dice(1)];
  const shape = [side, side];
  const radii = Float64Array.from({ length: side * side }, (_, cell) =>
    Math.hypot((cell % side) - 32, Math.floor(cell / side) - 32),
  );
  const pixels = radii.map((radius) => (radius < 20 ? 100 : 0) + 10 * random());
  const strokes = (pin, sigma) => ({
    fromSource: radii.map((radius) => (radius < 3 ? pin : 0)),
    toSink: radii.map((radius) => (radius > 30 ? pin : 0)),
    ties: contrastTies(shape, pixels, { neighbours: 8, strength: 1, sigma }),
  });

  test.for([
    [Infinity, 50],
    [1e18, 20],
    [1e9, 10],
    [Infinity, 5],
  ])('pins of %d and a sigma of %d give the cut of minCut', ([pin, sigma]) => {
    const costs = strokes(pin, sigma);
    const [cut, truth] = [gridCut(shape, costs), cutByListing(shape, costs)];
    expect(cut.sourceSide).toEqual(truth.sourceSide);
    expect(cut.value / truth.value).toBeCloseTo(1, 9);
  });
});

test('a stencil too large for the kernel gives the same answer', () => {
  const { below } = dice(2);
  const ties = Array.from({ length: 600 }, (_, index) => ({ step: [index + 1, 0], cost: 1 }));
  const fromSource = Array.from({ length: 601 }, (_, cell) => (cell < 300 ? 900 : below(200)));
  const costs = { fromSource, toSink: 500, ties };
  expect(gridCut([601, 1], costs)).toMatchObject(cutByListing([601, 1], costs));
});

test.for([
  [0.001, { value: 900.001, exact: true }],
  [-0.001, { value: 899.999, exact: true }],
  [1 / 3, { exact: false }],
])('a last cost of %d after many short ones decides how all are counted', ([last, result]) => {
  const fromSource = [...Array(9000).fill(0.1), last];
  expect(gridCut([9001, 1], { fromSource, toSink: 1, ties: [] })).toMatchObject(result);
});
