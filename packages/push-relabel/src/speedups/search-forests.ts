import { NONE, Queue, type ResidualGraph, type Scratch } from '@preflow/core/internal';

/** The forest that grows from overflowing nodes. The other, 1, grows from absorbing ones. */
export const OF_EXCESS = 0;

/** In place of a parent. */
const ROOT = -1;
const ORPHAN = -2;

/** How many ancestors are looked at to prove that a new parent is no descendant. */
const ANCESTOR_STEPS = 4;

/**
 * A mending that has handled more orphans than this, a third of them repeats, frees them. To
 * grow back in breadth is then cheaper than to go on rising level by level.
 */
const PATIENCE = 16;

/** See `inBlocks` for why the loop is split. */
const ORPHANS_PER_CALL = 256;

/**
 * Two forests in a residual graph, and how they are mended. Flow runs from the roots to the leaves
 * in the forest of excess, and from the leaves to the roots in the other. A `side` is 0 or 1 for
 * these. Only roots and orphans are out of balance. What an orphan owes to its root is its load.
 */
export class SearchForests {
  /** Arcs scanned and walked so far. */
  work = 0;
  pushes = 0;
  saturatingPushes = 0;
  /** Orphans handled so far. */
  mended = 0;
  /** How many nodes the forests hold. */
  size = 0;
  /**
   * How much more load may fail to reach a root, and so add to the imbalance. Each turn sets it. It
   * starts as a double, since a field that changes its kind of number undoes compiled code.
   */
  credit = Infinity;

  /**
   * 0 for a free node, and else its level: roughly its depth, and never less than its parent's. On
   * side 1 the bits are inverted, so `label ^ -side` is the level on that side, or at most 0.
   */
  readonly label: Int32Array;
  /** A node, `ROOT` or `ORPHAN`. */
  readonly parent: Int32Array;
  /** The arc between a node and its parent, or the last parent, in the direction of the flow. */
  readonly treeArc: Int32Array;
  /** For each side, every node from which a residual arc could extend it, and some stale ones. */
  readonly frontiers: readonly [Queue, Queue];
  readonly orphans: Queue;
  /** One bit for each frontier that a node is in. */
  readonly queued: Uint8Array;
  /** The highest level of each side. */
  readonly top = Int32Array.of(1, 1);

  readonly #graph: ResidualGraph;
  /** The last mending that met each node. It wraps round, which only misleads `PATIENCE`. */
  readonly #metIn: Uint8Array;
  #mending = 0;
  #handled = 0;
  #repeats = 0;

  constructor(graph: ResidualGraph, scratch: Scratch) {
    const { nodeCount } = graph;
    this.#graph = graph;
    this.label = scratch.int32(nodeCount).fill(0);
    this.parent = scratch.int32(nodeCount);
    this.treeArc = scratch.int32(nodeCount).fill(NONE);
    this.frontiers = [new Queue(scratch.int32(nodeCount)), new Queue(scratch.int32(nodeCount))];
    this.orphans = new Queue(scratch.int32(nodeCount));
    this.queued = scratch.uint8(nodeCount).fill(0);
    this.#metIn = scratch.uint8(nodeCount).fill(0);
  }

  /** Makes a root of a free node, if it is out of balance. Unless it `mayGrow`, it is in no frontier. */
  plant(node: number, mayGrow: boolean): void {
    const excess = this.#graph.excess[node];
    if (excess === 0) return;
    const side = +(excess < 0);
    this.label[node] = this.top[side] ^ (0 - side);
    this.parent[node] = ROOT;
    this.treeArc[node] = NONE;
    this.size++;
    if (mayGrow) this.enqueue(node, side);
  }

  enqueue(node: number, side: number): void {
    if (this.queued[node] & (1 << side)) return;
    this.queued[node] |= 1 << side;
    this.frontiers[side].add(node);
  }

  /** Carries a load from a node towards its root. A full arc makes an orphan, which keeps the rest. */
  drain(node: number, side: number, load: number): void {
    const { reverse, residual, excess } = this.#graph;
    const { parent, treeArc } = this;
    const sign = 1 - 2 * side;
    let pushes = 0;
    for (let next = parent[node]; next >= 0; node = next, next = parent[node], pushes++) {
      const arc = treeArc[node];
      const room = residual[arc];
      if (room <= load) {
        excess[node] -= sign * (load - room);
        load = room;
        this.saturatingPushes++;
        this.orphan(node);
      }
      residual[arc] = room - load;
      residual[reverse[arc]] += load;
    }
    this.work += pushes;
    this.pushes += pushes;
    excess[node] -= sign * load;
    if (parent[node] === ROOT && sign * excess[node] <= 0) this.orphan(node);
  }

