import type {
  Amount,
  MaxFlowResult,
  MinCutResult,
  Network,
  Stats,
  Step,
  Terminals,
} from '@preflow/core';

/** A minimum cut from any solver. Only preflow's own has engines to name in `stats`. */
export interface FoundCut extends Omit<MinCutResult<Amount>, 'stats'> {
  /** How many operations it took. */
  stats: Omit<Stats, 'engine'> & Partial<Stats>;
}

/** A maximum flow from any solver. */
export interface FoundFlow extends FoundCut, Pick<MaxFlowResult<Amount>, 'flows'> {}

/** A function with the arguments of `maxFlow`. */
export type Solve<Result, Options = { cutNear?: 'source' | 'sink' }> = (
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  options?: Options,
) => Result;

/** The functions of a flow library. The module `@preflow/push-relabel` fits. */
export interface Engine<Options = { cutNear?: 'source' | 'sink' }> {
  /** Finds a maximum flow and a minimum cut. */
  readonly maxFlow: Solve<FoundFlow, Options>;
  /** Finds a minimum cut. */
  readonly minCut: Solve<FoundCut, Options>;
  /** Yields the steps of `maxFlow`. Without it, the suite checks results alone. */
  readonly trace?: Solve<Iterator<Step<Amount>, FoundFlow>, Options>;
}

/** What the solver suite tests: an engine whose options are settled. */
export interface Solver extends Engine {
  /** Whether its traces are of the textbook algorithm, so that the theory must hold. */
  readonly textbook?: boolean;
  /** The name of its rule. The classic rules are held to their own order and bound. */
  readonly rule?: string;
}

/** Settles an engine's options, such as `{ rule: 'fifo', heuristics: false }`. */
export function bindSolver<
  Options extends { rule?: unknown; heuristics?: boolean; forest?: unknown },
>(engine: Engine<Options>, options: NoInfer<Options>): Solver {
  const bind =
    <Result>(solve: Solve<Result, Options>): Solve<Result> =>
    (network, source, sink, more) =>
      solve(network, source, sink, { ...options, ...more });
  const rule = options.rule ?? (options.forest ? 'dynamic-tree' : undefined);
  return {
    maxFlow: bind(engine.maxFlow),
    minCut: bind(engine.minCut),
    trace: engine.trace && bind(engine.trace),
    textbook: options.heuristics === false,
    rule: typeof rule === 'string' ? rule : undefined,
  };
}
