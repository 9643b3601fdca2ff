import { inBlocks } from '@preflow/core';
import { NONE } from '@preflow/core/internal';
import { type IntegerProblem } from '../integer-problem.js';
import { type ArcTable, idOf } from './arc-table.js';
import { fillGains } from './gains.js';
import { chooseRoutes, type Routes } from './routes.js';
import { SpanningTree } from './spanning-tree.js';

/**
 * The tree to start from, whose arcs it takes out of the table. Arcs of negative cost may be filled,
 * and then each supply goes towards the nearest demand, as far as the capacities let it. What is
 * left over or lacking at a node goes by an artificial arc to or from the root, and a unit from the
 * root costs `penalty`.
 */
export function firstTree(problem: IntegerProblem, arcs: ArcTable, penalty: number): SpanningTree {
  const tree = new SpanningTree(problem.nodeCount);
  const excess = fillGains(problem, arcs);
  const routes = chooseRoutes(problem, arcs, excess);
  inBlocks(problem.nodeCount, (start, end) => {
    sendSupplies(problem, arcs, tree, routes, excess, start, end);
  });
  tree.thread(routes.order);
  inBlocks(problem.nodeCount, (start, end) => {
    takeArcs(tree, arcs, routes, penalty, start, end);
  });
  arcs.compact();
  return tree;
}

/** Sends along the routes, from their far ends. An arc that fills is taken off its route. */
function sendSupplies(
  problem: IntegerProblem,
  arcs: ArcTable,
  tree: SpanningTree,
  { order, slots }: Routes,
  excess: Float64Array,
  start: number,
  end: number,
): void {
  for (let index = start; index < end; index++) {
    const node = order[order.length - 1 - index];
    const slot = slots[node];
    let room = 0;
    if (slot !== NONE) {
      const capacity = problem.capacities[idOf(arcs.ways[slot])];
      const sent = Math.min(excess[node], capacity);
      excess[arcs.heads[slot]] += sent;
      excess[node] -= sent;
      room = capacity - sent;
      if (room === 0) arcs.turn(slot);
      else tree.setArc(node, arcs.heads[slot], arcs.ways[slot], room, sent);
    }
    if (room > 0) continue;
    slots[node] = NONE;
    if (excess[node] < 0) tree.setArc(node, tree.root, 0, -excess[node], Infinity);
    else tree.setArc(node, tree.root, 0, Infinity, excess[node]);
  }
}

/** Moves the tree's arcs out of the table. Their costs live on in the potentials. */
function takeArcs(
  tree: SpanningTree,
  arcs: ArcTable,
  { order, slots }: Routes,
  penalty: number,
  start: number,
  end: number,
): void {
  const { parent, potential, roomDown } = tree;
  for (let index = start; index < end; index++) {
    const node = order[index];
    if (slots[node] === NONE) {
      if (roomDown[node] === Infinity) potential[node] = penalty;
      continue;
    }
    potential[node] = potential[parent[node]] - arcs.costs[slots[node]];
    arcs.vacate(slots[node]);
  }
}
