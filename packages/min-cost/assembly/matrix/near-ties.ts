import { List } from '../../../core/assembly/list';
import { CHUNK, PAIR } from './cells';
import { Hungarian, NONE } from './hungarian';

/**
 * The changes to a solved matrix that cost at most `slack` beyond their prices, as a graph on the
 * rows. An arc says that its tail could take the column of its head. One more node, after the rows,
 * stands for the free columns and for staying single. Any matching that is nearly as good differs
 * from this one by cycles of the graph.
 */
@unmanaged
export class NearTies {
  /** The arcs out of a node are those from `first[node]` up to `first[node + 1]`. */
  readonly first: List<i32>;
  readonly heads: List<i32>;
  /** The column that each arc takes, or `NONE`. */
  readonly columns: List<i32>;
  private count: i32 = 0;

  constructor(method: Hungarian, slack: f64) {
    const outside = method.cells.height;
    // Pages that are never written take no memory.
    const most = outside * (method.cells.width + 2);
    this.first = List.create<i32>(outside + 2);
    this.heads = List.create<i32>(most);
    this.columns = List.create<i32>(most);
    for (let row = 0; row < outside; row++) {
      this.first.set(row, this.count);
      const ceiling = method.rowPrices.get(row) + slack;
      this.addCells(method, row, ceiling);
      if (method.singleCost <= ceiling && method.columnOf.get(row) !== NONE)
        this.add(outside, NONE);
    }
    this.first.set(outside, this.count);
    for (let row = 0; row < outside; row++) {
      const column = method.columnOf.get(row);
      if (column === NONE || method.columnPrices.get(column) >= -slack) this.add(row, NONE);
    }
    this.first.set(outside + 1, this.count);
  }

  private addCells(method: Hungarian, row: i32, ceiling: f64): void {
    const cells = method.cells.rowAt(row);
    const prices = method.columnPrices.addressOf(0);
    const ceilings = f64x2.splat(ceiling);
    for (let at: usize = 0, end = usize(method.cells.width) * 8; at < end; at += CHUNK * 8) {
      const cell = cells + at;
      const price = prices + at;
      const lesser = f64x2.pmin(
        f64x2.pmin(this.beyond(cell, price, 0), this.beyond(cell, price, PAIR)),
        f64x2.pmin(this.beyond(cell, price, 2 * PAIR), this.beyond(cell, price, 3 * PAIR)),
      );
      if (v128.any_true(f64x2.le(lesser, ceilings)))
        this.addChunk(method, row, i32(at / 8), ceiling);
    }
  }

  @inline private beyond(cell: usize, price: usize, offset: usize): v128 {
    return f64x2.sub(v128.load(cell + offset), v128.load(price + offset));
  }

  private addChunk(method: Hungarian, row: i32, start: i32, ceiling: f64): void {
    const cells = method.cells;
    for (let column = start, end = min(start + CHUNK, cells.width); column < end; column++) {
      if (cells.get(row, column) - method.columnPrices.get(column) > ceiling) continue;
      const holder = method.rowOf.get(column);
      if (holder !== row) this.add(holder === NONE ? cells.height : holder, column);
    }
  }

  @inline private add(head: i32, column: i32): void {
    this.heads.set(this.count, head);
    this.columns.set(this.count++, column);
  }
}
