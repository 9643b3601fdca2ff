import type { Facts } from '../measure/timing.js';

/**
 * The work that is timed. A task prepares it off the clock, and it returns a function that
 * describes its result off the clock.
 */
export type Run = () => (() => Facts) | Promise<() => Facts>;

/** The input of a task that works on a saved instance. */
export interface OnFile {
  /** The instance's path. */
  readonly file: string;
}
