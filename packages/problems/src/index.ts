export type { Measure, Pairs } from '@preflow/core/internal';
export { allMinCuts } from './all-min-cuts.js';
export { bipartiteMatching, type Matching } from './bipartite-matching.js';
export { type Bottlenecks, bottlenecks, type BottlenecksOptions } from './bottlenecks.js';
export { type Circulation, circulation, type CirculationOptions } from './circulation.js';
export { type ConnectivityArguments, edgeConnectivity, nodeConnectivity } from './connectivity.js';
export { decomposeFlow, type Decomposition } from './decompose-flow.js';
export { type DensestSubgraph, densestSubgraph } from './densest-subgraph.js';
export { type DisjointPaths, disjointPaths, type DisjointPathsOptions } from './disjoint-paths.js';
export { type GlobalMinCut, globalMinCut, type GlobalMinCutOptions } from './global-min-cut.js';
export { type GlobalNodeCut, globalNodeCut, type GlobalNodeCutOptions } from './global-node-cut.js';
export { type GomoryHuTree, gomoryHuTree, type TreeCut } from './gomory-hu-tree.js';
export type { Cut } from './graph/cut.js';
export type { ConnectivityOptions } from './graph/shape.js';
export { kEdgeComponents } from './k-edge-components.js';
export { type Closure, maxClosure } from './max-closure.js';
export {
  maxFlowWithNodeCapacities,
  type NodeCapacityResult,
} from './max-flow-with-node-capacities.js';
export { minPathCover, type PathCover } from './min-path-cover.js';
export { type ParametricCut, parametricCut } from './parametric-cut.js';
export type { FlowPath } from './peel-flow.js';
export { type PixelCapacities, type PixelNetwork, pixelNetwork } from './pixel-network.js';
