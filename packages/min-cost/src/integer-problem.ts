/** A network with a price on each arc. */
export interface PricedArcs {
  readonly nodeCount: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly costs: Float64Array;
}

/**
 * What the methods solve. Every number is a finite integer, and the supplies add up to 0. No cost
 * passes `largestCost`, and the capacities and supplies together do not pass `MAX_LOAD`.
 */
export interface IntegerProblem extends PricedArcs {
  readonly capacities: Float64Array;
  readonly supplies: Float64Array;
}

/** A cheapest flow, and the potentials that prove it. */
export interface IntegerSolution {
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
}

/** With no cost above this, the costs of 16 paths can be added exactly in a double. */
export function largestCost(nodeCount: number): number {
  return Math.floor(2 ** 49 / (nodeCount + 1));
}

/** The largest of the numbers, without its sign. */
export function largestMagnitude(numbers: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < numbers.length; index++) {
    const size = Math.abs(numbers[index]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** The least of the numbers, or 0 if none is negative. */
export function leastOrZero(numbers: Float64Array): number {
  let least = 0;
  for (let index = 0; index < numbers.length; index++) {
    if (numbers[index] < least) least = numbers[index];
  }
  return least;
}

/** Whether the methods must decide an arc's flow. A loop or an arc of no capacity decides itself. */
export function isOpen({ tails, heads, capacities }: IntegerProblem, arc: number): boolean {
  return capacities[arc] > 0 && tails[arc] !== heads[arc];
}

/** The flow on each arc that is not open, and 0 on the others. */
export function forcedFlows(problem: IntegerProblem): Float64Array {
  const { costs, capacities } = problem;
  const flows = new Float64Array(costs.length);
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] < 0 && !isOpen(problem, arc)) flows[arc] = capacities[arc];
  }
  return flows;
}
