// asc --enable simd
// The Hungarian method and other passes over a matrix, as src/kernel/matrix.ts calls it.
import { List } from '../../core/assembly/list';
import { BestCells } from './matrix/best-cells';
import { Cells } from './matrix/cells';
import { Hungarian } from './matrix/hungarian';
import { NearTies } from './matrix/near-ties';
import { Survey } from './matrix/survey';

export { reset, used } from '../../core/assembly/heap';

export function createCells(height: i32, width: i32): Cells {
  return new Cells(height, width);
}

export function startOf(cells: Cells): usize {
  return cells.start;
}

export function strideOf(cells: Cells): i32 {
  return cells.stride;
}

export function survey(cells: Cells, sign: f64, ceiling: f64): Survey {
  cells.pad(sign * Infinity);
  return new Survey(cells, sign, ceiling);
}

export function count(cells: Cells, sign: f64, ceiling: f64, factor: f64): void {
  cells.count(sign, ceiling, factor);
}

export function createMethod(cells: Cells, singleCost: f64): Hungarian {
  return new Hungarian(cells, singleCost);
}

export function addRow(method: Hungarian, row: i32): i32 {
  return method.addRow(row);
}

export function columnsOf(method: Hungarian): List<i32> {
  return method.columnOf;
}

export function findNearTies(method: Hungarian, slack: f64): NearTies {
  return new NearTies(method, slack);
}

export function createBestCells(cells: Cells): BestCells {
  return new BestCells(cells);
}

export function potentialsOf(best: BestCells): List<f64> {
  return best.potentials;
}

export function findBestCells(best: BestCells, bar: f64): List<i32> {
  best.find(bar);
  return best.partners;
}
