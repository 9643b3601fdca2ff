type Amount = number | bigint;

type Arc<A extends Amount = number> = readonly [tail: number, head: number, capacity: A];

declare function buildResidualGraph(
  { nodeCount, tails, heads, capacities }: Network,
  layout?: ResidualLayout,
): Generator<void, ResidualGraph>;

declare function checkCapacity(
  value: unknown,
  owner: string,
  arc?: number,
): asserts value is Amount;

declare function checkNetwork(network: Network<Amount>): 'number' | 'bigint';

declare function checkNode(
  value: unknown,
  nodeCount: number,
  role: string,
): asserts value is number;

declare function checkOptions(options: unknown, example: string): void;

declare function checkShape(network: Network<Amount>): void;

declare function checkSize(nodeCount: number, arcCount: number): void;

interface Crossing {
  from: number;
  to: number;
  arc: number;
  backward: boolean;
}

interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

declare function describeValue(value: unknown): string;

interface DynamicForest {
  root(node: number): number;
  parent(node: number): number;
  size(node: number): number;
  cost(node: number): number;
  link(child: number, parent: number, cost: number): void;
  cut(node: number): number;
  minOnPath(node: number): number;
  addOnPath(node: number, delta: number): void;
}

type Fault<A extends Amount> =
  | {
      kind: 'count';
      expected: number;
      actual: number;
    }
  | {
      kind: 'invalid';
      arc: number;
      flow: unknown;
    }
  | {
      kind: 'negative' | 'capacity';
      arc: number;
      flow: A;
      capacity: A | number;
    }
  | {
      kind: 'conservation';
      node: number;
      excess: A;
    }
  | {
      kind: 'augmenting-path';
      nodes: number[];
      arcs: number[];
      amount: A | number;
    };

declare class FlowError extends Error implements FlowErrorDetails {
  readonly name = 'FlowError';
  readonly code: FlowErrorCode;
  readonly line?: number;
  readonly arc?: number;
  readonly edge?: string;
  readonly path?: readonly (number | string)[];
  readonly nodes?: readonly (number | string)[];
  constructor(code: FlowErrorCode, message: string, details?: FlowErrorDetails);
}

type FlowErrorCode =
  | 'INVALID_NETWORK'
  | 'INVALID_NODE'
  | 'INVALID_CAPACITY'
  | 'INVALID_OPTION'
  | 'SOURCE_IS_SINK'
  | 'UNBOUNDED'
  | 'INFEASIBLE'
  | 'PARSE'
  | 'TOO_LARGE';

interface FlowErrorDetails {
  readonly line?: number;
  readonly arc?: number;
  readonly edge?: string;
  readonly path?: readonly (number | string)[];
  readonly nodes?: readonly (number | string)[];
  readonly cause?: unknown;
}

type Flows<A extends Amount = number> = A extends bigint ? bigint[] : Float64Array;

type ForestFactory = (nodeCount: number) => DynamicForest;

declare function fromArcs(nodeCount: number, arcs: Iterable<Arc | readonly number[]>): Network;

declare function fromArcs(nodeCount: number, arcs: Iterable<Arc<Amount>>): Network<bigint>;

declare function fromUnits(units: bigint, places: number): number;

declare function guardMemory<T>(what: string, work: () => T): T;

declare function inBlocks(count: number, work: (start: number, end: number) => void): void;

declare const INNER = 0;

declare function inSlices(
  count: number,
  work: (start: number, end: number) => void,
): Generator<void, void>;

declare function invalidOption(name: string, value: unknown, expected: string): FlowError;

declare function isCapacity(value: unknown): value is Amount;

declare function isMultiple(amount: number, factor: number): boolean;

declare const MAX_ARCS = 1000000000;

declare const MAX_NODES = 200000000;

interface MaxFlowResult<A extends Amount = number> extends MinCutResult<A> {
  flows: Flows<A>;
}

interface MinCutResult<A extends Amount = number> {
  value: A;
  exact: boolean;
  sourceSide: Uint8Array;
  cutArcs: number[];
  stats: Stats;
}

interface Move<A extends Amount = number> extends Crossing {
  amount: A;
}

interface Network<A extends Amount = number> {
  readonly nodeCount: number;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  readonly capacities: ArrayLike<A | number>;
}

