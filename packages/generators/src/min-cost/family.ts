import type { Sized } from '../family.js';
import type { Random } from '../random.js';

/** What a family fills in. */
export interface Canvas {
  /** Appends an arc. */
  readonly add: (tail: number, head: number, capacity: number, cost: number) => void;
  /** Each node's supply, 0 at first. */
  readonly supplies: Float64Array;
  readonly random: Random;
}

/** How to make the minimum-cost problems of one family. Each must have a feasible flow. */
export interface MinCostFamily<Size extends string = string> extends Sized<Size> {
  /** Adds the arcs, and sets the supplies. */
  build(sizes: Record<Size, number>, canvas: Canvas): void;
}

/** A capacity that no flow comes near. It is finite, so that any solver and file can take it. */
export const UNLIMITED = 1e11;
