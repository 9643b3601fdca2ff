import { NoKernel, type Steps, wantsKernel } from '@preflow/core/internal';
import { feasibleFlow } from './feasible-flow.js';
import type { IntegerProblem, IntegerSolution } from './integer-problem.js';
import { NetworkSimplex } from './kernel/simplex.js';
import { CostScaling } from './scaling/cost-scaling.js';
import type { Context } from './task.js';
import { inTurns, Player } from './turns.js';

/** A step of cost scaling takes about as long as this many of the compiled simplex. */
const SCALING_WEIGHT = 8;

/**
 * Solves a problem in integers by the method that the caller chose, or by cost scaling wherever the
 * simplex's kernel cannot run. Throws `INFEASIBLE`.
 */
export function* solveIntegers(problem: IntegerProblem, context: Context): Steps<IntegerSolution> {
  const { method } = context;
  try {
    if (method !== 'cost-scaling' && wantsKernel(true)) return yield* withSimplex(problem, context);
  } catch (error) {
    if (!(error instanceof NoKernel)) throw error;
  }
  return yield* scalingPlayer(problem, context).playToEnd();
}

function scalingPlayer(problem: IntegerProblem, context: Context): Player {
  const { run } = context;
  let scaling: CostScaling | undefined;
  function* solve(): Steps<IntegerSolution> {
    yield* feasibleFlow(problem, context);
    run.phase = 'cost-scaling';
    yield;
    return yield* (scaling = new CostScaling(problem)).solve();
  }
  return new Player(run, 'max-flow', solve(), () => SCALING_WEIGHT * (scaling?.work ?? 0));
}

function* withSimplex(problem: IntegerProblem, context: Context): Steps<IntegerSolution> {
  const { run, method } = context;
  const simplex = new NetworkSimplex();
  try {
    const first = new Player(run, 'network-simplex', simplex.solve(problem), () => simplex.work);
    if (method === 'network-simplex') return yield* first.playToEnd();
    return yield* inTurns(problem, first, () => simplex.unsent(), scalingPlayer(problem, context));
  } finally {
    simplex.end();
  }
}
