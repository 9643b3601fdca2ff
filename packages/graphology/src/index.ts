export { type Amount, FlowError, type FlowErrorCode } from '@preflow/core';
export type { MinCostControls, MinCostProgress } from '@preflow/min-cost';
export type { ConnectivityOptions } from '@preflow/problems';
export type { AsyncControls, Progress } from '@preflow/push-relabel';
export { allMinCuts } from './all-min-cuts.js';
export { bipartiteMatching } from './bipartite-matching.js';
export { bottlenecks } from './bottlenecks.js';
export { circulation } from './circulation.js';
export { edgeConnectivity, nodeConnectivity } from './connectivity.js';
export { decomposeFlow } from './decompose-flow.js';
export { densestSubgraph } from './densest-subgraph.js';
export { disjointPaths } from './disjoint-paths.js';
export { FlowSolver } from './flow-solver.js';
export type { EdgeGetter, NodeGetter } from './getters.js';
export { globalMinCut } from './global-min-cut.js';
export { globalNodeCut } from './global-node-cut.js';
export { gomoryHuTree } from './gomory-hu-tree.js';
export { kEdgeComponents } from './k-edge-components.js';
export { maxClosure } from './max-closure.js';
export { maxFlowWithNodeCapacities } from './max-flow-with-node-capacities.js';
export { maxFlow, maxFlowAsync } from './max-flow.js';
export { minCostFlow, minCostFlowAsync } from './min-cost-flow.js';
export { minCostMatching, minCostMatchingAsync } from './min-cost-matching.js';
export { minCostMaxFlow, minCostMaxFlowAsync } from './min-cost-max-flow.js';
export { minCut, minCutAsync } from './min-cut.js';
export { minPathCover } from './min-path-cover.js';
export type * from './options.js';
export { parametricCut } from './parametric-cut.js';
export type * from './results.js';
export type { Between, GraphFunction, Overall, Signatures } from './signatures.js';
export type { GraphCrossing, GraphRuleState, GraphStep } from './steps.js';
export { toNetwork } from './to-network.js';
export { trace } from './trace.js';
export { transport, transportAsync } from './transport.js';
export {
  verifyMinCostFlow,
  verifyMinCostMatching,
  verifyMinCostMaxFlow,
  verifyTransport,
} from './verify-min-cost.js';
