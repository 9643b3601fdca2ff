import {
  HeightLists,
  NONE,
  type ResidualGraph,
  type Scratch,
  type Stats,
} from '@preflow/core/internal';
import type { Rule } from './rule.js';

/** What a relabel costs beside its scan, in arcs. Larger makes global relabels more frequent. */
const RELABEL_COST = 12;

/** The counters of a solve that has not begun. */
export function emptyStats(engine: Stats['engine']): Stats {
  return {
    engine,
    pushes: 0,
    saturatingPushes: 0,
    relabels: 0,
    globalRelabels: 0,
    gaps: 0,
    links: 0,
    cuts: 0,
  };
}

/** The state that every rule works on, and the textbook's operations on it. */
export class Preflow {
  /** The residual graph, in integers. */
  readonly graph: ResidualGraph;
  /**
   * What each node has yet to pass on. A node below zero absorbs what reaches it. A terminal is
   * at -Infinity, so it never overflows.
   */
  readonly excess: Float64Array;
  /** height[u] ≤ height[v] + 1 on every residual arc u → v. */
  readonly height: Int32Array;
  /** Arcs before currentArc[v] are not admissible, and stay so until v is relabelled. */
  readonly currentArc: Int32Array;
  /** `INNER`, `SOURCE` or `SINK`, for each node. */
  readonly roles: Uint8Array;
  /** Whether gap and global relabelling are on. */
  readonly heuristics: boolean;
  /** Nodes this high are left alone: V with heuristics, and without them 2V, which none reaches. */
  readonly ceiling: number;
  /** No relabel goes higher, even of a node with no residual arc: V, or without heuristics 2V - 1. */
  readonly maxHeight: number;
  /** Where a rule gets its working arrays. */
  readonly scratch: Scratch;
  /** The operations so far. */
  readonly stats: Omit<Stats, 'engine'>;
  /** Hears each operation, in a trace. */
  readonly observer: Observer | null;
  /** Arcs scanned and pushes made, roughly. */
  work = 0;
  /** A rule that does many discharges in one `advance` stops when `work` reaches this. */
  pauseAt = 0;
  /** The relabelling work still allowed before a global relabel. Such a rule stops at 0, too. */
  relabelBudget = Infinity;
  /** Whether a discharge has stopped for a pause. The rule's next `advance` goes on with it. */
  interrupted = false;
  /** Told of each node that a push makes overflow. */
  onOverflow: ((node: number) => void) | null = null;

  readonly #levels: HeightLists | null;

  /** Starts with every node at height 0. */
  constructor(
    graph: ResidualGraph,
    context: Pick<Preflow, 'roles' | 'heuristics' | 'scratch' | 'stats' | 'observer'>,
  ) {
    const { nodeCount } = graph;
    const { heuristics, scratch } = context;
    this.graph = graph;
    this.excess = graph.excess;
    this.height = scratch.int32(nodeCount).fill(0);
    this.currentArc = scratch.int32(nodeCount + 1);
    this.currentArc.set(graph.firstArc);
    this.roles = context.roles;
    this.heuristics = heuristics;
    this.ceiling = heuristics ? nodeCount : 2 * nodeCount;
    this.maxHeight = heuristics ? nodeCount : 2 * nodeCount - 1;
    this.scratch = scratch;
    this.stats = context.stats;
    this.observer = context.observer;
    this.#levels = heuristics ? new HeightLists(nodeCount, scratch) : null;
  }

  /** Whether a node overflows, and is low enough to be worked on. */
  isActive(node: number): boolean {
    return this.excess[node] > 0 && this.height[node] < this.ceiling;
  }

  /** Calls `visit` on each active node, in node order. */
  forEachActive(visit: (node: number) => void): void {
    for (let node = 0; node < this.graph.nodeCount; node++) if (this.isActive(node)) visit(node);
  }

  /** Moves the node's current arc on to an admissible one and returns it, or -1 if none is left. */
  findAdmissibleArc(node: number): number {
    const { firstArc, head, residual } = this.graph;
    const { height, currentArc } = this;
    const end = firstArc[node + 1];
    const below = height[node] - 1;
    let arc = currentArc[node];
    while (arc < end && !(residual[arc] > 0 && height[head[arc]] === below)) arc++;
    currentArc[node] = arc;
    return arc < end ? arc : NONE;
  }

  /** Moves as much of the node's excess as fits across an admissible arc. */
  push(node: number, arc: number): void {
    const { residual } = this.graph;
    const amount = Math.min(this.excess[node], residual[arc]);
    this.excess[node] -= amount;
    this.#move(arc, amount);
    const saturating = residual[arc] === 0;
    this.countPush(saturating);
    this.observer?.push(arc, amount, saturating, false);
  }

