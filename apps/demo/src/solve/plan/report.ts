import type { Amount } from '@preflow/core';

// What the worker tells the page of a table of costs. None of it grows with the table.

/** The questions that a table of costs can ask. */
export type TableProblem = 'transport' | 'assignment';

/** A cell that is open. */
export interface Cell {
  /** What one unit costs there. */
  cost: Amount;
  /** How much the plan puts there. A chosen pair has 1. */
  amount: Amount;
}

/** A row or a column. */
export interface Line {
  /** Its label. */
  name: string;
  /** Its supply or its demand. In an assignment that is 1. */
  limit: Amount;
  /** How much of that the plan leaves. */
  left: Amount;
}

/** A row, as far as it is in sight. */
export interface PlanRow extends Line {
  /** Its cell in each column that is in sight, unless that is closed. */
  cells: (Cell | undefined)[];
  /** The first few of the columns that it uses, in sight or not. */
  partners: (Cell & { name: string })[];
  /** How many more it uses. */
  morePartners: number;
}

/** A page of rows and a page of columns, each from 0. */
export type Place = Record<'rows' | 'columns', number>;

/** The part of the table that is in sight. */
export interface Sheet {
  /** Its rows. */
  rows: PlanRow[];
  /** Its columns. */
  columns: Line[];
  /** How many pages there are each way. */
  pageCounts: Place;
}

/** A table of costs with its best plan. */
export interface PlanReport {
  /** Which question was answered. */
  problem: TableProblem;
  /** One sentence on how the file was read. */
  description?: string;
  /** What was odd about the file. */
  warnings: string[];
  /** How many rows and columns it has. */
  size: Place;
  /** Whether the total is the greatest, and not the least. */
  maximize: boolean;
  /** The total. */
  cost: Amount;
  /** Whether nothing was rounded. */
  exact: boolean;
  /** How much is shipped, or how many pairs are made. */
  shipped: Amount;
  /** How many rows and columns have something left. */
  leftOver: Place;
  /** How long solving took. */
  milliseconds: number;
}
