export {
  type Amount,
  FlowError,
  fromArcs,
  type KernelMode,
  type Network,
  setKernel,
  type Terminals,
} from '@preflow/core';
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
  type NetworkTransportOptions,
  type Requirements,
  type RosterBounds,
  type TransportOptions,
} from './options.js';
export type {
  AssignmentResult,
  FlowResult,
  KindOf,
  MinCostFlowResult,
  MinCostMaxFlowResult,
  NetworkTransportResult,
  PartialFlowResult,
  TransportResult,
} from './results.js';
export type { MinCostProgress } from './run.js';
export { networkTransport, networkTransportAsync } from './transport/network-transport.js';
export { transport, transportAsync } from './transport/transport.js';
export type {
  MatchingVerdict,
  MatchingViolation,
  MinCostFault,
  MinCostMaxFlowVerdict,
  MinCostVerdict,
  MinCostViolation,
  TransportVerdict,
} from './verify/verdict.js';
export { verifyMinCostFlow } from './verify/verify-min-cost-flow.js';
export { verifyMinCostMaxFlow } from './verify/verify-min-cost-max-flow.js';
export { verifyMinCostMatching } from './verify/verify-matching.js';
export { verifyTransport } from './verify/verify-transport.js';
export { describeMatchingFault, describeMinCostFault } from './verify/wording.js';
