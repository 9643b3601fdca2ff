import { batch, signal } from '@preact/signals';
import { messageOf } from '../format.js';
import { isCancellation } from '../remote.js';
import { type Plan, race, type Run } from './race.js';

/** What the form says. */
export const plan = signal<Plan>({
  family: 'rmf-long',
  largest: 64_000,
  timeLimit: 1000,
  heuristics: true,
});

/** The runs so far, with the plan that they were made by, and whether that has been seen through. */
export const results = signal<{ plan: Plan; runs: Run[]; isWhole?: boolean } | undefined>(
  undefined,
);

/** Stops the comparison, while one is running. */
export const running = signal<AbortController | undefined>(undefined);

/** Why the last comparison broke off, unless the user stopped it. */
export const failure = signal<string | undefined>(undefined);

/** Runs the plan, and shows each result as it comes. */
export async function start(): Promise<void> {
  const controller = new AbortController();
  let latest = { plan: plan.value, runs: [] as Run[] };
  batch(() => {
    running.value = controller;
    results.value = latest;
    failure.value = undefined;
  });
  try {
    for await (const run of race(latest.plan, controller.signal)) {
      const { runs } = latest;
      const at = runs.findIndex(
        ({ contender, arcs }) => contender === run.contender && arcs === run.arcs,
      );
      results.value = latest = { ...latest, runs: at < 0 ? [...runs, run] : runs.with(at, run) };
    }
    results.value = { ...latest, isWhole: true };
  } catch (error) {
    if (!isCancellation(error)) failure.value = messageOf(error);
  } finally {
    running.value = undefined;
  }
}
