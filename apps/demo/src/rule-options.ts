import type { ForestFactory } from '@preflow/core';
import { splayForest } from '@preflow/dynamic-tree';
import type { FlowOptions, RuleName } from '@preflow/push-relabel';

/** The engine's options for a rule. Only the tree rule is given the forest. */
export function ruleOptions(rule: RuleName, forest: ForestFactory = splayForest): FlowOptions {
  return rule === 'dynamic-tree' ? { rule, forest } : { rule };
}
