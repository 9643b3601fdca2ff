import type { Preflow } from './preflow.js';
import type { Search } from './search.js';

/**
 * The relabelling work allowed between global relabels, for each node and each residual arc that
 * the last one reached. Less keeps the heights truer, and spends more on searches.
 */
const BUDGET_PER_NODE = 20;
const BUDGET_PER_ARC = 2;

/**
 * Sets every height to the distance to a node that absorbs flow, or to V if there is no path.
 */
export function* globalRelabel(preflow: Preflow, search: Search): Generator<void, void> {
  const { nodeCount, firstArc, head } = preflow.graph;
  search.start('to-deficit', preflow.height);
  while (search.advance(preflow.height)) yield;
  preflow.currentArc.set(firstArc);
  preflow.resetLevels(search.order, search.size);
  const perNode = BUDGET_PER_NODE + (BUDGET_PER_ARC * head.length) / nodeCount;
  preflow.relabelBudget = Math.ceil(perNode * search.size) + nodeCount;
  preflow.work += nodeCount + head.length;
  preflow.stats.globalRelabels++;
}
