import { Amount, Network, Flows, Terminals } from './core.js';

type Chunks = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

interface DimacsProblem {
  network: Network<Amount>;
  source: number | number[] | undefined;
  sink: number | number[] | undefined;
  exact: boolean;
  warnings: string[];
}

interface DimacsSolution {
  value: Amount;
  tails: Int32Array;
  heads: Int32Array;
  flows: Flows<Amount>;
  warnings: string[];
}

declare function formatDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  options?: WriteOptions,
): string;

declare function formatSolution(network: Network<Amount>, solution: Solution): string;

declare function gunzipIfNeeded(chunks: Chunks): AsyncGenerator<Uint8Array, void>;

declare function parseAmount(text: string): ParsedAmount;

interface ParsedAmount {
  readonly amount: Amount;
  readonly exact: boolean;
}

declare function parseDimacs(data: string | Uint8Array): DimacsProblem;

declare function parseSolution(data: string | Uint8Array): DimacsSolution;

declare function readDimacs(chunks: Chunks): Promise<DimacsProblem>;

declare function readSolution(chunks: Chunks): Promise<DimacsSolution>;

interface Solution {
  readonly value: Amount;
  readonly flows: ArrayLike<Amount>;
}

declare function writeDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  { listTerminals, infinity }?: WriteOptions,
): Iterable<Uint8Array>;

interface WriteOptions {
  readonly listTerminals?: boolean;
  readonly infinity?: Amount;
}

declare function writeSolution(network: Network<Amount>, solution: Solution): Iterable<Uint8Array>;

export {
  type Chunks,
  type DimacsProblem,
  type DimacsSolution,
  type ParsedAmount,
  type Solution,
  type WriteOptions,
  formatDimacs,
  formatSolution,
  gunzipIfNeeded,
  parseAmount,
  parseDimacs,
  parseSolution,
  readDimacs,
  readSolution,
  writeDimacs,
  writeSolution,
};
