import {
  type Amount,
  type MaxFlowResult,
  type MinCutResult,
  type Network,
  runNow,
  type Terminals,
} from '@preflow/core/internal';
import type { FlowOptions } from './options.js';
import { type Problem, readProblem } from './problem.js';
import { withSharedScratch } from './shared-scratch.js';
import { Solver } from './solver.js';

/** Solves a problem at once. */
export function solveNow(problem: Problem, withFlows: boolean): MinCutResult<Amount> {
  return runNow(new Solver(problem).solve(withFlows, Infinity));
}

/**
 * Finds a maximum flow from `source` to `sink`, and a minimum cut.
 *
 * @throws `FlowError` for invalid input, or with `UNBOUNDED` if infinite arcs join the terminals.
 */
export function maxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
): MaxFlowResult<A> {
  return withSharedScratch((scratch) =>
    solveNow(readProblem(network, source, sink, options, scratch), true),
  ) as MaxFlowResult<A>;
}

/** Finds a minimum cut between `source` and `sink`: `maxFlow` without the work of building flows. */
export function minCut<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
): MinCutResult<A> {
  return withSharedScratch((scratch) =>
    solveNow(readProblem(network, source, sink, options, scratch), false),
  ) as MinCutResult<A>;
}
