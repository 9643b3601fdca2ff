import {
  checkChoice,
  checkOptionNames,
  checkOptions,
  type ForestFactory,
  invalidOption,
} from '@preflow/core/internal';
import { RULE_NAMES, type RuleName, RULES } from './rules/index.js';
import type { Preflow } from './textbook/preflow.js';
import type { Rule } from './textbook/rule.js';

const OPTION_NAMES = ['rule', 'forest', 'heuristics', 'cutNear'];

/** Makes a rule that works on the given preflow. */
export type RuleFactory = (preflow: Preflow) => Rule;

/** How to solve. Every choice gives the same value. */
export interface FlowOptions {
  /** The order of pushes and relabels: a name, or a rule of your own. Default: `'auto'`. */
  readonly rule?: RuleName | RuleFactory;
  /** The backend of the `'dynamic-tree'` rule. Giving one selects that rule. */
  readonly forest?: ForestFactory;
  /** `true` (default): gap and global relabelling. `false`: the textbook algorithm. */
  readonly heuristics?: boolean;
  /** `'source'` (default): the smallest source side. `'sink'`: the largest. */
  readonly cutNear?: 'source' | 'sink';
}

/** Options, checked and with their defaults. */
export interface Settings {
  readonly createRule: RuleFactory;
  readonly heuristics: boolean;
  readonly cutNear: 'source' | 'sink';
  /** Whether the kernel, with its own methods, may stand in for the rule. */
  readonly adapts: boolean;
}

/** Checks the options, and fills in the defaults. */
export function readOptions(options: FlowOptions = {}): Settings {
  checkOptions(options, "{ rule: 'fifo' }");
  checkOptionNames(options, OPTION_NAMES);
  const { rule = 'auto', forest, heuristics = true, cutNear = 'source' } = options;
  checkChoice('heuristics', heuristics, [true, false]);
  checkChoice('cutNear', cutNear, ['source', 'sink']);
  if (typeof rule !== 'function') checkChoice('rule', rule, RULE_NAMES);

  const fastest = heuristics ? 'partial-augment' : 'highest-label';
  const chosen = rule !== 'auto' ? rule : forest === undefined ? fastest : 'dynamic-tree';
  const needsForest = chosen === 'dynamic-tree';
  if (needsForest && typeof forest !== 'function') {
    throw invalidOption(
      'forest',
      forest,
      `a ForestFactory for the rule '${chosen}', such as splayForest from @preflow/dynamic-tree`,
    );
  }
  if (!needsForest && forest !== undefined) {
    throw invalidOption('rule', rule, "'dynamic-tree' or left out when a forest is given");
  }
  return {
    createRule:
      typeof chosen === 'function'
        ? chosen
        : (preflow) => new RULES[chosen](preflow, forest as ForestFactory),
    heuristics,
    cutNear,
    adapts: rule === 'auto' && heuristics && !needsForest,
  };
}
