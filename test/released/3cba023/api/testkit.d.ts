import {
  Network,
  Amount,
  Terminals,
  FlowErrorCode,
  ForestFactory,
  Decimal,
  MinCutResult,
  MaxFlowResult,
  Step,
} from './core.js';

import fc from 'fast-check';

declare function bindSolver<
  Options extends {
    rule?: unknown;
    heuristics?: boolean;
    forest?: unknown;
  },
>(engine: Engine<Options>, options: NoInfer<Options>): Solver;

declare const CAPACITY_KINDS: readonly [
  'small integers',
  'integers',
  'integers near 2^31',
  'integers near 2^53',
  'tenths',
  'money',
  'decimals of 15 digits',
  'doubles of one magnitude',
  'doubles from 1e-150 to 1e150',
  '200-bit integers',
  'integers and Infinity',
  'bigints and Infinity',
  'decimals and stand-ins',
];

type CapacityKind = (typeof CAPACITY_KINDS)[number];

interface Case extends Problem {
  readonly id: string;
  readonly about: string;
  readonly expect: {
    readonly error?: FlowErrorCode;
    readonly value?: Amount;
    readonly exact?: boolean;
    readonly smallestSourceSide?: number[];
    readonly largestSourceSide?: number[];
  };
}

declare function checkForest(forest: ForestFactory, options?: ForestOptions): void;

declare function checkMinCost(
  problem: MinCostProblem,
  solve: () => MinCostAnswer,
): MinCostAnswer | undefined;

declare function checkMinCostSolver(solver: MinCostSolver, options?: SuiteOptions): void;

declare function checkResult(
  problem: Problem,
  result: MinCutResult<Amount> | MaxFlowResult<Amount>,
  cutNear?: 'source' | 'sink',
  truth?: Truth | undefined,
): void;

declare function checkSolver(solver: Solver, options?: SuiteOptions): void;

declare function checkTheory(
  problem: Problem,
  steps: Iterator<Step<Amount>, unknown> | Step<Amount>[],
  { rule, only }?: TheoryOptions,
): void;

declare function checkTrace<A extends Amount>(
  problem: Problem,
  steps: Iterator<Step<A>, MaxFlowResult<A>>,
): MaxFlowResult<A>;

declare function describeForest(
  runner: Runner,
  name: string,
  forest: ForestFactory,
  options?: ForestOptions,
): void;

declare function describeMinCostSolver(
  runner: Runner,
  name: string,
  solver: MinCostSolver,
  options?: SuiteOptions,
): void;

declare function describeSolver(
  runner: Runner,
  name: string,
  solver: Solver,
  options?: SuiteOptions,
): void;

interface Engine<
  Options = {
    cutNear?: 'source' | 'sink';
  },
> {
  readonly maxFlow: Solve<MaxFlowResult<Amount>, Options>;
  readonly minCut: Solve<MinCutResult<Amount>, Options>;
  readonly trace?: Solve<Iterator<Step<Amount>, MaxFlowResult<Amount>>, Options>;
}

interface ForestOptions extends SuiteOptions {
  readonly strict?: boolean;
}

type Invariant = (transition: Transition) => string | false | undefined;

type InvariantName = keyof typeof INVARIANTS;

declare const INVARIANTS: {
  'there are at most (2V-1)(V-2) relabels': ({
    after: { relabels, roles },
  }: Transition) => string | false;
  'there are at most 2VE saturating pushes': ({
    after: { saturatingPushes, roles, arcCount },
  }: Transition) => string | false;
  "non-saturating pushes are within the rule's bound": ({
    after,
    rule,
  }: Transition) => string | false;
  "relabel-to-front's list is in topological order": Invariant;
  "no node before relabel-to-front's current one overflows": Invariant;
  'fifo turns to the node that has waited longest': ({
    rule,
    before,
    after: { actor },
  }: Transition) => string | false;
  'highest-label works on a highest overflowing node': ({
    rule,
    before,
    after: { actor },
  }: Transition) => string | false | undefined;
  'a link hangs a root from an admissible arc': ({ before, step }: Transition) => string | false;
  'a send follows the tree to its root': ({
    before: { parents },
    step,
  }: Transition) => string | false | undefined;
  'no tree has more than V\u00B2/E nodes': ({
    step,
    after: { parents, arcCount },
  }: Transition) => string | false;
  'the preflow respects capacities': ({ after }: Transition) => string | false;
  "no excess but a source's is negative": ({
    after: { roles, excess },
  }: Transition) => string | undefined;
  'a push moves flow along an admissible arc': ({ before, step }: Transition) => string | false;
  'a push says whether it saturates': ({ before, step, after }: Transition) => string | false;
  'a relabel raises its node': ({ before, step }: Transition) => string | false;
  'the sources stay at V and the sinks at 0': ({
    after: { roles, height },
  }: Transition) => string | undefined;
  'every height is below 2V': ({ after: { height } }: Transition) => string | undefined;
  'no residual arc descends by more than one': ({
    after: { residual, height },
  }: Transition) => string | undefined;
  'no sink is reachable from a source': ({ after }: Transition) => string | undefined;
  'a source is reachable from every overflowing node': ({
    after,
  }: Transition) => string | undefined;
  "no sink's excess falls": ({ before, after }: Transition) => string | undefined;
  'a push makes no arc admissible': ({
    before,
    step,
    after,
  }: Transition) => string | false | undefined;
  'no admissible arc enters a node just relabelled': ({
    step,
    after,
  }: Transition) => string | false | undefined;
};

