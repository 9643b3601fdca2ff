import { FlowError } from './errors.js';

/** The most nodes in a network. Heights reach twice this and must fit 32 bits. */
export const MAX_NODES = 200_000_000;

/** The most arcs in a network. Each has two residual arcs, whose ids must fit 32 bits. */
export const MAX_ARCS = 1_000_000_000;

/**
 * The most that an engine lets one arc hold, or one node gather. Every excess and every residual
 * pair then stays within 2^53, where doubles count exactly.
 */
export const MAX_LOAD = 2 ** 52;

/** Throws `TOO_LARGE` if a network of this size is past the limits. */
export function checkSize(nodeCount: number, arcCount: number): void {
  if (nodeCount > MAX_NODES) {
    throw new FlowError('TOO_LARGE', `${nodeCount} nodes are too many: the limit is ${MAX_NODES}.`);
  }
  if (arcCount > MAX_ARCS) {
    throw new FlowError('TOO_LARGE', `${arcCount} arcs are too many: the limit is ${MAX_ARCS}.`);
  }
}

/**
 * Runs `work`, and turns a failed allocation in it into `TOO_LARGE`. Runtimes report one as a
 * `RangeError`, each in words of its own, so every `RangeError` counts, and is kept as the `cause`.
 *
 * @param what - Completes "There is not enough memory for …".
 */
export function guardMemory<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new FlowError('TOO_LARGE', `There is not enough memory for ${what}.`, { cause });
  }
}
