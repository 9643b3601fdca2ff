import {
  type Amount,
  approximate,
  describeValue,
  FlowError,
  guardMemory,
  runInSlices,
  runNow,
  type Steps,
} from '@preflow/core/internal';
import type { AsyncControls } from '@preflow/push-relabel';
import { Cutter, readRanges } from './cutter.js';
import { Field, isNumberArray } from './field.js';
import { areBigints, Range } from './numbers/range.js';
import { type Link, type Problem, readProblem } from './problem.js';
import type { Costs, GridCosts, GridCut, GridOptions, Shape } from './types.js';

/** The solver's own copy of one of the cells' two costs. */
type Own = Float64Array | Amount[];

/**
 * Cuts one grid again and again as its cells' costs change, each time going on from the flow that it
 * had. The value and the cut are those of a fresh solve. It works on its own copy.
 */
export class GridSolver<A extends Amount = number> {
  readonly #problem: Problem;
  readonly #cutter: Cutter;
  readonly #own: readonly Own[];
  readonly #bigints: boolean;
  readonly #ties: Range;
  /** It covers the cells' costs, and unless it is tight also some that they had before. */
  #cells: Range;
  #isTight = true;
  /** The cells that may have changed since the last solve that came to its end. */
  #changed: [number, number];
  /** Changes made during an async solve. They wait for its end, so that it is not disturbed. */
  readonly #waiting: (() => void)[] = [];
  #running = false;

  /** Checks and copies the arguments. The first solve does the work. */
  constructor(shape: Shape, costs: GridCosts<A>, options?: GridOptions) {
    const given = readProblem(shape, costs, options);
    const { box } = given;
    const ranges = runNow(readRanges(given));
    const bigints = (this.#bigints = areBigints(ranges));
    const [links, ...own] = guardMemory('a grid of this size', () => {
      const create = (): Own =>
        bigints ? new Array<Amount>(box.cellCount) : new Float64Array(box.cellCount);
      return [given.links.map(copyLink), create(), create()] as const;
    });
    copyInto(own, [given.fromSource, given.toSink]);
    const fromSource = new Field('fromSource', own[0], box);
    this.#problem = { ...given, links, fromSource, toSink: new Field('toSink', own[1], box) };
    this.#cutter = new Cutter(this.#problem, true);
    this.#own = own;
    this.#ties = ranges.ties;
    this.#cells = ranges.cells;
    this.#changed = [0, box.cellCount];
  }

  /** Changes the costs of one cell, which is given by its number. O(1). */
  setCell(cell: number, fromSource: A | number, toSink: A | number): void {
    const problem = this.#problem;
    const { cellCount } = problem.box;
    if (!(Number.isInteger(cell) && cell >= 0 && cell < cellCount)) {
      throw new FlowError(
        'INVALID_NODE',
        `There is no cell ${describeValue(cell)}: the grid has ${cellCount} cells, numbered from 0 with x fastest.`,
      );
    }
    this.#checkCost(problem.fromSource, cell, fromSource);
    this.#checkCost(problem.toSink, cell, toSink);
    if (this.#running) {
      this.#waiting.push(() => this.setCell(cell, fromSource, toSink));
      return;
    }
    this.#own[0][cell] = fromSource;
    this.#own[1][cell] = toSink;
    this.#cells.addOne(approximate(fromSource));
    this.#cells.addOne(approximate(toSink));
    this.#isTight = false;
    this.#changed[0] = Math.min(this.#changed[0], cell);
    this.#changed[1] = Math.max(this.#changed[1], cell + 1);
  }

  /** Changes the costs of all the cells. If one is refused, none is set. O(cells). */
  setCells(fromSource: Costs<A>, toSink: Costs<A>): void {
    const { box } = this.#problem;
    const given = [new Field('fromSource', fromSource, box), new Field('toSink', toSink, box)];
    const cells = runNow(new Range().addFields(given));
    const stranger = this.#bigints ? cells.numbersIn : cells.bigintsIn;
    if (stranger !== undefined) throw this.#wrongKind(stranger);
    const fields = this.#running ? given.map((field) => field.copy()) : given;
    const change = (): void => {
      copyInto(this.#own, fields);
      this.#cells = cells;
      this.#isTight = true;
      this.#changed = [0, box.cellCount];
    };
    if (this.#running) this.#waiting.push(change);
    else change();
  }

  /** A cheapest cut under the present costs. `stats` counts this solve's operations alone. */
  minCut(): GridCut<A> {
    this.#checkIdle();
    return runNow(this.#solve());
  }

  /** `minCut` in short slices. An aborted solve's flow is kept for the next. */
  async minCutAsync(controls?: AsyncControls): Promise<GridCut<A>> {
    this.#checkIdle();
    this.#running = true;
    try {
      this.#cutter.meter.reset();
      return await runInSlices(this.#solve(), this.#cutter.meter, controls);
    } finally {
      this.#running = false;
      for (const change of this.#waiting.splice(0)) change();
    }
  }

  *#solve(): Steps<GridCut<A>> {
    const { box, fromSource, toSink } = this.#problem;
    // A cost that is gone must not decide how the rest are counted.
    if (!this.#isTight && !this.#cells.isPlain) {
      this.#cells = yield* new Range().addFields([fromSource, toSink]);
      this.#isTight = true;
    }
    const ranges = { cells: this.#cells, ties: this.#ties };
    try {
      const cut = yield* this.#cutter.solve(ranges, this.#bigints, this.#changed);
      this.#changed = [box.cellCount, 0];
      return cut as GridCut<A>;
    } finally {
      this.#cutter.memory.rest();
    }
  }

  #checkIdle(): void {
    if (!this.#running) return;
    throw new FlowError(
      'INVALID_OPTION',
      'This GridSolver is still solving: await that solve, or abort it, before the next.',
    );
  }

  #checkCost(field: Field, cell: number, cost: unknown): void {
    const isAmount = typeof cost === 'bigint' || (typeof cost === 'number' && cost > -Infinity);
    if (!isAmount) throw field.refuse(cell, cost);
    if (cost === Infinity || (typeof cost === 'bigint') === this.#bigints) return;
    throw this.#wrongKind(`${field.name} at cell ${field.box.name(cell)}`);
  }

  #wrongKind(name: string): FlowError {
    const kind = this.#bigints ? 'bigints' : 'numbers';
    return new FlowError(
      'INVALID_CAPACITY',
      `${name} is of another kind than this grid's costs: they are ${kind}, or Infinity.`,
    );
  }
}

function copyLink(link: Link): Link {
  const forward = link.forward.copy();
  const backward = link.backward === link.forward ? forward : link.backward.copy();
  return { ...link, forward, backward };
}

function copyInto(lists: readonly Own[], fields: readonly Field[]): void {
  fields.forEach((field, index) => {
    const list = lists[index];
    if (isNumberArray(list)) field.read(0, list.length, list);
    else for (let cell = 0; cell < list.length; cell++) list[cell] = field.at(cell);
  });
}
