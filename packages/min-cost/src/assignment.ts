import { type Amount, guardMemory } from '@preflow/core';
import { assignCells } from './matrix/assign.js';
import { type Matrix, MatrixView } from './matrix/matrix-view.js';
import { type AssignmentOptions, readGoal } from './options.js';
import type { AssignmentResult } from './results.js';
import { isRoster } from './roster/bounds.js';
import { rosterOfMatrix } from './roster/roster.js';

/**
 * Pairs rows with columns, each at most once. It makes as many pairs as it can, and of those
 * choices the best. `Infinity` forbids a pair, as `-Infinity` does with `maximize`. With
 * `costLimit` it makes a pair only where that pays. The four bounds, such as `rowMax`, let a row or a
 * column be in several pairs.
 *
 * @param matrix - An array of rows of one length, or `{ data, rows, columns }`. It need not be square.
 */
export function assignment(matrix: Matrix, options?: AssignmentOptions): AssignmentResult;
/** `assignment` for bigint costs, which give an exact bigint total. */
export function assignment(
  matrix: Matrix<bigint>,
  options?: AssignmentOptions,
): AssignmentResult<bigint>;
/** `assignment` for costs of either kind, such as bigints beside `Infinity`. */
export function assignment(
  matrix: Matrix<Amount>,
  options?: AssignmentOptions,
): AssignmentResult<Amount>;
export function assignment(
  matrix: Matrix<Amount>,
  options: AssignmentOptions = {},
): AssignmentResult<Amount> {
  const goal = readGoal(options);
  if (isRoster(options)) return rosterOfMatrix(matrix, goal, options);
  const view = new MatrixView('matrix', matrix);
  return guardMemory('a matrix of this size', () => assignCells(view, goal));
}