  /** Lifts a node with no admissible arc to one above its lowest residual neighbour. */
  relabel(node: number): void {
    const { firstArc, head, residual } = this.graph;
    const { height } = this;
    const end = firstArc[node + 1];
    let lowest = this.maxHeight - 1;
    for (let arc = firstArc[node]; arc < end; arc++) {
      if (residual[arc] > 0 && height[head[arc]] < lowest) lowest = height[head[arc]];
    }
    this.currentArc[node] = firstArc[node];
    this.lift(node, lowest + 1);
  }

  /** Pushes and relabels until the node is no longer active. */
  discharge(node: number): void {
    while (this.isActive(node)) this.pushOrRelabel(node);
  }

  /** Applies whichever operation an active node allows. */
  pushOrRelabel(node: number): void {
    const arc = this.findAdmissibleArc(node);
    if (arc === NONE) this.relabel(node);
    else this.push(node, arc);
  }

  /** The condition of a discharge that can be `interrupted`: the node is active, and no pause is due. */
  mayContinue(node: number): boolean {
    const isActive = this.isActive(node);
    this.interrupted = isActive && this.work >= this.pauseAt;
    return isActive && !this.interrupted;
  }

  /** Adds to a node's excess what a rule has moved to it. */
  receive(node: number, amount: number): void {
    const before = this.excess[node];
    this.excess[node] = before + amount;
    if (before <= 0 && before + amount > 0) this.onOverflow?.(node);
  }

  /** Counts a push that a rule has made by its own means. */
  countPush(saturating: boolean): void {
    this.work++;
    this.stats.pushes++;
    if (saturating) this.stats.saturatingPushes++;
  }

  /** Completes a relabel whose new height is known, and closes the gap that it may leave. */
  lift(node: number, newHeight: number): void {
    const { height } = this;
    const { firstArc } = this.graph;
    const oldHeight = height[node];
    const cost = RELABEL_COST + firstArc[node + 1] - firstArc[node];
    this.work += cost;
    this.relabelBudget -= cost;
    this.stats.relabels++;
    height[node] = newHeight;
    this.observer?.relabel(node, newHeight);

    const levels = this.#levels;
    if (levels === null) return;
    const leavesGap = levels.remove(node, oldHeight);
    if (newHeight < this.ceiling) levels.add(node, newHeight);
    if (leavesGap) this.#closeGap(levels, oldHeight);
  }

  /** Fills every arc that leaves a source for a lower node. */
  saturate(source: number): void {
    const { firstArc, head, residual } = this.graph;
    for (let arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
      const amount = residual[arc];
      if (amount === 0 || this.height[head[arc]] === this.height[source]) continue;
      this.#move(arc, amount);
      this.observer?.saturate(arc, amount);
    }
  }

  /** Takes note of new heights: `nodes` are all those below the ceiling. */
  resetLevels(nodes: Int32Array, count: number): void {
    const levels = this.#levels;
    if (levels === null) return;
    levels.clear();
    levels.addAll(nodes, this.height, 0, count);
  }

  #move(arc: number, amount: number): void {
    const { head, reverse, residual } = this.graph;
    residual[arc] -= amount;
    residual[reverse[arc]] += amount;
    this.receive(head[arc], amount);
  }

  /** A residual arc descends at most one level, so nothing above an empty one reaches the sink. */
  #closeGap(levels: HeightLists, emptyHeight: number): void {
    const { height, ceiling, observer } = this;
    const lifted: number[] = [];
    levels.removeAbove(emptyHeight, (node) => {
      height[node] = ceiling;
      if (observer !== null) lifted.push(node);
    });
    this.stats.gaps++;
    observer?.gap(emptyHeight, lifted);
  }
}

/** Hears each operation just after it. Arcs are residual arcs, and amounts integers. */
export interface Observer {
  /** The first phase is about to start. */
  begin(preflow: Preflow, rule: Rule): void;
  /** The start filled an arc out of a source. */
  saturate(arc: number, amount: number): void;
  /** Flow crossed an arc, by itself or as part of a send. */
  push(arc: number, amount: number, saturating: boolean, viaTree: boolean): void;
  /** A node rose. */
  relabel(node: number, height: number): void;
  /** Nodes above an empty height rose to V. */
  gap(emptyHeight: number, nodes: number[]): void;
  /** Every height was set anew. */
  globalRelabel(): void;
  /** An arc became a tree edge. */
  link(arc: number): void;
  /** An arc ceased to be a tree edge. */
  cut(arc: number): void;
  /** Flow went along the nodes of a tree path. */
  send(path: number[], amount: number): void;
  /** Flow was taken off a cycle of the network's own arcs. */
  cancel(networkArcs: number[], amount: number): void;
  /** Flow was taken off one of the network's own arcs. */
  takeBack(networkArc: number, amount: number): void;
}
