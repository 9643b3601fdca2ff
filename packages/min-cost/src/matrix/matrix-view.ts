import { type Amount, checkSize, describeValue, FlowError } from '@preflow/core';
import { type AmountRule, checkCount, checkOneKind, invalidEntry } from '@preflow/core/internal';

/** A matrix whose cells lie in one list, row by row. */
export interface FlatMatrix<A extends Amount = number> {
  /** The cells, in an array or a typed array of length `rows * columns`. */
  readonly data: ArrayLike<A>;
  /** How many rows there are. */
  readonly rows: number;
  /** How many cells each row has. */
  readonly columns: number;
}

/** An array of rows of one length, or the cells in one list. */
export type Matrix<A extends Amount = number> = ArrayLike<ArrayLike<A>> | FlatMatrix<A>;

/** From this many cells up, a row of a typed array is quicker to copy in one call than in a loop. */
const LONG_ROW = 64;

/** A caller's matrix of either form. Its shape has been checked, and its cells have not. */
export class MatrixView {
  readonly rows: number;
  readonly columns: number;
  readonly #name: string;
  /** The lists that hold the cells: one for each row, or one for all. */
  readonly #lists: readonly ArrayLike<Amount>[];
  readonly #isFlat: boolean;

  /** @param name - What the caller knows the matrix as. */
  constructor(name: string, matrix: Matrix<Amount>) {
    this.#name = name;
    this.#isFlat = isFlat(matrix);
    if (isFlat(matrix)) {
      checkFlat(name, matrix);
      this.#lists = [matrix.data];
      this.rows = matrix.rows;
      this.columns = matrix.columns;
    } else {
      this.#lists = checkRows(name, matrix);
      this.rows = matrix.length;
      this.columns = matrix.length > 0 ? matrix[0].length : 0;
    }
    checkSize(this.rows + this.columns, this.rows * this.columns);
  }

  /** One cell. */
  at(row: number, column: number): Amount {
    return this.#isFlat ? this.#lists[0][row * this.columns + column] : this.#lists[row][column];
  }

  /**
   * Copies the cells, with rows and columns so many places apart. Returns false, and stops, if one
   * is not of the type `number`.
   */
  copyNumbers(target: Float64Array, rowStep: number, columnStep: number): boolean {
    const { rows, columns } = this;
    for (let row = 0; row < rows; row++) {
      const list = this.#lists[this.#isFlat ? 0 : row];
      const start = this.#isFlat ? row * columns : 0;
      if (columnStep === 1 && columns >= LONG_ROW && isFloats(list)) {
        target.set(list.subarray(start, start + columns), row * rowStep);
      } else if (!copyRow(list, start, start + columns, target, row * rowStep, columnStep)) {
        return false;
      }
    }
    return true;
  }

  /** A copy of the cells, row by row. Throws unless the rule allows each, and they are of one kind. */
  read(rule: AmountRule): Float64Array | Amount[] {
    const { rows, columns } = this;
    const numbers = new Float64Array(rows * columns);
    if (this.copyNumbers(numbers, columns, 1) && allowsAll(rule, numbers)) return numbers;
    const named: Record<string, Amount[]> = {};
    for (let row = 0; row < rows; row++) {
      const name = `${this.#name}[${row}]`;
      named[name] = Array.from({ length: columns }, (_, column) => {
        const cell: unknown = this.at(row, column);
        if ((typeof cell === 'number' || typeof cell === 'bigint') && rule.allows(cell))
          return cell;
        throw invalidEntry(name, column, cell, rule.description);
      });
    }
    checkOneKind(named);
    return Object.values(named).flat();
  }
}

function isFlat(matrix: unknown): matrix is FlatMatrix<Amount> {
  return typeof matrix === 'object' && matrix !== null && !isList(matrix) && 'data' in matrix;
}

function isList(list: unknown): list is ArrayLike<unknown> {
  return Array.isArray(list) || (ArrayBuffer.isView(list) && 'length' in list);
}

function checkFlat(name: string, { data, rows, columns }: FlatMatrix<Amount>): void {
  checkCount(`${name}.rows`, rows);
  checkCount(`${name}.columns`, columns);
  if (!isList(data)) throw notAList(`${name}.data`, data);
  if (data.length === rows * columns) return;
  throw invalid(
    `${name}.data has length ${data.length}: it must have ${rows * columns}, for ${rows} rows of ${columns} columns.`,
  );
}

function checkRows(name: string, matrix: unknown): ArrayLike<Amount>[] {
  if (!Array.isArray(matrix)) {
    throw invalid(
      `The ${name} is ${describeValue(matrix)}: it must be an array of rows, or { data, rows, columns }.`,
    );
  }
  const rows = matrix as ArrayLike<Amount>[];
  for (let index = 0; index < rows.length; index++) {
    if (!isList(rows[index])) throw notAList(`${name}[${index}]`, rows[index]);
    const [length, width] = [rows[index].length, rows[0].length];
    if (length === width) continue;
    const fault = length < width ? `[${length}] is missing` : `[${width}] is one too many`;
    throw invalid(
      `${name}[${index}]${fault}: the row has length ${length}, and must have ${width} as the first row has.`,
    );
  }
  return rows;
}

function isFloats(list: ArrayLike<Amount>): list is Float32Array | Float64Array {
  return list instanceof Float64Array || list instanceof Float32Array;
}

function copyRow(
  list: ArrayLike<Amount>,
  start: number,
  end: number,
  target: Float64Array,
  place: number,
  step: number,
): boolean {
  for (let index = start; index < end; index++, place += step) {
    const cell: unknown = list[index];
    if (typeof cell !== 'number') return false;
    target[place] = cell;
  }
  return true;
}

/** A rule allows a range, so the extremes decide. `NaN` makes both of them `NaN`. */
function allowsAll(rule: AmountRule, numbers: Float64Array): boolean {
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < numbers.length; index++) {
    const cell = numbers[index];
    if (cell >= least && cell <= greatest) continue;
    least = Math.min(least, cell);
    greatest = Math.max(greatest, cell);
  }
  return numbers.length === 0 || (rule.allows(least) && rule.allows(greatest));
}

function notAList(name: string, value: unknown): FlowError {
  return invalid(`${name} is ${describeValue(value)}: it must be an array or a typed array.`);
}

function invalid(message: string): FlowError {
  return new FlowError('INVALID_NETWORK', message);
}
