import { List } from '../../../core/assembly/list';
import { Cells, PAIR } from './cells';
import { NONE } from './hungarian';

/** Finds the cell of each row and each column whose reduced cost is least, in one pass. */
@unmanaged
export class BestCells {
  /** The rows' potentials and then the columns', for the caller to fill. */
  readonly potentials: List<f64>;
  /** The best column of each row, and then the best row of each column, or `NONE`. */
  readonly partners: List<i32>;
  private readonly cells: Cells;
  /** The least reduced cost so far in each column, and in the row that is being scanned. */
  private readonly ofColumns: List<f64>;
  private ofRow: f64 = 0;

  constructor(cells: Cells) {
    this.potentials = List.create<f64>(cells.height + cells.stride);
    this.partners = List.create<i32>(cells.height + cells.stride);
    this.cells = cells;
    this.ofColumns = List.create<f64>(cells.stride);
    for (let column = 0; column < cells.stride; column++) {
      this.potentials.set(cells.height + column, 0);
    }
  }

  /** Looks only for reduced costs below the bar. */
  find(bar: f64): void {
    const cells = this.cells;
    for (let column = 0; column < cells.stride; column++) {
      this.ofColumns.set(column, bar);
      this.partners.set(cells.height + column, NONE);
    }
    for (let row = 0; row < cells.height; row++) {
      this.ofRow = bar;
      this.partners.set(row, NONE);
      this.scan(row);
    }
  }

  private scan(row: i32): void {
    const start = this.cells.rowAt(row);
    const prices = this.potentials.addressOf(this.cells.height);
    const records = this.ofColumns.addressOf(0);
    const own = f64x2.splat(this.potentials.get(row));
    let ofRow = f64x2.splat(this.ofRow);
    for (let at: usize = 0, end = usize(this.cells.width) * 8; at < end; at += 2 * PAIR) {
      const next = at + PAIR;
      const first = f64x2.sub(f64x2.add(v128.load(start + at), own), v128.load(prices + at));
      const second = f64x2.sub(f64x2.add(v128.load(start + next), own), v128.load(prices + next));
      const isBetter = v128.or(
        f64x2.lt(first, f64x2.pmax(ofRow, v128.load(records + at))),
        f64x2.lt(second, f64x2.pmax(ofRow, v128.load(records + next))),
      );
      if (!v128.any_true(isBetter)) continue;
      const column = i32(at / 8);
      this.note(row, column, f64x2.extract_lane(first, 0));
      this.note(row, column + 1, f64x2.extract_lane(first, 1));
      this.note(row, column + 2, f64x2.extract_lane(second, 0));
      this.note(row, column + 3, f64x2.extract_lane(second, 1));
      ofRow = f64x2.splat(this.ofRow);
    }
  }

  @inline private note(row: i32, column: i32, reduced: f64): void {
    if (reduced < this.ofRow) {
      this.ofRow = reduced;
      this.partners.set(row, column);
    }
    if (reduced < this.ofColumns.get(column)) {
      this.ofColumns.set(column, reduced);
      this.partners.set(this.cells.height + column, row);
    }
  }
}
