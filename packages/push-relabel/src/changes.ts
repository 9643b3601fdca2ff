import type { Steps } from '@preflow/core/internal';

/** Arcs are marked in runs of 2 to this power. Longer runs are quicker to mark, and slower to go through. */
const RUN_BITS = 6;

/** How many runs are gone through between two pauses. */
const RUNS_PER_SLICE = 512;

/** The arcs whose capacities may have changed since an engine last heard of them. */
export class Changes {
  readonly #marks: Uint8Array;
  readonly #arcCount: number;

  constructor(arcCount: number) {
    this.#marks = new Uint8Array((arcCount >> RUN_BITS) + 1);
    this.#arcCount = arcCount;
  }

  add(arc: number): void {
    this.#marks[arc >> RUN_BITS] = 1;
  }

  /** Adds the arcs from `start` up to `end`. */
  addAll(start: number, end: number): void {
    this.#marks.fill(1, start >> RUN_BITS, (end >> RUN_BITS) + 1);
  }

  clear(): void {
    this.#marks.fill(0);
  }

  /** Hands the runs to `apply` and forgets them. Returns false as soon as that does. */
  *drain(apply: (start: number, end: number) => boolean): Steps<boolean> {
    const marks = this.#marks;
    for (let run = marks.indexOf(1), done = 1; run >= 0; run = marks.indexOf(1, run), done++) {
      marks[run] = 0;
      if (!apply(run << RUN_BITS, Math.min((run + 1) << RUN_BITS, this.#arcCount))) return false;
      if (done % RUNS_PER_SLICE === 0) yield;
    }
    return true;
  }
}
