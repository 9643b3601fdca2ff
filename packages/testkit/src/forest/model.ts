import type { DynamicForest } from '@preflow/core';
import { range } from '../problem.js';

/** The forest contract written out with no thought for speed. It takes valid calls only. */
export function modelForest(nodeCount: number): DynamicForest {
  const edges = new Map<number, { parent: number; cost: number }>();
  const edge = (node: number): { cost: number } => edges.get(node) as { cost: number };
  const parent = (node: number): number => edges.get(node)?.parent ?? -1;
  /** From the node up to its root, both included. */
  const path = (node: number): number[] => {
    const nodes = [node];
    for (const below of nodes) if (edges.has(below)) nodes.push(parent(below));
    return nodes;
  };
  const root = (node: number): number => path(node).reverse()[0];

  return {
    root,
    parent,
    size: (node) => range(nodeCount).filter((other) => root(other) === root(node)).length,
    cost: (node) => edge(node).cost,
    link: (child, parent, cost) => void edges.set(child, { parent, cost }),
    cut(node) {
      const { cost } = edge(node);
      edges.delete(node);
      return cost;
    },
    minOnPath(node) {
      const downwards = path(node).reverse().slice(1);
      const costs = downwards.map((below) => edge(below).cost);
      return downwards[costs.indexOf(Math.min(...costs))] ?? -1;
    },
    addOnPath(node, delta) {
      for (const below of path(node).slice(0, -1)) edge(below).cost += delta;
    },
  };
}
