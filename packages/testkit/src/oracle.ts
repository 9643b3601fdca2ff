import {
  type Amount,
  type Decimal,
  fromUnits,
  type Network,
  SINK,
  SOURCE,
  type Terminals,
  terminalRoles,
  toUnits,
} from '@preflow/core';
import { hasBigints, placesOf, range } from './problem.js';

/** The right answer to a problem. */
export interface Truth<A extends Amount = Amount> {
  /** The value of a maximum flow: a bigint, or the nearest double. */
  value: A;
  /** That value, unrounded, with as many places as the capacities have. */
  decimal: Decimal;
  /** 1 for each node on the source side of every minimum cut. */
  smallestSourceSide: Uint8Array;
  /** 1 for each node on the source side of some minimum cut. */
  largestSourceSide: Uint8Array;
}

/** One direction of an arc. */
interface Link {
  to: number;
  room: bigint;
  opposite: Link;
}

/**
 * Solves a problem by shortest augmenting paths in bigints: slow, plain and exact. O(VE²).
 *
 * @returns `undefined` if the flow is unbounded.
 */
export function oracle<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
): Truth<A> | undefined {
  const nodes = range(network.nodeCount);
  const roles = terminalRoles(nodes.length, source, sink);
  const sources = nodes.filter((node) => roles[node] === SOURCE);
  const sinks = nodes.filter((node) => roles[node] === SINK);
  const places = placesOf(network.capacities);
  const units = Array.from(network.capacities, (c) => (c === Infinity ? c : toUnits(c, places)));
  // Wider than all finite arcs together, so only a cut with an infinite arc reaches it.
  const infinite = units.reduce((sum: bigint, c) => (typeof c === 'bigint' ? sum + c : sum), 1n);

  const links = nodes.map((): Link[] => []);
  units.forEach((capacity, arc) => {
    const room = typeof capacity === 'bigint' ? capacity : infinite;
    const forward = { to: network.heads[arc], room } as Link;
    forward.opposite = { to: network.tails[arc], room: 0n, opposite: forward };
    links[network.tails[arc]].push(forward);
    links[network.heads[arc]].push(forward.opposite);
  });

  let digits = 0n;
  let reached = search(links, sources, (link) => link.room > 0n);
  while (sinks.some((node) => reached.has(node))) {
    const path: Link[] = [];
    const nearest = [...reached.keys()].find((node) => roles[node] === SINK) as number;
    for (let link = reached.get(nearest); link; link = reached.get(link.opposite.to)) {
      path.push(link);
    }
    const amount = path.reduce((least, { room }) => (room < least ? room : least), infinite);
    for (const link of path) {
      link.room -= amount;
      link.opposite.room += amount;
    }
    digits += amount;
    if (digits >= infinite) return undefined;
    reached = search(links, sources, (link) => link.room > 0n);
  }

  const reaching = search(links, sinks, (link) => link.opposite.room > 0n);
  return {
    value: (hasBigints(network) ? digits : fromUnits(digits, places)) as A,
    decimal: { digits, places },
    smallestSourceSide: Uint8Array.from(nodes, (node) => Number(reached.has(node))),
    largestSourceSide: Uint8Array.from(nodes, (node) => Number(!reaching.has(node))),
  };
}

/** Breadth first. Maps each node reached, nearest first, to the link that led to it. */
function search(
  links: Link[][],
  starts: number[],
  isOpen: (link: Link) => boolean,
): Map<number, Link | undefined> {
  const reached = new Map<number, Link | undefined>(starts.map((node) => [node, undefined]));
  for (const node of reached.keys()) {
    for (const link of links[node]) {
      if (isOpen(link) && !reached.has(link.to)) reached.set(link.to, link);
    }
  }
  return reached;
}
