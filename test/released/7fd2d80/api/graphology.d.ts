import { Attributes, EdgeMapper, NodeMapper, AbstractGraph, NodePredicate } from 'graphology-types';

import { Amount, Network, Stats } from './core.js';

import { Measure } from './problems.js';

import { FlowOptions } from './push-relabel.js';

declare function allMinCuts<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: CapacityOptions<N, E>,
): Generator<GraphCut, void>;

declare function assign<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: AssignOptions<N, E>,
): GraphMaxFlowResult<A>;

interface AssignOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  edgeFlowAttribute?: string;
}

declare function bipartiteMatching<N extends Attributes>(
  graph: AbstractGraph<N>,
  options?: MatchingOptions<N>,
): GraphMatching;

declare function bottlenecks<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: CapacityOptions<N, E>,
): GraphBottlenecks<A>;

interface CapacityOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  getEdgeCapacity?: EdgeGetter<N, E> | null;
  defaultCapacity?: Amount;
}

declare function circulation<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options?: GraphCirculationOptions<N, E>): GraphCirculation<A>;

interface ClosureOptions<N extends Attributes = Attributes> {
  getNodeWeight?: NodeGetter<N>;
  defaultWeight?: Amount;
}

declare function decomposeFlow<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  flows: Readonly<Record<string, Amount>>,
  options?: CapacityOptions<N, E>,
): GraphDecomposition<A>;

declare function disjointPaths(
  graph: AbstractGraph,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: GraphDisjointPathsOptions,
): GraphDisjointPaths;

type EdgeGetter<N extends Attributes = Attributes, E extends Attributes = Attributes> =
  string | EdgeMapper<Amount | null | undefined, N, E>;

declare function findMaxFlow<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: GraphFlowOptions<N, E>,
): GraphMaxFlowResult<A>;

declare function globalMinCut<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options?: GraphGlobalMinCutOptions<N, E>): GraphGlobalMinCut<A>;

declare function gomoryHuTree<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options?: CapacityOptions<N, E>): GraphGomoryHuTree<A>;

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

interface GraphCut {
  sourceSide: string[];
  cutEdges: string[];
}

interface GraphDecomposition<A extends Amount = number> {
  paths: GraphFlowPath<A>[];
  cycles: GraphFlowPath<A>[];
  exact: boolean;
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

interface GraphGlobalMinCut<A extends Amount = number> extends Measure<A>, GraphCut {}

interface GraphGlobalMinCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  undirected?: boolean;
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

interface GraphTreeCut<A extends Amount = number> extends Measure<A> {
  sourceSide: string[];
}

interface MatchingOptions<N extends Attributes = Attributes> {
  left?: readonly NodeKey[] | NodePredicate<N>;
}

declare function maxClosure<A extends Amount = number, N extends Attributes = Attributes>(
  graph: AbstractGraph<N>,
  options?: ClosureOptions<N>,
): GraphClosure<A>;

declare const maxFlow: typeof findMaxFlow & {
  assign: typeof assign;
};

declare function maxFlowWithNodeCapacities<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: NodeCapacityOptions<N, E>,
): GraphNodeCapacityResult<A>;

declare function minCut<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options?: GraphFlowOptions<N, E>,
): GraphMinCutResult<A>;

interface NodeCapacityOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  getNodeCapacity?: NodeGetter<N>;
}

type NodeGetter<N extends Attributes = Attributes> =
  string | NodeMapper<Amount | null | undefined, N>;

type NodeKey = string | number;

type TerminalKeys = NodeKey | readonly NodeKey[];

declare function toNetwork<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options?: CapacityOptions<N, E>): GraphNetwork<A>;

export {
  type AssignOptions,
  type CapacityOptions,
  type ClosureOptions,
  type EdgeGetter,
  type GraphBottlenecks,
  type GraphCirculation,
  type GraphCirculationOptions,
  type GraphClosure,
  type GraphCut,
  type GraphDecomposition,
  type GraphDisjointPaths,
  type GraphDisjointPathsOptions,
  type GraphFlowOptions,
  type GraphFlowPath,
  type GraphGlobalMinCut,
  type GraphGlobalMinCutOptions,
  type GraphGomoryHuTree,
  type GraphMatching,
  type GraphMaxFlowResult,
  type GraphMinCutResult,
  type GraphNetwork,
  type GraphNodeCapacityResult,
  type GraphTreeCut,
  type MatchingOptions,
  type NodeCapacityOptions,
  type NodeGetter,
  type NodeKey,
  type TerminalKeys,
  allMinCuts,
  bipartiteMatching,
  bottlenecks,
  circulation,
  decomposeFlow,
  disjointPaths,
  globalMinCut,
  gomoryHuTree,
  maxClosure,
  maxFlow,
  maxFlowWithNodeCapacities,
  minCut,
  toNetwork,
};
