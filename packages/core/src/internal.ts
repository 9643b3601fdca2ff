// What preflow's packages share. It promises nothing: any name here may change in any release.
export * from './index.js';
export {
  type AsyncControls,
  inWindows,
  runInSlices,
  runNow,
  SLICE_WORK,
  type Steps,
} from './driver.js';
export { Kernel, type KernelExports } from './kernel/kernel.js';
export { Lease } from './kernel/lease.js';
export { NoKernel, wantsKernel } from './kernel/mode.js';
export { HeightLists, NONE } from './height-lists.js';
export { invalidEntry, namesOf, type Naming, restate } from './restate.js';
export { describeFault } from './verify/wording.js';
export { flowError, listNodes, type Names, type Wording } from './wording.js';
export * from './numbers/index.js';
export { toLongDecimal } from './long-decimal.js';
export { MAX_LOAD } from './limits.js';
export { Queue } from './queue.js';
export { type Adjacency, buildAdjacency } from './search/adjacency.js';
export { type Components, strongComponents } from './search/components.js';
export { type ArcLists, markReachable } from './search/reachable.js';
export { concat, drain, peek, type Source } from './bytes/chunks.js';
export { markedEncoding } from './bytes/encoding.js';
export * from './check-amounts.js';
export { checkCount, type Pairs, readPairs } from './pairs.js';
export { checkBalanced, checkRequirements, type Totals, totalsOf } from './supplies.js';
export { type Asking, type Bounded, routeSupplies, withTerminals } from './routing.js';
export { findShortage, type Shortage, shortageError } from './shortage.js';
export { checkOptionNames } from './option-names.js';
export { optionalTerminals } from './optional-terminals.js';
export { checkChoice } from './validate.js';
export { readFlows } from './verify/bounds.js';
export { INDICES, sentence } from './wording.js';
export { isArrayLike } from './validate.js';
export { buildPlainGraph } from './residual-graph.js';
