import type { Tie } from '../types.js';

/** What a labelling of a grid costs. */
export interface LabelCosts {
  /** The labels are the integers from 0 up to this. */
  readonly labelCount: number;
  /** What a label costs in a cell, at `cell * labelCount + label`. `Infinity` forbids it. */
  readonly dataCosts: ArrayLike<number> | ((cell: number, label: number) => number);
  /** A metric on the labels, at `a * labelCount + b`. Default: 1 for any two different labels. */
  readonly distances?: ArrayLike<number>;
  /** Tied cells pay the tie's cost times the distance between their labels. */
  readonly ties: readonly Omit<Tie, 'reverseCost'>[];
}

/** Where the search for a labelling starts and ends. */
export interface ExpansionOptions {
  /** A label for each cell. Default, and wherever this one is forbidden: the cell's cheapest. */
  readonly initial?: ArrayLike<number>;
  /** The most times to go through the labels. Default: until no expansion lowers the energy. */
  readonly maxSweeps?: number;
}

/** How far the search for a labelling has come. */
export interface ExpansionProgress {
  /** How many sweeps are complete. */
  readonly sweeps: number;
  /** The label that is being offered to the cells. */
  readonly label: number;
  /** The energy after those sweeps. It is `Infinity` until the costs have been read. */
  readonly energy: number;
}

/** How to follow and stop `alphaExpansionAsync`. */
export interface ExpansionControls {
  /** Aborting it rejects the promise with its reason. */
  readonly signal?: AbortSignal;
  /** Called at the start, between slices, after each sweep, and at the end. */
  readonly onProgress?: (progress: ExpansionProgress) => void;
}

/** A label for each cell. */
export interface Labelling {
  /** The labels, by cell. */
  labels: Int32Array;
  /** The total of their data costs and of what the ties pay. */
  energy: number;
  /** Whether nothing was rounded in `energy`. */
  exact: boolean;
  /** How many sweeps through the labels were made. The last ends once every label has failed in turn. */
  sweeps: number;
  /** The energy after each sweep. */
  energies: number[];
}
