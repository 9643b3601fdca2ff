import { Amount as Amount$1, Names } from './shared/internal.js';

import { Network, Amount, Violation, Terminals } from './core.js';

interface AssignmentFile extends NetworkFile {
  readonly costs: ArrayLike<Amount>;
  readonly supplies: ArrayLike<Amount>;
}

declare function bestEdge(
  { costs }: Pick<AssignmentFile, 'costs'>,
  edges: readonly number[],
  maximize?: boolean,
): number;

interface ClaimedSolution {
  readonly value: Amount;
  readonly flows: ArrayLike<Amount>;
  readonly mismatches: string[];
  readonly warnings: string[];
}

declare function closeZones(
  file: NetworkFile,
  sources: readonly number[],
  sinks: readonly number[],
): NetworkFile;

type Columns = Readonly<Record<string, (edge: number) => Amount | boolean>>;

interface CostFile extends NetworkFile {
  readonly costs: ArrayLike<Amount$1>;
  readonly limit?: Amount$1;
}

interface CostSolution extends Pick<Solution, 'exact' | 'flows' | 'source' | 'sink'> {
  readonly cost: Amount;
  readonly value?: Amount;
  readonly potentials: ArrayLike<Amount>;
}

declare function describeViolation(file: NetworkFile, violation: Violation<Amount>): string;

declare function edgeFlow(file: NetworkFile, flows: ArrayLike<Amount>, edge: number): Amount;

declare function edgeOf(file: NetworkFile, arc: number): number;

declare function faultNames(file: NetworkFile): Names;

interface FileProblem {
  readonly file: NetworkFile;
  readonly source: number[];
  readonly sink: number[];
}

interface FileSettings {
  readonly inputFormat?: InputFormat;
  readonly undirected?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly capacity?: string;
  readonly cost?: string;
  readonly lowerBound?: string;
  readonly defaultCapacity?: Amount | string;
  readonly decimal?: 'point' | 'comma';
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly nodeName?: string;
  readonly header?: boolean;
  readonly sheet?: string;
}

declare function formatAmount(amount: Amount): string;

declare function hasLowerBounds({ lowerBounds }: NetworkFile): boolean;

type Input = string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

declare const INPUT_FORMATS: readonly [
  'dimacs',
  'csv',
  'json',
  'graphml',
  'gexf',
  'matrix',
  'xlsx',
  'mtx',
  'konect',
  'tntp',
  'networkx',
  'gml',
  'pajek',
];

type InputFormat = (typeof INPUT_FORMATS)[number];

type JsonField =
  | Amount
  | boolean
  | null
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
      readonly potentials: ArrayLike<Amount>;
    }
  | {
      readonly edges: Iterable<number>;
      readonly columns: Columns;
    }
  | {
      readonly arcs: Iterable<number>;
      readonly flowOf?: (arc: number) => Amount;
    };

type Labels = readonly (string | undefined)[];

interface MatchOptions {
  readonly sparse?: boolean;
  readonly choose?: (edges: number[]) => number;
}

interface NetworkFile {
  readonly format: InputFormat;
  readonly description?: string;
  readonly network: Network<Amount>;
  readonly source: number | number[] | undefined;
  readonly sink: number | number[] | undefined;
  readonly names: NodeNames;
  readonly edgeCount: number;
  readonly twins: Int32Array | undefined;
  readonly costs?: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
  readonly supplies?: ArrayLike<Amount>;
  readonly otherColumns?: readonly OtherColumn[];
  readonly zones?: readonly number[];
  readonly exact: boolean;
  readonly warnings: string[];
}

declare class NodeNames {
  #private;
  readonly count: number;
  readonly keys: readonly string[] | undefined;
  readonly labels: readonly Labels[];
  constructor(keys: readonly string[] | number, labels?: readonly Labels[]);
  nameOf(node: number): string;
  describe(node: number): string;
  describePath(path: readonly number[]): string;
  describeAll(): string;
  find(name: string): number | undefined;
  findById(name: string): number | undefined;
  withLabel(text: string): number[];
  indexOf(name: string, role: string): number;
  nearest(text: string, limit: number): number[];
}

