import { NONE, type ResidualGraph } from '@preflow/core/internal';

/** The label of a node that is not being solved, or whose excess is known to be stranded. */
const OUTSIDE = -1;

/** The label of a node that a global relabel has yet to reach. */
const UNSEEN = -2;

/**
 * The work between global relabels, for each node and arc of a piece. On a long path they save
 * quadratic time. On pictures and pits they only cost, so they are rare.
 */
const WORK_PER_RELABEL = 24;

/**
 * Hochbaum's pseudoflow method with highest labels, on one piece of a network at a time. It is
 * push-relabel on trees: only roots hold an excess or a deficit, and a push runs all the way to
 * a root. The flow and the trees outlast a cut, so one sweep passes on a change to every node.
 *
 * The engine is slower at this job, warm or afresh: a new price changes every node's excess at once.
 */
export class Pseudoflow {
  /** By residual arc. The two arcs of a pair have opposite flows. */
  readonly flow: Float64Array;
  /** Set by the caller before each cut. A deficit is negative. */
  readonly excess: Float64Array;
  /** Arcs scanned and walked so far. */
  work = 0;

  /** Never changed, so its residuals are the capacities. */
  readonly #graph: ResidualGraph;
  /** Falls by 1 at most along an arc with room, and never on the way down a tree. Deficits have 0. */
  readonly #label: Int32Array;
  readonly #labelCount: Int32Array;
  /** Arcs before currentArc[v] are not admissible, and stay so until v is relabelled. */
  readonly #currentArc: Int32Array;
  readonly #parentArc: Int32Array;
  readonly #firstChild: Int32Array;
  /** A node's siblings. For a root with excess, `#next` is the next such root of its label. */
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** While the trees are swept, how many of a node's children are still to come. */
  readonly #waiting: Int32Array;
  /** By label, the ends of the queue of roots with excess. */
  readonly #firstRoot: Int32Array;
  readonly #lastRoot: Int32Array;
  readonly #order: Int32Array;
  /** Marks the tree that is being lifted. */
  readonly #inTree: Uint8Array;
  /** The last root that was relabelled. */
  #lastRaised = NONE;
  #highest = 0;

  constructor(graph: ResidualGraph) {
    const list = (value: number): Int32Array => new Int32Array(graph.nodeCount + 3).fill(value);
    this.#graph = graph;
    this.flow = new Float64Array(graph.head.length);
    this.excess = graph.excess;
    this.#label = list(OUTSIDE);
    this.#labelCount = list(0);
    this.#currentArc = list(0);
    this.#parentArc = list(NONE);
    this.#firstChild = list(NONE);
    this.#next = list(NONE);
    this.#previous = list(NONE);
    this.#waiting = list(0);
    this.#firstRoot = list(NONE);
    this.#lastRoot = list(NONE);
    this.#order = list(0);
    this.#inTree = new Uint8Array(graph.nodeCount);
  }

