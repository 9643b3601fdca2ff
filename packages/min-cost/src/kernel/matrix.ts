import { type ArcLists, Kernel, type KernelExports, Lease } from '@preflow/core/internal';
import binary from './matrix.binary.js';

/** The functions of assembly/matrix.kernel.ts. An object is its address. */
interface Exports extends KernelExports {
  createCells(height: number, width: number): number;
  startOf(cells: number): number;
  strideOf(cells: number): number;
  survey(cells: number, sign: number, ceiling: number): number;
  count(cells: number, sign: number, ceiling: number, factor: number): void;
  createMethod(cells: number, singleCost: number): number;
  addRow(method: number, row: number): number;
  columnsOf(method: number): number;
  findNearTies(method: number, slack: number): number;
  createBestCells(cells: number): number;
  potentialsOf(best: number): number;
  findBestCells(best: number, bar: number): number;
}

/** What the cells are, times their sign. The last four tell of those below the ceiling. */
export interface Survey {
  /** `NaN` if any cell is. */
  readonly least: number;
  readonly greatest: number;
  /** The greatest of those that are less than that. */
  readonly runnerUp: number;
  readonly allowed: number;
  readonly areWhole: boolean;
}

/**
 * A graph on the rows and one node after them, which stands for free columns and staying single. An
 * arc says that its tail could take the column of its head, at nearly no cost.
 */
export interface NearTies extends ArcLists {
  /** By slot, the column that the arc takes, or `NONE`. */
  readonly column: Int32Array;
}

const KERNEL = /* @__PURE__ */ new Kernel<Exports>(binary);

/** A matrix in the kernel's memory. Any call may throw `NoKernel`, and the last must be `end`. */
export class KernelMatrix {
  readonly height: number;
  readonly width: number;
  readonly #lease = new Lease(KERNEL);
  readonly #cells: number;
  #method = 0;
  #best = 0;

  constructor(height: number, width: number) {
    this.height = height;
    this.width = width;
    this.#cells = this.#lease.exports.createCells(height, width);
  }

  /** The distance from one row to the next in `cells`. */
  get stride(): number {
    return this.#lease.exports.strideOf(this.#cells);
  }

  /** The matrix, for the caller to fill. The view lasts until the next call. */
  cells(): Float64Array {
    const lease = this.#lease;
    return lease.float64(lease.exports.startOf(this.#cells), this.height * this.stride);
  }

  survey(sign: number, ceiling: number): Survey {
    const found = this.#lease.float64(this.#lease.exports.survey(this.#cells, sign, ceiling), 5);
    return {
      least: found[0],
      greatest: found[1],
      runnerUp: found[2],
      allowed: found[3],
      areWhole: found[4] === 1,
    };
  }

  /** Makes each cell, times the sign, the nearest whole number of units, or forbids it. */
  count(sign: number, ceiling: number, factor: number): void {
    this.#lease.exports.count(this.#cells, sign, ceiling, factor);
  }

  /**
   * Each row's column or `NONE`, in a cheapest matching of the counted cells, by the Hungarian
   * method. There must be no more rows than columns.
   *
   * @param singleCost - What a row pays for staying single. It may be infinite if no cell is.
   * @param patience - It gives nothing once a row takes this many scans on average.
   */
  match(singleCost: number, patience: number): Int32Array | undefined {
    const kernel = this.#lease.exports;
    const method = (this.#method = kernel.createMethod(this.#cells, singleCost));
    for (let row = 0, scans = 0; row < this.height; row++) {
      if (scans > patience * row) return undefined;
      scans += kernel.addRow(method, row);
    }
    return this.#lease.int32(kernel.columnsOf(method), this.height).slice();
  }

  /** The changes that cost at most `slack` beyond their prices. The views last until the next call. */
  nearTies(slack: number): NearTies {
    const lease = this.#lease;
    const lists = lease.int32(lease.exports.findNearTies(this.#method, slack), 4);
    return {
      first: lease.int32(lists[0], this.height + 2),
      head: lease.int32(lists[1], lists[3]),
      column: lease.int32(lists[2], lists[3]),
    };
  }

  /**
   * The column of each row, and then the row of each column, whose reduced cost is least and below
   * the bar, or `NONE`. The view lasts until the next call that is not `cells`.
   */
  bestCells(potentials: Float64Array, bar: number): Int32Array {
    const lease = this.#lease;
    const length = this.height + this.width;
    const best = (this.#best ||= lease.exports.createBestCells(this.#cells));
    lease.float64(lease.exports.potentialsOf(best), length).set(potentials.subarray(0, length));
    return lease.int32(lease.exports.findBestCells(best, bar), length);
  }

  /** Gives the kernel's memory back. */
  end(): void {
    this.#lease.end();
  }
}
