import { NONE } from '@preflow/core/internal';

/**
 * The Hungarian method on a matrix with no more rows than columns. Each row in turn is given a column
 * along a cheapest alternating path, which Dijkstra's search finds. O(rows² · columns) at worst, but
 * most matrices take ten to thirty passes, with none of the set-up that a network needs.
 */
export class Hungarian {
  /** The column of each row that has had its turn. */
  readonly columnOf: Int32Array;
  /** No cell costs less than its row's price and its column's, and a chosen one costs just that. */
  readonly rowPrices: Float64Array;
  /** If some columns will stay free, those have the highest. */
  readonly columnPrices: Float64Array;
  /** How many cells have been looked at. */
  work = 0;
  readonly #cells: Float64Array;
  readonly #rowOf: Int32Array;
  readonly #distance: Float64Array;
  /** The row from which the search has best reached each column. */
  readonly #reachedFrom: Int32Array;
  /** All the columns: first those that the search has yet to settle. */
  readonly #columns: Int32Array;

  /** @param cells - Integers, or `Infinity` for a forbidden pair, row by row. */
  constructor(cells: Float64Array, rowCount: number, columnCount: number) {
    this.columnOf = new Int32Array(rowCount).fill(NONE);
    this.rowPrices = new Float64Array(rowCount);
    this.columnPrices = new Float64Array(columnCount);
    this.#cells = cells;
    this.#rowOf = new Int32Array(columnCount).fill(NONE);
    this.#distance = new Float64Array(columnCount);
    this.#reachedFrom = new Int32Array(columnCount);
    this.#columns = new Int32Array(columnCount);
    // If every column will be taken, each can start at the price of its cheapest cell.
    if (rowCount < columnCount) return;
    this.columnPrices.fill(Number.MAX_SAFE_INTEGER);
    for (let row = 0; row < rowCount; row++) this.#lowerPrices(row);
  }

  /** The columns in which a row's cell costs at most `slack` more than its two prices. */
  columnsWithin(row: number, slack: number): number[] {
    const { columnPrices } = this;
    const { length } = columnPrices;
    const most = this.rowPrices[row] + slack;
    const found: number[] = [];
    for (let column = 0; column < length; column++) {
      if (this.#cells[row * length + column] - columnPrices[column] <= most) found.push(column);
    }
    return found;
  }

  /** Gives a row a column, and keeps the total the least. Returns false if none can be freed for it. */
  addRow(start: number): boolean {
    const columns = this.#columns;
    const distance = this.#distance.fill(Infinity);
    for (let column = 0; column < columns.length; column++) columns[column] = column;
    let open = columns.length;
    let column = NONE;
    for (let row = start, length = 0; row !== NONE; row = this.#rowOf[column]) {
      const place = this.#scan(row, length, open);
      column = columns[place];
      length = distance[column];
      if (length === Infinity) return false;
      columns[place] = columns[--open];
      columns[open] = column;
    }
    this.#reprice(start, open);
    this.#augment(column);
    return true;
  }

  #lowerPrices(row: number): void {
    const { columnPrices } = this;
    const { length } = columnPrices;
    for (let column = 0; column < length; column++) {
      const cell = this.#cells[row * length + column];
      if (cell < columnPrices[column]) columnPrices[column] = cell;
    }
  }

  /** Offers each open column a path through the row. Returns the place of a nearest, a free one first. */
  #scan(row: number, length: number, open: number): number {
    const { columnPrices } = this;
    const cells = this.#cells;
    const columns = this.#columns;
    const distance = this.#distance;
    const reachedFrom = this.#reachedFrom;
    const rowOf = this.#rowOf;
    const first = row * columns.length;
    const base = length - this.rowPrices[row];
    let least = Infinity;
    let nearest = 0;
    for (let place = 0; place < open; place++) {
      const column = columns[place];
      const offer = base + cells[first + column] - columnPrices[column];
      let own = distance[column];
      if (offer < own) {
        own = distance[column] = offer;
        reachedFrom[column] = row;
      }
      if (own > least || (own === least && rowOf[column] !== NONE)) continue;
      least = own;
      nearest = place;
    }
    this.work += open;
    return nearest;
  }

  /** Moves the prices of what the search settled, so that the path costs just its prices. */
  #reprice(start: number, open: number): void {
    const columns = this.#columns;
    const length = this.#distance[columns[open]];
    this.rowPrices[start] += length;
    for (let place = open + 1; place < columns.length; place++) {
      const column = columns[place];
      const lead = length - this.#distance[column];
      this.columnPrices[column] -= lead;
      this.rowPrices[this.#rowOf[column]] += lead;
    }
  }

  /** Goes back along the path from a free column, and gives each row the column after it. */
  #augment(free: number): void {
    for (let column = free; column !== NONE;) {
      const row = (this.#rowOf[column] = this.#reachedFrom[column]);
      const given = this.columnOf[row];
      this.columnOf[row] = column;
      column = given;
    }
  }
}
