import { Amount, Stats, Network } from './core.js';

import { MinCostMethod, MinCostMaxFlowOptions, MinCostControls } from './min-cost.js';

import { FlowOptions, AsyncControls, TraceOptions } from './push-relabel.js';

import { Attributes, EdgeMapper, NodeMapper, NodePredicate, AbstractGraph } from 'graphology-types';

import { Measure, DensestSubgraph, ParametricCut, GlobalNodeCutOptions } from './problems.js';

declare function allMinCuts<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: CapacityOptions<N, E>,
): Generator<GraphCut, void>;

interface AssignOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends GraphFlowOptions<N, E>, FlowAttributeOption {}

type Between<Options, Result> = (
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: Options,
) => Result;

declare function bipartiteMatching<N extends Attributes>(
  graph: AbstractGraph<N>,
  options?: MatchingOptions<N>,
): GraphMatching;

declare const bottlenecks: GraphFunction<'bottlenecks'>;

interface CapacityOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  getEdgeCapacity?: EdgeGetter<N, E> | null;
  defaultCapacity?: Amount;
}

declare const circulation: GraphFunction<'circulation'>;

interface ClosureOptions<N extends Attributes = Attributes> {
  getNodeWeight?: NodeGetter<N>;
  defaultWeight?: Amount;
}

interface CostOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  getEdgeCost?: EdgeGetter<N, E>;
  defaultCost?: Amount;
}

declare const decomposeFlow: GraphFunction<'decomposeFlow'>;

declare const densestSubgraph: GraphFunction<'densestSubgraph'>;

declare function disjointPaths(
  graph: AbstractGraph,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: GraphDisjointPathsOptions,
): GraphDisjointPaths;

type EdgeGetter<N extends Attributes = Attributes, E extends Attributes = Attributes> =
  string | EdgeMapper<Amount | null | undefined, N, E>;

interface FlowAttributeOption {
  edgeFlowAttribute?: string;
}

declare class FlowSolver<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> {
  #private;
  constructor(
    graph: AbstractGraph<N, E>,
    source: TerminalKeys,
    sink: TerminalKeys,
    options?: GraphFlowOptions<N, E>,
  );
  setCapacity(edge: string | number, capacity: A | number): void;
  maxFlow(): GraphMaxFlowResult<A>;
  minCut(): GraphMinCutResult<A>;
  bottlenecks(): GraphBottlenecks<A>;
  maxFlowAsync(controls?: AsyncControls): Promise<GraphMaxFlowResult<A>>;
  minCutAsync(controls?: AsyncControls): Promise<GraphMinCutResult<A>>;
  bottlenecksAsync(controls?: AsyncControls): Promise<GraphBottlenecks<A>>;
}

declare const globalMinCut: GraphFunction<'globalMinCut'>;

declare function globalNodeCut(
  graph: AbstractGraph,
  options?: GlobalNodeCutOptions,
): GraphGlobalNodeCut;

declare const gomoryHuTree: GraphFunction<'gomoryHuTree'>;

interface GraphAsyncOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends GraphFlowOptions<N, E>, AsyncControls {}

interface GraphBottlenecks<A extends Amount = number> extends Measure<A>, GraphCut {
  upgradable: string[];
  critical: string[];
}

interface GraphCirculation<A extends Amount = number> {
  flows: Record<string, A>;
  exact: boolean;
}

interface GraphCirculationOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  getEdgeLowerBound?: EdgeGetter<N, E>;
  getNodeSupply?: NodeGetter<N>;
}

interface GraphClosure<A extends Amount = number> extends Measure<A> {
  chosen: string[];
}

interface GraphCrossing {
  from: string;
  to: string;
  edge: string;
  backward: boolean;
}

interface GraphCut {
  sourceSide: string[];
  cutEdges: string[];
}

interface GraphDecomposition<A extends Amount = number> {
  paths: GraphFlowPath<A>[];
  cycles: GraphFlowPath<A>[];
  exact: boolean;
}

