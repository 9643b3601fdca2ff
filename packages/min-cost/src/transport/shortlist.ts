import { Ruler, MAX_LOAD, MIN_SIZE, NONE, type Steps } from '@preflow/core/internal';
import { type IntegerProblem, largestCost, largestMagnitude } from '../integer-problem.js';
import type { KernelMatrix } from '../kernel/matrix.js';
import { NetworkSimplex } from '../kernel/simplex.js';
import type { Run } from '../run.js';

/** A shortlist that needs more passes over the table than this is given up. Most take about 25. */
const MOST_PASSES = 200;

/** Told of a lane, and its counted cost. */
type LaneVisitor = (row: number, column: number, cost: number) => void;

/**
 * The few lanes of a dense table that a best plan may use. Each pass over the table adds the most
 * promising lane of each row and each column, and strikes it out of the kernel's copy.
 */
export class Shortlist {
  /** Each lane's place in the table, row by row. */
  cells: number[] = [];
  /** Each lane's counted cost. */
  #costs: number[] = [];
  readonly #matrix: KernelMatrix;
  #passes = 0;

  /** @param matrix - The table, counted. */
  constructor(matrix: KernelMatrix) {
    this.#matrix = matrix;
  }

  /** Whether it has grown too long to save anything. */
  get isSpent(): boolean {
    const { height, width } = this.#matrix;
    return this.#passes >= MOST_PASSES || this.cells.length > (height * width) / 2;
  }

  /** One pass, for lanes whose reduced cost is below the bar. Returns whether it found any. */
  extend(potentials: Float64Array, bar: number, visit?: LaneVisitor): boolean {
    const { height, width, stride } = this.#matrix;
    const partners = this.#matrix.bestCells(potentials, bar);
    const costs = this.#matrix.cells();
    const before = this.cells.length;
    partners.forEach((partner, node) => {
      const row = node < height ? node : partner;
      const column = node < height ? partner : node - height;
      if (partner === NONE || costs[row * stride + column] === Infinity) return;
      visit?.(row, column, costs[row * stride + column]);
      this.cells.push(row * width + column);
      this.#costs.push(costs[row * stride + column]);
      costs[row * stride + column] = Infinity;
    });
    this.#passes++;
    return this.cells.length > before;
  }

  /** Puts back the lanes whose reduced cost is positive. Most were only of use on the way. */
  trim(potentials: Float64Array): void {
    const { height, width, stride } = this.#matrix;
    const table = this.#matrix.cells();
    const [cells, costs] = [this.cells, this.#costs];
    [this.cells, this.#costs] = [[], []];
    cells.forEach((cell, lane) => {
      const row = Math.floor(cell / width);
      const column = cell - row * width;
      if (costs[lane] + potentials[row] > potentials[height + column]) {
        table[row * stride + column] = costs[lane];
      } else {
        this.cells.push(cell);
        this.#costs.push(costs[lane]);
      }
    });
  }

  /**
   * Solves the table in rounded amounts, and gives the simplex only the lanes that would gain. Returns
   * the potentials, or nothing if the smaller side cannot all be shipped.
   *
   * @param margins - What each row supplies, and after those what each column takes.
   */
  *solveRoughly(run: Run, margins: Float64Array): Steps<Float64Array | undefined> {
    const { height, width } = this.#matrix;
    const simplex = new NetworkSimplex();
    const addArc: LaneVisitor = (row, column, cost) => simplex.addArc(row, height + column, cost);
    try {
      run.phase = 'network-simplex';
      const later = { arcs: MOST_PASSES * margins.length, cost: largestCost(margins.length) };
      yield* simplex.start(withoutLanes(height, margins), later);
      while (!this.isSpent) {
        const before = simplex.work;
        yield* simplex.optimize();
        run.work += simplex.work - before + height * width;
        const potentials = simplex.potentials();
        if (!this.extend(potentials, 0, addArc)) {
          return simplex.unsent() === 0 ? potentials : undefined;
        }
      }
      return undefined;
    } finally {
      simplex.end();
    }
  }
}

/** The rows and columns in rounded amounts, and a hub that takes what is over or gives what lacks. */
function withoutLanes(rows: number, margins: Float64Array): IntegerProblem {
  const hub = margins.length;
  const { factor } = new Ruler(
    MAX_LOAD / (2 * hub) / Math.max(largestMagnitude(margins), MIN_SIZE),
  );
  const supplies = new Float64Array(hub + 1);
  margins.forEach((amount, node) => {
    supplies[node] = (node < rows ? 1 : -1) * Math.round(amount * factor);
    supplies[hub] -= supplies[node];
  });
  const isOver = supplies[hub] < 0;
  const nodes = new Int32Array(hub).map((_, node) => node);
  const ends = isOver ? nodes.subarray(0, rows) : nodes.subarray(rows);
  const hubs = ends.map(() => hub);
  return {
    nodeCount: hub + 1,
    tails: isOver ? ends : hubs,
    heads: isOver ? hubs : ends,
    capacities: new Float64Array(ends.length).fill(MAX_LOAD),
    costs: new Float64Array(ends.length),
    supplies,
  };
}