declare function oneWayFlows(file: NetworkFile, flows: ArrayLike<Amount$1>): ArrayLike<Amount$1>;

interface OtherColumn {
  readonly name: string;
  readonly values: readonly string[];
}

interface Pairing {
  readonly leftNodes: readonly number[];
  readonly rightNodes: readonly number[];
  readonly pairs: Iterable<readonly [number, number]>;
  readonly edgesOf: (chosen: readonly (readonly number[])[], maximize?: boolean) => number[];
}

interface PairSolution {
  readonly cost: Amount;
  readonly exact: boolean;
  readonly edges: readonly number[];
}

declare function peekQuestion(
  file: Input,
  { signal }?: ReadOptions,
): Promise<{
  question: Question | undefined;
  input: Input;
}>;

declare function printable(text: string): string;

type Question = 'min-cost' | 'assign';

declare function readAssignment(input: Input, options?: ReadOptions): Promise<AssignmentFile>;

declare function readNetwork(input: Input, options?: ReadOptions): Promise<NetworkFile>;

interface ReadOptions extends FileSettings {
  readonly costs?: 'required' | 'optional';
  readonly otherColumns?: boolean;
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
  options?: SolutionOptions,
): Promise<ClaimedSolution>;

declare function readSupplies(
  input: Input,
  names: NodeNames,
  options?: ReadOptions,
): Promise<Supplies>;

declare function recogniseFormat(input: Input): Promise<InputFormat>;

declare function restateError(error: unknown, names: NodeNames | NetworkFile): unknown;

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

interface SolutionOptions extends ReadOptions, MatchOptions {}

interface Supplies extends Pick<NetworkFile, 'exact' | 'warnings'> {
  readonly description: string;
  readonly supplies: ArrayLike<Amount>;
}

interface TerminalNames {
  readonly source?: readonly string[];
  readonly sink?: readonly string[];
}

declare function toCostFile(file: NetworkFile & Pick<CostFile, 'limit'>): CostFile;

declare function toPairing(file: AssignmentFile): Pairing;

declare function twinOf(file: NetworkFile, arc: number): number;

declare function widenCosts(
  file: CostFile,
  checkRoom?: (count: number) => void,
): CostFile | undefined;

declare function withTerminals(file: NetworkFile, terminals: TerminalNames): FileProblem;

declare function writeCostSolution(
  format: SolutionFormat,
  file: CostFile,
  solution: CostSolution,
): Iterable<Uint8Array<ArrayBuffer>>;

declare function writeJson(
  file: NetworkFile,
  fields: Record<string, JsonField>,
): Iterable<Uint8Array<ArrayBuffer>>;

declare function writePairSolution(
  format: SolutionFormat,
  file: CostFile,
  solution: PairSolution,
): Iterable<Uint8Array<ArrayBuffer>>;

declare function writeSolution(
  format: SolutionFormat,
  file: NetworkFile,
  solution: Solution,
): Iterable<Uint8Array<ArrayBuffer>>;

export { toBigints } from './shared/internal.js';

export {
  type AssignmentFile,
  type ClaimedSolution,
  type Columns,
  type CostFile,
  type CostSolution,
  type FileProblem,
  type FileSettings,
  INPUT_FORMATS,
  type Input,
  type InputFormat,
  type JsonField,
  type Labels,
  type NetworkFile,
  NodeNames,
  type OtherColumn,
  type PairSolution,
  type Pairing,
  type Question,
  type ReadOptions,
  type ReadProgress,
  SOLUTION_FORMATS,
  type Solution,
  type SolutionFormat,
  type SolutionOptions,
  type Supplies,
  type TerminalNames,
  bestEdge,
  closeZones,
  describeViolation,
  edgeFlow,
  edgeOf,
  faultNames,
  formatAmount,
  hasLowerBounds,
  oneWayFlows,
  peekQuestion,
  printable,
  readAssignment,
  readNetwork,
  readSolution,
  readSupplies,
  recogniseFormat,
  restateError,
  toCostFile,
  toPairing,
  twinOf,
  widenCosts,
  withTerminals,
  writeCostSolution,
  writeJson,
  writePairSolution,
  writeSolution,
};