  /**
   * Gives some of the orphans a parent as low as it can, raising them if it must, and frees those
   * that it cannot. It is one flat loop, since pictures spend most of their time here. Its rare
   * cases share their stores with the common ones, so that meeting one late needs no recompiling.
   */
  mend(): void {
    const { firstArc, head, reverse, residual, excess } = this.#graph;
    const { label, parent, treeArc, top, orphans } = this;
    const metIn = this.#metIn;
    const mending = this.#mending;
    let repeats = this.#repeats;
    let count = 0;
    let work = 0;
    for (; count < ORPHANS_PER_CALL && orphans.size > 0; count++) {
      const node = orphans.take();
      const mask = label[node] >> 31;
      const side = mask & 1;
      const own = label[node] ^ mask;
      const load = (2 * side - 1) * excess[node];
      repeats += +(metIn[node] === mending);
      metIn[node] = mending;
      parent[node] = load < 0 ? ROOT : ORPHAN;
      if (load < 0) continue;

      // Take any lower neighbour, or else a lowest, which is a child only if it must be. The search
      // starts from the arc that was lost, so that a node's arcs are tried in turn.
      const first = firstArc[node];
      const end = firstArc[node + 1];
      let arc = treeArc[node];
      arc = arc === NONE ? first : side === OF_EXCESS ? reverse[arc] : arc;
      let best = NONE;
      let rank = 2 * top[side] + 2;
      for (let left = end - first; left > 0; left--, arc = arc + 1 < end ? arc + 1 : first) {
        work++;
        const other = label[head[arc]] ^ mask;
        if (other <= 0 || 2 * other >= rank) continue;
        if (residual[side === OF_EXCESS ? reverse[arc] : arc] === 0) continue;
        const isChild = other >= own && parent[head[arc]] === node;
        if (2 * other + +isChild >= rank) continue;
        rank = 2 * other + +isChild;
        best = arc;
        if (other < own) break;
      }

      // It shares its parent's level only if that is sure to be no descendant. Two orphans could
      // hand a load to and fro for ever, so a load must also have a way down.
      let next = rank >> 1;
      if (best !== NONE && next >= own) {
        let at = head[best];
        for (let step = 1; step < ANCESTOR_STEPS && parent[at] >= 0; step++, work++) {
          if ((label[at] ^ mask) < own) break;
          at = parent[at];
        }
        const isLoose = parent[at] === ORPHAN && at !== node && load === 0;
        if (!(isLoose || parent[at] === ROOT || (label[at] ^ mask) < own)) next++;
      }
      const isWeary = this.#handled + count > PATIENCE && 3 * repeats > this.#handled + count;
      const isFreed = best === NONE || (next > own && (isWeary || next > top[side]));

      if (isFreed || next > own) {
        // The children that are left below it become orphans. Neighbours may regain a free node.
        label[node] = isFreed ? 0 : next ^ mask;
        work += end - first;
        for (arc = first; arc < end; arc++) {
          const neighbour = head[arc];
          const other = label[neighbour] ^ mask;
          if (other <= 0 || (other >= next && !isFreed)) continue;
          if (parent[neighbour] === node) this.orphan(neighbour);
          if (isFreed && residual[side === OF_EXCESS ? reverse[arc] : arc] > 0) {
            this.enqueue(neighbour, side);
          }
        }
      }
      if (isFreed) {
        this.size--;
        this.credit -= load;
        this.plant(node, true);
      } else {
        parent[node] = head[best];
        treeArc[node] = side === OF_EXCESS ? reverse[best] : best;
        if (load === 0) continue;
        excess[node] = 0;
        this.drain(node, side, load);
      }
    }
    this.work += work + count;
    this.mended += count;
    const goesOn = +(orphans.size > 0);
    this.#handled = goesOn * (this.#handled + count);
    this.#repeats = goesOn * repeats;
    this.#mending = (mending + 1 - goesOn) & 0xff;
  }

  orphan(node: number): void {
    this.parent[node] = ORPHAN;
    this.orphans.add(node);
  }
}

/** Tells the forests that a node's excess or arcs have been changed from outside. */
export function disturb(forests: SearchForests, node: number): void {
  const label = forests.label[node];
  if (label === 0) {
    forests.plant(node, true);
    return;
  }
  if (forests.parent[node] !== ORPHAN) forests.orphan(node);
  forests.enqueue(node, label >>> 31);
}
