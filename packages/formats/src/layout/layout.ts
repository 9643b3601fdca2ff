import type { Row } from '../table/rows.js';

/** The amounts that an edge can have. Each is also the setting that names its column. */
export const AMOUNT_ROLES = ['capacity', 'cost', 'lowerBound'] as const;
export type AmountRole = (typeof AMOUNT_ROLES)[number];

/** What messages call each. */
export const AMOUNT_NOUNS = { capacity: 'capacity', cost: 'cost', lowerBound: 'lower bound' };

/** Which of a file's columns or attributes holds each amount, if any does. */
export type AmountPlaces = Partial<Record<AmountRole, number>>;

/** What the columns of a table, or the attributes of a graph's edges, are for. */
export interface Roles {
  readonly names: readonly string[];
  readonly amounts: AmountPlaces;
  /** The amounts for the way back, which is then an edge of its own. */
  readonly reverse: AmountPlaces;
  /** Those that may state direction. */
  readonly directions: readonly number[];
  /** The names again, blank where they have a use. */
  readonly free: readonly string[];
}

/** Where the data of any table are. Columns count from 0. */
interface Frame {
  /** The row that names the columns, if one does. */
  readonly header?: Row;
  /** The first line that may hold data. */
  readonly firstLine: number;
  /** How many cells a row may have. */
  readonly width: number;
  /** How many empty columns are left of the table. Every other number leaves them out. */
  readonly indent?: number;
}

/** A table that has its data in a few columns, of which `reach` is the last. */
type List = Frame & { readonly reach: number };

/** A table with an edge, or a pair, in each row. */
export interface EdgeLayout extends List, Roles {
  readonly kind: 'edges';
  readonly from: number;
  readonly to: number;
  /** A row above the edges that counts them and the nodes. */
  readonly counts?: Row;
  /** Whether a comment above them says that they go both ways. */
  readonly isUndirected?: boolean;
}

/** A table with a number for each row and column. */
export interface MatrixLayout extends Frame {
  readonly kind: 'matrix';
  /** The column with the labels of the rows. */
  readonly label?: number;
  /** The columns of numbers, and the label of each. */
  readonly columns: readonly number[];
  readonly columnLabels?: readonly string[];
  /** The columns of text, which have no use. */
  readonly remarks: readonly number[];
  /** In a transport table, the column with a limit for each row. One row then has those of the columns. */
  readonly margin?: number;
  /** Whether an empty row counts: it is a node that no edge leaves. */
  readonly isByLine?: boolean;
}

/** A table with a node, and what it puts in or takes out, in each row. */
export interface SupplyLayout extends List {
  readonly kind: 'supplies';
  readonly node: number;
  readonly supply?: number;
  readonly demand?: number;
  /** In a table of ranges, these stand in place of those. They may be one column. */
  readonly least?: number;
  readonly most?: number;
  /** Whether the nodes go by their labels rather than their ids. */
  readonly isByLabel: boolean;
}

export type Layout = EdgeLayout | MatrixLayout | SupplyLayout;