declare class NetworkBuilder<Key = string, A extends Amount = number> {
  #private;
  get keys(): readonly Key[];
  addNode(key: Key): number;
  addArc(from: Key, to: Key, capacity: A | number): number;
  addEdge(from: Key, to: Key, capacity: A | number): number;
  indexOf(key: Key): number;
  build(): Network<A>;
}

type Operation<A extends Amount = number> =
  | ({
      type: 'saturate';
    } & Move<A>)
  | ({
      type: 'push';
      saturating: boolean;
      viaTree: boolean;
    } & Move<A>)
  | {
      type: 'relabel';
      node: number;
      height: number;
    }
  | {
      type: 'gap';
      emptyHeight: number;
      nodes: number[];
      height: number;
    }
  | {
      type: 'global-relabel';
      heights: number[];
    }
  | ({
      type: 'link';
    } & Crossing)
  | ({
      type: 'cut';
    } & Crossing)
  | {
      type: 'send';
      path: number[];
      amount: A;
    }
  | {
      type: 'cancel';
      arcs: number[];
      amount: A;
    }
  | ({
      type: 'return';
    } & Move<A>)
  | {
      type: 'round';
    };

declare function powerOfTen(places: number): number;

declare function printsExactly(units: Amount, places: number): boolean;

declare class ResidualGraph {
  readonly nodeCount: number;
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  readonly residual: Float64Array;
  readonly forward: Int32Array;
  readonly excess: Float64Array;
  readonly turned: boolean;
  constructor(
    counted: Pick<ResidualGraph, 'firstArc' | 'forward' | 'excess' | 'turned'>,
    scratch: Scratch,
  );
}

interface ResidualLayout {
  readonly mergeOpposites?: boolean;
  readonly foldTerminals?: Uint8Array;
  readonly shouldTurn?: (graph: Pick<ResidualGraph, 'firstArc' | 'excess'>) => boolean;
  readonly scratch?: Scratch;
}

interface RuleState {
  current?: number;
  currentArc?: Crossing;
  active?: number[];
  queue?: number[];
  list?: number[];
  buckets?: {
    height: number;
    nodes: number[];
  }[];
  path?: number[];
  parents?: number[];
}

declare function runToEnd<R>(steps: Iterator<void, R>): R;

declare class Scratch {
  #private;
  used: number;
  uint8(length: number): Uint8Array;
  int32(length: number): Int32Array;
  float64(length: number): Float64Array;
  keep<T extends object>(worker: T): T;
}

declare const SINK = 2;

declare const SOURCE = 1;

interface Stats {
  pushes: number;
  saturatingPushes: number;
  relabels: number;
  globalRelabels: number;
  gaps: number;
  links: number;
  cuts: number;
}

type Step<A extends Amount = number> = Operation<A> & {
  state?: RuleState;
};

declare function terminalRoles(nodeCount: number, source: Terminals, sink: Terminals): Uint8Array;

type Terminals = number | ArrayLike<number>;

declare function toDecimal(amount: Amount): Decimal;

declare function toUnits(amount: Amount, places: number): bigint;

interface Verdict<A extends Amount = number> {
  feasible: boolean;
  maximum: boolean;
  value: A;
  tolerance: number;
  violations: Violation<A>[];
}

declare function verifyFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<Amount>,
): Verdict<A>;

type Violation<A extends Amount = number> = {
  message: string;
} & Fault<A>;

export {
  type Amount,
  type Arc,
  type Crossing,
  type Decimal,
  type DynamicForest,
  type Fault,
  FlowError,
  type FlowErrorCode,
  type FlowErrorDetails,
  type Flows,
  type ForestFactory,
  INNER,
  MAX_ARCS,
  MAX_NODES,
  type MaxFlowResult,
  type MinCutResult,
  type Move,
  type Network,
  NetworkBuilder,
  type Operation,
  type ResidualGraph,
  type ResidualLayout,
  type RuleState,
  SINK,
  SOURCE,
  Scratch,
  type Stats,
  type Step,
  type Terminals,
  type Verdict,
  type Violation,
  buildResidualGraph,
  checkCapacity,
  checkNetwork,
  checkNode,
  checkOptions,
  checkShape,
  checkSize,
  describeValue,
  fromArcs,
  fromUnits,
  guardMemory,
  inBlocks,
  inSlices,
  invalidOption,
  isCapacity,
  isMultiple,
  powerOfTen,
  printsExactly,
  runToEnd,
  terminalRoles,
  toDecimal,
  toUnits,
  verifyFlow,
};
