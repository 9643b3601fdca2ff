import {
  RuleState,
  ResidualGraph,
  Scratch,
  Stats,
  ForestFactory,
  Amount,
  Network,
  Terminals,
  MaxFlowResult,
  MinCutResult,
  Step,
} from './core.js';

interface AsyncControls {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

interface AsyncOptions extends FlowOptions, AsyncControls {}

interface FlowOptions {
  readonly rule?: RuleName | RuleFactory;
  readonly forest?: ForestFactory;
  readonly heuristics?: boolean;
  readonly cutNear?: 'source' | 'sink';
}

declare class FlowSolver<A extends Amount = number> {
  #private;
  constructor(network: Network<A>, source: Terminals, sink: Terminals, options?: FlowOptions);
  setCapacity(arc: number, capacity: A | number): void;
  maxFlow(): MaxFlowResult<A>;
  minCut(): MinCutResult<A>;
  maxFlowAsync(controls?: AsyncControls): Promise<MaxFlowResult<A>>;
  minCutAsync(controls?: AsyncControls): Promise<MinCutResult<A>>;
}

declare function maxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
): MaxFlowResult<A>;

declare function maxFlowAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MaxFlowResult<A>>;

declare function minCut<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
): MinCutResult<A>;

declare function minCutAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MinCutResult<A>>;

interface Observer {
  begin(preflow: Preflow, rule: Rule): void;
  saturate(arc: number, amount: number): void;
  push(arc: number, amount: number, saturating: boolean, viaTree: boolean): void;
  relabel(node: number, height: number): void;
  gap(emptyHeight: number, nodes: number[]): void;
  globalRelabel(): void;
  link(arc: number): void;
  cut(arc: number): void;
  send(path: number[], amount: number): void;
  cancel(networkArcs: number[], amount: number): void;
  takeBack(networkArc: number, amount: number): void;
}

declare class Preflow {
  #private;
  readonly graph: ResidualGraph;
  readonly excess: Float64Array;
  readonly height: Int32Array;
  readonly currentArc: Int32Array;
  readonly roles: Uint8Array;
  readonly heuristics: boolean;
  readonly ceiling: number;
  readonly maxHeight: number;
  readonly scratch: Scratch;
  readonly stats: Stats;
  readonly observer: Observer | null;
  work: number;
  pauseAt: number;
  relabelBudget: number;
  onOverflow: ((node: number) => void) | null;
  constructor(
    graph: ResidualGraph,
    context: Pick<Preflow, 'roles' | 'heuristics' | 'scratch' | 'stats' | 'observer'>,
  );
  isActive(node: number): boolean;
  forEachActive(visit: (node: number) => void): void;
  findAdmissibleArc(node: number): number;
  push(node: number, arc: number): void;
  relabel(node: number): void;
  discharge(node: number): void;
  receive(node: number, amount: number): void;
  countPush(saturating: boolean): void;
  lift(node: number, newHeight: number): void;
  saturate(source: number): void;
  resetLevels(nodes: Int32Array, count: number): void;
}

declare function prepareMinCut<A extends Amount = number>(
  network: Network<A>,
  options?: FlowOptions,
): (source: Terminals, sink: Terminals) => MinCutResult<A>;

interface Progress {
  readonly phase: 'prepare' | 'cut' | 'flow';
  readonly flow: number;
  readonly work: number;
}

interface Rule {
  restart(): void;
  activate?(node: number): void;
  advance(): boolean;
  settle?(): void;
  state?(): RuleState;
}

declare const RULE_NAMES: readonly [
  'auto',
  'generic',
  'fifo',
  'relabel-to-front',
  'highest-label',
  'partial-augment',
  'dynamic-tree',
];

type RuleFactory = (preflow: Preflow) => Rule;

type RuleName = (typeof RULE_NAMES)[number];

declare function trace<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: TraceOptions,
): Generator<Step<A>, MaxFlowResult<A>>;

interface TraceOptions extends FlowOptions {
  readonly ruleState?: boolean;
}

export {
  Amount,
  FlowError,
  MaxFlowResult,
  MinCutResult,
  Network,
  RuleState,
  Stats,
  Step,
  Terminals,
  fromArcs,
} from './core.js';

export {
  type AsyncControls,
  type AsyncOptions,
  type FlowOptions,
  FlowSolver,
  type Observer,
  type Preflow,
  type Progress,
  RULE_NAMES,
  type Rule,
  type RuleFactory,
  type RuleName,
  type TraceOptions,
  maxFlow,
  maxFlowAsync,
  minCut,
  minCutAsync,
  prepareMinCut,
  trace,
};
