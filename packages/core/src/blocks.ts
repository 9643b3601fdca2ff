/** Smaller blocks get a loop compiled sooner; larger ones spend less on calls. */
const BLOCK_SIZE = 1024;

/**
 * Calls `work` on each block of the range from 0 up to `count`, in order.
 *
 * A loop over a million items in one call is compiled in mid-flight, with no knowledge of the code
 * around it, and that is thrown away at the next call. A top-level function that `work` calls once
 * a block is compiled well, early and once.
 */
export function inBlocks(count: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < count; start += BLOCK_SIZE) {
    work(start, Math.min(start + BLOCK_SIZE, count));
  }
}
