import { List } from '../../../core/assembly/list';
import { ArcTable } from './arc-table';
import { SpanningTree } from './spanning-tree';

/** Filling the gains pays even if a flow can keep only one in this many full. */
const MOST_EMPTIED = 4;

/** Fills the gains, the arcs of negative cost, unless most would take a pivot to empty again. */
export function fillGains(tree: SpanningTree, arcs: ArcTable, excess: List<f64>): void {
  if (arcs.leastCost === 0 || !canKeepFull(tree, arcs, excess)) return;
  for (let slot = 0; slot < arcs.length; slot++) {
    const arc = arcs.at(slot);
    if (arc.cost >= 0) continue;
    add(excess, tree.numberOf(arc.tail), -arcs.capacityAt(slot));
    add(excess, tree.numberOf(arc.head), arcs.capacityAt(slot));
    arcs.turn(slot);
  }
  arcs.leastCost = 0;
}

/** Whether enough can reach the tails of the gains to keep a fair share of them full. */
function canKeepFull(tree: SpanningTree, arcs: ArcTable, supplies: List<f64>): bool {
  const available = List.create<f64>(tree.nodeCount);
  const wanted = List.create<f64>(tree.nodeCount);
  for (let node = 0; node < tree.nodeCount; node++) {
    available.set(node, supplies.get(node));
    wanted.set(node, 0);
  }
  for (let slot = 0; slot < arcs.length; slot++) {
    const arc = arcs.at(slot);
    if (arc.isVacant()) continue;
    add(available, tree.numberOf(arc.head), arcs.capacityAt(slot));
    if (arc.cost < 0) add(wanted, tree.numberOf(arc.tail), arcs.capacityAt(slot));
  }
  // The share of each gain's capacity that its tail could fill.
  let shares: f64 = 0;
  let gains: f64 = 0;
  for (let slot = 0; slot < arcs.length; slot++) {
    if (arcs.at(slot).cost >= 0) continue;
    const tail = tree.numberOf(arcs.at(slot).tail);
    shares += min<f64>(1, available.get(tail) / wanted.get(tail));
    gains++;
  }
  return MOST_EMPTIED * shares >= gains;
}

/** Adds to one amount of a list. */
export function add(amounts: List<f64>, index: i32, amount: f64): void {
  amounts.set(index, amounts.get(index) + amount);
}
