import {
  type Amount,
  type MaxFlowResult,
  type MinCutResult,
  type Network,
  runInSlices,
  SLICE_WORK,
  type Steps,
  type Terminals,
} from '@preflow/core/internal';
import type { Changes } from './changes.js';
import type { FlowOptions } from './options.js';
import { readProblem } from './problem.js';
import type { Progress, ProgressMeter } from './progress.js';
import { Solver } from './solver.js';

/** How to follow and stop a solve that yields to the event loop. */
export interface AsyncControls {
  /** Aborting it rejects the promise with its reason. */
  readonly signal?: AbortSignal;
  /** Called at the start, between slices, when the phase changes, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The options of `maxFlowAsync` and `minCutAsync`. */
export interface AsyncOptions extends FlowOptions, AsyncControls {}

/** Drives a solve in slices, and lets timers and events run between them. */
export function solveInSlices(
  solver: Solver,
  withFlows: boolean,
  controls?: AsyncControls,
  changes?: Changes,
): Promise<MinCutResult<Amount>> {
  solver.meter.reset();
  return runInSlices(solver.solve(withFlows, SLICE_WORK, changes), solver.meter, controls);
}

/**
 * `maxFlow` in short slices, between which the event loop runs. The result is the same. Leave
 * the network's arrays unchanged until the promise settles.
 */
export async function maxFlowAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MaxFlowResult<A>> {
  const solver = new Solver(readProblem(network, source, sink, options));
  return (await solveInSlices(solver, true, options)) as MaxFlowResult<A>;
}

/** `minCut` in short slices, as `maxFlowAsync`. */
export async function minCutAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MinCutResult<A>> {
  const solver = new Solver(readProblem(network, source, sink, options));
  return (await solveInSlices(solver, false, options)) as MinCutResult<A>;
}

/** `maxFlow` as a part of another solve, which is driven at once or in slices. */
export function maxFlowSteps<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
): Steps<MaxFlowResult<A>> {
  const solver = new Solver(readProblem(network, source, sink, options));
  return solver.solve(true, SLICE_WORK) as Steps<MaxFlowResult<A>>;
}

/** `minCut` as a part of another solve, whose meter follows it. */
export function minCutSteps<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options: FlowOptions,
  meter: ProgressMeter,
): Steps<MinCutResult<A>> {
  const solver = new Solver(readProblem(network, source, sink, options), null, meter);
  return solver.solve(false, SLICE_WORK) as Steps<MinCutResult<A>>;
}
