import { createRandom, type Random } from '@preflow/generators';
import type { Batch } from './matrix-file.js';

type Cell = (row: number, column: number) => number;

/** A cell of a mostly forbidden matrix is allowed with this chance, and always on the diagonal. */
const ALLOWED = 0.05;

/** A double that uses all its digits, which one draw of 32 bits would not. */
function long(random: Random): number {
  return random() + random() / 2 ** 32;
}

function mostlyForbidden(forbidden: number): (random: Random) => Cell {
  return (random) => (row, column) =>
    row === column || random() < ALLOWED ? long(random) : forbidden;
}

const KINDS = {
  'integers below 1,000': (random) => () => Math.floor(1000 * random()),
  'random doubles': (random) => () => long(random),
  'distances in a square': (random, rows, columns) => {
    const [x, y] = [0, 1].map(() =>
      Array.from({ length: rows + columns }, () => 1000 * long(random)),
    );
    return (row, column) => Math.hypot(x[row] - x[rows + column], y[row] - y[rows + column]);
  },
  'mostly Infinity': mostlyForbidden(Infinity),
  'mostly 1e9': mostlyForbidden(1e9),
  // Machol and Wien's, on which every row wants the same columns.
  'row times column': () => (row, column) => (row + 1) * (column + 1),
} satisfies Record<string, (random: Random, rows: number, columns: number) => Cell>;

/** What a matrix's cells hold, and how many rows and columns it has. */
export type MatrixRecipe = readonly [kind: keyof typeof KINDS, rows: number, columns: number];

/** What a transport problem's rows supply and its columns take. Each side adds up to 1. */
export type MarginKind = 'equal' | 'random';

/** So many different matrices of one recipe. */
export function makeBatch(
  [kind, rows, columns]: MatrixRecipe,
  count: number,
  seed: number,
  marginKind?: MarginKind,
): Batch {
  const random = createRandom(seed);
  const matrices = Array.from({ length: count }, () => {
    const cell: Cell = KINDS[kind](random, rows, columns);
    return new Float64Array(rows * columns).map((_, index) =>
      cell(Math.floor(index / columns), index % columns),
    );
  });
  const histogram = (length: number): number[] => {
    const weights = Array.from({ length }, () => (marginKind === 'equal' ? 1 : long(random)));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => weight / total);
  };
  const margins = Float64Array.from(marginKind ? [rows, columns].flatMap(histogram) : []);
  return { rows, columns, matrices, margins };
}
