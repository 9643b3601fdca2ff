import type { Preflow } from './preflow.js';
import { SOURCE } from '@preflow/core';

/** Relabelling work allowed between global relabels, per node and per residual arc. */
const BUDGET_PER_NODE = 12;
const BUDGET_PER_ARC = 1;

/**
 * Sets every height to the distance from the nearest node that absorbs flow, or to V if there is
 * no path, by a backward breadth-first search. O(V + E).
 */
export function globalRelabel(preflow: Preflow, queue: Int32Array): void {
  const { graph, excess, height, roles } = preflow;
  const { nodeCount, firstArc, head, reverse, residual } = graph;
  let size = 0;
  for (let node = 0; node < nodeCount; node++) {
    const absorbs = excess[node] < 0 && roles[node] !== SOURCE;
    height[node] = absorbs ? 0 : nodeCount;
    if (absorbs) queue[size++] = node;
  }
  for (let index = 0; index < size; index++) {
    const node = queue[index];
    const above = height[node] + 1;
    const end = firstArc[node + 1];
    for (let arc = firstArc[node]; arc < end; arc++) {
      const neighbour = head[arc];
      if (height[neighbour] === nodeCount && residual[reverse[arc]] > 0) {
        height[neighbour] = above;
        queue[size++] = neighbour;
      }
    }
  }
  preflow.currentArc.set(firstArc);
  preflow.resetLevels(queue, size);
  preflow.relabelBudget = BUDGET_PER_NODE * nodeCount + BUDGET_PER_ARC * head.length;
  preflow.work += nodeCount + head.length;
  preflow.stats.globalRelabels++;
}
