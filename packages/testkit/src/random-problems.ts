import { type Amount, type Arc, fromArcs } from '@preflow/core';
import { createRandom } from '@preflow/generators';
import fc from 'fast-check';
import { capacitiesOf, type CapacityKind } from './capacities.js';
import { hasBigints, type Problem, range } from './problem.js';

const MAX_SMALL_NODES = 10;
const MAX_SMALL_ARCS = 40;

/** A solver may keep its tuned path for networks of at least this many arcs, as preflow does. */
const MIN_LARGE_ARCS = 1024;

/** Two or more distinct nodes, split into sources and sinks. Half the time there is one of each. */
function terminalsAmong(nodeCount: number): fc.Arbitrary<Pick<Problem, 'source' | 'sink'>> {
  const pick = (maxLength: number): fc.Arbitrary<number[]> =>
    fc.shuffledSubarray(range(nodeCount), { minLength: 2, maxLength });
  return fc.oneof(
    pick(2).map(([source, sink]) => ({ source, sink })),
    fc.tuple(pick(Math.min(nodeCount, 5)), fc.nat(3)).map(([nodes, place]) => {
      const sources = 1 + (place % (nodes.length - 1));
      return { source: nodes.slice(0, sources), sink: nodes.slice(sources) };
    }),
  );
}

/**
 * Random multigraphs of up to 10 nodes, as a fast-check arbitrary that shrinks. They have loops,
 * parallel and opposite arcs, isolated nodes and sets of terminals.
 */
export function smallProblems(kind: CapacityKind = 'small integers'): fc.Arbitrary<Problem> {
  const capacities = capacitiesOf(kind);
  return fc.integer({ min: 2, max: MAX_SMALL_NODES }).chain((nodeCount) => {
    const node = fc.nat(nodeCount - 1);
    const maxLength = Math.min(MAX_SMALL_ARCS, 6 * nodeCount);
    const arcs = fc.array(fc.tuple(node, node, capacities), { maxLength, size: 'max' });
    return fc
      .tuple(arcs, terminalsAmong(nodeCount))
      .map(([list, terminals]) => ({ network: fromArcs(nodeCount, list), ...terminals }));
  });
}

/**
 * Random networks of just over 1,024 arcs, as a fast-check arbitrary. Some are small ones padded
 * with loops and empty arcs; the others vary in how many arcs have their opposite next to them,
 * and in how many nodes are tied to a terminal.
 */
export function largeProblems(kind: CapacityKind = 'small integers'): fc.Arbitrary<Problem> {
  const seeds = fc.noShrink(fc.nat());
  const padded = fc.tuple(smallProblems(kind), seeds).map(([small, seed]) => pad(small, seed));
  const real = fc
    .integer({ min: 40, max: 160 })
    .chain((nodeCount) => fc.tuple(fc.constant(nodeCount), terminalsAmong(nodeCount), seeds))
    .map(([nodeCount, terminals, seed]) => {
      const arcs = weave(nodeCount, terminals, capacitiesOf(kind), seed);
      return { network: fromArcs(nodeCount, arcs), ...terminals };
    });
  return fc.oneof(padded, fc.noShrink(real));
}

function pad({ network, source, sink }: Problem, seed: number): Problem {
  const { nodeCount, tails, heads, capacities } = network;
  const random = createRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const arcs = range(tails.length).map((arc): Arc<Amount> => [
    tails[arc],
    heads[arc],
    capacities[arc],
  ]);
  const zero = hasBigints(network) ? 0n : 0;
  while (arcs.length < MIN_LARGE_ARCS) {
    const tail = below(nodeCount);
    const loop = tails.length > 0 && random() < 0.5;
    const filler: Arc<Amount> = loop
      ? [tail, tail, capacities[below(tails.length)]]
      : [tail, below(nodeCount), zero];
    arcs.splice(below(arcs.length + 1), 0, filler);
  }
  return { network: fromArcs(nodeCount, arcs), source, sink };
}

function weave(
  nodeCount: number,
  { source, sink }: Pick<Problem, 'source' | 'sink'>,
  capacities: fc.Arbitrary<Amount>,
  seed: number,
): Arc<Amount>[] {
  const random = createRandom(seed);
  const oneOf = <T>(items: ArrayLike<T>): T => items[Math.floor(random() * items.length)];
  const nodes = range(nodeCount);
  const [sources, sinks] = [source, sink].map((end) => (typeof end === 'number' ? [end] : end));
  const pool = fc.sample(capacities, { seed, numRuns: 200, unbiased: true });
  // With so many paths, infinite arcs at both ends would nearly always leave no bound.
  const finite = pool.filter((capacity) => capacity !== Infinity);
  const intoSink = new Set(Array.from(sinks));
  const arcs: Arc<Amount>[] = [];
  const add = (tail: number, head: number): void => {
    arcs.push([tail, head, oneOf(intoSink.has(head) ? finite : pool)]);
  };

  const tied = oneOf([0.05, 0.7, 1]);
  for (const node of nodes) {
    if (random() >= tied) continue;
    const side = random();
    if (side < 0.55) add(oneOf(sources), node);
    if (side > 0.45) add(node, oneOf(sinks));
  }
  const twoWay = oneOf([0, 0.5, 1]);
  // Arcs between near nodes make long paths, and cuts away from the terminals.
  const spans = range(oneOf([3, 8, nodeCount]));
  while (arcs.length < MIN_LARGE_ARCS) {
    const tail = oneOf(nodes);
    const head = (tail + oneOf(spans)) % nodeCount;
    add(tail, head);
    if (random() < twoWay) add(head, tail);
  }
  return arcs;
}
