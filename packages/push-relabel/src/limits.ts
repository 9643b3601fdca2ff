export { MAX_LOAD } from '@preflow/core/internal';

/**
 * From this many arcs up, a network is worth the set-up of the faster ways: the kernel, and rounding
 * of long doubles. Smaller ones take the plain, traceable way.
 */
export const LARGE_NETWORK = 1024;
