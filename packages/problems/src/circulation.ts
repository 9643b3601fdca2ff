import {
  type Amount,
  checkNetwork,
  checkOneKind,
  checkOptionNames,
  checkOptions,
  checkRequirements,
  checkSupplyTotal,
  type Flows,
  guardMemory,
  type Network,
  scaleOf,
  strandedSupply,
  sum,
} from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';
import { markedNodes } from './graph/adjacency.js';
import { withCapacities, withTerminals } from './graph/derive.js';

const OPTION_NAMES = ['supplies', 'lowerBounds'];

/** What a circulation must meet besides the capacities. */
export interface CirculationOptions {
  /** The least that each arc carries. Default: 0. */
  lowerBounds?: ArrayLike<Amount>;
  /** What each node sends beyond what it receives, so a demand is negative. Default: 0. */
  supplies?: ArrayLike<Amount>;
}

/** A flow that meets every bound and supply. */
export interface Circulation<A extends Amount = number> {
  /** The flow on each arc. */
  flows: Flows<A>;
  /** Whether nothing was rounded. If false, each flow is the double nearest to a true one. */
  exact: boolean;
}

/**
 * Finds a flow within every arc's bounds, in which each node sends its supply more than it
 * receives. If there is none it throws `INFEASIBLE`, whose `nodes` supply more than the arcs around
 * them can carry away, or are all the nodes if the supplies do not add up to 0.
 */
export function circulation<A extends Amount = number>(
  network: Network<A>,
  options: CirculationOptions = {},
): Circulation<A> {
  return guardMemory('this circulation', () => {
    checkNetwork(network);
    checkOptions(options, '{ lowerBounds, supplies }');
    checkOptionNames(options, OPTION_NAMES);
    checkRequirements(network, options);
    const { nodeCount, tails, heads, capacities } = network;
    const { lowerBounds, supplies } = options;
    checkOneKind({ capacities, lowerBounds: lowerBounds ?? [], supplies: supplies ?? [] });
    const scale = scaleOf<A>(capacities, lowerBounds ?? [], supplies ?? []);
    const floors = scale.countAll(lowerBounds ?? new Uint8Array(tails.length));
    const balances = scale.countAll(supplies ?? new Uint8Array(nodeCount));
    checkSupplyTotal(sum(balances), scale, nodeCount);

    // Send every lower bound at once. What is left is to even out the nodes within the slack.
    floors.forEach((floor, arc) => {
      if (floor === 0n) return;
      balances[tails[arc]] -= floor;
      balances[heads[arc]] += floor;
    });
    const surplus = sum(balances.filter((balance) => balance > 0n));
    // An infinite arc needs no more room than for all the surplus.
    const slack = scale.countAll(capacities, surplus + 1n);
    floors.forEach((floor, arc) => {
      if (floor > 0n && capacities[arc] !== Infinity) slack[arc] -= floor;
    });
    const result = maxFlow(...withTerminals(withCapacities(network, slack), balances));

    // The source reaches a node only if some surplus could not be sent.
    const stuck = markedNodes(result.sourceSide.subarray(0, nodeCount));
    if (stuck.length > 0) throw strandedSupply(stuck, surplus - BigInt(result.value), scale);
    const flows = floors.map((floor, arc) => floor + BigInt(result.flows[arc]));
    return { flows: scale.toFlows(flows), exact: flows.every((flow) => scale.isExact(flow)) };
  });
}
