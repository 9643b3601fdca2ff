import { List } from '../../../core/assembly/list';
import { Cells, PAIR } from './cells';
import { Search, TAKEN } from './search';

/** No row, or no column. */
export const NONE = -1;

/**
 * The Hungarian method, on integers in doubles and no more rows than columns. Each row in turn is
 * given a column along a cheapest alternating path, or the path ends with some row giving its column
 * up to stay single.
 * O(rows² · columns) at worst, but most matrices take a few scans for each row.
 */
@unmanaged
export class Hungarian {
  readonly cells: Cells;
  /** What a row pays for staying single. */
  readonly singleCost: f64;
  readonly columnOf: List<i32>;
  readonly rowOf: List<i32>;
  /** No cell costs less than its row's price and its column's, and a chosen one costs just that. */
  readonly rowPrices: List<f64>;
  /** If some columns may stay free, those have the highest, which is 0. */
  readonly columnPrices: List<f64>;
  private readonly search: Search;
  /** The rows that the search has scanned, in order, and how far it had come at each. */
  private readonly rows: List<i32>;
  private readonly lengths: List<f64>;

  constructor(cells: Cells, singleCost: f64) {
    this.cells = cells;
    this.singleCost = singleCost;
    this.columnOf = List.create<i32>(cells.height);
    this.rowOf = List.create<i32>(cells.width);
    this.rowPrices = List.create<f64>(cells.height);
    this.columnPrices = List.create<f64>(cells.stride);
    this.search = new Search(cells);
    this.rows = List.create<i32>(cells.height);
    this.lengths = List.create<f64>(cells.height);
    for (let column = 0; column < cells.width; column++) this.rowOf.set(column, NONE);
    for (let column = 0; column < cells.stride; column++) this.columnPrices.set(column, 0);
    if (singleCost === Infinity && cells.height === cells.width) this.reduceColumns();
  }

  /** If every column will be taken, each can start at the price of its cheapest cell. */
  private reduceColumns(): void {
    const cells = this.cells;
    const prices = this.columnPrices.addressOf(0);
    const bytes = usize(cells.stride) * 8;
    memory.copy(prices, cells.start, bytes);
    for (let row = 1; row < cells.height; row++) {
      const start = cells.rowAt(row);
      for (let at: usize = 0; at < bytes; at += PAIR) {
        v128.store(prices + at, f64x2.pmin(v128.load(prices + at), v128.load(start + at)));
      }
    }
    for (let column = 0; column < cells.stride; column++) {
      if (column < cells.width) this.search.tolls.set(column, -this.columnPrices.get(column));
      else this.columnPrices.set(column, 0);
    }
  }

  /** Gives the next row its turn, and keeps the total the least. Returns how many rows it scanned. */
  addRow(start: i32): i32 {
    const search = this.search;
    this.columnOf.set(start, NONE);
    this.rowPrices.set(start, 0);
    this.rows.set(0, start);
    this.lengths.set(0, 0);
    let count = 1;
    // The cheapest way so far to end with a single row, and that row's place in `rows`.
    let singleLength = this.singleCost;
    let single = 0;
    let column = search.begin(start);
    while (search.nearestDistance <= singleLength && this.rowOf.get(column) !== NONE) {
      const row = this.rowOf.get(column);
      const length = search.nearestDistance - TAKEN;
      const base = length - this.rowPrices.get(row);
      if (base + this.singleCost < singleLength) {
        singleLength = base + this.singleCost;
        single = count;
      }
      this.rows.set(count, row);
      this.lengths.set(count++, length);
      search.settle(column);
      column = search.extend(row, base);
    }

    const length = min(search.nearestDistance, singleLength);
    if (search.nearestDistance > singleLength) column = NONE;
    const last = column === NONE ? single : this.placeBefore(count, column, length);
    this.augment(last, column, count, length);
    return count;
  }

  /** The last place before `end` whose row offers a column just this distance. */
  @inline private placeBefore(end: i32, column: i32, distance: f64): i32 {
    const sought = distance + this.columnPrices.get(column);
    for (let place = end - 1; place > 0; place--) {
      const row = this.rows.get(place);
      const base = this.lengths.get(place) - this.rowPrices.get(row);
      if (base + this.cells.get(row, column) === sought) return place;
    }
    return 0;
  }

  /**
   * Goes back along the path from the row at place `last`, and gives each row the column after it.
   * It also moves the prices of all that was settled, so that the path costs just its prices.
   */
  private augment(last: i32, column: i32, count: i32, length: f64): void {
    if (column !== NONE) this.search.tolls.set(column, TAKEN - this.columnPrices.get(column));
    for (let place = count - 1; place >= 0; place--) {
      const row = this.rows.get(place);
      const old = this.columnOf.get(row);
      if (place === last) {
        this.columnOf.set(row, column);
        if (column !== NONE) this.rowOf.set(column, row);
        column = old;
        if (place > 0) last = this.placeBefore(place, old, this.lengths.get(place));
      }
      const lead = length - this.lengths.get(place);
      this.rowPrices.set(row, this.rowPrices.get(row) + lead);
      if (old === NONE) continue;
      this.columnPrices.set(old, this.columnPrices.get(old) - lead);
      this.search.tolls.set(old, TAKEN - this.columnPrices.get(old));
    }
  }
}
