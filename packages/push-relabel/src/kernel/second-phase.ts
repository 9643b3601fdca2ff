import { INNER, SINK, SOURCE } from '@preflow/core';
import { NONE } from './constants.js';
import { type CycleDrain, FlowSupport } from './flow-support.js';
import type { Kernel } from './kernel.js';
import type { Observer } from './observer.js';

/**
 * Turns the first phase's result into a flow with no cycle, on the network's own arcs. The
 * residual graph is only read, so a later solve can go on from it. Yields between its passes.
 */
export function* runSecondPhase(kernel: Kernel): Generator<void, Float64Array> {
  const { network, graph, scratch, observer } = kernel;
  const flows = new Float64Array(network.tails.length);
  const excess = scratch.float64(network.nodeCount);
  excess.set(graph.excess);
  const support = new FlowSupport(network.nodeCount, flows.length, scratch);
  readFlows(kernel, flows, excess, support);
  yield;
  const order = support.breakCycles(new IntegerDrain(flows, observer));
  yield;
  returnExcess(kernel, flows, excess, support, order);
  if (kernel.wasLowered) returnDeficits(kernel, flows, excess, support, order);
  return flows;
}

/** Reads each arc's flow, less what its ends can give straight back to a terminal. */
function readFlows(
  { network, graph, roles, observer }: Kernel,
  flows: Float64Array,
  excess: Float64Array,
  support: FlowSupport,
): void {
  const { tails, heads, capacities } = network;
  const { forward, residual } = graph;
  for (let arc = 0; arc < flows.length; arc++) {
    const pair = forward[arc];
    // Of two arcs that share a pair, the one against the flow comes out negative.
    let flow = pair === NONE ? capacities[arc] : capacities[arc] - residual[pair];
    if (flow <= 0) continue;
    const tail = tails[arc];
    const head = heads[arc];
    if (pair === NONE) {
      if (tail === head || roles[tail] === SINK || roles[head] === SOURCE) continue;
      if (roles[tail] === INNER && excess[tail] < 0) {
        const unused = Math.min(flow, -excess[tail]);
        excess[tail] += unused;
        flow -= unused;
      } else if (roles[head] === INNER && excess[head] > 0) {
        const unused = Math.min(flow, excess[head]);
        excess[head] -= unused;
        flow -= unused;
      }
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

class IntegerDrain implements CycleDrain {
  readonly #flows: Float64Array;
  readonly #observer: Observer | null;

  constructor(flows: Float64Array, observer: Observer | null) {
    this.#flows = flows;
    this.#observer = observer;
  }

  drain(arcs: number[]): void {
    const flows = this.#flows;
    let amount = Infinity;
    for (const arc of arcs) amount = Math.min(amount, flows[arc]);
    for (const arc of arcs) flows[arc] -= amount;
    this.#observer?.cancel(arcs, amount);
  }

  isEmpty(arc: number): boolean {
    return this.#flows[arc] === 0;
  }
}

/** Sends stranded excess back along the arcs that brought it, downstream nodes first. */
function returnExcess(
  { roles, observer }: Kernel,
  flows: Float64Array,
  excess: Float64Array,
  { first, next, arc, tail }: FlowSupport,
  order: Int32Array,
): void {
  for (let index = order.length - 1; index >= 0; index--) {
    const node = order[index];
    for (let entry = first[node]; excess[node] > 0 && roles[node] === INNER; entry = next[entry]) {
      if (tail[entry] === NONE) continue;
      const amount = Math.min(excess[node], flows[arc[entry]]);
      flows[arc[entry]] -= amount;
      excess[node] -= amount;
      excess[tail[entry]] += amount;
      observer?.takeBack(arc[entry], amount);
    }
  }
}

/** A lowered capacity can leave a node sending more than it gets. Upstream nodes cut back first. */
function returnDeficits(
  { roles }: Kernel,
  flows: Float64Array,
  excess: Float64Array,
  { first, next, arc, tail }: FlowSupport,
  order: Int32Array,
): void {
  for (const node of order) {
    for (let entry = first[node]; entry !== NONE; entry = next[entry]) {
      const from = tail[entry];
      if (from === NONE || excess[from] >= 0 || roles[from] !== INNER) continue;
      const amount = Math.min(-excess[from], flows[arc[entry]]);
      flows[arc[entry]] -= amount;
      excess[from] += amount;
      excess[node] -= amount;
    }
  }
}
