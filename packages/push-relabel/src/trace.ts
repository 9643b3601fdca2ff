import {
  type Amount,
  checkOptionNames,
  invalidOption,
  type MaxFlowResult,
  type Network,
  type Step,
  type Steps,
  type Terminals,
} from '@preflow/core/internal';
import type { FlowOptions } from './options.js';
import { guarded, readProblem } from './problem.js';
import { Recorder } from './recorder.js';
import { Solver } from './solver.js';

const OPTION_NAMES = ['ruleState'];

/** A rule's state costs O(V) a step, so by default only networks of up to this size get it. */
const MAX_NODES_WITH_STATE = 1000;

/** The options of `trace`. */
export interface TraceOptions extends FlowOptions {
  /** Whether steps carry the rule's `state`. Default: yes, for up to 1,000 nodes. */
  readonly ruleState?: boolean;
}

/**
 * Yields the engine's steps as it takes them, and returns the maximum flow. Invalid arguments
 * throw at once. Under `'auto'` it shows `'partial-augment'`, which `'auto'` runs on small networks.
 */
export function trace<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  options?: TraceOptions,
): Generator<Step<A>, MaxFlowResult<A>> {
  const problem = readProblem(network, source, sink, options);
  checkOptionNames(options, OPTION_NAMES);
  const { ruleState = network.nodeCount <= MAX_NODES_WITH_STATE } = options ?? {};
  if (typeof ruleState !== 'boolean') throw invalidOption('ruleState', ruleState, 'true or false');
  const recorder = new Recorder(ruleState);
  const solve = new Solver(problem, recorder).solve(true, 1);
  return drain(solve as Steps<MaxFlowResult<A>>, recorder.steps as Step<A>[]);
}

function* drain<S, R>(solve: Steps<R>, steps: S[]): Generator<S, R> {
  for (;;) {
    const next = guarded(() => solve.next());
    yield* steps.splice(0);
    if (next.done) return next.value;
  }
}
