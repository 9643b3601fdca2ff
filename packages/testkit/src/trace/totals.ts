import type { Amount, MaxFlowResult, Stats, Step } from '@preflow/core';
import { ensure, ensureSame } from '../check.js';
import type { Problem } from '../problem.js';
import type { FoundFlow } from '../solver/solver.js';
import { eachStep, Replay } from './replay.js';

/** The counter that each kind of step adds to. */
const COUNTERS: Partial<Record<Step['type'], keyof Stats>> = {
  push: 'pushes',
  send: 'pushes',
  relabel: 'relabels',
  'global-relabel': 'globalRelabels',
  gap: 'gaps',
  link: 'links',
  cut: 'cuts',
};

/**
 * Replays a trace, with or without heuristics, and returns its result. Throws unless every step
 * keeps within the capacities, and the steps add up to the result's flows and counters. The
 * problem's amounts must be exact.
 */
export function checkTrace<A extends Amount, Result extends FoundFlow = MaxFlowResult<A>>(
  problem: Problem,
  steps: Iterator<Step<A>, Result>,
): Result {
  const replay = new Replay(problem);
  const counts = new Map(Object.values(COUNTERS).map((counter) => [counter, 0]));
  const result = eachStep(steps, (step) => {
    replay.apply(step);
    const overload = replay.findOverload();
    ensure(!overload, String(overload));
    const counter = COUNTERS[step.type];
    const spellsOutSend = step.type === 'push' && step.viaTree;
    if (counter && !spellsOutSend) counts.set(counter, (counts.get(counter) ?? 0) + 1);
  });
  const flows = Array.from<Amount, bigint>(result.flows, (flow) => replay.units(flow));
  ensureSame('The flows that the steps add up to', replay.flows, flows);
  for (const [counter, count] of counts)
    ensureSame(`stats.${counter}`, result.stats[counter], count);
  return result;
}
