export { type Amount, FlowError, fromArcs, type Network, type Terminals } from '@preflow/core';
export { assignment } from './assignment.js';
export type { FlatMatrix, Matrix } from './matrix/matrix-view.js';
export { minCostFlow, minCostFlowAsync } from './min-cost-flow.js';
export { minCostMatching, minCostMatchingAsync } from './min-cost-matching.js';
export { minCostMaxFlow, minCostMaxFlowAsync } from './min-cost-max-flow.js';
export {
  type AssignmentOptions,
  MIN_COST_METHODS,
  type MinCostControls,
  type MinCostFlowOptions,
  type MinCostMaxFlowOptions,
  type MinCostMethod,
  type Requirements,
} from './options.js';
export type { AssignmentResult, MinCostFlowResult, MinCostMaxFlowResult } from './results.js';
export type { MinCostProgress } from './run.js';
export type {
  MinCostFault,
  MinCostMaxFlowVerdict,
  MinCostVerdict,
  MinCostViolation,
} from './verify/verdict.js';
export { verifyMinCostFlow } from './verify/verify-min-cost-flow.js';
export { verifyMinCostMaxFlow } from './verify/verify-min-cost-max-flow.js';
export {
  type MatchingVerdict,
  type MatchingViolation,
  verifyMinCostMatching,
} from './verify/verify-matching.js';
export { describeMinCostFault } from './verify/wording.js';
