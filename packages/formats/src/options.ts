import type { Amount } from '@preflow/core';

/** The formats that `readNetwork` reads. `json` is graphology's, and `csv` is any edge list. */
export const INPUT_FORMATS = ['dimacs', 'csv', 'json', 'graphml', 'gexf'] as const;

/** One of `INPUT_FORMATS`. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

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
  /** The column or edge attribute with the capacities. By default `capacity`, else `weight`. */
  readonly capacity?: string;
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
}

/** How far reading has come. */
export interface ReadProgress {
  /** DIMACS is parsed as it is read. The other formats go on to `parse`. */
  readonly phase: 'read' | 'parse';
  /** The bytes read, or the characters parsed. */
  readonly done: number;
  /** Where `done` will end, unless the input is a stream. */
  readonly total: number | undefined;
}

/** The options of `readNetwork`. */
export interface ReadOptions extends FileSettings {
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
