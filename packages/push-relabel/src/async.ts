import {
  type Amount,
  checkOptions,
  invalidOption,
  type MaxFlowResult,
  type MinCutResult,
  type Network,
  type Terminals,
} from '@preflow/core';
import type { FlowOptions } from './options.js';
import { guarded, type Progress, readTask, Solver } from './solver.js';

/** Longer slices waste less time waiting; shorter ones keep a page smooth. */
const SLICE_MILLISECONDS = 10;
/** How much work goes between two looks at the clock: a fraction of a millisecond. */
const SLICE_WORK = 20_000;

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
export async function solveInSlices(
  solver: Solver,
  withFlows: boolean,
  controls: AsyncControls = {},
): Promise<MinCutResult<Amount>> {
  checkOptions(controls, '{ signal, onProgress }');
  const { signal, onProgress } = controls;
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw invalidOption('onProgress', onProgress, 'a function');
  }
  if (signal !== undefined && typeof (signal as AbortSignal | null)?.aborted !== 'boolean') {
    throw invalidOption('signal', signal, 'an AbortSignal');
  }
  const checkSignal = (): void => {
    if (signal?.aborted) throw signal.reason;
  };
  const solve = solver.solve({ withFlows, slice: SLICE_WORK });
  try {
    checkSignal();
    onProgress?.({ phase: 'prepare', flow: 0, work: 0 });
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      const deadline = performance.now() + SLICE_MILLISECONDS;
      for (let late = false; !late;) {
        checkSignal();
        const { phase } = solver;
        const next = guarded(() => solve.next());
        late = performance.now() >= deadline;
        if (late || next.done || solver.phase !== phase) onProgress?.(solver.progress());
        if (next.done) return next.value;
      }
    }
  } finally {
    solve.return(undefined as never);
  }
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
  const solver = new Solver(readTask(network, source, sink, options));
  return (await solveInSlices(solver, true, options)) as MaxFlowResult<A>;
}

/** `minCut` in short slices, as `maxFlowAsync`. */
export async function minCutAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: AsyncOptions,
): Promise<MinCutResult<A>> {
  const solver = new Solver(readTask(network, source, sink, options));
  return (await solveInSlices(solver, false, options)) as MinCutResult<A>;
}
