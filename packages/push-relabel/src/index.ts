export {
  type Amount,
  FlowError,
  fromArcs,
  type KernelMode,
  type MaxFlowResult,
  type MinCutResult,
  type Network,
  type RuleState,
  setKernel,
  type Stats,
  type Step,
  type Terminals,
} from '@preflow/core';
export { type AsyncControls, type AsyncOptions, maxFlowAsync, minCutAsync } from './async.js';
export { FlowSolver } from './flow-solver.js';
export { maxFlow, minCut } from './max-flow.js';
export type { FlowOptions, RuleFactory } from './options.js';
export { prepareMinCut } from './prepare-min-cut.js';
export {
  RULE_DESCRIPTIONS,
  RULE_NAMES,
  type RuleDescription,
  type RuleName,
} from './rules/index.js';
export type { Progress } from './progress.js';
export { type Observer, Preflow } from './textbook/preflow.js';
export type { Rule } from './textbook/rule.js';
export { trace, type TraceOptions } from './trace.js';
