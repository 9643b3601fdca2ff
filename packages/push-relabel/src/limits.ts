export { MAX_LOAD } from '@preflow/core/internal';

/**
 * From this many arcs up, a network is worth the set-up of the faster methods: a compact graph,
 * search forests, and rounding of long doubles. Smaller ones take the plain, traceable way.
 */
export const LARGE_NETWORK = 1024;

/** A node with this many residual arcs is a hub, whose arcs are worth handling all at once. */
export const HUB_ARCS = 64;