interface GraphDensestSubgraph extends Omit<DensestSubgraph, 'nodes'> {
  nodes: string[];
}

interface GraphDisjointPaths {
  paths: string[][];
  pathEdges: string[][];
  separator: string[] | null;
  cutEdges: string[];
  cutNodes: string[];
}

interface GraphDisjointPathsOptions {
  by?: 'edge' | 'arc' | 'node';
}

interface GraphFlowOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends CapacityOptions<N, E>, FlowOptions {}

interface GraphFlowPath<A extends Amount = number> {
  nodes: string[];
  edges: string[];
  amount: A;
}

type GraphFunction<Name extends keyof Signatures<Amount, Attributes, Attributes>> = <
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...rest: Parameters<Signatures<A, N, E>[Name]>
) => ReturnType<Signatures<A, N, E>[Name]>;

interface GraphGlobalMinCut<A extends Amount = number> extends Measure<A>, GraphCut {}

interface GraphGlobalMinCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  undirected?: boolean;
}

interface GraphGlobalNodeCut {
  value: number;
  cutNodes: string[] | null;
  separated: [from: string, to: string] | null;
}

interface GraphGomoryHuTree<A extends Amount = number> {
  parents: Record<string, string | null>;
  weights: Record<string, A | number>;
  exact: boolean;
  minCut: (u: NodeKey, v: NodeKey) => GraphTreeCut<A>;
}

interface GraphMatching {
  size: number;
  pairs: [left: string, right: string][];
  edges: string[];
  cover: {
    left: string[];
    right: string[];
  };
}

interface GraphMaxFlowResult<A extends Amount = number> extends GraphMinCutResult<A> {
  flows: Record<string, A>;
}

interface GraphMinCostFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends GraphCirculationOptions<N, E>, CostOptions<N, E> {
  method?: MinCostMethod;
}

interface GraphMinCostFlowResult<A extends Amount = number> {
  cost: A;
  exact: boolean;
  flows: Record<string, A>;
  potentials: Record<string, A>;
}

interface GraphMinCostMatching<A extends Amount = number> {
  size: number;
  cost: A;
  exact: boolean;
  pairs: [left: string, right: string][];
  edges: string[];
}

interface GraphMinCostMatchingOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends MatchingOptions<N>, CostOptions<N, E> {
  maximize?: boolean;
}

interface GraphMinCostMaxFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, CostOptions<N, E>, MinCostMaxFlowOptions {}

interface GraphMinCostMaxFlowResult<A extends Amount = number> extends GraphMinCostFlowResult<A> {
  value: A;
}

interface GraphMinCutResult<A extends Amount = number> extends GraphCut {
  value: A;
  exact: boolean;
  stats: Stats;
}

interface GraphNetwork<A extends Amount = number> {
  network: Network<A>;
  nodes: string[];
  nodeIndices: Readonly<Partial<Record<string, number>>>;
  edges: string[];
  firstArc: Int32Array;
  edgeOfArc: Int32Array;
}

interface GraphNodeCapacityResult<A extends Amount = number> extends GraphMaxFlowResult<A> {
  cutNodes: string[];
}

interface GraphParametricCut extends Omit<ParametricCut, 'thresholds'> {
  thresholds: Record<string, number>;
}

interface GraphParametricCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, ClosureOptions<N> {
  getNodeSlope?: NodeGetter<N>;
  defaultSlope?: Amount;
}

interface GraphRuleState extends Partial<Record<'active' | 'queue' | 'list' | 'path', string[]>> {
  current?: string;
  currentEdge?: GraphCrossing;
  buckets?: {
    height: number;
    nodes: string[];
  }[];
  parents?: Record<string, string | null>;
}

