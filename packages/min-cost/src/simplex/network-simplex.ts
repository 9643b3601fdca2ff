import { NONE } from '@preflow/core/internal';
import { type IntegerProblem, type IntegerSolution, largestMagnitude } from '../integer-problem.js';
import { ArcTable, idOf } from './arc-table.js';
import { Cycle, type Side } from './cycle.js';
import { firstTree } from './first-tree.js';
import { Pricing } from './pricing.js';
import { readSolution } from './solution.js';
import type { SpanningTree } from './spanning-tree.js';

/** The work between two renumberings, as a multiple of what one takes. */
const WORK_PER_TIDY = 24;

/** A step round a cycle takes about as long as pricing this many arcs, or shifting so many nodes. */
const WORK_PER_STEP = 4;

/**
 * The primal network simplex method. Its tree stays strongly feasible, which is Cunningham's way
 * to keep degenerate pivots from cycling.
 */
export class NetworkSimplex {
  readonly #problem: IntegerProblem;
  readonly #arcs: ArcTable;
  readonly #tree: SpanningTree;
  readonly #cycle: Cycle;
  readonly #pricing: Pricing;
  /** The cost of an artificial arc: more than that of any path. */
  readonly #penalty: number;
  #pivots = 0;
  /** How many potentials the pivots changed. */
  #shifted = 0;
  /** The counts when the nodes were last renumbered, and the work at which that is next due. */
  #tidied = { pivots: 0, pivotWork: 0, due: 0 };

  constructor(problem: IntegerProblem) {
    this.#problem = problem;
    this.#penalty = problem.nodeCount * largestMagnitude(problem.costs) + 1;
    this.#arcs = new ArcTable(problem);
    this.#tree = firstTree(problem, this.#arcs, this.#penalty);
    this.#cycle = new Cycle(this.#tree);
    this.#pricing = new Pricing(this.#arcs, this.#tree.potential);
  }

  /** The operations so far, each weighed by about how long it takes. */
  get work(): number {
    return this.#pricing.priced + this.#pivotWork;
  }

  get #pivotWork(): number {
    return this.#shifted + WORK_PER_STEP * this.#cycle.walked;
  }

  /** Pivots until `work` reaches `limit`. Returns whether no pivot is left. */
  advance(limit: number): boolean {
    while (this.work < limit) {
      if (this.work >= this.#tidied.due) this.#tidy();
      const entering = this.#pricing.findEnteringArc();
      if (entering === NONE) return true;
      this.#pivot(entering);
    }
    return false;
  }

  /** How much of the supply still goes by artificial arcs. If any does at the end, no flow exists. */
  unsent(): number {
    const { root, next, last, roomUp, roomDown } = this.#tree;
    let total = 0;
    for (let node = next[root]; node !== root; node = next[last[node]]) {
      if (roomUp[node] === Infinity) total += roomDown[node];
    }
    return total;
  }

  /** The flows and potentials, once no pivot is left and nothing is unsent. */
  solution(): IntegerSolution {
    return readSolution(this.#problem, this.#arcs, this.#tree);
  }

  /** Renumbers the nodes in the tree's order, and fits the pricing to the latest pivots. */
  #tidy(): void {
    const [pivots, pivotWork, last] = [this.#pivots, this.#pivotWork, this.#tidied];
    this.#arcs.renumber(this.#tree.renumber());
    this.#pricing.resize((pivotWork - last.pivotWork) / Math.max(1, pivots - last.pivots));
    const size = this.#arcs.length + WORK_PER_STEP * this.#tree.size.length;
    this.#tidied = { pivots, pivotWork, due: this.work + WORK_PER_TIDY * size };
  }

  #pivot(entering: number): void {
    const { tails, heads, costs, ways } = this.#arcs;
    const tree = this.#tree;
    const { potential } = tree;
    const cycle = this.#cycle;
    const { tailSide, headSide } = cycle;
    const tail = tails[entering];
    const head = heads[entering];
    const way = ways[entering];
    this.#pivots++;
    if (!cycle.findBlock(tail, head)) cycle.findJoin(tail, head);
    const capacity = this.#problem.capacities[idOf(way)];
    const down = cycle.roomDown();
    const up = cycle.roomUp();
    const amount = Math.min(down, capacity, up);
    if (amount > 0) cycle.send(amount);

    // Of the arcs that filled, the last on the way round from the join leaves the tree.
    const reduced = costs[entering] + potential[tail] - potential[head];
    if (up === amount) {
      this.#exchange(entering, headSide, tailSide, tail);
      tree.setArc(head, tail, ~way, amount, capacity - amount);
      this.#shiftPotentials(head, reduced);
    } else if (capacity === amount) {
      this.#arcs.turn(entering);
    } else {
      this.#exchange(entering, tailSide, headSide, head);
      tree.setArc(tail, head, way, capacity - amount, amount);
      this.#shiftPotentials(tail, -reduced);
    }
  }

  /**
   * Cuts the tightest arc of one side, and hangs what was below it from `above`, on the other. The
   * arc that was cut takes the entering arc's slot, unless it is artificial.
   */
  #exchange(entering: number, from: Side, to: Side, above: number): void {
    const tree = this.#tree;
    const { size } = tree;
    const { nodes, tightest } = from;
    const top = nodes[tightest];
    const parent = tree.parent[top];
    if (parent === tree.root) this.#arcs.vacate(entering);
    else {
      this.#arcs.put(
        entering,
        top,
        parent,
        tree.potential[parent] - tree.potential[top],
        tree.way[top],
      );
      if (tree.roomUp[top] === 0) this.#arcs.turn(entering);
    }
    const moved = size[top];
    for (let index = tightest + 1; index < from.length; index++) size[nodes[index]] -= moved;
    for (let index = 0; index < to.length; index++) size[to.nodes[index]] += moved;
    tree.cut(top);
    tree.evert(nodes, tightest + 1);
    tree.hang(nodes[0], above);
  }

  /** Raises the potentials of a subtree, or lowers all the others if they are fewer. */
  #shiftPotentials(top: number, change: number): void {
    const tree = this.#tree;
    const { root, size, last } = tree;
    const others = size[root] - size[top];
    // The root's potential may drift only so far, or the sums would stop being exact.
    if (others < size[top] && Math.abs(tree.potential[root] - change) <= 4 * this.#penalty) {
      this.#shifted += tree.shift(tree.next[last[top]], tree.previous[top], -change);
    } else {
      this.#shifted += tree.shift(top, last[top], change);
    }
  }
}
