import { Amount, Network, Terminals } from './core.js';

interface ClaimedSolution {
  readonly value: Amount;
  readonly flows: ArrayLike<Amount>;
  readonly mismatches: string[];
  readonly warnings: string[];
}

declare function edgeFlow(file: NetworkFile, flows: ArrayLike<Amount>, edge: number): Amount;

declare function edgeOf(file: NetworkFile, arc: number): number;

interface FileSettings {
  readonly inputFormat?: InputFormat;
  readonly undirected?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly capacity?: string;
  readonly defaultCapacity?: Amount | string;
  readonly decimal?: 'point' | 'comma';
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly nodeName?: string;
}

declare function formatAmount(amount: Amount): string;

type Input = string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

declare const INPUT_FORMATS: readonly ['dimacs', 'csv', 'json', 'graphml', 'gexf'];

type InputFormat = (typeof INPUT_FORMATS)[number];

type JsonField =
  | Amount
  | boolean
  | {
      readonly nodes: Iterable<number>;
    }
  | {
      readonly side: Uint8Array;
    }
  | {
      readonly paths: Iterable<readonly number[]>;
    }
  | {
      readonly arcs: Iterable<number>;
      readonly flowOf?: (arc: number) => Amount;
    };

interface NetworkFile {
  readonly format: InputFormat;
  readonly network: Network<Amount>;
  readonly source: number | number[] | undefined;
  readonly sink: number | number[] | undefined;
  readonly names: NodeNames;
  readonly edgeCount: number;
  readonly twins: Int32Array | undefined;
  readonly exact: boolean;
  readonly warnings: string[];
}

declare class NodeNames {
  #private;
  readonly count: number;
  readonly keys: readonly string[] | undefined;
  constructor(keys: readonly string[] | number);
  nameOf(node: number): string;
  describe(node: number): string;
  describePath(path: readonly number[]): string;
  describeAll(): string;
  find(name: string): number | undefined;
  indexOf(name: string, role: string): number;
  nearest(text: string, limit: number): number[];
}

declare function printable(text: string): string;

declare function readNetwork(input: Input, options?: ReadOptions): Promise<NetworkFile>;

interface ReadOptions extends FileSettings {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ReadProgress) => void;
  readonly nameSetting?: (setting: keyof FileSettings) => string;
  readonly heapLimit?: number;
}

interface ReadProgress {
  readonly phase: 'read' | 'parse';
  readonly done: number;
  readonly total: number | undefined;
}

declare function readSolution(
  input: Input,
  file: NetworkFile,
  options?: ReadOptions,
): Promise<ClaimedSolution>;

declare function restateError(error: unknown, names: NodeNames): unknown;

interface Solution {
  readonly value: Amount;
  readonly exact: boolean;
  readonly flows: ArrayLike<Amount>;
  readonly sourceSide: Uint8Array;
  readonly cutArcs: readonly number[];
  readonly source?: Terminals;
  readonly sink?: Terminals;
}

declare const SOLUTION_FORMATS: readonly ['json', 'dimacs', 'csv', 'dot'];

type SolutionFormat = (typeof SOLUTION_FORMATS)[number];

declare function toBigints(amounts: ArrayLike<Amount>): Amount[] | undefined;

declare function twinOf(file: NetworkFile, arc: number): number;

declare function writeJson(
  file: NetworkFile,
  fields: Record<string, JsonField>,
): Iterable<Uint8Array<ArrayBuffer>>;

declare function writeSolution(
  format: SolutionFormat,
  file: NetworkFile,
  solution: Solution,
): Iterable<Uint8Array<ArrayBuffer>>;

export {
  type ClaimedSolution,
  type FileSettings,
  INPUT_FORMATS,
  type Input,
  type InputFormat,
  type JsonField,
  type NetworkFile,
  NodeNames,
  type ReadOptions,
  type ReadProgress,
  SOLUTION_FORMATS,
  type Solution,
  type SolutionFormat,
  edgeFlow,
  edgeOf,
  formatAmount,
  printable,
  readNetwork,
  readSolution,
  restateError,
  toBigints,
  twinOf,
  writeJson,
  writeSolution,
};
