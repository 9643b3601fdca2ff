import type { Amount, Step } from '@preflow/core';
import type { Moment } from './moment.js';

/** A step, with the moments on either side of it. */
export interface Transition {
  readonly before: Moment;
  readonly step: Step<Amount>;
  readonly after: Moment;
  /** The name of the rule, if it is known. */
  readonly rule: string | undefined;
}

/** Says what a step did wrong, or gives something falsy. */
export type Invariant = (transition: Transition) => string | false | undefined;

/** Describes the first item at fault, if there is one. */
export function blame<T>(
  items: Iterable<T>,
  isAtFault: (item: T) => boolean,
  describe: (item: T) => string,
): string | undefined {
  for (const item of items) if (isAtFault(item)) return describe(item);
  return undefined;
}
