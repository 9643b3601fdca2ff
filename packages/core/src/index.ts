export { type Arc, fromArcs, NetworkBuilder } from './builder.js';
export {
  type Decimal,
  fromUnits,
  isMultiple,
  powerOfTen,
  printsExactly,
  toDecimal,
  toUnits,
} from './decimal.js';
export { inBlocks, inSlices } from './deprecated.js';
export { runToEnd } from './driver.js';
export { describeValue, FlowError, type FlowErrorCode, type FlowErrorDetails } from './errors.js';
export type { DynamicForest, ForestFactory } from './forest.js';
export { type KernelMode, setKernel } from './kernel/mode.js';
export { checkSize, guardMemory, MAX_ARCS, MAX_NODES } from './limits.js';
export type { Amount, Network, Terminals } from './network.js';
export { ResidualGraph } from './residual-graph.js';
export { buildResidualGraph, type ResidualLayout } from './residual-layout.js';
export type { Flows, MaxFlowResult, MinCutResult, Stats } from './results.js';
export { Scratch } from './scratch.js';
export type { Crossing, Move, Operation, RuleState, Step } from './steps.js';
export {
  checkCapacity,
  checkNetwork,
  checkNode,
  checkOptions,
  checkShape,
  INNER,
  invalidOption,
  isCapacity,
  SINK,
  SOURCE,
  terminalRoles,
} from './validate.js';
export type { Fault, Verdict, Violation } from './verify/verdict.js';
export { verifyFlow } from './verify/verify-flow.js';
