import type { Amount, Terminals } from '@preflow/core';

/** What is written of a solved network. `maxFlow`'s result is one. */
export interface Solution {
  /** The value of the flow. */
  readonly value: Amount;
  /** Whether the solver rounded nothing. */
  readonly exact: boolean;
  /** The flow on each arc. */
  readonly flows: ArrayLike<Amount>;
  /** 1 for a node on the source's side of the minimum cut. */
  readonly sourceSide: Uint8Array;
  /** The arcs that leave the source's side. */
  readonly cutArcs: readonly number[];
  /** The source, for DOT to mark. */
  readonly source?: Terminals;
  /** The sink, for DOT to mark. */
  readonly sink?: Terminals;
}

/** What is written of a cheapest flow. The results of `minCostFlow` and `minCostMaxFlow` will do. */
export interface CostSolution extends Pick<Solution, 'exact' | 'flows' | 'source' | 'sink'> {
  /** The total cost. */
  readonly cost: Amount;
  /** How much goes from the source to the sink, if the problem has those. */
  readonly value?: Amount;
  /** A price at each node, which proves that no flow is cheaper. */
  readonly potentials: ArrayLike<Amount>;
  /** A minimum cut, to write beside a flow that is a maximum one. */
  readonly cut?: Pick<Solution, 'sourceSide' | 'cutArcs'>;
  /** What is left of each node's supply, if the supplies were only limits. */
  readonly unused?: ArrayLike<Amount>;
}

/** What is written of a transport plan. The result of `networkTransport` will do. */
export interface TransportSolution extends Pick<CostSolution, 'cost' | 'exact' | 'flows'> {
  /** The sum of the flows. */
  readonly shipped: Amount;
  /** What is left of each node's supply. */
  readonly unused: ArrayLike<Amount>;
  /** What is left of each node's demand. */
  readonly unmet: ArrayLike<Amount>;
  /** Each node's price as a plant. */
  readonly rowPrices: ArrayLike<Amount>;
  /** Each node's price as a town. */
  readonly columnPrices: ArrayLike<Amount>;
}

/** What is written of an assignment. */
export interface PairSolution {
  /** The total cost. */
  readonly cost: Amount;
  /** Whether that was not rounded. */
  readonly exact: boolean;
  /** The file's edge for each chosen pair. */
  readonly edges: readonly number[];
}

/** What is written of each edge after its two ends, by the name of the column or field. */
export type Columns = Readonly<Record<string, (edge: number) => Amount | boolean>>;

/** Yields the indices below `count`. */
export function* range(count: number): Generator<number> {
  for (let index = 0; index < count; index++) yield index;
}
