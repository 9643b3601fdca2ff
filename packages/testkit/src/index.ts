export { CAPACITY_KINDS, type CapacityKind } from './capacities.js';
export { type Case, loadCases } from './cases.js';
export type { Runner, SuiteOptions } from './check.js';
export { checkForest, describeForest, type ForestOptions } from './forest/suite.js';
export { oracle, type Truth } from './oracle.js';
export type { Problem } from './problem.js';
export { largeProblems, smallProblems } from './random-problems.js';
export { checkResult } from './solver/result.js';
export {
  bindSolver,
  type Engine,
  type FoundCut,
  type FoundFlow,
  type Solve,
  type Solver,
} from './solver/solver.js';
export { checkSolver, describeSolver } from './solver/suite.js';
export { checkTheory, type InvariantName, type TheoryOptions } from './trace/theory.js';
export { checkTrace } from './trace/totals.js';
export { checkMinCost, type MinCostAnswer } from './min-cost/answer.js';
export { minCostOracle } from './min-cost/oracle.js';
export { type MinCostProblem, minCostProblems } from './min-cost/problem.js';
export { checkMinCostSolver, describeMinCostSolver, type MinCostSolver } from './min-cost/suite.js';
