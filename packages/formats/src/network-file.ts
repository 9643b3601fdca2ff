import type { Amount, Network } from '@preflow/core';
import type { InputFormat } from './format-names.js';
import type { NodeNames } from './names.js';

/** A column or edge attribute that played no part in the network, such as a road's name. */
export interface OtherColumn {
  /** What the file calls it. */
  readonly name: string;
  /** Its text for each edge, empty where the edge has none. */
  readonly values: readonly string[];
}

/** A network as a file gave it. An edge is one row, line or element of the file. */
export interface NetworkFile {
  /** The format that it was read as. */
  readonly format: InputFormat;
  /**
   * One sentence for the user on how it was read: the format, the columns and the direction. The
   * readers always give it, and a file that is built by hand may leave it out.
   */
  readonly description?: string;
  /** Arc `i` is the file's edge `i`. After those come the ways back of the undirected edges. */
  readonly network: Network<Amount>;
  /** The source or sources, if the file names any. Only DIMACS does. */
  readonly source: number | number[] | undefined;
  /** The sink or sinks, if the file names any. */
  readonly sink: number | number[] | undefined;
  /** The file's own names for the nodes. */
  readonly names: NodeNames;
  /** How many edges the file has. */
  readonly edgeCount: number;
  /** For each arc, the other arc of its undirected edge, or -1. Undefined if all are directed. */
  readonly twins: Int32Array | undefined;
  /** Each arc's cost, if costs were asked for and the file has them. */
  readonly costs?: ArrayLike<Amount>;
  /** The least flow on each arc, if the file gives that beside its costs. */
  readonly lowerBounds?: ArrayLike<Amount>;
  /** What each node puts in, or takes out if it is negative, if a file with costs says so. */
  readonly supplies?: ArrayLike<Amount>;
  /** The columns or edge attributes that had no use, if the `otherColumns` option asked for them. */
  readonly otherColumns?: readonly OtherColumn[];
  /** The nodes at which flow may start or end, but not pass through. See `withTerminals`. */
  readonly zones?: readonly number[];
  /** True if the file is a table that was read as a matrix, in text or in a workbook. */
  readonly isMatrix?: boolean;
  /** True if the file is a table of costs with supplies and demands, which is for `readTransport`. */
  readonly isTransportTable?: boolean;
  /** False if a number, such as 1/3, had to be rounded. A warning then says which. */
  readonly exact: boolean;
  /** What was odd about the file, as sentences for the user. */
  readonly warnings: string[];
}

/**
 * An assignment problem as a network. Each arc is a pair that is allowed, from a left node to a
 * right one. The two sides share no node, though they may share names.
 */
export interface AssignmentFile extends NetworkFile {
  /** Each pair's cost. */
  readonly costs: ArrayLike<Amount>;
  /** 1 for each node on the left, and -1 for each on the right. */
  readonly supplies: ArrayLike<Amount>;
}

/** A transport problem. Each arc is an open lane, from a plant to a town. A place may be both. */
export interface TransportFile extends NetworkFile {
  /** What one unit costs on each lane. */
  readonly costs: ArrayLike<Amount>;
  /** The most that each node ships. */
  readonly supplies: ArrayLike<Amount>;
  /** The most that each node takes, from 0 up. */
  readonly demands: ArrayLike<Amount>;
  /** The nodes that have a row, a lane out or a supply, in the file's order. */
  readonly plants: readonly number[];
  /** The nodes that have a column, a lane in or a demand. */
  readonly towns: readonly number[];
}

/** What a table says of the plants and the towns of a transport problem. */
export type Margins = Supplies & Pick<TransportFile, 'demands'>;

/** What a table of name, least and most says of each node. One that it leaves out has 0 to 1. */
export interface Ranges extends Pick<Supplies, 'description' | 'warnings'> {
  /** The fewest pairs that each node is in. */
  readonly least: number[];
  /** The most, which may be `Infinity`. */
  readonly most: number[];
}

/** What a table of supplies says. */
export interface Supplies extends Pick<NetworkFile, 'exact' | 'warnings'> {
  /** One sentence for the user on how the table was read. */
  readonly description: string;
  /** What each node puts in, or takes out if it is negative. */
  readonly supplies: ArrayLike<Amount>;
}

/** The other arc of an undirected edge, or -1 if the arc is a directed edge. */
export function twinOf(file: NetworkFile, arc: number): number {
  return file.twins?.[arc] ?? -1;
}

/** The edge of the file that an arc stands for. */
export function edgeOf(file: NetworkFile, arc: number): number {
  return arc < file.edgeCount ? arc : twinOf(file, arc);
}

/** The flow on an edge. It is negative where an undirected edge is used from its head to its tail. */
export function edgeFlow(file: NetworkFile, flows: ArrayLike<Amount>, edge: number): Amount {
  const arc = arcInUse(file, flows, edge);
  return arc === edge ? flows[edge] : -flows[arc];
}

/** The arc of an edge along which its flow runs: the edge itself, unless that flow is negative. */
export function arcInUse(file: NetworkFile, flows: ArrayLike<Amount>, edge: number): number {
  const twin = twinOf(file, edge);
  // A flow has no cycle, so at most one of the two arcs is in use.
  return twin >= 0 && flows[twin] > 0 ? twin : edge;
}

/** For each edge, 1 if one of the arcs stands for it. */
export function markEdges(file: NetworkFile, arcs: readonly number[]): Uint8Array {
  const marks = new Uint8Array(file.edgeCount);
  for (const arc of arcs) marks[edgeOf(file, arc)] = 1;
  return marks;
}
