import type { Stats } from '@preflow/core';

/** The first run, and the three later ones that a median is taken over. */
export const RUNS = 4;

/** What a run found. */
export interface Facts {
  /** The answer, on which all solvers of a problem must agree. */
  readonly value?: string;
  /** Our operation counts. */
  readonly stats?: Stats;
  /** The most memory that the process held. */
  readonly peakBytes?: number;
  /** The times of a small and a large network of one shape. */
  readonly growth?: { readonly smallMs: number; readonly largeMs: number };
  /** The longest that an async solve kept the event loop waiting. */
  readonly sliceMs?: number;
}

/** One run. */
export interface Sample extends Facts {
  /** How long it took, in milliseconds. */
  readonly ms: number;
}

/** The runs of one solver on one problem. */
export interface Timing extends Facts {
  /** The median of the later runs, in milliseconds. If `timedOut`, the limit, which is less than the true time. */
  readonly ms: number;
  /** The first run, in a process that had compiled and cached nothing. */
  readonly firstMs: number;
  /** How many runs finished. */
  readonly runs: number;
  /** Whether the first run passed the limit. */
  readonly timedOut: boolean;
}

/** When to stop a solver. */
export interface Limits {
  /** The most that a run may take. */
  readonly timeoutMs: number;
  /** A first run that takes longer than this is not repeated. */
  readonly repeatBelowMs?: number;
}

/** Whether these runs are all that will be made. */
export function enough(samples: Sample[], { repeatBelowMs = Infinity }: Limits): boolean {
  return samples.length >= RUNS || samples[0].ms > repeatBelowMs;
}

/** Sums up the runs that finished. The first counts as a later one only if it is alone. Of two, the slower counts. */
export function summarize(samples: Sample[], { timeoutMs }: Limits): Timing {
  if (samples.length === 0) return { ms: timeoutMs, firstMs: timeoutMs, runs: 0, timedOut: true };
  checkAgreement(samples.map((sample, index) => [`run ${index + 1}`, sample]));
  const later = samples.length > 1 ? samples.slice(1) : samples;
  const median = later.toSorted((a, b) => a.ms - b.ms)[later.length >> 1];
  return {
    ...median,
    peakBytes: median.peakBytes && Math.max(...samples.map(({ peakBytes = 0 }) => peakBytes)),
    sliceMs: median.sliceMs && Math.max(...samples.map(({ sliceMs = 0 }) => sliceMs)),
    firstMs: samples[0].ms,
    runs: samples.length,
    timedOut: false,
  };
}

/** Throws unless all who found a value found the same one. */
export function checkAgreement(results: [name: string, facts: Facts][]): void {
  const found = results.filter(([, { value }]) => value !== undefined);
  if (found.every(([, { value }]) => value === found[0][1].value)) return;
  const claims = found.map(([name, { value }]) => `${name} gives ${value}`);
  throw new Error(`The values disagree: ${claims.join(', ')}.`);
}
