import { type Amount, asDouble, FlowError, type Network } from '@preflow/core/internal';
import { parseCapacity } from '../../amounts.js';

/** A small network as the user wrote it. */
export interface Sketch {
  /** The arcs, each capacity in the user's own spelling. */
  arcs: [from: string, to: string, capacity: string][];
  /** The source's name. */
  source: string;
  /** The sink's name. */
  sink: string;
}

/** A sketch ready for the engine. The source is node 0 and the sink is the last node. */
export interface Problem {
  /** The arcs, in the sketch's order. */
  network: Network<Amount>;
  /** Each node's name. */
  names: string[];
}

/** Past these sizes the drawing is a tangle. */
const MOST_NODES = 16;
const MOST_ARCS = 48;

/** Whether two sketches have the same arcs, spelt alike, and the same terminals. */
export function isSameSketch(first: Sketch, second: Sketch): boolean {
  const key = ({ arcs, source, sink }: Sketch): string => JSON.stringify([arcs, source, sink]);
  return key(first) === key(second);
}

/** Next comes the node that waits on the fewest others, so that most arcs run left to right. */
function orderNodes({ arcs, source, sink }: Sketch, nodes: Set<string>): string[] {
  const order = [source];
  const rest = [...nodes].filter((node) => node !== source && node !== sink);
  while (rest.length > 0) {
    const waits = rest.map((node) => {
      const tails = arcs.filter(([from, to]) => to === node && from !== node).map(([from]) => from);
      const reached = tails.some((tail) => order.includes(tail));
      return tails.filter((tail) => rest.includes(tail)).length + (reached ? 0 : arcs.length);
    });
    order.push(...rest.splice(waits.indexOf(Math.min(...waits)), 1));
  }
  return [...order, sink];
}

function checkSketch({ arcs, source, sink }: Sketch, nodes: Set<string>): void {
  if (arcs.length === 0) {
    throw new FlowError('INVALID_NETWORK', 'There are no arcs: write one, such as "s, t, 5".');
  }
  for (const [role, name] of Object.entries({ source, sink })) {
    if (nodes.has(name)) continue;
    const known = [...nodes].slice(0, MOST_NODES).join(', ');
    throw new FlowError(
      'INVALID_NODE',
      `The ${role} "${name}" is on no arc: choose from ${known}.`,
    );
  }
  if (source === sink) {
    throw new FlowError('SOURCE_IS_SINK', `"${source}" cannot be both the source and the sink.`);
  }
  if (nodes.size > MOST_NODES || arcs.length > MOST_ARCS) {
    throw new FlowError(
      'TOO_LARGE',
      `${nodes.size} nodes and ${arcs.length} arcs are too many to watch: ` +
        `the limit is ${MOST_NODES} nodes and ${MOST_ARCS} arcs.`,
    );
  }
}

/** Numbers a sketch's nodes and reads its capacities, or says why it cannot be watched. */
export function toProblem(sketch: Sketch): Problem {
  const { arcs } = sketch;
  const nodes = new Set(arcs.flatMap(([from, to]) => [from, to]));
  checkSketch(sketch, nodes);
  const names = orderNodes(sketch, nodes);
  const amounts = arcs.map(([from, to, text]) => parseCapacity(text, `${from} → ${to}`));
  return {
    names,
    network: {
      nodeCount: names.length,
      tails: arcs.map(([from]) => names.indexOf(from)),
      heads: arcs.map(([, to]) => names.indexOf(to)),
      capacities: ofOneKind(amounts),
    },
  };
}

function besideFractions(amount: Amount): number {
  const double = asDouble(amount);
  if (double !== undefined) return double;
  throw new FlowError(
    'INVALID_CAPACITY',
    `The capacity ${amount} is too long to stand beside decimals: round it to 15 digits, or write Infinity.`,
  );
}

/** The engine takes numbers or bigints but no mix. A fraction among them makes all numbers. */
function ofOneKind(amounts: Amount[]): Amount[] {
  const isFraction = (amount: Amount): boolean => typeof amount === 'number' && amount % 1 > 0;
  if (amounts.some(isFraction)) return amounts.map(besideFractions);
  // An excess can be the sum of many capacities, and is drawn with all its digits.
  const isShort = (amount: Amount): boolean =>
    typeof amount === 'number' &&
    (amount === Infinity || amount < Number.MAX_SAFE_INTEGER / MOST_ARCS);
  if (amounts.every(isShort)) return amounts;
  return amounts.map((amount) => (amount === Infinity ? amount : BigInt(amount)));
}