type GraphStep<A extends Amount = number> = {
  state?: GraphRuleState;
} & (
  | ({
      type: 'saturate' | 'return';
      amount: A;
    } & GraphCrossing)
  | ({
      type: 'push';
      amount: A;
      saturating: boolean;
      viaTree: boolean;
    } & GraphCrossing)
  | ({
      type: 'link' | 'cut';
    } & GraphCrossing)
  | {
      type: 'relabel';
      node: string;
      height: number;
    }
  | {
      type: 'gap';
      emptyHeight: number;
      nodes: string[];
      height: number;
    }
  | {
      type: 'global-relabel';
      heights: Record<string, number>;
    }
  | {
      type: 'send';
      path: string[];
      amount: A;
    }
  | {
      type: 'cancel';
      edges: string[];
      nodes: string[];
      amount: A;
    }
  | {
      type: 'round';
    }
);

interface GraphTraceOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends CapacityOptions<N, E>, TraceOptions {}

interface GraphTreeCut<A extends Amount = number> extends Measure<A> {
  sourceSide: string[];
}

interface MatchingOptions<N extends Attributes = Attributes> {
  left?: readonly NodeKey[] | NodePredicate<N>;
}

declare const maxClosure: GraphFunction<'maxClosure'>;

declare const maxFlow: GraphFunction<'maxFlow'> & {
  assign: GraphFunction<'maxFlow.assign'>;
};

declare const maxFlowAsync: GraphFunction<'maxFlowAsync'>;

declare const maxFlowWithNodeCapacities: GraphFunction<'maxFlowWithNodeCapacities'>;

declare const minCostFlow: GraphFunction<'minCostFlow'> & {
  assign: GraphFunction<'minCostFlow.assign'>;
};

declare const minCostFlowAsync: GraphFunction<'minCostFlowAsync'>;

declare const minCostMatching: GraphFunction<'minCostMatching'>;

declare const minCostMaxFlow: GraphFunction<'minCostMaxFlow'> & {
  assign: GraphFunction<'minCostMaxFlow.assign'>;
};

declare const minCostMaxFlowAsync: GraphFunction<'minCostMaxFlowAsync'>;

declare const minCut: GraphFunction<'minCut'>;

declare const minCutAsync: GraphFunction<'minCutAsync'>;

interface NodeCapacityOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  getNodeCapacity?: NodeGetter<N>;
}

type NodeGetter<N extends Attributes = Attributes> =
  string | NodeMapper<Amount | null | undefined, N>;

type NodeKey = string | number;

type Overall<Options, Result> = (options?: Options) => Result;

declare const parametricCut: GraphFunction<'parametricCut'>;

interface Signatures<A extends Amount, N extends Attributes, E extends Attributes> {
  toNetwork: Overall<CapacityOptions<N, E>, GraphNetwork<A>>;
  maxFlow: Between<GraphFlowOptions<N, E>, GraphMaxFlowResult<A>>;
  'maxFlow.assign': Between<AssignOptions<N, E>, GraphMaxFlowResult<A>>;
  maxFlowAsync: Between<GraphAsyncOptions<N, E>, Promise<GraphMaxFlowResult<A>>>;
  minCut: Between<GraphFlowOptions<N, E>, GraphMinCutResult<A>>;
  minCutAsync: Between<GraphAsyncOptions<N, E>, Promise<GraphMinCutResult<A>>>;
  trace: Between<GraphTraceOptions<N, E>, Generator<GraphStep<A>, GraphMaxFlowResult<A>>>;
  bottlenecks: Between<CapacityOptions<N, E>, GraphBottlenecks<A>>;
  circulation: Overall<GraphCirculationOptions<N, E>, GraphCirculation<A>>;
  decomposeFlow: (
    source: TerminalKeys,
    sink: TerminalKeys,
    flows: Readonly<Record<string, Amount>>,
    options?: CapacityOptions<N, E>,
  ) => GraphDecomposition<A>;
  globalMinCut: Overall<GraphGlobalMinCutOptions<N, E>, GraphGlobalMinCut<A>>;
  gomoryHuTree: Overall<CapacityOptions<N, E>, GraphGomoryHuTree<A>>;
  maxClosure: Overall<ClosureOptions<N>, GraphClosure<A>>;
  parametricCut: Overall<GraphParametricCutOptions<N, E>, GraphParametricCut>;
  densestSubgraph: Overall<CapacityOptions<N, E>, GraphDensestSubgraph>;
  maxFlowWithNodeCapacities: Between<NodeCapacityOptions<N, E>, GraphNodeCapacityResult<A>>;
  minCostFlow: Overall<GraphMinCostFlowOptions<N, E>, GraphMinCostFlowResult<A>>;
  'minCostFlow.assign': Overall<
    GraphMinCostFlowOptions<N, E> & FlowAttributeOption,
    GraphMinCostFlowResult<A>
  >;
  minCostFlowAsync: Overall<
    GraphMinCostFlowOptions<N, E> & MinCostControls,
    Promise<GraphMinCostFlowResult<A>>
  >;
  minCostMaxFlow: Between<GraphMinCostMaxFlowOptions<N, E>, GraphMinCostMaxFlowResult<A>>;
  'minCostMaxFlow.assign': Between<
    GraphMinCostMaxFlowOptions<N, E> & FlowAttributeOption,
    GraphMinCostMaxFlowResult<A>
  >;
  minCostMaxFlowAsync: Between<
    GraphMinCostMaxFlowOptions<N, E> & MinCostControls,
    Promise<GraphMinCostMaxFlowResult<A>>
  >;
  minCostMatching: Overall<GraphMinCostMatchingOptions<N, E>, GraphMinCostMatching<A>>;
}

