import type { RuleName } from '@preflow/push-relabel';
import { RULES } from '../rules.js';

/** A way to solve, and its mark in the charts. */
export interface Contender {
  /** Its name. */
  title: string;
  /** The rule. */
  rule: RuleName;
  /** The forest, for the tree rule. */
  forest?: 'splay' | 'naive';
  /** The shape of its points, so that colour is not all that tells it apart. */
  symbol: 'star' | 'cross' | 'circle' | 'square' | 'triangle' | 'diamond' | 'wye' | 'hexagon';
}

/** Every rule, the tree rule once with each forest. */
export const CONTENDERS: Contender[] = [
  { title: 'Automatic', rule: 'auto', symbol: 'star' },
  { title: RULES['partial-augment'].title, rule: 'partial-augment', symbol: 'diamond' },
  { title: RULES['highest-label'].title, rule: 'highest-label', symbol: 'triangle' },
  { title: RULES.fifo.title, rule: 'fifo', symbol: 'circle' },
  { title: 'Trees, splay', rule: 'dynamic-tree', forest: 'splay', symbol: 'wye' },
  { title: 'Trees, naive', rule: 'dynamic-tree', forest: 'naive', symbol: 'hexagon' },
  { title: RULES['relabel-to-front'].title, rule: 'relabel-to-front', symbol: 'square' },
  { title: RULES.generic.title, rule: 'generic', symbol: 'cross' },
];
