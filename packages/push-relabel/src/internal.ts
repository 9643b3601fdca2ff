// What other packages of preflow build on. It promises nothing: any name here may change in any release.
export * from './index.js';
export { maxFlowSteps, minCutSteps } from './async.js';
export { KERNEL_LOAD } from './kernel/engine.js';
export type { Address, MethodExports } from './kernel/exports.js';
export { Methods } from './kernel/methods.js';
export { Turns } from './kernel/turns.js';
export { LONG, readDigits } from './numbers/digits.js';
export { MAX_ERROR } from './numbers/evaluate.js';
export { ProgressMeter } from './progress.js';
export { emptyStats } from './textbook/preflow.js';