type TerminalKeys = NodeKey | readonly NodeKey[];

declare const toNetwork: GraphFunction<'toNetwork'>;

declare const trace: GraphFunction<'trace'>;

export { Amount, FlowError, FlowErrorCode } from './core.js';

export { MinCostControls, MinCostProgress } from './min-cost.js';

export { AsyncControls, Progress } from './push-relabel.js';

export {
  type AssignOptions,
  type Between,
  type CapacityOptions,
  type ClosureOptions,
  type CostOptions,
  type EdgeGetter,
  type FlowAttributeOption,
  FlowSolver,
  type GraphAsyncOptions,
  type GraphBottlenecks,
  type GraphCirculation,
  type GraphCirculationOptions,
  type GraphClosure,
  type GraphCrossing,
  type GraphCut,
  type GraphDecomposition,
  type GraphDensestSubgraph,
  type GraphDisjointPaths,
  type GraphDisjointPathsOptions,
  type GraphFlowOptions,
  type GraphFlowPath,
  type GraphFunction,
  type GraphGlobalMinCut,
  type GraphGlobalMinCutOptions,
  type GraphGlobalNodeCut,
  type GraphGomoryHuTree,
  type GraphMatching,
  type GraphMaxFlowResult,
  type GraphMinCostFlowOptions,
  type GraphMinCostFlowResult,
  type GraphMinCostMatching,
  type GraphMinCostMatchingOptions,
  type GraphMinCostMaxFlowOptions,
  type GraphMinCostMaxFlowResult,
  type GraphMinCutResult,
  type GraphNetwork,
  type GraphNodeCapacityResult,
  type GraphParametricCut,
  type GraphParametricCutOptions,
  type GraphRuleState,
  type GraphStep,
  type GraphTraceOptions,
  type GraphTreeCut,
  type MatchingOptions,
  type NodeCapacityOptions,
  type NodeGetter,
  type NodeKey,
  type Overall,
  type Signatures,
  type TerminalKeys,
  allMinCuts,
  bipartiteMatching,
  bottlenecks,
  circulation,
  decomposeFlow,
  densestSubgraph,
  disjointPaths,
  globalMinCut,
  globalNodeCut,
  gomoryHuTree,
  maxClosure,
  maxFlow,
  maxFlowAsync,
  maxFlowWithNodeCapacities,
  minCostFlow,
  minCostFlowAsync,
  minCostMatching,
  minCostMaxFlow,
  minCostMaxFlowAsync,
  minCut,
  minCutAsync,
  parametricCut,
  toNetwork,
  trace,
};
