import { alphaExpansion, setKernel, uniformTies } from '@preflow/grid';
import { afterEach, expect, test } from 'vitest';
import { dice } from './grids.js';
import { countCells, pairsOf } from './oracle.js';

afterEach(() => setKernel('auto'));

function energyOf(shape, { labelCount, dataCosts, distances, ties }) {
  const pairs = pairsOf(shape, ties);
  return (labels) => {
    let total = labels.reduce((sum, label, cell) => sum + dataCosts[cell * labelCount + label], 0);
    for (const [first, second, cost] of pairs) {
      const [a, b] = [labels[first], labels[second]];
      const distance = distances ? distances[a * labelCount + b] : Number(a !== b);
      if (distance > 0) total += cost * distance;
    }
    return total;
  };
}

const table = (count, distance) =>
  Array.from({ length: count * count }, (_, at) => distance(Math.floor(at / count), at % count));

const KINDS = {
  integers: ({ below }) => below(6),
  decimals: ({ below }) => below(60) / 10,
  doubles: ({ random }) => 5 * random(),
  'forbidden labels and unbreakable ties': ({ below, pick }) =>
    below(5) ? below(60) / 10 : pick([Infinity, 1e18, Number.MAX_VALUE]),
};

test.for(Object.keys(KINDS))('no expansion improves a labelling, with %s', (kind) => {
  const die = dice(kind.length);
  const draw = () => KINDS[kind](die);
  for (let round = 0; round < Number(process.env.ROUNDS ?? 16); round++) {
    setKernel(round % 8 ? 'auto' : 'off');
    const shape = round % 2 ? [3, 3] : [2, 2, 2];
    const [cells, labelCount] = [countCells(shape), 1 + die.below(5)];
    const unit = kind === 'doubles' ? Math.SQRT2 : die.pick([1, 0.5]);
    const costs = {
      labelCount,
      // The last label is always allowed, so that some labelling is cheap.
      dataCosts: Array.from({ length: cells * labelCount }, (_, at) =>
        (at + 1) % labelCount ? (round % 3 ? draw() : -die.below(9)) : die.below(20),
      ),
      distances: die.pick([
        undefined,
        table(labelCount, (a, b) => unit * Math.min(3, Math.abs(a - b))),
      ]),
      ties: uniformTies(round % 2 ? 8 : 6, 0).map(({ step }) => ({
        step,
        cost: Array.from({ length: cells }, draw),
      })),
    };
    const initial = die.pick([
      undefined,
      Array.from({ length: cells }, () => die.below(labelCount)),
    ]);
    const { labels, energy, exact, sweeps, energies } = alphaExpansion(shape, costs, { initial });
    const measure = energyOf(shape, costs);
    expect(energy).toBeCloseTo(measure(labels), 9);
    if (kind === 'integers' || kind === 'decimals') expect(exact).toBe(true);
    expect(energies).toEqual(energies.toSorted((a, b) => b - a));
    expect([energies.length, energies.at(-1)]).toEqual([sweeps, energy]);
    let best = Infinity;
    for (let label = 0; label < labelCount; label++) {
      for (let mask = 0; mask < 2 ** cells; mask++) {
        best = Math.min(
          best,
          measure(labels.map((own, cell) => ((mask >> cell) & 1 ? label : own))),
        );
      }
    }
    expect(best).toBeCloseTo(energy, 9);
  }
});

const { below } = dice(3);
const truth = Int32Array.from({ length: 60 * 50 }, (_, cell) => Math.floor((cell % 60) / 15));
const noisy = truth.map((label) => (below(5) ? label : below(4)));
const dataCosts = (cell, label) => (label === noisy[cell] ? 0 : 3);
const STRIPES = { labelCount: 4, dataCosts, ties: uniformTies(8, 1) };

test('noisy stripes come clean, and the same from a function as from a list', () => {
  const result = alphaExpansion([60, 50], STRIPES);
  expect(result.labels.filter((label, cell) => label !== truth[cell]).length).toBeLessThan(
    truth.length / 100,
  );
  const list = Uint8Array.from({ length: 4 * truth.length }, (_, at) => dataCosts(at >> 2, at & 3));
  expect(alphaExpansion([60, 50], { ...STRIPES, dataCosts: list })).toEqual(result);
});

test('the search starts from a copy of `initial`, and stops after `maxSweeps`', () => {
  const initial = new Int32Array(truth.length).fill(3);
  const none = alphaExpansion([60, 50], STRIPES, { initial, maxSweeps: 0 });
  expect(none).toMatchObject({ labels: initial, sweeps: 0, energies: [] });
  const one = alphaExpansion([60, 50], STRIPES, { initial, maxSweeps: 1 });
  expect(one.sweeps).toBe(1);
  expect(one.energy).toBeLessThan(none.energy);
  expect(new Set(initial)).toEqual(new Set([3]));
});

test('an energy in decimals is exact', () => {
  const costs = { labelCount: 2, dataCosts: [0.1, 9, 9, 0.2], distances: [0, 0.7, 0.7, 0] };
  const result = alphaExpansion([2, 1], { ...costs, ties: uniformTies(4, 0.1) });
  expect(result).toMatchObject({ energy: 0.37, exact: true });
});

test('distances that miss a metric only by rounding are taken', () => {
  const distances = table(12, (a, b) => 0.1 * Math.abs(a - b));
  for (const list of [distances, Float32Array.from(distances)]) {
    const costs = { ...STRIPES, labelCount: 12, distances: list };
    const exactly = { ...costs, distances: table(12, (a, b) => Math.abs(a - b) / 10) };
    expect(alphaExpansion([4, 4], costs).energy).toBeCloseTo(
      alphaExpansion([4, 4], exactly).energy,
    );
  }
});

test.for([
  [
    { distances: table(4, (a, b) => (a - b) ** 2) },
    'from label 0 to label 2 is 4, but that from label 0 to label 1 is 1 and that from label 1 to label 2 is 1',
  ],
  [{ distances: table(4, () => 1) }, 'from label 0 to label 0 is 1, and must be 0'],
  [{ distances: table(4, (a, b) => Number(a < b)) }, 'that from label 1 to label 0 is 0'],
  [{ distances: [0, 1] }, 'a list of 16 numbers'],
  [{ distance: [] }, 'did you mean distances?'],
  [{ labelCount: 0 }, 'labelCount is 0'],
  [{ dataCosts: new Uint8Array(9) }, 'a list of 9 entries: it must be a function, or a list of 24'],
  [
    { dataCosts: (cell, label) => (cell === 4 && label ? NaN : 0) },
    'Label 1 costs NaN at cell (1, 1)',
  ],
  [{ dataCosts: () => Infinity }, 'Every label costs Infinity at cell (0, 0)'],
  [{ ties: [{ step: [1, 0], cost: 1, reverseCost: 2 }] }, 'ties[0].reverseCost is 2'],
  [{ ties: uniformTies(4, -1) }, 'a tie cannot be negative'],
  [
    {
      dataCosts: (cell, label) => (label === cell % 4 ? 0 : Infinity),
      ties: uniformTies(4, Infinity),
    },
    'No labelling of finite energy',
  ],
  [{}, 'initial has 4 at cell (2, 0)', { initial: [0, 0, 4, 0, 0, 0] }],
  [{}, 'maxSweeps is -1', { maxSweeps: -1 }],
])('bad costs %# are refused by name', ([change, message, options]) => {
  expect(() => alphaExpansion([3, 2], { ...STRIPES, ...change }, options)).toThrow(message);
});
