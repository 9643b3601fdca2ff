import { INNER, SOURCE } from '@preflow/core';
import { blame, type Invariant } from './invariant.js';
import { idOf, type Moment } from './moment.js';

/** What holds after every step of every push-relabel rule. */
export const PREFLOW_INVARIANTS = {
  'the preflow respects capacities': ({ after }) => after.overload,

  "no excess but a source's is negative": ({ after: { roles, excess } }) =>
    blame(
      roles.keys(),
      (node) => roles[node] !== SOURCE && excess[node] < 0,
      (node) => `Node ${node} has ${excess[node]} units.`,
    ),

  'a push moves flow along an admissible arc': ({ before, step }) =>
    step.type === 'push' &&
    !(step.amount > 0 && before.admissible.some(({ id }) => id === idOf(step))) &&
    `It moves ${step.amount} from height ${before.height[step.from]} to ${before.height[step.to]}.`,

  'a push says whether it saturates': ({ before, step, after }) =>
    step.type === 'push' &&
    step.saturating !== after.saturatingPushes > before.saturatingPushes &&
    `It says ${step.saturating}.`,

  // A relabel is the only step that sets a height, so no height falls.
  'a relabel raises its node': ({ before, step }) =>
    step.type === 'relabel' &&
    !(step.height > before.height[step.node]) &&
    `It was at ${before.height[step.node]}.`,

  'the sources stay at V and the sinks at 0': ({ after: { roles, height } }) =>
    blame(
      roles.keys(),
      (node) =>
        roles[node] !== INNER && height[node] !== (roles[node] === SOURCE ? roles.length : 0),
      (node) => `Node ${node} is at ${height[node]}.`,
    ),

  'every height is below 2V': ({ after: { height } }) =>
    blame(
      height.keys(),
      (node) => height[node] >= 2 * height.length,
      (node) => `Node ${node} is at ${height[node]}.`,
    ),

  'no residual arc descends by more than one': ({ after: { residual, height } }) =>
    blame(
      residual,
      ({ from, to }) => height[from] > height[to] + 1,
      ({ from, to }) => `${from} → ${to} goes from height ${height[from]} to ${height[to]}.`,
    ),

  'no sink is reachable from a source': ({ after }) => {
    const reaching = nodesReaching(after, after.sinks);
    return blame(
      after.sources,
      (node) => reaching.has(node),
      (node) => `Node ${node} reaches one.`,
    );
  },

  'a source is reachable from every overflowing node': ({ after }) => {
    const reaching = nodesReaching(after, after.sources);
    return blame(
      after.overflowing,
      (node) => !reaching.has(node),
      (node) => `Node ${node} reaches none.`,
    );
  },

  "no sink's excess falls": ({ before, after }) =>
    blame(
      after.sinks,
      (node) => after.excess[node] < before.excess[node],
      (node) => `Node ${node} went from ${before.excess[node]} to ${after.excess[node]} units.`,
    ),

  'a push makes no arc admissible': ({ before, step, after }) =>
    step.type === 'push' &&
    blame(
      after.admissible,
      (arc) => !before.admissible.some(({ id }) => id === arc.id),
      ({ from, to }) => `${from} → ${to} has become admissible.`,
    ),

  'no admissible arc enters a node just relabelled': ({ step, after }) =>
    step.type === 'relabel' &&
    blame(
      after.admissible,
      ({ to }) => to === step.node,
      ({ from, to }) => `${from} → ${to} does.`,
    ),
} satisfies Record<string, Invariant>;

/** The nodes with a residual path to one of `targets`. */
function nodesReaching({ residual }: Moment, targets: number[]): Set<number> {
  const reaching = new Set(targets);
  for (const node of reaching) {
    for (const { from, to } of residual) if (to === node) reaching.add(from);
  }
  return reaching;
}
