import {
  INNER,
  inWindows,
  NONE,
  type ResidualGraph,
  type Scratch,
  SLICE_WORK,
  SOURCE,
  type Steps,
} from '@preflow/core/internal';
import { type CycleDrain, FlowSupport } from './flow-support.js';
import type { Observer } from './preflow.js';
import type { TypedNetwork } from './typed-network.js';

/** What the first phase left behind. */
export interface Leftover {
  readonly graph: ResidualGraph;
  readonly roles: Uint8Array;
  readonly observer: Observer | null;
}

/**
 * Turns a preflow into a flow with no cycle, on the network's own arcs. The residual graph is only
 * read, so a later solve can go on from it.
 */
export class SecondPhase implements CycleDrain {
  readonly #network: TypedNetwork;
  readonly #leftover: Leftover;
  /** What each node has yet to pass on. */
  readonly #excess: Float64Array;
  readonly #flows: Float64Array;
  readonly #support: FlowSupport;

  constructor(network: TypedNetwork, leftover: Leftover, scratch: Scratch) {
    this.#network = network;
    this.#leftover = leftover;
    this.#excess = scratch.float64(network.nodeCount);
    this.#excess.set(leftover.graph.excess);
    this.#flows = new Float64Array(network.tails.length);
    this.#support = new FlowSupport(network.nodeCount, network.tails.length, scratch);
  }

  /** Returns the flows. */
  *run(): Steps<Float64Array> {
    const support = this.#support;
    yield* inWindows(this.#flows.length, SLICE_WORK, (start, end) => {
      this.#readFlows(start, end);
    });
    while (support.breakCycles(this)) yield;
    const { order, ordered } = support;
    for (let index = ordered - 1; index >= 0; index--) this.#returnExcess(order[index]);
    for (let index = 0; index < ordered; index++) this.#returnDeficits(order[index]);
    return this.#flows;
  }

  drain(arcs: Int32Array, length: number): void {
    const flows = this.#flows;
    let amount = Infinity;
    for (let index = 0; index < length; index++) amount = Math.min(amount, flows[arcs[index]]);
    for (let index = 0; index < length; index++) flows[arcs[index]] -= amount;
    this.#leftover.observer?.cancel(Array.from(arcs.subarray(0, length)), amount);
  }

  isEmpty(arc: number): boolean {
    return this.#flows[arc] === 0;
  }

  #readFlows(start: number, end: number): void {
    const { graph, roles, observer } = this.#leftover;
    const { tails, heads } = this.#network;
    const { forward, reverse, residual } = graph;
    for (let arc = start; arc < end; arc++) {
      const flow = forward[arc] === NONE ? 0 : residual[reverse[forward[arc]]];
      if (flow === 0) continue;
      if (roles[heads[arc]] === SOURCE) {
        this.#excess[tails[arc]] += flow;
        observer?.takeBack(arc, flow);
      } else {
        this.#flows[arc] = flow;
        this.#support.add(arc, tails[arc], heads[arc]);
      }
    }
  }

  /** Sends a node's stranded excess back along the arcs that brought it. Downstream nodes go first. */
  #returnExcess(node: number): void {
    const { first, next, arc, tail } = this.#support;
    const excess = this.#excess;
    for (let entry = first[node]; excess[node] > 0 && entry !== NONE; entry = next[entry]) {
      if (tail[entry] === NONE) continue;
      const amount = this.#takeBack(arc[entry], excess[node]);
      this.#leftover.observer?.takeBack(arc[entry], amount);
    }
  }

  /** Makes those who send to a node send no more than they get. Upstream nodes go first. */
  #returnDeficits(node: number): void {
    const { first, next, arc, tail } = this.#support;
    const excess = this.#excess;
    for (let entry = first[node]; entry !== NONE; entry = next[entry]) {
      const from = tail[entry];
      if (from === NONE || excess[from] >= 0 || this.#leftover.roles[from] !== INNER) continue;
      this.#takeBack(arc[entry], -excess[from]);
    }
  }

  /** Takes up to `most` off an arc, and returns how much. */
  #takeBack(arc: number, most: number): number {
    const amount = Math.min(most, this.#flows[arc]);
    this.#flows[arc] -= amount;
    this.#excess[this.#network.tails[arc]] += amount;
    this.#excess[this.#network.heads[arc]] -= amount;
    return amount;
  }
}
