import type { Family } from '../family.js';
import { createSampler, upTo } from '../random.js';

const MAX_CAPACITY = 10_000;
const DEGREE = 3;

/** The length of the side that stays fixed as a network grows. */
const FIXED_SIDE = 64;

type Rlg = Family<'rows' | 'columns'>;

/** The Washington generator's random level graph. */
function rlg(description: string, rows: number, columns: number, fit: Rlg['fit']): Rlg {
  return {
    description,
    options: {
      rows: { description: 'nodes in a column', default: rows, min: DEGREE },
      columns: { description: 'columns', default: columns, min: 1 },
    },
    fit,
    count: ({ rows, columns }) => ({
      nodes: rows * columns + 2,
      arcs: rows * (DEGREE * (columns - 1) + 2),
    }),
    build({ rows, columns }, add, random) {
      const sink = rows * columns + 1;
      const pickRows = createSampler(random, rows, DEGREE);
      for (let row = 0; row < rows; row++) add(0, 1 + row, DEGREE * MAX_CAPACITY);
      for (let node = 1; node < sink - rows; node++) {
        const nextColumn = 1 + Math.ceil(node / rows) * rows;
        for (const row of pickRows()) add(node, nextColumn + row, upTo(random, MAX_CAPACITY));
      }
      for (let node = sink - rows; node < sink; node++) add(node, sink, DEGREE * MAX_CAPACITY);
      return { source: 0, sink };
    },
  };
}

/** The fixed side and the growing side. A network too small for the fixed side is square. */
function sides(arcs: number): [fixed: number, growing: number] {
  const nodes = arcs / DEGREE;
  const fixed = Math.min(FIXED_SIDE, Math.ceil(Math.sqrt(nodes)));
  return [fixed, nodes / fixed];
}

/** Grows by adding columns. */
export const rlgLong = rlg(
  'Many columns of 64 nodes, each node with 3 random arcs to the next column',
  FIXED_SIDE,
  2 * FIXED_SIDE,
  (arcs) => {
    const [rows, columns] = sides(arcs);
    return { rows, columns };
  },
);

/** Grows by adding rows. */
export const rlgWide = rlg(
  '64 tall columns, each node with 3 random arcs to the next column',
  2 * FIXED_SIDE,
  FIXED_SIDE,
  (arcs) => {
    const [columns, rows] = sides(arcs);
    return { rows, columns };
  },
);
