import type { Amount, Network } from './network.js';
import { sum } from './numbers/counts.js';
import { approximate } from './numbers/ruler.js';
import type { Scale } from './numbers/scale.js';
import type { MaxFlowResult } from './results.js';

/** The arguments of `maxFlow`. */
type FlowProblem = [network: Network<Amount>, source: number, sink: number];

/** Work that needs maximum flows. It yields each problem, and is resumed with the result. */
export type Asking<Result> = Generator<FlowProblem, Result, MaxFlowResult<Amount>>;

/** A network with its lower bounds, and a scale that counts both. */
export interface Bounded {
  readonly network: Network<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
  readonly scale: Scale;
}

/** How far some supplies can be met. The amounts are counts on the scale. */
export interface Routing {
  /** How much is left at nodes that should have sent it. */
  readonly unsent: bigint;
  /** The smallest set that has `unsent` more to send than can leave it. */
  readonly stuck: number[];
  /** What each arc carries above its lower bound. The list goes on past the last arc. */
  readonly flows: ArrayLike<Amount>;
}

/** Sends as much of the supplies to the demands as the arcs allow, exactly, by one maximum flow. */
export function* routeSupplies(
  { network, lowerBounds = [], scale }: Bounded,
  supplies: readonly bigint[],
): Asking<Routing> {
  const { nodeCount, tails, heads, capacities } = network;
  // Send every lower bound at once. What is left is to even out the nodes within the room above them.
  const balances = [...supplies];
  for (let arc = 0; arc < lowerBounds.length; arc++) {
    if (!lowerBounds[arc]) continue;
    const floor = scale.count(lowerBounds[arc]);
    balances[tails[arc]] -= floor;
    balances[heads[arc]] += floor;
  }
  const surplus = sum(balances.filter((balance) => balance > 0n));

  // A count that a double must round is then far above the surplus, and so limits nothing.
  const fitsDoubles = surplus < 2 ** 52;
  const rooms = fitsDoubles ? new Float64Array(tails.length) : new Array<Amount>(tails.length);
  for (let arc = 0; arc < tails.length; arc++) {
    if (capacities[arc] === Infinity) rooms[arc] = Infinity;
    else {
      const floor = arc < lowerBounds.length ? scale.count(lowerBounds[arc]) : 0n;
      const room = scale.count(capacities[arc]) - floor;
      rooms[arc] = fitsDoubles ? approximate(room) : room;
    }
  }
  const { value, sourceSide, flows } = yield withTerminals(
    { nodeCount, tails, heads, capacities: rooms },
    fitsDoubles ? Float64Array.from(balances, approximate) : balances,
  );
  const stuck = [...balances.keys()].filter((node) => sourceSide[node] === 1);
  return { unsent: surplus - BigInt(value), stuck, flows };
}

/**
 * Adds a source that feeds each node its positive balance, and a sink that drains each negative
 * one. The old nodes and arcs keep their ids. Doubles stay in the array that the engine reads fastest.
 */
export function withTerminals(network: Network<Amount>, balances: ArrayLike<Amount>): FlowProblem {
  const source = network.nodeCount;
  const sink = source + 1;
  const firstAdded = network.tails.length;
  const arcCount = firstAdded + balances.length;
  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const capacities =
    balances instanceof Float64Array ? new Float64Array(arcCount) : new Array<Amount>(arcCount);
  tails.set(network.tails);
  heads.set(network.heads);
  for (let arc = 0; arc < firstAdded; arc++) capacities[arc] = network.capacities[arc];
  for (let node = 0; node < balances.length; node++) {
    const balance = balances[node];
    tails[firstAdded + node] = balance < 0 ? node : source;
    heads[firstAdded + node] = balance < 0 ? sink : node;
    capacities[firstAdded + node] = balance < 0 ? -balance : balance;
  }
  return [{ nodeCount: sink + 1, tails, heads, capacities }, source, sink];
}
