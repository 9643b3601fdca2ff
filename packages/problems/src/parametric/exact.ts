import { type Amount, markReachable, sum, toDecimal, withTerminals } from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';
import { buildAdjacency } from '../graph/adjacency.js';
import { ANY_PRICE, bisection, type Bracket, narrow } from './bracket.js';
import { ALWAYS, breakEven, NEVER, type Price } from './price.js';

/** An arc whose capacity is a count of units, or `Infinity`. */
interface ExactArc {
  readonly tail: number;
  readonly head: number;
  readonly capacity: Amount;
}

/** Some nodes, and all the arcs that touch them. */
export interface Region {
  readonly nodes: number[];
  readonly arcs: ExactArc[];
}

interface Piece extends Region {
  readonly bracket: Bracket;
}

/** The smallest best set at a price. If no set gains at that price, also the one just above it. */
interface BestSets {
  readonly best: Uint8Array;
  readonly justAbove: () => Uint8Array;
}

/**
 * Finds thresholds as `estimate` does, but in bigints, and with a fresh solve for every cut. It is
 * for the small networks that an estimate leaves in doubt. It changes `weights`.
 */
export function exactThresholds(weights: bigint[], slopes: bigint[], regions: Region[]): Price[] {
  const thresholds = weights.map(() => NEVER);
  /** Each node's place in its piece. */
  const place = new Int32Array(weights.length);
  const pieces: Piece[] = regions.map((region) => ({ ...region, bracket: ANY_PRICE }));

  const bestSets = ({ nodes, arcs }: Piece, { above, below }: Price): BestSets => {
    // With no slopes, any price will do.
    const factor = below === 0n ? 1n : below;
    nodes.forEach((node, index) => (place[node] = index));
    const tails = arcs.map(({ tail }) => place[tail]);
    const heads = arcs.map(({ head }) => place[head]);
    const capacities = arcs.map(({ capacity }) =>
      typeof capacity === 'bigint' ? capacity * factor : capacity,
    );
    const worths = nodes.map((node) => weights[node] * factor + slopes[node] * above);
    const network = { nodeCount: nodes.length, tails, heads, capacities };
    const { sourceSide, flows } = maxFlow(...withTerminals(network, worths));
    const justAbove = (): Uint8Array => {
      const pairs = buildAdjacency(nodes.length, tails.concat(heads), heads.concat(tails));
      const hasRoom = (arc: number): boolean =>
        arc < arcs.length ? flows[arc] < capacities[arc] : flows[arc - arcs.length] > 0;
      const rising = Uint8Array.from(nodes, (node) => Number(slopes[node] > 0n));
      return markReachable(pairs, rising, (slot) => hasRoom(pairs.arc[slot]));
    };
    return { best: sourceSide, justAbove };
  };

  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const { nodes, arcs, bracket } = piece;
    if (arcs.length === 0) {
      for (const node of nodes) thresholds[node] = breakEven(weights[node], slopes[node]);
      continue;
    }
    const slope = sum(nodes.map((node) => slopes[node]));
    const trial = slope > 0n ? bisection(bracket) : undefined;
    const price =
      trial === undefined ? breakEven(sum(nodes.map((node) => weights[node])), slope) : at(trial);
    const { best, justAbove } = bestSets(piece, price);
    const isIn = (node: number): boolean => best[place[node]] === 1;
    if (slope === 0n) {
      for (const node of nodes.filter(isIn)) thresholds[node] = ALWAYS;
    } else if (trial === undefined && !nodes.some(isIn)) {
      const joins = justAbove();
      for (const node of nodes) if (joins[place[node]] === 1) thresholds[node] = price;
    } else {
      for (const { tail, head, capacity } of arcs) {
        if (!isIn(tail) || isIn(head)) continue;
        weights[tail] -= BigInt(capacity);
        weights[head] += BigInt(capacity);
      }
      for (const side of [true, false]) {
        const own = nodes.filter((node) => isIn(node) === side);
        pieces.push({
          nodes: own,
          arcs: arcs.filter(({ tail, head }) => isIn(tail) === side && isIn(head) === side),
          bracket: narrow(bracket, price.value, side, own.length),
        });
      }
    }
  }
  return thresholds;
}

function at(value: number): Price {
  const { digits, places } = toDecimal(value);
  return { above: digits, below: 10n ** BigInt(places), value };
}
