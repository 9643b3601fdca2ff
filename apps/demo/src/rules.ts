import type { RuleName } from '@preflow/push-relabel';

/** A rule that always runs the same algorithm, as `auto` does not. */
export type NamedRule = Exclude<RuleName, 'auto'>;

/** How the page presents each rule: its name, its running time, and its idea. */
export const RULES: Record<NamedRule, { title: string; time: string; idea: string }> = {
  generic: {
    title: 'Generic',
    time: 'O(V²E)',
    idea: 'Take any overflowing node, and push from it or relabel it.',
  },
  fifo: {
    title: 'FIFO',
    time: 'O(V³)',
    idea: 'Overflowing nodes wait in a queue, and take their turns from the front.',
  },
  'relabel-to-front': {
    title: 'Relabel-to-front',
    time: 'O(V³)',
    idea: 'Walk down a list, emptying each node. A node that had to rise moves to the front.',
  },
  'highest-label': {
    title: 'Highest label',
    time: 'O(V²√E)',
    idea: 'Always take the highest overflowing node, so that excess gathers on its way down.',
  },
  'partial-augment': {
    title: 'Partial augment',
    time: 'O(V²E)',
    idea: 'From the highest overflowing node, find a short downhill path before pushing along it.',
  },
  'dynamic-tree': {
    title: 'Dynamic trees',
    time: 'O(VE log(V²/E))',
    idea: 'Keep downhill arcs in a forest, and send excess along a whole tree path at once.',
  },
};

/** Each rule with its title, for a menu. */
export const RULE_CHOICES = (Object.keys(RULES) as NamedRule[]).map(
  (rule) => [rule, RULES[rule].title] as const,
);
