export type { CapacityOptions } from './capacity.js';
export type { EdgeGetter } from './getters.js';
export type { GraphCut, NodeKey, TerminalKeys } from './keys.js';
export { type AssignOptions, type GraphMaxFlowResult, maxFlow } from './max-flow.js';
export { type GraphFlowOptions, type GraphMinCutResult, minCut } from './min-cut.js';
export { type GraphNetwork, toNetwork } from './to-network.js';
