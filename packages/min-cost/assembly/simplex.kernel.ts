// The network simplex, as src/kernel/simplex.ts calls it.
import { List } from '../../core/assembly/list';
import { NetworkSimplex } from './simplex/network-simplex';

export { reset, used } from '../../core/assembly/heap';

export function create(nodeCount: i32, arcCount: i32, spareArcs: i32): NetworkSimplex {
  return new NetworkSimplex(nodeCount, arcCount, spareArcs);
}

/** Room for so many doubles, through which the arcs come in. */
export function createWindow(length: i32): List<f64> {
  return List.create<f64>(length);
}

/** Where the capacities go, and where `writeFlows` leaves the flows. */
export function ofArcs(simplex: NetworkSimplex): List<f64> {
  return simplex.arcs.capacities;
}

/** Where the supplies go, and where `writePotentials` leaves the potentials. */
export function ofNodes(simplex: NetworkSimplex): List<f64> {
  return simplex.ofNodes;
}

/** Takes the arcs from `start` up to `end`, whose capacities are in. They must come in order. */
export function addArcs(
  simplex: NetworkSimplex,
  start: i32,
  end: i32,
  tails: List<i32>,
  heads: List<i32>,
  costs: List<f64>,
): void {
  const tree = simplex.tree;
  const arcs = simplex.arcs;
  for (let index = 0; index < end - start; index++) {
    const tail = tree.linkAt(tails.get(index));
    arcs.deal(start + index, tail, tree.linkAt(heads.get(index)), i64(costs.get(index)));
  }
}

export function start(simplex: NetworkSimplex, arcCount: i32, laterCost: f64): void {
  simplex.arcs.endDealing(arcCount);
  simplex.start(i64(laterCost));
}

/** Takes one more arc, of unlimited capacity, after the first `advance`. */
export function appendArc(simplex: NetworkSimplex, id: i32, tail: i32, head: i32, cost: f64): void {
  const tree = simplex.tree;
  const from = tree.linkAt(tree.numbers.get(tail));
  simplex.arcs.capacities.set(id, f64.MAX_SAFE_INTEGER);
  simplex.arcs.append(id, from, tree.linkAt(tree.numbers.get(head)), i64(cost));
}

export function advance(simplex: NetworkSimplex, budget: i32): bool {
  return simplex.advance(simplex.work() + budget);
}

export function work(simplex: NetworkSimplex): f64 {
  return f64(simplex.work());
}

export function unsent(simplex: NetworkSimplex): f64 {
  return simplex.unsent();
}

export function writeFlows(simplex: NetworkSimplex): void {
  simplex.writeFlows();
}

export function writePotentials(simplex: NetworkSimplex): void {
  simplex.writePotentials();
}
