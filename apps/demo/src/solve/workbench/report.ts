import type { Amount } from '@preflow/core';

// All that the worker tells the page. None of it grows with the network.

/** What a node can be chosen as. */
export type Role = 'source' | 'sink';

/** The nodes that have a role. */
export interface Chosen {
  /** The names of the first of them. */
  names: string[];
  /** How many there are. */
  count: number;
}

/** How far a job has come. */
export interface Activity {
  /** What is being done. */
  title: string;
  /** A figure that shows it moving. */
  detail?: string;
  /** How much of it is done, from 0 to 1, if that is known. */
  share?: number;
}

/** An edge of the file. An undirected one is turned the way that its flow runs. */
export interface Row {
  /** Its index in the file. */
  edge: number;
  /** The node that it leaves. */
  from: string;
  /** The node that it enters. */
  to: string;
  /** Whether it can carry flow either way. */
  undirected: boolean;
  /** Its capacity now. */
  capacity: Amount;
  /** Its capacity in the file, if the user has changed it. */
  original?: Amount;
  /** The cost of one unit of its flow, if the file has costs. */
  cost?: Amount;
  /** The least that it must carry, unless that is 0. */
  lowerBound?: Amount;
  /** Its flow, once there is a solution. */
  flow?: Amount;
  /** Its text in each of the file's other columns. */
  others: string[];
  /** Its part in the solution. An edge worth widening is in the cut too. */
  status: 'widen' | 'cut' | 'flowing' | 'idle';
}

/** Which rows the table asks for. */
export interface Query {
  /** The cut, the edges worth widening, those in use, those changed, or all. */
  list: 'cut' | 'widen' | 'used' | 'changed' | 'all';
  /** Keeps the edges that touch a node of this name, or have it in a column. Part of it will do. */
  filter: string;
  /** The page, from 0. */
  page: number;
  /** An edge to keep in sight: if the list has it, its page is given instead. */
  follow?: number;
}

/** One page of the table. */
export interface Page {
  /** The list that it is of. */
  list: Query['list'];
  /** Whether that is all the edges only because the filter left none of the list asked for. */
  isFromAll: boolean;
  /** Its rows. */
  rows: Row[];
  /** Its number, which is the last if the query's was past the end. */
  page: number;
  /** How many pages the query has. */
  pageCount: number;
}

/** A node in the picture. */
export interface Dot {
  /** Its name in the file. */
  name: string;
  /** Its place along the picture's longer side. */
  x: number;
  /** Its place along the shorter side. */
  y: number;
  /** Whether it is a terminal, or has a supply or a demand that is being met. */
  role?: Role | 'supply' | 'demand';
  /** Whether it is on the source's side of the cut. */
  sourceSide: boolean;
}

/** As much of the network as can be drawn. */
export interface Picture {
  /** The nodes. */
  dots: Dot[];
  /** The edges between them. */
  rows: Row[];
  /** Whether nothing is left out. */
  whole: boolean;
}

/** The headline figures of a solution. */
export interface Totals {
  /** The maximum flow, if there are terminals. */
  value?: Amount;
  /** The least total cost, if there are costs. */
  cost?: Amount;
}

/** The figures of a solution. */
export interface Answer extends Totals {
  /** Whether nothing was rounded. */
  exact: boolean;
  /** The totals before any capacity was changed, if they were found for these terminals. */
  baseline?: Totals;
  /** How many edges are in the cut, if there are terminals. */
  cutCount?: number;
  /** How many are worth widening. */
  widenCount?: number;
  /** How many carry flow, if the flow is a cheapest one. */
  usedCount?: number;
  /** How long solving took. */
  milliseconds: number;
}

/** The state of a workbench that holds a network. */
export interface Report {
  /** Tells it from the report on a table of costs. */
  problem: 'network';
  /** Whether the file would also do as one of those. */
  couldBeCosts?: boolean;
  /** One sentence on how the file was read. */
  description?: string;
  /** The names of the columns that play no part in the network, such as a road's name. */
  otherColumns: string[];
  /** How many nodes it has. */
  nodeCount: number;
  /** How many edges it has. */
  edgeCount: number;
  /** How many edges the user has changed, with any that these terminals have closed. */
  changedCount: number;
  /** What was odd about the file. */
  warnings: string[];
  /** Whether the file has supplies, which say what must flow while a terminal is missing. */
  hasSupplies: boolean;
  /** The terminals chosen so far. */
  terminals: Record<Role, Chosen>;
  /** The solution, once terminals or supplies say what must flow. */
  answer?: Answer;
  /** What to draw. */
  picture: Picture;
}
