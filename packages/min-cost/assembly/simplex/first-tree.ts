import { List } from '../../../core/assembly/list';
import { ArcTable } from './arc-table';
import { add, fillGains } from './gains';
import { NONE } from './pricing';
import { Routes } from './routes';
import { SpanningTree } from './spanning-tree';

/**
 * Builds the tree to start from, whose arcs it takes out of the table. Arcs of negative cost may be
 * filled, and then each supply goes towards the nearest demand, as far as the capacities let it.
 * What is left over or lacking at a node goes by an artificial arc to or from the root, and a unit
 * from the root costs `penalty`.
 */
export function buildFirstTree(
  tree: SpanningTree,
  arcs: ArcTable,
  excess: List<f64>,
  penalty: i64,
): void {
  fillGains(tree, arcs, excess);
  const routes = new Routes(tree, arcs, excess);
  routes.choose();
  sendSupplies(tree, arcs, routes, excess);
  tree.thread(routes.order);
  takeArcs(tree, arcs, routes, penalty);
  arcs.compact();
}

/** Sends along the routes, from their far ends. An arc that fills is taken off its route. */
function sendSupplies(tree: SpanningTree, arcs: ArcTable, routes: Routes, excess: List<f64>): void {
  for (let index = tree.nodeCount - 1; index >= 0; index--) {
    const node = routes.order.get(index);
    const slot = routes.slots.get(node);
    const branch = tree.branchAt(node);
    if (slot !== NONE) {
      const head = tree.numberOf(arcs.at(slot).head);
      const capacity = arcs.capacityAt(slot);
      const sent = min(excess.get(node), capacity);
      add(excess, head, sent);
      add(excess, node, -sent);
      if (sent < capacity) {
        branch.setArc(tree.branchAt(head), arcs.ways.get(slot), capacity - sent, sent);
        continue;
      }
      arcs.turn(slot);
      routes.slots.set(node, NONE);
    }
    const left = excess.get(node);
    if (left < 0) branch.setArc(tree.root, 0, -left, Infinity);
    else branch.setArc(tree.root, 0, Infinity, left);
  }
}

/** Moves the tree's arcs out of the table. Their costs live on in the potentials. */
function takeArcs(tree: SpanningTree, arcs: ArcTable, routes: Routes, penalty: i64): void {
  for (let index = 0; index < tree.nodeCount; index++) {
    const node = routes.order.get(index);
    const slot = routes.slots.get(node);
    const branch = tree.branchAt(node);
    if (slot === NONE) {
      if (branch.roomDown === Infinity) branch.link.potential = penalty;
      continue;
    }
    branch.link.potential = branch.parent.link.potential - arcs.at(slot).cost;
    arcs.vacate(slot);
  }
}
