export { toBigints } from './amounts.js';
export { bestEdge, type Pairing, toPairing } from './costs/pairs.js';
export { type CostFile, sumSupplies, toCostFile, widenCosts } from './costs/problem.js';
export { INPUT_FORMATS, type InputFormat } from './format-names.js';
export { type Labels, NodeNames } from './names.js';
export {
  type AssignmentFile,
  edgeFlow,
  edgeOf,
  type NetworkFile,
  type OtherColumn,
  type Supplies,
  twinOf,
} from './network-file.js';
export { type FileSettings, type Input, type ReadOptions, type ReadProgress } from './options.js';
export { readAssignment, readNetwork, readSupplies } from './read.js';
export { recogniseFormat } from './recognise.js';
export { describeViolation, faultNames, restateError } from './restate.js';
export { type JsonField, writeJson } from './solution/json.js';
export { peekQuestion, type Question } from './solution/question.js';
export { type ClaimedSolution, readSolution, type SolutionOptions } from './solution/read.js';
export type { Columns, CostSolution, PairSolution, Solution } from './solution/solution.js';
export { SOLUTION_FORMATS, type SolutionFormat, writeSolution } from './solution/write.js';
export {
  hasLowerBounds,
  oneWayFlows,
  writeCostSolution,
  writePairSolution,
} from './solution/write-costs.js';
export { closeZones, type FileProblem, type TerminalNames, withTerminals } from './terminals.js';
export { formatAmount, printable } from './text.js';
