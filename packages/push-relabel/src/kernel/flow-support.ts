import type { Scratch } from '@preflow/core';
import { NONE } from './constants.js';

/** A node's state in the search. While it is on the stack, its state is its place there. */
const UNSEEN = -1;
const DONE = -2;

/** What `breakCycles` needs of the amounts, whatever kind of number they are. */
export interface CycleDrain {
  /** Takes the least flow on the cycle off all of its arcs. */
  drain(arcs: number[]): void;
  isEmpty(arc: number): boolean;
}

/** The arcs that carry flow, as one linked list of entries for each head. */
export class FlowSupport {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly arc: Int32Array;
  /** An entry's tail, or `NONE` once its arc is empty. */
  readonly tail: Int32Array;
  readonly #scratch: Scratch;
  #size = 0;

  constructor(nodeCount: number, arcCount: number, scratch: Scratch) {
    this.first = scratch.int32(nodeCount).fill(NONE);
    this.next = scratch.int32(arcCount);
    this.arc = scratch.int32(arcCount);
    this.tail = scratch.int32(arcCount);
    this.#scratch = scratch;
  }

  add(arc: number, tail: number, head: number): void {
    const entry = this.#size++;
    this.arc[entry] = arc;
    this.tail[entry] = tail;
    this.next[entry] = this.first[head];
    this.first[head] = entry;
  }

  /**
   * Drains every cycle, by a depth-first search against the flow.
   *
   * @returns The nodes in an order in which all remaining flow runs forwards.
   */
  breakCycles(amounts: CycleDrain): Int32Array {
    const { first, next, tail } = this;
    const nodeCount = first.length;
    const order = this.#scratch.int32(nodeCount);
    const stack = this.#scratch.int32(nodeCount);
    const state = this.#scratch.int32(nodeCount).fill(UNSEEN);
    // Entries before current[v] are empty, or come from nodes that are done.
    const current = this.#scratch.int32(nodeCount);
    current.set(first);
    let finished = 0;
    for (let root = 0; root < nodeCount; root++) {
      if (state[root] !== UNSEEN) continue;
      let top = 0;
      stack[0] = root;
      state[root] = 0;
      while (top >= 0) {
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
        } else if (state[tail[entry]] === UNSEEN) {
          stack[++top] = tail[entry];
          state[tail[entry]] = top;
        } else {
          const keep = this.#drainCycle(amounts, stack, current, state[tail[entry]], top);
          while (top > keep) state[stack[top--]] = UNSEEN;
        }
      }
    }
    return order;
  }

  /** Drains the cycle on the stack from `bottom` to `top`. Returns the lowest place it broke at. */
  #drainCycle(
    amounts: CycleDrain,
    stack: Int32Array,
    current: Int32Array,
    bottom: number,
    top: number,
  ): number {
    const arcs = [];
    for (let at = top; at >= bottom; at--) arcs.push(this.arc[current[stack[at]]]);
    amounts.drain(arcs);
    let broken = top;
    for (let at = top; at >= bottom; at--) {
      if (!amounts.isEmpty(arcs[top - at])) continue;
      this.tail[current[stack[at]]] = NONE;
      broken = at;
    }
    return broken;
  }
}