declare function largeProblems(kind?: CapacityKind): fc.Arbitrary<Problem>;

declare function loadCases(): Case[];

interface MinCostAnswer {
  readonly cost: Amount;
  readonly exact: boolean;
  readonly flows: ArrayLike<Amount>;
  readonly potentials: ArrayLike<Amount>;
}

declare function minCostOracle(problem: MinCostProblem): Decimal | 'INFEASIBLE' | 'UNBOUNDED';

interface MinCostProblem {
  readonly network: Network<Amount>;
  readonly costs: ArrayLike<Amount>;
  readonly supplies: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
}

declare function minCostProblems(
  amountKind?: CapacityKind,
  costKind?: CapacityKind,
): fc.Arbitrary<MinCostProblem>;

type MinCostSolver = (
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options: {
    supplies: ArrayLike<Amount>;
    lowerBounds?: ArrayLike<Amount>;
  },
) => MinCostAnswer;

interface Moment {
  readonly roles: Uint8Array;
  readonly sources: number[];
  readonly sinks: number[];
  readonly arcCount: number;
  readonly height: number[];
  readonly excess: bigint[];
  readonly overload: string | false;
  readonly residual: ResidualArc[];
  readonly admissible: ResidualArc[];
  readonly overflowing: number[];
  readonly actor: number | undefined;
  readonly parents: number[];
  readonly relabels: number;
  readonly saturatingPushes: number;
  readonly otherPushes: number;
}

declare function oracle<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
): Truth<A> | undefined;

interface Problem {
  readonly network: Network<Amount>;
  readonly source: Terminals;
  readonly sink: Terminals;
}

interface ResidualArc {
  readonly id: number;
  readonly from: number;
  readonly to: number;
}

interface Runner {
  describe(name: string, body: () => void): unknown;
  it(
    name: string,
    options: {
      timeout: number;
    },
    body: () => void,
  ): unknown;
}

declare function smallProblems(kind?: CapacityKind): fc.Arbitrary<Problem>;

type Solve<
  Result,
  Options = {
    cutNear?: 'source' | 'sink';
  },
> = (network: Network<Amount>, source: Terminals, sink: Terminals, options?: Options) => Result;

interface Solver extends Engine {
  readonly textbook?: boolean;
  readonly rule?: string;
}

interface SuiteOptions {
  readonly seed?: number;
  readonly runs?: number;
}

interface TheoryOptions {
  readonly rule?: string;
  readonly only?: InvariantName;
}

interface Transition {
  readonly before: Moment;
  readonly step: Step<Amount>;
  readonly after: Moment;
  readonly rule: string | undefined;
}

interface Truth<A extends Amount = Amount> {
  value: A;
  decimal: Decimal;
  smallestSourceSide: Uint8Array;
  largestSourceSide: Uint8Array;
}

export {
  CAPACITY_KINDS,
  type CapacityKind,
  type Case,
  type Engine,
  type ForestOptions,
  type InvariantName,
  type MinCostAnswer,
  type MinCostProblem,
  type MinCostSolver,
  type Problem,
  type Runner,
  type Solve,
  type Solver,
  type SuiteOptions,
  type TheoryOptions,
  type Truth,
  bindSolver,
  checkForest,
  checkMinCost,
  checkMinCostSolver,
  checkResult,
  checkSolver,
  checkTheory,
  checkTrace,
  describeForest,
  describeMinCostSolver,
  describeSolver,
  largeProblems,
  loadCases,
  minCostOracle,
  minCostProblems,
  oracle,
  smallProblems,
};
