import type { Amount } from '@preflow/core';
import { least, magnitude, MAX_LOAD, sum } from '@preflow/core/internal';
import { feasibleFlow } from '../feasible-flow.js';
import { type IntegerProblem, type IntegerSolution } from '../integer-problem.js';
import { solveIntegers } from '../methods.js';
import type { Steps } from '../run.js';
import { tightPotentials } from '../scaling/cost-scaling.js';
import type { Context } from '../task.js';
import { type LargeProblem, nextUnit, Residual } from './residual.js';

/**
 * Solves for amounts of any size. It starts from any flow that meets the supplies. If the arcs of
 * negative reduced cost have Δ of room in all, some cheapest flow is within Δ of this one on every
 * arc. So a round needs only the leading bits of each arc's room up to there, and leaves a smaller Δ.
 */
export function* inAmountRounds(
  problem: LargeProblem<Float64Array>,
  context: Context,
): Steps<{ flows: bigint[]; potentials: Float64Array }> {
  const { nodeCount, capacities, supplies } = problem;
  if (sum(capacities) + sum(supplies.map(magnitude)) <= MAX_LOAD) {
    const small = { ...problem, capacities: inUnits(capacities), supplies: inUnits(supplies) };
    const { flows, potentials } = yield* solveTightly(small, context);
    return { flows: Array.from(flows, BigInt), potentials };
  }

  const flows = Array.from<Amount, bigint>(yield* feasibleFlow(problem, context), BigInt);
  let potentials: Float64Array = new Float64Array(nodeCount);
  for (let last: bigint | undefined; ;) {
    const residual = new Residual(problem, flows);
    const { tails, heads, rooms } = residual;
    const costs = residual.costs((arc) => problem.costs[arc]);
    const gap = sum(
      rooms.filter((_, way) => costs[way] + potentials[tails[way]] < potentials[heads[way]]),
    );
    if (gap === 0n) return { flows, potentials };
    yield;

    const useful = rooms.map((room) => least(room, 2n * gap));
    const unit = (last = nextUnit(sum(useful), MAX_LOAD, last));
    const round = yield* solveTightly(
      {
        nodeCount,
        tails,
        heads,
        costs,
        capacities: inUnits(useful, unit),
        supplies: new Float64Array(nodeCount),
      },
      context,
    );
    residual.addTo(flows, (way) => BigInt(round.flows[way]) * unit);
    potentials = round.potentials;
  }
}

function inUnits(counts: readonly bigint[], unit = 1n): Float64Array {
  return new Float64Array(counts.length).map((_, index) => Number(counts[index] / unit));
}

/** A solution with the potentials nearest to 0, so that a huge cost that is unused leaves no trace. */
function* solveTightly(problem: IntegerProblem, context: Context): Steps<IntegerSolution> {
  const { flows } = yield* solveIntegers(problem, context);
  return { flows, potentials: yield* tightPotentials(problem, flows) };
}
