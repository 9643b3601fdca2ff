import type { Invariant } from './invariant.js';

type Bound = (nodes: number, arcs: number) => number;

/** Holds for any order of operations, by the sum of the overflowing nodes' heights. */
const GENERIC_BOUND: Bound = (v, e) => 4 * v ** 2 * (v + e);

/** The most non-saturating pushes, for the rules that do better than any order. */
const BOUNDS = new Map<string | undefined, Bound>([
  // At most 4V² passes, with one such push per node in each.
  ['fifo', (v) => 4 * v ** 3],
  ['relabel-to-front', (v) => 4 * v ** 3],
  ['highest-label', (v, e) => 8 * v ** 2 * Math.sqrt(e)],
  // O(VE) tree operations. The constant is generous: the analysis gives the order alone.
  ['dynamic-tree', (v, e) => Math.min(64 * v * (v + e), GENERIC_BOUND(v, e))],
]);

function atMost(count: number, bound: number): string | false {
  return count > bound && `That makes ${count}, and the bound is ${Math.floor(bound)}.`;
}

/** The bounds on the numbers of operations. */
export const COUNT_INVARIANTS = {
  'there are at most (2V-1)(V-2) relabels': ({ after: { relabels, roles } }) =>
    atMost(relabels, (2 * roles.length - 1) * (roles.length - 2)),

  'there are at most 2VE saturating pushes': ({ after: { saturatingPushes, roles, arcCount } }) =>
    atMost(saturatingPushes, 2 * roles.length * arcCount),

  "non-saturating pushes are within the rule's bound": ({ after, rule }) =>
    atMost(
      after.otherPushes,
      (BOUNDS.get(rule) ?? GENERIC_BOUND)(after.roles.length, after.arcCount),
    ),
} satisfies Record<string, Invariant>;
