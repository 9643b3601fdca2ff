import { checkSize, describeValue, FlowError, isArrayLike } from '@preflow/core/internal';
import type { Shape } from './types.js';

/** How many cells are handled at a time. They stay in the cache, and a solve can pause between them. */
export const WINDOW_SIZE = 8192;

/** A step in three dimensions. */
export type Step = readonly [number, number, number];

/** A checked shape: which cells there are, and which have a neighbour a step away. */
export class Box {
  readonly sides: Shape;
  readonly cellCount: number;
  readonly #width: number;
  readonly #height: number;
  readonly #depth: number;

  constructor(shape: Shape) {
    if (!isArrayLike(shape) || shape.length < 2 || shape.length > 3) {
      throw malformed('The shape', shape, '[width, height] or [width, height, depth]');
    }
    this.sides = Array.from(shape);
    this.sides.forEach((side, axis) => {
      if (Number.isInteger(side) && side > 0) return;
      throw malformed(`The ${['width', 'height', 'depth'][axis]}`, side, 'an integer from 1 up');
    });
    [this.#width, this.#height, this.#depth = 1] = this.sides;
    this.cellCount = this.#width * this.#height * this.#depth;
    checkSize(this.cellCount, 0);
  }

  /** Checks a step, which the caller knows as `name`. */
  readStep(name: string, step: readonly number[]): Step {
    const { length } = this.sides;
    if (!isArrayLike(step) || step.length !== length || !Array.from(step).every(Number.isInteger)) {
      throw malformed(name, step, `${length} integers, one for each side of the shape`);
    }
    const [dx, dy, dz = 0] = Array.from(step);
    if (dx === 0 && dy === 0 && dz === 0) throw malformed(name, step, 'the way to another cell');
    return [dx, dy, dz];
  }

  /** Throws unless a list has one entry for each cell. */
  checkLength(name: string, { length }: ArrayLike<unknown>): void {
    if (length === this.cellCount) return;
    throw new FlowError(
      'INVALID_NETWORK',
      `${name} has ${length} entries: it must have ${this.cellCount}, one for each of the ${this.sides.join(' × ')} cells.`,
    );
  }

  /** Whether any cell has a neighbour a step away. */
  holds([dx, dy, dz]: Step): boolean {
    return Math.abs(dx) < this.#width && Math.abs(dy) < this.#height && Math.abs(dz) < this.#depth;
  }

  /** How much higher that neighbour's number is. */
  offsetOf([dx, dy, dz]: Step): number {
    return dx + this.#width * (dy + this.#height * dz);
  }

  /** The first cell that has one. */
  firstWith([dx, dy, dz]: Step): number {
    return this.offsetOf([Math.max(0, -dx), Math.max(0, -dy), Math.max(0, -dz)]);
  }

  /** Calls `visit` on each run of cells, from `start` up to `end`, that have a neighbour a step away. */
  eachRun(step: Step, start: number, end: number, visit: (from: number, to: number) => void): void {
    const width = this.#width;
    const height = this.#height;
    const left = Math.max(0, -step[0]);
    const right = Math.min(width, width - step[0]);
    for (let row = Math.floor(start / width); row * width < end; row++) {
      const y = (row % height) + step[1];
      const z = Math.floor(row / height) + step[2];
      if (y < 0 || y >= height || z < 0 || z >= this.#depth) continue;
      const from = Math.max(start, row * width + left);
      const to = Math.min(end, row * width + right);
      if (from < to) visit(from, to);
    }
  }

  /** A cell as a message shows it: `(3, 4)`. */
  name(cell: number): string {
    const row = Math.floor(cell / this.#width);
    const place = [cell % this.#width, row % this.#height, Math.floor(row / this.#height)];
    return `(${place.slice(0, this.sides.length).join(', ')})`;
  }
}

/** The error for an argument of the wrong form. A short array is shown in full. */
export function malformed(name: string, value: unknown, expected: string): FlowError {
  const isShort = Array.isArray(value) && value.length <= 4;
  const long = isArrayLike(value) ? `a list of ${value.length} entries` : describeValue(value);
  const shown = isShort ? `[${value.map(describeValue).join(', ')}]` : long;
  return new FlowError('INVALID_NETWORK', `${name} is ${shown}: it must be ${expected}.`);
}
