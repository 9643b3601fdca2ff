// What a grid's costs mean, written without the package's own code.
import { scaleOf } from '@preflow/core/internal';
import { minCut } from '@preflow/push-relabel';

export const at = (costs, cell) => (typeof costs === 'object' ? costs[cell] : costs);
export const countCells = (shape) => shape.reduce((product, side) => product * side);

/** Each tied pair, as [first, second, cost, reverseCost]. */
export function pairsOf(shape, ties) {
  const [width, height, depth = 1] = shape;
  const pairs = [];
  for (const { step, cost, reverseCost = cost } of ties) {
    for (let cell = 0; cell < width * height * depth; cell++) {
      const x = (cell % width) + step[0];
      const y = (Math.floor(cell / width) % height) + step[1];
      const z = Math.floor(cell / width / height) + (step[2] ?? 0);
      if (x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth) continue;
      pairs.push([cell, x + width * (y + height * z), at(cost, cell), at(reverseCost, cell)]);
    }
  }
  return pairs;
}

/** Tries every cut, in bigints. `costOf` gives a cut's units, or Infinity. */
export function bruteForce(shape, { fromSource, toSink, ties }) {
  const cells = Array.from({ length: countCells(shape) }, (_, cell) => cell);
  const own = cells.map((cell) => [at(fromSource, cell), at(toSink, cell)]);
  const pairs = pairsOf(shape, ties);
  const scale = scaleOf([...own.flat(), ...pairs.flatMap((pair) => pair.slice(2))]);
  const count = (cost) => (cost === Infinity ? cost : scale.count(cost));
  const ownUnits = own.map((costs) => costs.map(count));
  const pairUnits = pairs.map(([a, b, ...costs]) => [a, b, ...costs.map(count)]);
  const costOf = (sides) => {
    const paid = cells.map((cell) => ownUnits[cell][sides[cell]]);
    for (const [a, b, cost, back] of pairUnits) {
      if (sides[a] !== sides[b]) paid.push(sides[a] ? cost : back);
    }
    return paid.includes(Infinity) ? Infinity : paid.reduce((total, units) => total + units);
  };
  let [least, smallest, largest] = [Infinity, 0, 0];
  const sidesOf = (mask) => Uint8Array.from(cells, (cell) => (mask >> cell) & 1);
  for (let mask = 0; mask < 2 ** cells.length; mask++) {
    const units = costOf(sidesOf(mask));
    if (units < least) [least, smallest, largest] = [units, mask, mask];
    else if (units === least) [smallest, largest] = [smallest & mask, largest | mask];
  }
  return { scale, least, costOf, source: sidesOf(smallest), sink: sidesOf(largest) };
}

/** `minCut` on the listed network. No cost may be negative. */
export function cutByListing(shape, { fromSource, toSink, ties }, options?) {
  const count = countCells(shape);
  const network = { nodeCount: count + 2, tails: [], heads: [], capacities: [] };
  const add = (tail, head, capacity) => {
    network.tails.push(tail);
    network.heads.push(head);
    network.capacities.push(capacity);
  };
  for (let cell = 0; cell < count; cell++) {
    add(count, cell, at(fromSource, cell));
    add(cell, count + 1, at(toSink, cell));
  }
  for (const [a, b, cost, back] of pairsOf(shape, ties)) {
    add(a, b, cost);
    add(b, a, back);
  }
  const { value, exact, sourceSide } = minCut(network, count, count + 1, options);
  return { value, exact, sourceSide: sourceSide.slice(0, count) };
}
