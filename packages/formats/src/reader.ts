import type { Amount } from '@preflow/core';
import type { Doubt } from './doubts.js';
import type { InputFormat } from './format-names.js';
import type { Chunks } from './input/chunks.js';
import type { NetworkFile } from './network-file.js';
import type { FileSettings, ReadOptions } from './options.js';

/** The start of a file, by which its format is recognised. */
export interface Head {
  /** The first bytes. */
  readonly bytes: Uint8Array;
  /** Those as text, with line feeds for line ends and no blank space at the start. */
  readonly text: string;
  /** The lines of that text that have something in them, trimmed. */
  readonly lines: readonly string[];
  /** Whether this is all of the file. */
  readonly isWhole: boolean;
}

/** What the caller asked for, and where to put what the user should know. */
export interface Context {
  readonly options: ReadOptions;
  readonly doubts: Doubt[];
}

/** What a file is read for. In an assignment, rows and columns are different things. */
export type Purpose = 'network' | 'assignment';

/** What a reader is given. */
export interface Source extends Context {
  /** The start of the file. */
  readonly head: Head;
  /** All of its bytes, from the start, unpacked if they were gzipped. */
  readonly chunks: Chunks;
  readonly purpose: Purpose;
}

/** How a file was read. */
export interface Account {
  /** The format, if reading showed it to be another than the one that was recognised. */
  readonly format?: InputFormat;
  /** Completes "Read as …": the format, and then where each part of an edge was found. */
  readonly reading: readonly string[];
  /** The settings that the reader heeded. The user is warned of any other that was given. */
  readonly heeded?: readonly (keyof FileSettings)[];
}

type AddedLater = 'format' | 'description' | 'edgeCount' | 'twins' | 'warnings';

/** What a reader gives: a file with one arc for each edge, before undirected ones get a second. */
export interface Parsed
  extends
    Account,
    Omit<NetworkFile, AddedLater | 'source' | 'sink'>,
    Partial<Pick<NetworkFile, 'source' | 'sink'>> {
  /** The edges that go both ways. */
  readonly undirectedEdges?: readonly number[];
  /** The nodes of the rows and of the columns of a matrix. One may be among both. */
  readonly sides?: readonly [left: readonly number[], right: readonly number[]];
  /** Those of a transport table: for each node its row's and its column's, and what the two are called. */
  readonly margins?: {
    amounts: ArrayLike<Amount>;
    exact: boolean;
    names: [column: string, row: string];
  };
  /** Whether the file itself says that it is an assignment, and its supplies give the sides. */
  readonly isAssignment?: boolean;
}

/** Reads one format. */
export type Reader = (source: Source) => Promise<Parsed>;
