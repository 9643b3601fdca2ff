import {
  Pairs,
  Amount as Amount$1,
  Measure,
  Network as Network$1,
  Terminals as Terminals$1,
  Flows,
  MaxFlowResult,
} from './shared/internal.js';

import { Network, Amount, Terminals } from './core.js';

import { FlowOptions } from './push-relabel.js';

declare function allMinCuts(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
): Generator<Cut, void>;

declare function bipartiteMatching(leftCount: number, rightCount: number, pairs: Pairs): Matching;

declare function bottlenecks<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  options?: BottlenecksOptions,
): Bottlenecks<A>;

interface Bottlenecks<A extends Amount$1 = number> extends Measure<A>, Cut {
  upgradable: number[];
  critical: number[];
}

interface BottlenecksOptions {
  flows?: ArrayLike<Amount$1>;
}

declare function circulation<A extends Amount$1 = number>(
  network: Network$1<A>,
  options?: CirculationOptions,
): Circulation<A>;

interface Circulation<A extends Amount$1 = number> {
  flows: Flows<A>;
  exact: boolean;
}

interface CirculationOptions {
  lowerBounds?: ArrayLike<Amount$1>;
  supplies?: ArrayLike<Amount$1>;
}

interface Closure<A extends Amount$1 = number> extends Measure<A> {
  chosen: number[];
}

interface Cut {
  sourceSide: Uint8Array;
  cutArcs: number[];
}

declare function decomposeFlow<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  flows: ArrayLike<Amount$1>,
): Decomposition<A>;

interface Decomposition<A extends Amount$1 = number> {
  paths: FlowPath<A>[];
  cycles: FlowPath<A>[];
  exact: boolean;
}

declare function densestSubgraph(network: Network$1<Amount$1>): DensestSubgraph;

interface DensestSubgraph {
  nodes: number[];
  density: number;
  exact: boolean;
}

declare function disjointPaths(
  network: Network$1<Amount$1>,
  source: Terminals$1,
  sink: Terminals$1,
  options?: DisjointPathsOptions,
): DisjointPaths;

interface DisjointPaths {
  paths: number[][];
  pathArcs: number[][];
  separator: number[] | null;
  cutArcs: number[];
  cutNodes: number[];
}

interface DisjointPathsOptions {
  by?: 'arc' | 'node';
}

interface FlowPath<A extends Amount$1 = number> {
  nodes: number[];
  arcs: number[];
  amount: A;
}

declare function globalMinCut<A extends Amount$1 = number>(
  network: Network$1<A>,
  options?: GlobalMinCutOptions,
): GlobalMinCut<A>;

interface GlobalMinCut<A extends Amount$1 = number> extends Measure<A>, Cut {}

interface GlobalMinCutOptions {
  undirected?: boolean;
}

declare function globalNodeCut(
  network: Network$1<Amount$1>,
  options?: GlobalNodeCutOptions,
): GlobalNodeCut;

interface GlobalNodeCut {
  value: number;
  cutNodes: number[] | null;
  separated: [from: number, to: number] | null;
}

interface GlobalNodeCutOptions {
  undirected?: boolean;
}

declare function gomoryHuTree<A extends Amount$1 = number>(network: Network$1<A>): GomoryHuTree<A>;

interface GomoryHuTree<A extends Amount$1 = number> {
  parents: Int32Array;
  weights: (A | number)[];
  exact: boolean;
  minCut: (u: number, v: number) => TreeCut<A>;
}

interface Matching {
  size: number;
  pairs: [left: number, right: number][];
  pairIndices: number[];
  cover: {
    left: number[];
    right: number[];
  };
}

declare function maxClosure(weights: ArrayLike<number>, requires: Pairs): Closure;

declare function maxClosure(weights: ArrayLike<Amount$1>, requires: Pairs): Closure<bigint>;

declare function maxFlowWithNodeCapacities<A extends Amount$1 = number>(
  network: Network$1<A>,
  source: Terminals$1,
  sink: Terminals$1,
  nodeCapacities: ArrayLike<Amount$1>,
  options?: FlowOptions,
): NodeCapacityResult<A>;

interface NodeCapacityResult<A extends Amount$1 = number> extends MaxFlowResult<A> {
  sourceSide: Uint8Array;
  cutArcs: number[];
  cutNodes: number[];
}

declare function parametricCut(
  network: Network$1<Amount$1>,
  weights: ArrayLike<Amount$1>,
  slopes: ArrayLike<Amount$1>,
): ParametricCut;

interface ParametricCut {
  thresholds: Float64Array;
  exact: boolean;
}

interface PixelCapacities {
  readonly fromSource: ArrayLike<number>;
  readonly toSink: ArrayLike<number>;
  readonly right: ArrayLike<number>;
  readonly down: ArrayLike<number>;
}

declare function pixelNetwork(width: number, height: number, costs: PixelCapacities): PixelNetwork;

interface PixelNetwork {
  network: Network<number>;
  source: number;
  sink: number;
}

interface TreeCut<A extends Amount$1 = number> extends Measure<A> {
  sourceSide: Uint8Array;
}

export { Measure, Pairs } from './shared/internal.js';

export {
  type Bottlenecks,
  type BottlenecksOptions,
  type Circulation,
  type CirculationOptions,
  type Closure,
  type Cut,
  type Decomposition,
  type DensestSubgraph,
  type DisjointPaths,
  type DisjointPathsOptions,
  type FlowPath,
  type GlobalMinCut,
  type GlobalMinCutOptions,
  type GlobalNodeCut,
  type GlobalNodeCutOptions,
  type GomoryHuTree,
  type Matching,
  type NodeCapacityResult,
  type ParametricCut,
  type PixelCapacities,
  type PixelNetwork,
  type TreeCut,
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
  maxFlowWithNodeCapacities,
  parametricCut,
  pixelNetwork,
};
