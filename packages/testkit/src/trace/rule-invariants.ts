import { INNER } from '@preflow/core';
import { blame, type Invariant, type Transition } from './invariant.js';
import { idOf } from './moment.js';

/** What makes each classic rule itself. */
export const RULE_INVARIANTS = {
  "relabel-to-front's list is in topological order": withList((list, { after }) => {
    const inner = [...after.roles.keys()].filter((node) => after.roles[node] === INNER);
    if (list.toSorted((a, b) => a - b).join() !== inner.join()) {
      return `[${list.join(', ')}] does not hold each inner node once.`;
    }
    return blame(
      after.admissible,
      ({ from, to }) => list.includes(to) && list.indexOf(from) > list.indexOf(to),
      ({ from, to }) => `${from} → ${to} is admissible, but the list is [${list.join(', ')}].`,
    );
  }),

  "no node before relabel-to-front's current one overflows": withList((list, { step, after }) =>
    blame(
      list.slice(0, Math.max(0, list.indexOf(step.state?.current ?? -1))),
      (node) => after.overflowing.includes(node),
      (node) => `Node ${node} does.`,
    ),
  ),

  'fifo turns to the node that has waited longest': ({ rule, before, after: { actor } }) =>
    rule === 'fifo' &&
    ![undefined, before.actor, before.overflowing[0]].includes(actor) &&
    `That is node ${before.overflowing[0]}.`,

  'highest-label works on a highest overflowing node': ({ rule, before, after: { actor } }) =>
    rule === 'highest-label' &&
    actor !== undefined &&
    blame(
      before.overflowing,
      (node) => before.height[node] > before.height[actor],
      (node) => `Node ${node} is higher.`,
    ),

  'a link hangs a root from an admissible arc': ({ before, step }) =>
    step.type === 'link' &&
    (before.parents[step.from] >= 0
      ? `Node ${step.from} has a parent.`
      : !before.admissible.some(({ id }) => id === idOf(step)) && 'The arc is not admissible.'),

  'a send follows the tree to its root': ({ before: { parents }, step }) =>
    step.type === 'send' &&
    blame(
      step.path.entries(),
      ([at, node]) => parents[node] !== (step.path[at + 1] ?? -1),
      ([, node]) => `The parent of node ${node} is ${parents[node]}.`,
    ),

  'no tree has more than V²/E nodes': ({ step, after: { parents, arcCount } }) => {
    if (step.type !== 'link') return false;
    const tree = new Set([step.from]);
    for (const member of tree) {
      parents.forEach((parent, node) => {
        if (parent === member || node === parents[member]) tree.add(node);
      });
    }
    return tree.size > parents.length ** 2 / arcCount && `This one has ${tree.size}.`;
  },
} satisfies Record<string, Invariant>;

/** An invariant of the steps that show a list, as all of relabel-to-front's must. */
function withList(
  check: (list: number[], transition: Transition) => string | undefined,
): Invariant {
  return (transition) => {
    const list = transition.step.state?.list;
    if (list) return check(list, transition);
    return transition.rule === 'relabel-to-front' && 'The step has no list: trace with ruleState.';
  };
}
