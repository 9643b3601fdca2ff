import { Network, Amount, Terminals, Flows, MaxFlowResult } from './core.js';

import { FlowOptions } from './push-relabel.js';

declare function allMinCuts(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
): Generator<Cut, void>;

declare function bipartiteMatching(leftCount: number, rightCount: number, pairs: Pairs): Matching;

declare function bottlenecks<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
): Bottlenecks<A>;

interface Bottlenecks<A extends Amount = number> extends Measure<A>, Cut {
  upgradable: number[];
  critical: number[];
}

declare function circulation<A extends Amount = number>(
  network: Network<A>,
  options?: CirculationOptions,
): Circulation<A>;

interface Circulation<A extends Amount = number> {
  flows: Flows<A>;
  exact: boolean;
}

interface CirculationOptions {
  lowerBounds?: ArrayLike<Amount>;
  supplies?: ArrayLike<Amount>;
}

interface Closure<A extends Amount = number> extends Measure<A> {
  chosen: number[];
}

interface Cut {
  sourceSide: Uint8Array;
  cutArcs: number[];
}

declare function decomposeFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<Amount>,
): Decomposition<A>;

interface Decomposition<A extends Amount = number> {
  paths: FlowPath<A>[];
  cycles: FlowPath<A>[];
  exact: boolean;
}

declare function disjointPaths(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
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

interface FlowPath<A extends Amount = number> {
  nodes: number[];
  arcs: number[];
  amount: A;
}

declare function globalMinCut<A extends Amount = number>(
  network: Network<A>,
  options?: GlobalMinCutOptions,
): GlobalMinCut<A>;

interface GlobalMinCut<A extends Amount = number> extends Measure<A>, Cut {}

interface GlobalMinCutOptions {
  undirected?: boolean;
}

declare function gomoryHuTree<A extends Amount = number>(network: Network<A>): GomoryHuTree<A>;

interface GomoryHuTree<A extends Amount = number> {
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

declare function maxClosure(weights: ArrayLike<Amount>, requires: Pairs): Closure<bigint>;

declare function maxFlowWithNodeCapacities<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  nodeCapacities: ArrayLike<Amount>,
  options?: FlowOptions,
): NodeCapacityResult<A>;

interface Measure<A extends Amount = number> {
  value: A;
  exact: boolean;
}

interface NodeCapacityResult<A extends Amount = number> extends MaxFlowResult<A> {
  sourceSide: Uint8Array;
  cutArcs: number[];
  cutNodes: number[];
}

type Pairs = Iterable<readonly number[]>;

interface TreeCut<A extends Amount = number> extends Measure<A> {
  sourceSide: Uint8Array;
}

export {
  type Bottlenecks,
  type Circulation,
  type CirculationOptions,
  type Closure,
  type Cut,
  type Decomposition,
  type DisjointPaths,
  type DisjointPathsOptions,
  type FlowPath,
  type GlobalMinCut,
  type GlobalMinCutOptions,
  type GomoryHuTree,
  type Matching,
  type Measure,
  type NodeCapacityResult,
  type Pairs,
  type TreeCut,
  allMinCuts,
  bipartiteMatching,
  bottlenecks,
  circulation,
  decomposeFlow,
  disjointPaths,
  globalMinCut,
  gomoryHuTree,
  maxClosure,
  maxFlowWithNodeCapacities,
};
