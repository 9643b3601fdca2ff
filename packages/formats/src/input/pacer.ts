import type { ReadOptions, ReadProgress } from '../options.js';

/** How long reading keeps the thread. Less answers an abort sooner, but each pause costs a tick. */
const SLICE_MILLISECONDS = 50;

/** Makes the step between two pieces of work: report, let timers run, and stop if aborted. */
export function createPacer(options: ReadOptions): (progress: ReadProgress) => Promise<void> {
  let pausedAt = Date.now();
  return async (progress) => {
    options.onProgress?.(progress);
    if (Date.now() - pausedAt > SLICE_MILLISECONDS) {
      await new Promise((resume) => setTimeout(resume));
      pausedAt = Date.now();
    }
    options.signal?.throwIfAborted();
  };
}