  /**
   * Finds a minimum cut among `nodes[start..end-1]`, which are whole trees. It moves the side that
   * keeps excess to the front, and returns where that side ends.
   */
  cut(nodes: Int32Array, start: number, end: number): number {
    const label = this.#label;
    const firstRoot = this.#firstRoot;
    const { firstArc } = this.#graph;
    let allowance = 0;
    for (let index = start; index < end; index++) {
      allowance += WORK_PER_RELABEL * (1 + firstArc[nodes[index] + 1] - firstArc[nodes[index]]);
    }
    this.#plant(nodes, start, end);
    for (let due = this.work + allowance; this.#highest >= 0;) {
      if (this.work > due) {
        this.#regrow(nodes, start, end);
        due = this.work + allowance;
      }
      const root = firstRoot[this.#highest];
      if (root === NONE) {
        this.#highest--;
        continue;
      }
      firstRoot[this.#highest] = this.#next[root];
      if (label[root] > 0 && this.#labelCount[label[root] - 1] === 0) this.#strand(root);
      else this.#discharge(root);
    }
    let middle = start;
    let rest = 0;
    for (let index = start; index < end; index++) {
      const node = nodes[index];
      if (label[node] === OUTSIDE) {
        nodes[middle++] = node;
        continue;
      }
      this.#order[rest++] = node;
      this.#labelCount[label[node]] = 0;
      label[node] = OUTSIDE;
    }
    for (let index = 0; index < rest; index++) nodes[middle + index] = this.#order[index];
    return middle;
  }

  /** Sweeps every excess and deficit towards its root, leaves first, and labels the trees. */
  #plant(nodes: Int32Array, start: number, end: number): void {
    const { firstArc, head, reverse } = this.#graph;
    const { excess } = this;
    const parentArc = this.#parentArc;
    const waiting = this.#waiting;
    const order = this.#order;
    const label = this.#label;
    for (let index = start; index < end; index++) waiting[nodes[index]] = 0;
    for (let index = start; index < end; index++) {
      const arc = parentArc[nodes[index]];
      if (arc !== NONE) waiting[head[arc]]++;
    }
    let size = 0;
    for (let index = start; index < end; index++) {
      if (waiting[nodes[index]] === 0) order[size++] = nodes[index];
    }
    for (let index = 0; index < size; index++) {
      const node = order[index];
      const arc = parentArc[node];
      if (arc === NONE) continue;
      const parent = head[arc];
      const amount = excess[node];
      const moved = amount >= 0 ? this.#send(arc, amount) : -this.#send(reverse[arc], -amount);
      excess[parent] += moved;
      excess[node] -= moved;
      if (moved !== amount) this.#detach(node, parent);
      if (--waiting[parent] === 0) order[size++] = parent;
    }
    while (size > 0) {
      const node = order[--size];
      const arc = parentArc[node];
      label[node] = arc === NONE ? Number(excess[node] > 0) : label[head[arc]];
      this.#labelCount[label[node]]++;
      this.#currentArc[node] = firstArc[node];
      if (excess[node] > 0) this.#enqueue(node);
    }
  }

  /** The global relabel: sweeps the excess along new trees of shortest paths to the deficits. */
  #regrow(nodes: Int32Array, start: number, end: number): void {
    const { firstArc, head, reverse, residual: capacity } = this.#graph;
    const { flow, excess } = this;
    const label = this.#label;
    const parentArc = this.#parentArc;
    const order = this.#order;
    let size = 0;
    for (let index = start; index < end; index++) {
      const node = nodes[index];
      if (label[node] === OUTSIDE) continue;
      this.#labelCount[label[node]] = 0;
      this.#firstRoot[label[node]] = this.#firstChild[node] = parentArc[node] = NONE;
      label[node] = excess[node] < 0 ? 0 : UNSEEN;
      if (excess[node] < 0) order[size++] = node;
    }
    for (let index = 0; index < size; index++) {
      const node = order[index];
      for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
        const child = head[arc];
        if (label[child] !== UNSEEN || -flow[arc] >= capacity[reverse[arc]]) continue;
        label[child] = label[node] + 1;
        order[size++] = child;
        this.#hang(child, reverse[arc]);
      }
    }
    while (size > 0) {
      const node = order[--size];
      const arc = parentArc[node];
      this.#labelCount[label[node]]++;
      this.#currentArc[node] = firstArc[node];
      if (arc !== NONE && excess[node] > 0) {
        const moved = this.#send(arc, excess[node]);
        excess[head[arc]] += moved;
        excess[node] -= moved;
        if (excess[node] > 0) this.#detach(node, head[arc]);
      }
      if (excess[node] > 0) this.#enqueue(node);
    }
    for (let index = start; index < end; index++) {
      if (label[nodes[index]] === UNSEEN) label[nodes[index]] = OUTSIDE;
    }
  }

