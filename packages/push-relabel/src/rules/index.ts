import { Fifo } from './fifo.js';
import { Generic } from './generic.js';
import { HighestLabel } from './highest-label.js';
import { PartialAugment } from './partial-augment.js';
import { RelabelToFront } from './relabel-to-front.js';
import type { Preflow } from '../kernel/preflow.js';
import type { Rule } from './rule.js';
import { DynamicTree } from './dynamic-tree.js';
import type { ForestFactory } from '@preflow/core';

/** The names that the `rule` option takes. */
export const RULE_NAMES = [
  'auto',
  'generic',
  'fifo',
  'relabel-to-front',
  'highest-label',
  'partial-augment',
  'dynamic-tree',
] as const;

/** The name of a built-in rule. `'auto'` is whatever is fastest. */
export type RuleName = (typeof RULE_NAMES)[number];

/** The class behind each name. Only the tree rule is given a forest. */
export const RULES: Record<
  Exclude<RuleName, 'auto'>,
  new (preflow: Preflow, forest: ForestFactory) => Rule
> = {
  generic: Generic,
  fifo: Fifo,
  'relabel-to-front': RelabelToFront,
  'highest-label': HighestLabel,
  'partial-augment': PartialAugment,
  'dynamic-tree': DynamicTree,
};
