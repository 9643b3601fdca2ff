import { Amount, Network, Flows, Terminals } from './core.js';

interface AssignmentSolution {
  readonly cost: Amount;
  readonly pairs: Iterable<readonly number[]>;
}

type Chunks = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

interface DimacsAssignment {
  leftCount: number;
  rightCount: number;
  pairs: [left: number, right: number][];
  costs: ArrayLike<Amount>;
  leftNodes: number[];
  rightNodes: number[];
  exact: boolean;
  warnings: string[];
}

interface DimacsMinCostProblem {
  type: 'min' | 'asn';
  network: Network<Amount>;
  costs: ArrayLike<Amount>;
  lowerBounds: ArrayLike<Amount>;
  supplies: ArrayLike<Amount>;
  exact: boolean;
  warnings: string[];
}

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

declare function formatAssignment(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
): string;

declare function formatAssignmentSolution(sides: Sides, solution: AssignmentSolution): string;

declare function formatDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  options?: WriteOptions,
): string;

declare function formatMinCost(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options?: MinCostWriteOptions,
): string;

declare function formatMinCostSolution(network: Network<Amount>, solution: MinCostSolution): string;

declare function formatSolution(network: Network<Amount>, solution: Solution): string;

declare function gunzipIfNeeded(chunks: Chunks): AsyncGenerator<Uint8Array, void>;

interface MinCostSolution {
  readonly cost: Amount;
  readonly flows: ArrayLike<Amount>;
}

interface MinCostWriteOptions {
  readonly supplies?: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
  readonly infinity?: Amount;
}

declare function parseAmount(
  text: string,
  kind?: {
    readonly noun: string;
    readonly isSigned: boolean;
  },
): ParsedAmount;

declare function parseAssignment(data: string | Uint8Array): DimacsAssignment;

interface ParsedAmount {
  readonly amount: Amount;
  readonly exact: boolean;
}

declare function parseDimacs(data: string | Uint8Array): DimacsProblem;

declare function parseMinCost(data: string | Uint8Array): DimacsMinCostProblem;

declare function parseSolution(data: string | Uint8Array): DimacsSolution;

declare function readAnyDimacs(chunks: Chunks): Promise<DimacsProblem | DimacsMinCostProblem>;

declare function readAssignment(chunks: Chunks): Promise<DimacsAssignment>;

declare function readDimacs(chunks: Chunks): Promise<DimacsProblem>;

declare function readMinCost(chunks: Chunks): Promise<DimacsMinCostProblem>;

declare function readSolution(chunks: Chunks): Promise<DimacsSolution>;

interface Sides {
  readonly leftNodes: readonly number[];
  readonly rightNodes: readonly number[];
}

interface Solution {
  readonly value: Amount;
  readonly flows: ArrayLike<Amount>;
}

declare function writeAssignment(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
): Iterable<Uint8Array>;

declare function writeAssignmentSolution(
  sides: Sides,
  solution: AssignmentSolution,
): Iterable<Uint8Array>;

declare function writeDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  { listTerminals, infinity }?: WriteOptions,
): Iterable<Uint8Array>;

declare function writeMinCost(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options?: MinCostWriteOptions,
): Iterable<Uint8Array>;

declare function writeMinCostSolution(
  network: Network<Amount>,
  solution: MinCostSolution,
): Iterable<Uint8Array>;

interface WriteOptions {
  readonly listTerminals?: boolean;
  readonly infinity?: Amount;
}

declare function writeSolution(network: Network<Amount>, solution: Solution): Iterable<Uint8Array>;

export {
  type AssignmentSolution,
  type Chunks,
  type DimacsAssignment,
  type DimacsMinCostProblem,
  type DimacsProblem,
  type DimacsSolution,
  type MinCostSolution,
  type MinCostWriteOptions,
  type ParsedAmount,
  type Solution,
  type WriteOptions,
  formatAssignment,
  formatAssignmentSolution,
  formatDimacs,
  formatMinCost,
  formatMinCostSolution,
  formatSolution,
  gunzipIfNeeded,
  parseAmount,
  parseAssignment,
  parseDimacs,
  parseMinCost,
  parseSolution,
  readAnyDimacs,
  readAssignment,
  readDimacs,
  readMinCost,
  readSolution,
  writeAssignment,
  writeAssignmentSolution,
  writeDimacs,
  writeMinCost,
  writeMinCostSolution,
  writeSolution,
};
