import {
  RuleState,
  Amount as Amount$1,
  Network as Network$1,
  Terminals as Terminals$1,
  MaxFlowResult as MaxFlowResult$1,
  MinCutResult as MinCutResult$1,
  Step,
} from './core.js';

import {
  ResidualGraph,
  Scratch,
  Stats,
  RuleState as RuleState$1,
  ForestFactory,
  Amount,
  Network,
  Terminals,
  MaxFlowResult,
  MinCutResult,
} from './shared/internal.js';

interface AsyncControls {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

interface AsyncOptions extends FlowOptions, AsyncControls {}

declare class DynamicTree extends Fifo {
  #private;
  constructor(preflow: Preflow, createForest: ForestFactory);
  activate(node: number): void;
  protected pushOrRelabel(node: number): void;
  settle(): void;
  state(): RuleState$1;
}

declare class Fifo implements Rule {
  #private;
  protected readonly preflow: Preflow;
  constructor(preflow: Preflow);
  restart(): void;
  activate(node: number): void;
  advance(): boolean;
  protected pushOrRelabel(node: number): void;
  state(): RuleState$1;
}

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

declare class Generic implements Rule {
  #private;
  constructor(preflow: Preflow);
  restart(): void;
  activate(node: number): void;
  advance(): boolean;
  state(): RuleState$1;
}

declare class HighestLabel implements Rule {
  #private;
  constructor(preflow: Preflow);
  restart(): void;
  activate(node: number): void;
  advance(): boolean;
  state(): RuleState$1;
}

declare function maxFlow<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  options?: FlowOptions,
): MaxFlowResult$1<A>;

declare function maxFlowAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MaxFlowResult<A>>;

declare function minCut<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  options?: FlowOptions,
): MinCutResult$1<A>;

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

declare class PartialAugment implements Rule {
  #private;
  constructor(preflow: Preflow);
  restart(): void;
  activate(node: number): void;
  advance(): boolean;
  state(): RuleState$1;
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
  interrupted: boolean;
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
  pushOrRelabel(node: number): void;
  mayContinue(node: number): boolean;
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

declare class RelabelToFront implements Rule {
  #private;
  constructor(preflow: Preflow);
  restart(): void;
  advance(): boolean;
  state(): RuleState$1;
}

interface Rule {
  restart(): void;
  activate?(node: number): void;
  advance(): boolean;
  settle?(): void;
  state?(): RuleState;
}

declare const RULE_DESCRIPTIONS: Readonly<Record<Exclude<RuleName, 'auto'>, RuleDescription>>;

declare const RULE_NAMES: readonly ['auto', ...RuleName[]];

interface RuleDescription {
  readonly title: string;
  readonly summary: string;
  readonly time: string;
  readonly needsForest?: boolean;
}

type RuleFactory = (preflow: Preflow) => Rule;

type RuleName = 'auto' | keyof typeof RULES;

declare const RULES: {
  generic: typeof Generic;
  fifo: typeof Fifo;
  'relabel-to-front': typeof RelabelToFront;
  'highest-label': typeof HighestLabel;
  'partial-augment': typeof PartialAugment;
  'dynamic-tree': typeof DynamicTree;
};

declare function trace<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  options?: TraceOptions,
): Generator<Step<A>, MaxFlowResult$1<A>>;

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
  RULE_DESCRIPTIONS,
  RULE_NAMES,
  type Rule,
  type RuleDescription,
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
