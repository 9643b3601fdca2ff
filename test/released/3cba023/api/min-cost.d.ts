import { Amount, Flows, Network, Terminals, Violation } from './core.js';

import { AsyncControls, describeFault, Names } from './shared/internal.js';

type AnyFault = Parameters<typeof describeFault>[0] | MinCostFault<Amount>;

declare function assignment(
  matrix: ArrayLike<ArrayLike<number>>,
  options?: AssignmentOptions,
): AssignmentResult;

declare function assignment(
  matrix: ArrayLike<ArrayLike<Amount>>,
  options?: AssignmentOptions,
): AssignmentResult<Amount>;

interface AssignmentOptions {
  readonly maximize?: boolean;
}

interface AssignmentResult<A extends Amount = number> {
  size: number;
  cost: A;
  exact: boolean;
  pairs: [row: number, column: number][];
}

declare function describeMinCostFault(fault: AnyFault, own: Partial<Names>): string;

interface MatchingVerdict {
  optimal: boolean;
  size: number;
  cost: Amount;
  tolerance: number;
  violations: MatchingViolation[];
}

type MatchingViolation =
  | {
      kind: 'fraction';
      pair: number;
    }
  | {
      kind: 'shared';
      node: number;
      pairs: number[];
    }
  | {
      kind: 'larger' | 'better';
      add: number[];
      drop: number[];
    };

declare const MIN_COST_METHODS: readonly ['auto', 'cost-scaling', 'network-simplex'];

type MinCostControls = AsyncControls<MinCostProgress>;

type MinCostFault<A extends Amount> =
  | {
      kind: 'lower-bound';
      arc: number;
      flow: A;
      lowerBound: A;
    }
  | {
      kind: 'supply';
      node: number;
      supply: A;
      sent: A;
    }
  | {
      kind: 'negative-cycle';
      nodes: number[];
      arcs: number[];
      saving: A;
    }
  | {
      kind: 'limit';
      value: A;
      limit: A;
    }
  | {
      kind: 'cheaper-terminals';
      paths: number[][];
      saving: A;
    };

declare function minCostFlow<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  options?: MinCostFlowOptions,
): MinCostFlowResult<A>;

declare function minCostFlowAsync<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  options?: MinCostFlowOptions & MinCostControls,
): Promise<MinCostFlowResult<A>>;

interface MinCostFlowOptions extends Requirements {
  readonly method?: MinCostMethod;
}

interface MinCostFlowResult<A extends Amount = number> {
  cost: A;
  exact: boolean;
  flows: Flows<A>;
  potentials: Flows<A>;
}

declare function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<number>,
  options?: AssignmentOptions,
): AssignmentResult;

declare function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions,
): AssignmentResult<Amount>;

declare function minCostMatchingAsync<A extends Amount = number>(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions & MinCostControls,
): Promise<AssignmentResult<A>>;

declare function minCostMaxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  options?: MinCostMaxFlowOptions,
): MinCostMaxFlowResult<A>;

declare function minCostMaxFlowAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  options?: MinCostMaxFlowOptions & MinCostControls,
): Promise<MinCostMaxFlowResult<A>>;

interface MinCostMaxFlowOptions {
  readonly limit?: Amount;
  readonly method?: MinCostMethod;
}

interface MinCostMaxFlowResult<A extends Amount = number> extends MinCostFlowResult<A> {
  value: A;
}

interface MinCostMaxFlowVerdict<A extends Amount = number> extends MinCostVerdict<A> {
  value: A;
}

type MinCostMethod = (typeof MIN_COST_METHODS)[number];

interface MinCostProgress {
  readonly phase: 'prepare' | 'max-flow' | 'network-simplex' | 'cost-scaling';
  readonly work: number;
}

interface MinCostVerdict<A extends Amount = number> {
  feasible: boolean;
  optimal: boolean;
  cost: A;
  tolerance: number;
  violations: MinCostViolation<A>[];
}

type MinCostViolation<A extends Amount = number> =
  | Violation<A>
  | ({
      message: string;
    } & MinCostFault<A>);

interface Requirements {
  readonly supplies?: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
}

declare function verifyMinCostFlow<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  requirements?: Requirements,
): MinCostVerdict<A>;

declare function verifyMinCostMatching(
  { nodeCount, tails, heads }: Omit<Network, 'capacities'>,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  options?: AssignmentOptions,
): MatchingVerdict;

declare function verifyMinCostMaxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  options?: {
    readonly limit?: Amount;
  },
): MinCostMaxFlowVerdict<A>;

export { Amount, FlowError, Network, Terminals, fromArcs } from './core.js';

export {
  type AssignmentOptions,
  type AssignmentResult,
  MIN_COST_METHODS,
  type MatchingVerdict,
  type MatchingViolation,
  type MinCostControls,
  type MinCostFault,
  type MinCostFlowOptions,
  type MinCostFlowResult,
  type MinCostMaxFlowOptions,
  type MinCostMaxFlowResult,
  type MinCostMaxFlowVerdict,
  type MinCostMethod,
  type MinCostProgress,
  type MinCostVerdict,
  type MinCostViolation,
  type Requirements,
  assignment,
  describeMinCostFault,
  minCostFlow,
  minCostFlowAsync,
  minCostMatching,
  minCostMatchingAsync,
  minCostMaxFlow,
  minCostMaxFlowAsync,
  verifyMinCostFlow,
  verifyMinCostMatching,
  verifyMinCostMaxFlow,
};
