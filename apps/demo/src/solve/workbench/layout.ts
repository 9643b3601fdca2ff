import type { Network, Amount } from '@preflow/core';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Excerpt } from './excerpt.js';

/** More ticks untangle more, and take longer. */
const TICKS = 300;
const EDGE_LENGTH = 50;

/** Each node's distance along the edges from a node that nothing enters, or else from the first. */
function depths(nodeCount: number, links: { source: number; target: number }[]): number[] {
  const entered = new Set(links.map(({ target }) => target));
  const nodes = Array.from({ length: nodeCount }, (_, node) => node);
  const depth = new Map<number, number>();
  for (const start of [...nodes.filter((node) => !entered.has(node)), ...nodes]) {
    if (depth.has(start)) continue;
    depth.set(start, 0);
    const queue = [start];
    for (const node of queue) {
      for (const { source, target } of links) {
        if (source !== node || depth.has(target)) continue;
        depth.set(target, (depth.get(node) ?? 0) + 1);
        queue.push(target);
      }
    }
  }
  return nodes.map((node) => depth.get(node) ?? 0);
}

/**
 * A place for each node of an excerpt, with edges running mostly left to right. Capacities and
 * terminals play no part, so a network that is drawn whole stays still when they change.
 */
export function layOut(network: Network<Amount>, excerpt: Excerpt): { x: number; y: number }[] {
  const indexOf = (node: number): number => excerpt.nodes.indexOf(node);
  const links = excerpt.edges
    .map((edge) => ({ source: indexOf(network.tails[edge]), target: indexOf(network.heads[edge]) }))
    .filter(({ source, target }) => source !== target);
  const columns = depths(excerpt.nodes.length, links);
  const places = columns.map((column, node) => {
    const peers = columns.filter((other) => other === column).length;
    const rank = columns.slice(0, node).filter((other) => other === column).length;
    return { x: column * EDGE_LENGTH, y: (rank - (peers - 1) / 2) * EDGE_LENGTH };
  });
  forceSimulation(places)
    .stop()
    .force('edges', forceLink(links).distance(EDGE_LENGTH))
    .force(
      'repulsion',
      forceManyBody()
        .strength(-260)
        .distanceMax(4 * EDGE_LENGTH),
    )
    .force('columns', forceX((_, node) => columns[node] * EDGE_LENGTH).strength(0.08))
    .force('middle', forceY(0).strength(0.05))
    .tick(TICKS);
  return places.map(({ x, y }) => ({ x, y }));
}
