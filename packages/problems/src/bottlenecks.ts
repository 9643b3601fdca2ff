import {
  type Amount,
  checkOptionNames,
  checkOptions,
  guardMemory,
  type Measure,
  type Network,
  type Terminals,
} from '@preflow/core/internal';
import { findCutStructure, NEAR_SINK, NEAR_SOURCE, smallestSide } from './cut-structure.js';
import { type Cut, cutAround } from './graph/cut.js';
import { havePaths } from './graph/reachability.js';

const OPTION_NAMES = ['flows'];

/** The options of `bottlenecks`. */
export interface BottlenecksOptions {
  /**
   * A maximum flow that you already have, such as the `flows` of `maxFlow`. It saves the solve. It
   * may be rounded, and it is refused unless `verifyFlow` finds it maximum.
   */
  flows?: ArrayLike<Amount>;
}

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
  options: BottlenecksOptions = {},
): Bottlenecks<A> {
  return guardMemory('finding the bottlenecks', () => {
    checkOptions(options, '{ flows }');
    checkOptionNames(options, OPTION_NAMES);
    const structure = findCutStructure(network, source, sink, options.flows);
    const { groupOf } = structure;
    const { tails, heads, capacities } = network;
    const cut = cutAround(network, smallestSide(structure));

    // A minimum cut holds an arc unless residual paths tie its tail to a sink, or its head to a
    // source or to its tail.
    const critical: number[] = [];
    const unbuilt: number[] = [];
    for (let arc = 0; arc < tails.length; arc++) {
      const from = groupOf[tails[arc]];
      const to = groupOf[heads[arc]];
      if (from === to || from === NEAR_SINK || to === NEAR_SOURCE) continue;
      if (to === NEAR_SINK || from < to) critical.push(arc);
      // Otherwise an arc that has capacity has room left, and so is such a path itself.
      else if (Number(capacities[arc]) === 0) unbuilt.push(arc);
    }
    const pairs = unbuilt.map((arc) => [groupOf[tails[arc]], groupOf[heads[arc]]] as const);
    const tied = pairs.length > 0 ? havePaths(structure.successors(), pairs) : [];

    return {
      ...structure.measure(),
      ...cut,
      upgradable: cut.cutArcs.filter((arc) => groupOf[heads[arc]] === NEAR_SINK),
      critical: critical.concat(unbuilt.filter((_, index) => !tied[index])).sort((a, b) => a - b),
    };
  });
}
