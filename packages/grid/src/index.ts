export { type Amount, FlowError, type KernelMode, setKernel, type Stats } from '@preflow/core';
export type { AsyncControls, Progress } from '@preflow/push-relabel';
export { gridCut, gridCutAsync } from './grid-cut.js';
export { GridSolver } from './grid-solver.js';
export { type ContrastOptions, contrastTies, type Neighbours, uniformTies } from './ties.js';
export type { Costs, GridCosts, GridCut, GridOptions, Shape, Tie } from './types.js';
export { alphaExpansion, alphaExpansionAsync } from './expansion/alpha-expansion.js';
export type {
  ExpansionControls,
  ExpansionOptions,
  ExpansionProgress,
  LabelCosts,
  Labelling,
} from './expansion/types.js';
