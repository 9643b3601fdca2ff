import type { Amount } from '@preflow/core';
import type { InputFormat } from './format-names.js';

/** A file's content, gzipped or not. A string is the text itself, never a path. */
export type Input =
  string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** What the user can say about a file. A message that asks for one of these names it. */
export interface FileSettings {
  /** The format. By default it is told from the content. */
  readonly inputFormat?: InputFormat;
  /** Whether every edge carries flow both ways. */
  readonly undirected?: boolean;
  /** The column that edges leave: its name, or its number from 1. */
  readonly from?: string;
  /** The column that edges enter: its name, or its number from 1. */
  readonly to?: string;
  /**
   * The column or edge attribute with the capacities. By default it is the one with "capacity" in
   * its name, or else `weight`, with a warning.
   */
  readonly capacity?: string;
  /** The column or edge attribute with the costs. Naming it makes them required. */
  readonly cost?: string;
  /** The column or edge attribute with the least flow that each edge must carry. */
  readonly lowerBound?: string;
  /**
   * The capacity of an edge that has none. Without it, such an edge is an error. Text, such as
   * `'1/3'` or `'inf'`, is read as a capacity in the file is.
   */
  readonly defaultCapacity?: Amount | string;
  /** The decimal mark of an edge list. By default it is told from the numbers. */
  readonly decimal?: 'point' | 'comma';
  /** The character between the cells of an edge list. By default it is told from the rows. */
  readonly delimiter?: string;
  /** The encoding of a file with no byte-order mark, as `TextDecoder` names it. */
  readonly encoding?: string;
  /** The node attribute that names the nodes of a graph file, in place of their ids. */
  readonly nodeName?: string;
  /**
   * Whether a table's first row is a header or a line of counts, and so no edge. By default it is
   * told from the rows.
   */
  readonly header?: boolean;
  /** The sheet of a workbook: its name, or its number from 1. By default the first that is shown. */
  readonly sheet?: string;
  /** The block of a sheet or of a table in text that is to be read, such as `B3:F7`. */
  readonly range?: string;
  /** Whether the first column of a matrix has the labels of its rows. By default it is told from the cells. */
  readonly rowLabels?: boolean;
}

/** How far reading has come. */
export interface ReadProgress {
  /** Most formats are parsed as they are read. JSON, GML and workbooks go on to `parse`. */
  readonly phase: 'read' | 'parse';
  /** The bytes read, or the characters parsed. */
  readonly done: number;
  /** Where `done` will end, unless the input is a stream. */
  readonly total: number | undefined;
}

/** The options of `readNetwork`. */
export interface ReadOptions extends FileSettings {
  /**
   * Asks for the edges' costs and lower bounds. If they are `'required'`, a file without costs is
   * refused, and a file without capacities has edges with no limit. If they are `'optional'`, they
   * are read only where a column or attribute is plainly named as the cost.
   */
  readonly costs?: 'required' | 'optional';
  /** Asks for the columns or edge attributes that have no other use, such as a road's name. */
  readonly otherColumns?: boolean;
  /** Stops the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called after every megabyte or less. */
  readonly onProgress?: (progress: ReadProgress) => void;
  /** How a message names a setting: a flag, or a field's label. By default `the decimal option`. */
  readonly nameSetting?: (setting: keyof FileSettings) => string;
  /**
   * The bytes of JavaScript heap that reading may use. A full heap ends the process, so a file
   * that would need more is refused with `TOO_LARGE` beforehand. By default there is no limit.
   */
  readonly heapLimit?: number;
}

/** A setting, as the user of this program knows it. */
export function settingName(options: ReadOptions, setting: keyof FileSettings): string {
  return options.nameSetting?.(setting) ?? `the ${setting} option`;
}

/** Whether a file without costs is of no use to the caller. */
export function needsCosts(options: ReadOptions): boolean {
  return options.costs === 'required' || options.cost !== undefined;
}

/** The column that a setting such as `3` stands for. */
export function numberedColumn(setting = ''): number | undefined {
  return /^[1-9]\d*$/.test(setting) ? Number(setting) - 1 : undefined;
}