  /** Searches the top of a tree for an admissible arc, and relabels the nodes that have none. */
  #discharge(root: number): void {
    const { firstArc, head } = this.#graph;
    const label = this.#label;
    const own = label[root];
    for (let node = root, raised = 0; ;) {
      const arc = own === 0 ? NONE : this.#findArc(node, own - 1);
      if (arc !== NONE) {
        this.#hang(node, arc);
        this.#push(root);
        return;
      }
      let child = this.#firstChild[node];
      for (;;) {
        while (child !== NONE && label[child] !== own) child = this.#next[child];
        if (child !== NONE) break;
        label[node]++;
        this.#labelCount[own]--;
        this.#labelCount[own + 1]++;
        this.#currentArc[node] = firstArc[node];
        raised++;
        if (node === root) {
          const isClimbing = own > 0 && root === this.#lastRaised;
          this.#lastRaised = root;
          if (!isClimbing || !this.#lift(root, 2 * raised)) this.#enqueue(root);
          return;
        }
        child = this.#next[node];
        node = head[this.#parentArc[node]];
      }
      node = child;
    }
  }

  /**
   * Raises a tree at once to just above its lowest neighbour, where relabels would take it a step
   * at a time. Tells whether it has none, and so is stranded. A tree of more than `limit` nodes is
   * left alone, so that this costs no more than the relabels that led to it.
   */
  #lift(root: number, limit: number): boolean {
    const { firstArc, head, residual: capacity } = this.#graph;
    const { flow } = this;
    const label = this.#label;
    const order = this.#order;
    const inTree = this.#inTree;
    const own = label[root];
    let size = 1;
    order[0] = root;
    for (let index = 0; index < size; index++) {
      for (let child = this.#firstChild[order[index]]; child !== NONE; child = this.#next[child]) {
        if (size === limit) return false;
        order[size++] = child;
      }
    }
    for (let index = 0; index < size; index++) inTree[order[index]] = 1;
    let lowest = label.length;
    for (let index = 0; index < size && lowest >= own; index++) {
      const node = order[index];
      this.work += firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        if (inTree[head[arc]] === 1) continue;
        const other = label[head[arc]];
        if (other !== OUTSIDE && other < lowest && flow[arc] < capacity[arc]) lowest = other;
      }
    }
    const isStranded = lowest === label.length;
    for (let index = 0; index < size; index++) {
      const node = order[index];
      inTree[node] = 0;
      if (label[node] > lowest) continue;
      this.#labelCount[label[node]]--;
      label[node] = isStranded ? OUTSIDE : lowest + 1;
      if (!isStranded) this.#labelCount[lowest + 1]++;
      this.#currentArc[node] = firstArc[node];
    }
    return isStranded;
  }

  #findArc(node: number, wanted: number): number {
    const { firstArc, head, residual: capacity } = this.#graph;
    const { flow } = this;
    const label = this.#label;
    const end = firstArc[node + 1];
    let arc = this.#currentArc[node];
    while (arc < end && (label[head[arc]] !== wanted || flow[arc] >= capacity[arc])) arc++;
    this.work += 1 + arc - this.#currentArc[node];
    this.#currentArc[node] = arc;
    return arc < end ? arc : NONE;
  }

  /** Makes `node` the top of its tree, and hangs the tree from the other end of `arc`. */
  #hang(node: number, arc: number): void {
    const { head, reverse } = this.#graph;
    for (;;) {
      const up = this.#parentArc[node];
      if (up !== NONE) this.#detach(node, head[up]);
      const sibling = this.#firstChild[head[arc]];
      this.#parentArc[node] = arc;
      this.#firstChild[head[arc]] = node;
      this.#next[node] = sibling;
      this.#previous[node] = NONE;
      if (sibling !== NONE) this.#previous[sibling] = node;
      if (up === NONE) return;
      node = head[up];
      arc = reverse[up];
    }
  }

  /** Carries a node's excess to its root. The tree breaks at each arc that cannot take it all. */
  #push(node: number): void {
    const { head } = this.#graph;
    const { excess } = this;
    let amount = excess[node];
    excess[node] = 0;
    for (let arc = this.#parentArc[node]; arc !== NONE; arc = this.#parentArc[node]) {
      const moved = this.#send(arc, amount);
      this.work++;
      if (moved < amount) {
        excess[node] = amount - moved;
        this.#detach(node, head[arc]);
        this.#enqueue(node);
        if (moved === 0) return;
        amount = moved;
      }
      node = head[arc];
    }
    const wasWaiting = excess[node] > 0;
    excess[node] += amount;
    if (!wasWaiting && excess[node] > 0) this.#enqueue(node);
  }

  /** Sends as much of an amount as fits, and returns that. A full arc is exactly full. */
  #send(arc: number, amount: number): number {
    const { reverse, residual: capacity } = this.#graph;
    const { flow } = this;
    const room = capacity[arc] - flow[arc];
    flow[arc] = amount < room ? Math.min(flow[arc] + amount, capacity[arc]) : capacity[arc];
    flow[reverse[arc]] = -flow[arc];
    return amount < room ? amount : room;
  }

  #detach(node: number, parent: number): void {
    const next = this.#next[node];
    const previous = this.#previous[node];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous === NONE) this.#firstChild[parent] = next;
    else this.#next[previous] = next;
    this.#parentArc[node] = NONE;
  }

  #enqueue(root: number): void {
    const label = this.#label[root];
    if (this.#firstRoot[label] === NONE) this.#firstRoot[label] = root;
    else this.#next[this.#lastRoot[label]] = root;
    this.#lastRoot[label] = root;
    this.#next[root] = NONE;
    if (label > this.#highest) this.#highest = label;
  }

  /** Sets aside a tree above a gap in the labels, from which no path leads to a deficit. */
  #strand(root: number): void {
    const order = this.#order;
    order[0] = root;
    for (let size = 1; size > 0;) {
      const node = order[--size];
      this.#labelCount[this.#label[node]]--;
      this.#label[node] = OUTSIDE;
      for (let child = this.#firstChild[node]; child !== NONE; child = this.#next[child]) {
        order[size++] = child;
      }
    }
  }
}
