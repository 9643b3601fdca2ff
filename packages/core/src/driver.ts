// A solve is a generator that yields wherever it can pause. It is written once, and driven either
// at once or in slices. One solve uses another by `yield*`.
import { guardMemory } from './limits.js';
import { checkOptionNames } from './option-names.js';
import { checkOptions, invalidOption } from './validate.js';

const CONTROL_NAMES = ['signal', 'onProgress'];

/** Longer slices waste less time waiting; shorter ones keep a page smooth. */
const SLICE_MILLISECONDS = 10;
/** How much work a solve should do between two pauses: a fraction of a millisecond. */
export const SLICE_WORK = 20_000;

/** Work that pauses at each `yield`. */
export type Steps<Result = void> = Generator<void, Result>;

/** Runs a generator to its end, and returns its result. */
export function runToEnd<R>(steps: Iterator<void, R>): R {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Drives a solve to its end at once. A failed allocation in it is `TOO_LARGE`. */
export function runNow<Result>(solve: Steps<Result>): Result {
  return guardMemory('a network of this size', () => runToEnd(solve));
}

/** Calls `work` on each run of `size` items from 0 up to `count`, and pauses between them. */
export function* inWindows(
  count: number,
  size: number,
  work: (start: number, end: number) => void,
): Steps {
  for (let start = 0; start < count; start += size) {
    if (start > 0) yield;
    work(start, Math.min(start + size, count));
  }
}

/** How to follow and stop a solve that yields to the event loop. */
export interface AsyncControls<Progress> {
  /** Aborting it rejects the promise with its reason. */
  readonly signal?: AbortSignal;
  /** Called at the start, between slices, when the phase changes, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Drives a solve that pauses at each `yield`, and lets timers and events run between slices. */
export async function runInSlices<Result, Progress>(
  solve: Steps<Result>,
  solver: { readonly phase: string; progress(): Progress },
  controls: AsyncControls<Progress> = {},
): Promise<Result> {
  checkOptions(controls, '{ signal, onProgress }');
  checkOptionNames(controls, CONTROL_NAMES);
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
  try {
    checkSignal();
    onProgress?.(solver.progress());
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      const deadline = performance.now() + SLICE_MILLISECONDS;
      for (let late = false; !late;) {
        checkSignal();
        const { phase } = solver;
        const next = guardMemory('a network of this size', () => solve.next());
        late = performance.now() >= deadline;
        if (late || next.done || solver.phase !== phase) onProgress?.(solver.progress());
        if (next.done) return next.value;
      }
    }
  } finally {
    solve.return(undefined as never);
  }
}
