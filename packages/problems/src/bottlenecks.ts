import { type Amount, guardMemory, type Network, type Terminals } from '@preflow/core';
import type { Measure } from './amounts/scale.js';
import { findCutStructure } from './cut-structure.js';
import { type Cut, cutAround } from './graph/cut.js';
import { havePaths } from './graph/reachability.js';

/** The arcs that limit a flow, with its value and the minimum cut nearest the source. */
export interface Bottlenecks<A extends Amount = number> extends Measure<A>, Cut {
  /** The arcs whose widening alone raises the flow: those in every minimum cut. In order of id. */
  upgradable: number[];
  /** The arcs in some minimum cut. Narrowing one lowers the flow. In order of id. */
  critical: number[];
}

/**
 * Finds the arcs that limit the flow from `source` to `sink`. As in `cutArcs`, an arc of capacity
 * 0 belongs to a cut that it leaves, so an arc not yet built can be upgradable.
 */
export function bottlenecks<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
): Bottlenecks<A> {
  return guardMemory('finding the bottlenecks', () => {
    const structure = findCutStructure(network, source, sink);
    const { nearSource, nearSink, componentOf, successors } = structure;
    const { tails, heads, capacities } = network;
    const cut = cutAround(network, nearSource);

    // A minimum cut holds an arc unless residual paths tie its tail to a sink, or its head to a
    // source or to its tail.
    const critical: number[] = [];
    const doubtful: number[] = [];
    for (let arc = 0; arc < tails.length; arc++) {
      const tail = tails[arc];
      const head = heads[arc];
      if (nearSink[tail] === 1 || nearSource[head] === 1) continue;
      if (nearSource[tail] === 1 || nearSink[head] === 1) critical.push(arc);
      else if (componentOf[tail] < componentOf[head]) critical.push(arc);
      // Otherwise an arc that has capacity is open, or carries flow within one component.
      else if (Number(capacities[arc]) === 0) doubtful.push(arc);
    }
    const tied = havePaths(
      successors,
      doubtful.map((arc) => [componentOf[tails[arc]], componentOf[heads[arc]]]),
    );

    return {
      ...structure.measure(),
      ...cut,
      upgradable: cut.cutArcs.filter((arc) => nearSink[heads[arc]] === 1),
      critical: critical.concat(doubtful.filter((_, index) => !tied[index])).sort((a, b) => a - b),
    };
  });
}
