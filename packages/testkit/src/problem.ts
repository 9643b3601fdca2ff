import {
  type Amount,
  describeValue,
  type Network,
  type Terminals,
  terminalRoles,
  toDecimal,
} from '@preflow/core';

/** A network with its terminals. */
export interface Problem {
  /** The network. */
  readonly network: Network<Amount>;
  /** One source, or several. */
  readonly source: Terminals;
  /** One sink, or several. */
  readonly sink: Terminals;
}

/** A message spells out no more arcs than this. */
const ARCS_SHOWN = 60;

/** Each node's role: `INNER`, `SOURCE` or `SINK`. */
export function rolesOf({ network, source, sink }: Problem): Uint8Array {
  return terminalRoles(network.nodeCount, source, sink);
}

/** The numbers from 0 to `count - 1`. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Whether the network counts in bigints. */
export function hasBigints({ capacities }: Network<Amount>): boolean {
  return Array.from(capacities).some((capacity) => typeof capacity === 'bigint');
}

/** The most decimal places that a finite amount among these has. */
export function placesOf(amounts: ArrayLike<Amount>): number {
  return Array.from(amounts)
    .filter((amount) => amount !== Infinity)
    .reduce((most: number, amount) => Math.max(most, toDecimal(amount).places), 0);
}

/** A problem as code to paste into a test, or its size if that would be too long. */
export function showProblem({ network, source, sink }: Problem): string {
  const { nodeCount, tails, heads, capacities } = network;
  const terminals = `source ${JSON.stringify(source)}, sink ${JSON.stringify(sink)}`;
  if (tails.length > ARCS_SHOWN) return `${nodeCount} nodes, ${tails.length} arcs, ${terminals}`;
  const arcs = range(tails.length).map(
    (arc) => `[${tails[arc]}, ${heads[arc]}, ${describeValue(capacities[arc])}]`,
  );
  return `fromArcs(${nodeCount}, [${arcs.join(', ')}]), ${terminals}`;
}
