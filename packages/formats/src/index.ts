export { toBigints } from '@preflow/core/internal';
export { bestEdge, type Pairing, toPairing } from './costs/pairs.js';
export {
  type CostFile,
  hasLowerBounds,
  sumSupplies,
  toCostFile,
  widenCosts,
  withMargins,
} from './costs/problem.js';
export { INPUT_FORMATS, type InputFormat } from './format-names.js';
export { type Labels, NodeNames } from './names.js';
export {
  type AssignmentFile,
  edgeFlow,
  edgeOf,
  type Margins,
  type NetworkFile,
  type OtherColumn,
  type Ranges,
  type Supplies,
  type TransportFile,
  twinOf,
} from './network-file.js';
export { type FileSettings, type Input, type ReadOptions, type ReadProgress } from './options.js';
export {
  readAssignment,
  readMargins,
  readNetwork,
  readRanges,
  readSupplies,
  readTransport,
  recogniseFormat,
} from './read.js';
export { describeViolation, faultNames, restateError } from './restate.js';
export { type JsonField, writeJson } from './solution/json.js';
export { peekQuestion, type Question } from './solution/question.js';
export { type ClaimedSolution, readSolution, type SolutionOptions } from './solution/read.js';
export type {
  Columns,
  CostSolution,
  PairSolution,
  Solution,
  TransportSolution,
} from './solution/solution.js';
export { SOLUTION_FORMATS, type SolutionFormat, writeSolution } from './solution/write.js';
export { oneWayFlows, writeCostSolution, writePairSolution } from './solution/write-costs.js';
export { reducedCost, writeTransportSolution } from './solution/write-transport.js';
export { closeZones, type FileProblem, type TerminalNames, withTerminals } from './terminals.js';
export { formatAmount, printable } from './text.js';
