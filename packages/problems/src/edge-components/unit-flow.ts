import { buildResidualGraph, type Network, runToEnd } from '@preflow/core';

/** Whether a path may end at a node. */
export type IsEnd = (node: number) => boolean;

/**
 * Paths that share no arc, from one node to any of a set. A search touches only what it reaches,
 * and the paths are taken back afterwards, so a question costs nothing for the rest of the graph.
 * The lists are a residual graph's, in arrays that can grow.
 */
export class UnitFlow {
  /** How many arcs all the searches have looked at. */
  steps = 0;
  readonly head: number[];
  readonly #isUndirected: boolean;
  readonly #firstArc: number[];
  readonly #reverse: number[];
  readonly #room: number[];
  /** The arcs of the present paths, each path from its end to its start. */
  readonly #used: number[] = [];
  /** The last search that reached each node, and the arc by which it did. */
  readonly #seenIn: number[];
  readonly #parentArc: number[];
  /** The nodes that the last search reached, nearest first. */
  #reached: number[] = [];
  #search = 0;

  /** Every capacity must be 1. */
  constructor(network: Network, isUndirected: boolean) {
    const { firstArc, head, reverse, residual } = runToEnd(buildResidualGraph(network));
    this.#isUndirected = isUndirected;
    this.#firstArc = Array.from(firstArc);
    this.head = Array.from(head);
    this.#reverse = Array.from(reverse);
    this.#room = Array.from(residual, (room) => (isUndirected || room > 0 ? 1 : 0));
    this.#seenIn = new Array<number>(network.nodeCount).fill(0);
    this.#parentArc = this.#seenIn.slice();
  }

  get nodeCount(): number {
    return this.#seenIn.length;
  }

  /** How many arcs leave a node. */
  degree(node: number): number {
    let count = 0;
    for (let arc = this.#firstArc[node]; arc < this.#firstArc[node + 1]; arc++) {
      count += this.#room[arc];
    }
    return count;
  }

  /**
   * If fewer than `wanted` paths lead from `start` to the ends, returns the near side of a minimum
   * cut. An undirected graph is then parted along that cut.
   */
  separate(start: number, isEnd: IsEnd, wanted: number): number[] | undefined {
    let halfway = start;
    for (let found = 0; found < wanted; found++) {
      const end = this.#findEnd(start, isEnd);
      if (end === undefined) return this.#cut(start, halfway, isEnd);
      const middle = this.#augment(start, end);
      if (this.#isUndirected) halfway = middle;
    }
    this.#takeBack();
    return undefined;
  }

  /** Searches the residual graph, and returns the nearest end. */
  #findEnd(start: number, isEnd: IsEnd): number | undefined {
    const [firstArc, room, seenIn] = [this.#firstArc, this.#room, this.#seenIn];
    const search = ++this.#search;
    const queue = (this.#reached = [start]);
    seenIn[start] = search;
    for (const node of queue) {
      for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
        const next = this.head[arc];
        this.steps++;
        if (room[arc] === 0 || seenIn[next] === search) continue;
        seenIn[next] = search;
        this.#parentArc[next] = arc;
        if (isEnd(next)) return next;
        queue.push(next);
      }
    }
    return undefined;
  }

  /** Sends a unit along the path that was found, and returns the node halfway along it. */
  #augment(start: number, end: number): number {
    const used = this.#used;
    const before = used.length;
    for (let node = end; node !== start; node = this.#tail(this.#parentArc[node])) {
      this.#push(this.#parentArc[node]);
      used.push(this.#parentArc[node]);
    }
    return this.#tail(used[(before + used.length) >> 1]);
  }

  /**
   * Whatever reaches no end is the near side of a minimum cut. Parting a ring halfway along the last
   * path halves it, where the cut next to `start` would leave nearly all of it to be searched again.
   */
  #cut(start: number, halfway: number, isEnd: IsEnd): number[] {
    if (halfway !== start && this.#findEnd(halfway, isEnd) !== undefined) {
      this.#findEnd(start, isEnd);
    }
    const seenIn = this.#seenIn;
    const leaves = (arc: number): boolean =>
      seenIn[this.#tail(arc)] === this.#search && seenIn[this.head[arc]] !== this.#search;
    const crossing = [...new Set(this.#used.filter(leaves))];
    this.#takeBack();
    if (this.#isUndirected) this.#part(crossing);
    return this.#reached;
  }

  /**
   * Gives each side of a minimum cut one new node in place of the other side. As Gomory and Hu
   * showed, that changes no minimum cut between two nodes of one side.
   */
  #part(crossing: number[]): void {
    const [head, reverse] = [this.head, this.#reverse];
    const sides = [crossing, crossing.map((arc) => reverse[arc])];
    const tails = sides.map((arcs) => arcs.map((arc) => this.#tail(arc)));
    sides.forEach((arcs, side) => {
      arcs.forEach((arc, index) => {
        head[arc] = this.nodeCount;
        reverse[arc] = head.length;
        head.push(tails[side][index]);
        reverse.push(arc);
        this.#room.push(1);
      });
      this.#firstArc.push(head.length);
      this.#seenIn.push(0);
      this.#parentArc.push(0);
    });
  }

  #tail(arc: number): number {
    return this.head[this.#reverse[arc]];
  }

  #push(arc: number): void {
    this.#room[arc]--;
    this.#room[this.#reverse[arc]]++;
  }

  #takeBack(): void {
    for (const arc of this.#used) this.#push(this.#reverse[arc]);
    this.#used.length = 0;
  }
}
