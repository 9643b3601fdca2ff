import type { Amount } from '@preflow/core';
import { NONE } from '@preflow/core/internal';
import { KernelMatrix } from '../kernel/matrix.js';
import type { Goal } from '../options.js';
import { chooseUnits } from './choose-units.js';
import type { MatrixView } from './matrix-view.js';
import { settleTies } from './settle-ties.js';

/** Once a row takes this many scans on average, the simplex is likely to finish sooner. */
const PATIENCE = 256;

/**
 * Each row's column or `NONE`, by the Hungarian method. It gives nothing if a cell or the limit is
 * not a number that is allowed, or if the matrix proves hard for the method.
 *
 * @throws `NoKernel`
 */
export function matchByKernel(view: MatrixView, goal: Goal): Int32Array | undefined {
  const { rows, columns } = view;
  if (rows <= columns) return matchShorterSide(view, goal, false, true);
  const rowOfColumn = matchShorterSide(view, goal, true, true);
  if (!rowOfColumn) return undefined;
  const columnOfRow = new Int32Array(rows).fill(NONE);
  rowOfColumn.forEach((row, column) => row === NONE || (columnOfRow[row] = column));
  return columnOfRow;
}

/** The partner of each row, or with `isTall` of each column. */
function matchShorterSide(
  view: MatrixView,
  goal: Goal,
  isTall: boolean,
  mayHide: boolean,
): Int32Array | undefined {
  const { rows, columns } = view;
  const matrix = isTall ? new KernelMatrix(columns, rows) : new KernelMatrix(rows, columns);
  try {
    const { stride } = matrix;
    if (!view.copyNumbers(matrix.cells(), isTall ? 1 : stride, isTall ? stride : 1)) return;
    const units = chooseUnits(matrix, goal, mayHide);
    if (!units) return undefined;
    matrix.count(units.sign, units.ceiling, units.ruler.factor);
    const partners = matrix.match(units.singleCost, PATIENCE);
    if (!partners) return undefined;
    const hasSingles = units.hidden !== 'nothing' && partners.includes(NONE);
    if (!(hasSingles && units.hidden === 'stand-ins among forbidden cells')) {
      const cellAt = (own: number, partner: number): Amount =>
        isTall ? view.at(partner, own) : view.at(own, partner);
      if (!units.ruler.exact) settleTies(matrix, partners, cellAt, goal);
      if (hasSingles) pairSingles(partners, matrix.width);
      return partners;
    }
  } finally {
    matrix.end();
  }
  return matchShorterSide(view, goal, isTall, false);
}

/** Gives each single a free partner. No other pair could be made, so these all cost the stand-in. */
function pairSingles(partners: Int32Array, partnerCount: number): void {
  const isTaken = new Uint8Array(partnerCount);
  for (const partner of partners) if (partner !== NONE) isTaken[partner] = 1;
  for (let own = 0, free = -1; own < partners.length; own++) {
    if (partners[own] === NONE) partners[own] = free = isTaken.indexOf(0, free + 1);
  }
}
