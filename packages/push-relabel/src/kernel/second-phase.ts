import { inBlocks, INNER, inSlices, SINK, SOURCE } from '@preflow/core';
import { NONE } from './constants.js';
import { type CycleDrain, FlowSupport } from './flow-support.js';
import type { Kernel } from './kernel.js';

/**
 * Turns the first phase's result into a flow with no cycle, on the network's own arcs. The
 * residual graph is only read, so a later solve can go on from it.
 */
export class SecondPhase implements CycleDrain {
  readonly #kernel: Kernel;
  readonly #flows: Float64Array;
  /** A copy of the graph's. Times `#sign`, it is what a node of the network has yet to pass on. */
  readonly #excess: Float64Array;
  readonly #sign: number;
  readonly #support: FlowSupport;

  constructor(kernel: Kernel) {
    const { network, graph, scratch } = kernel;
    this.#kernel = kernel;
    this.#flows = new Float64Array(network.tails.length);
    this.#excess = scratch.float64(network.nodeCount);
    this.#excess.set(graph.excess);
    this.#sign = graph.turned ? -1 : 1;
    this.#support = new FlowSupport(network.nodeCount, network.tails.length, scratch);
  }

  /** Returns the flows, and yields along the way, often if it `pauses`. */
  *run(pauses: boolean): Generator<void, Float64Array> {
    const { graph, wasLowered } = this.#kernel;
    yield* inSlices(this.#flows.length, (start, end) => {
      this.#readFlows(start, end);
    });
    while (this.#support.breakCycles(this)) if (pauses) yield;
    // Only a lowered capacity leaves both kinds of imbalance.
    if (wasLowered || !graph.turned) {
      inBlocks(graph.nodeCount, (start, end) => {
        this.#returnExcess(start, end);
      });
    }
    if (wasLowered || graph.turned) {
      inBlocks(graph.nodeCount, (start, end) => {
        this.#returnDeficits(start, end);
      });
    }
    return this.#flows;
  }

  drain(arcs: Int32Array, length: number): void {
    const flows = this.#flows;
    let amount = Infinity;
    for (let index = 0; index < length; index++) amount = Math.min(amount, flows[arcs[index]]);
    for (let index = 0; index < length; index++) flows[arcs[index]] -= amount;
    this.#kernel.observer?.cancel(Array.from(arcs.subarray(0, length)), amount);
  }

  isEmpty(arc: number): boolean {
    return this.#flows[arc] === 0;
  }

  /** Reads each arc's flow. A folded arc is full, less what its inner end cannot use. */
  #readFlows(start: number, end: number): void {
    const { network, graph, roles, observer } = this.#kernel;
    const { tails, heads, capacities } = network;
    const { forward, residual } = graph;
    const flows = this.#flows;
    const excess = this.#excess;
    const support = this.#support;
    for (let arc = start; arc < end; arc++) {
      const pair = forward[arc];
      // Of two arcs that share a pair, the one against the flow comes out negative.
      let flow = pair === NONE ? capacities[arc] : capacities[arc] - residual[pair];
      if (flow <= 0) continue;
      const tail = tails[arc];
      const head = heads[arc];
      if (pair === NONE) {
        if (tail === head || roles[tail] === SINK || roles[head] === SOURCE) continue;
        const fromSource = roles[tail] === SOURCE;
        const node = fromSource ? head : tail;
        const sign = this.#sign * (fromSource ? 1 : -1);
        const unused = Math.min(flow, Math.max(0, sign * excess[node]));
        excess[node] -= sign * unused;
        flow -= unused;
        if (flow === 0) continue;
      } else if (roles[head] === SOURCE) {
        excess[tail] += flow;
        observer?.takeBack(arc, flow);
        continue;
      }
      flows[arc] = flow;
      support.add(arc, tail, head);
    }
  }

  /** Sends stranded excess back along the arcs that brought it, downstream nodes first. */
  #returnExcess(start: number, end: number): void {
    const { roles, observer } = this.#kernel;
    const { first, next, arc, tail, order } = this.#support;
    const flows = this.#flows;
    const excess = this.#excess;
    const sign = this.#sign;
    for (let index = start; index < end; index++) {
      const node = order[order.length - 1 - index];
      if (roles[node] !== INNER) continue;
      for (let entry = first[node]; sign * excess[node] > 0; entry = next[entry]) {
        if (tail[entry] === NONE) continue;
        const amount = Math.min(sign * excess[node], flows[arc[entry]]);
        flows[arc[entry]] -= amount;
        excess[node] -= sign * amount;
        excess[tail[entry]] += sign * amount;
        observer?.takeBack(arc[entry], amount);
      }
    }
  }

  /** Makes nodes that send more than they get send less, upstream nodes first. */
  #returnDeficits(start: number, end: number): void {
    const { roles } = this.#kernel;
    const { first, next, arc, tail, order } = this.#support;
    const flows = this.#flows;
    const excess = this.#excess;
    const sign = this.#sign;
    for (let index = start; index < end; index++) {
      const node = order[index];
      for (let entry = first[node]; entry !== NONE; entry = next[entry]) {
        const from = tail[entry];
        if (from === NONE || sign * excess[from] >= 0 || roles[from] !== INNER) continue;
        const amount = Math.min(-sign * excess[from], flows[arc[entry]]);
        flows[arc[entry]] -= amount;
        excess[from] += sign * amount;
        excess[node] -= sign * amount;
      }
    }
  }
}
