import {
  type Amount,
  type Asking,
  checkBalanced,
  checkNetwork,
  checkOneKind,
  checkOptionNames,
  checkOptions,
  checkRequirements,
  findShortage,
  type Flows,
  guardMemory,
  type Network,
  routeSupplies,
  scaleOf,
  shortageError,
  totalsOf,
} from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';

const OPTION_NAMES = ['supplies', 'lowerBounds'];

/** What a circulation must meet besides the capacities. */
export interface CirculationOptions<A extends Amount = Amount> {
  /** The least that each arc carries. Default: 0. */
  lowerBounds?: ArrayLike<A>;
  /** What each node sends beyond what it receives, so a demand is negative. Default: 0. */
  supplies?: ArrayLike<A>;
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
 * them can carry away, or are all the nodes if the supplies do not add up to 0. Long doubles
 * need only balance to within 1e-9 of their total.
 */
export function circulation<A extends Amount = number>(
  network: Network<A>,
  options?: CirculationOptions<NoInfer<A> | number>,
): Circulation<A>;
/** The same where only the supplies and lower bounds are bigints, because every arc is infinite. */
export function circulation(
  network: Network,
  options: CirculationOptions<bigint>,
): Circulation<bigint>;
/** Lists whose type does not tell their kind are taken to be of the network's. */
export function circulation<A extends Amount = number>(
  network: Network<A>,
  options?: CirculationOptions,
): Circulation<A>;
export function circulation<A extends Amount>(
  network: Network<A>,
  options: CirculationOptions = {},
): Circulation<A> {
  return guardMemory('this circulation', () => {
    checkNetwork(network);
    checkOptions(options, '{ lowerBounds, supplies }');
    checkOptionNames(options, OPTION_NAMES);
    checkRequirements(network, options);
    const { nodeCount, tails, capacities } = network;
    const { lowerBounds = [], supplies = [] } = options;
    checkOneKind({ capacities, lowerBounds, supplies });
    const scale = scaleOf<A>(capacities, lowerBounds, supplies);
    const counts = scale.countAll(options.supplies ?? new Uint8Array(nodeCount));
    const totals = totalsOf(counts, supplies);
    checkBalanced(totals, scale, nodeCount);

    const problem = { network, lowerBounds, scale };
    const routing = answer(routeSupplies(problem, counts));
    const unmet = routing.unsent + totals.demand - totals.supply;
    const isShort = routing.unsent > totals.leeway || unmet > totals.leeway;
    const shortage = isShort && answer(findShortage(problem, counts));
    if (shortage) throw shortageError(shortage, scale);
    const floors = scale.countAll(options.lowerBounds ?? new Uint8Array(tails.length));
    const flows = floors.map((floor, arc) => floor + BigInt(routing.flows[arc]));
    const exact = totals.leeway === 0n && flows.every((flow) => scale.isExact(flow));
    return { flows: scale.toFlows(flows), exact };
  });
}

function answer<Result>(asking: Asking<Result>): Result {
  let next = asking.next();
  while (!next.done) next = asking.next(maxFlow(...next.value));
  return next.value;
}
