// Bounds on the flow's value before it is solved. Each is Infinity if no double is known to be one.
import { MARGIN, MIN_SIZE } from '@preflow/core/internal';
import type { Problem } from '../problem.js';
import { listCutArcs } from '../textbook/cut.js';
import { sumOver } from './evaluate.js';
import { findBottleneck } from './widest-path.js';

/** The bound from any cut's capacity. */
export function toLimit(cutCapacity: number): number {
  return cutCapacity === 0 ? 0 : Math.max(cutCapacity * MARGIN, MIN_SIZE);
}

/** From the cut at the widest path's bottleneck: at most about 2E times the value. */
export function bottleneckBound(problem: Problem): { limit: number; cutArcs: number[] } {
  const cutArcs = listCutArcs(problem, findBottleneck(problem));
  return { limit: toLimit(sumOver(cutArcs, problem.capacities)), cutArcs };
}
