import { NONE, type Scratch } from '@preflow/core/internal';

/** A node's state in the search. While it is on the stack, its state is its place there. */
const UNSEEN = -1;
const DONE = -2;

/** How many moves of the search go between two pauses. */
const MOVES_PER_SLICE = 1024;

/** What `breakCycles` needs of the amounts, whatever kind of number they are. */
export interface CycleDrain {
  /** Takes the least flow on a cycle, the first `length` of `arcs`, off all of its arcs. */
  drain(arcs: Int32Array, length: number): void;
  isEmpty(arc: number): boolean;
}

/** The arcs that carry flow, as one linked list of entries for each head. */
export class FlowSupport {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly arc: Int32Array;
  /** An entry's tail, or `NONE` once its arc is empty. */
  readonly tail: Int32Array;
  /** After `breakCycles`, the heads in an order in which all remaining flow runs forwards. */
  readonly order: Int32Array;
  /** How many nodes are in `order`. */
  ordered = 0;
  #size = 0;

  readonly #state: Int32Array;
  readonly #stack: Int32Array;
  /** Entries before current[v] are empty, or come from nodes that are done. */
  readonly #current: Int32Array;
  readonly #cycle: Int32Array;
  #top = NONE;
  #root = 0;

  constructor(nodeCount: number, arcCount: number, scratch: Scratch) {
    this.first = scratch.int32(nodeCount).fill(NONE);
    this.order = scratch.int32(nodeCount);
    this.#state = scratch.int32(nodeCount).fill(DONE);
    this.#stack = scratch.int32(nodeCount);
    this.#current = scratch.int32(nodeCount);
    this.#cycle = scratch.int32(nodeCount);
    this.next = scratch.int32(arcCount);
    this.arc = scratch.int32(arcCount);
    this.tail = scratch.int32(arcCount);
  }

  add(arc: number, tail: number, head: number): void {
    const entry = this.#size++;
    this.arc[entry] = arc;
    this.tail[entry] = tail;
    this.next[entry] = this.first[head];
    this.first[head] = this.#current[head] = entry;
    this.#state[head] = UNSEEN;
  }

  /**
   * Goes on draining cycles, by a depth-first search against the flow. Returns false once there
   * are none. No arc may be added after the first call.
   */
  breakCycles(amounts: CycleDrain): boolean {
    const bottom = this.#search();
    if (bottom !== NONE) this.#drainCycle(amounts, bottom);
    return this.#root < this.order.length;
  }

  /** Searches on for a while. Returns the place on the stack where a cycle closes, or `NONE`. */
  #search(): number {
    const { next, tail, order } = this;
    const state = this.#state;
    const stack = this.#stack;
    const current = this.#current;
    let top = this.#top;
    let root = this.#root;
    let finished = this.ordered;
    let bottom = NONE;
    for (let moves = 0; moves < MOVES_PER_SLICE; moves++) {
      if (top === NONE) {
        while (root < state.length && state[root] !== UNSEEN) root++;
        if (root === state.length) break;
        stack[++top] = root;
        state[root] = top;
      }
      const node = stack[top];
      let entry = current[node];
      while (entry !== NONE && (tail[entry] === NONE || state[tail[entry]] === DONE)) {
        entry = next[entry];
      }
      current[node] = entry;
      if (entry === NONE) {
        state[node] = DONE;
        order[finished++] = node;
        top--;
        continue;
      }
      bottom = state[tail[entry]];
      if (bottom !== UNSEEN) break;
      stack[++top] = tail[entry];
      state[tail[entry]] = top;
    }
    this.#top = top;
    this.#root = root;
    this.ordered = finished;
    return bottom;
  }

  /** Drains the cycle on the stack from `bottom` up, and steps back to where it broke. */
  #drainCycle(amounts: CycleDrain, bottom: number): void {
    const stack = this.#stack;
    const current = this.#current;
    const cycle = this.#cycle;
    const top = this.#top;
    for (let at = top; at >= bottom; at--) cycle[top - at] = this.arc[current[stack[at]]];
    amounts.drain(cycle, top - bottom + 1);
    for (let at = top; at >= bottom; at--) {
      if (!amounts.isEmpty(cycle[top - at])) continue;
      this.tail[current[stack[at]]] = NONE;
      this.#top = at;
    }
    for (let at = top; at > this.#top; at--) this.#state[stack[at]] = UNSEEN;
  }
}
