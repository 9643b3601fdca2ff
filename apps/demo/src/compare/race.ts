import type { FamilyName } from '@preflow/generators';
import { Connection } from '../remote.js';
import { type Contender, CONTENDERS } from './contenders.js';
import type { Measurement, Stopwatch } from './stopwatch.js';

/** What to compare on. */
export interface Plan {
  /** The family of networks. */
  family: FamilyName;
  /** The last of `SIZES` to run. */
  largest: number;
  /** How long one run may take, in milliseconds. */
  timeLimit: number;
  /** Whether gap and global relabelling are on. */
  heuristics: boolean;
}

/** One contender on one network. */
export interface Run {
  /** Who ran. */
  contender: Contender;
  /** How many arcs the network has. */
  arcs: number;
  /** The outcome, unless the time ran out. */
  measurement?: Measurement;
}

/** The sizes asked of a family, in arcs. */
export const SIZES = [250, 1000, 4000, 16_000, 64_000, 250_000, 1_000_000];

const OUT_OF_TIME = new Error('Out of time.');

async function measure(
  connection: Connection<Stopwatch>,
  contender: Contender,
  { timeLimit, heuristics }: Plan,
): Promise<Measurement | undefined> {
  const timer = setTimeout(() => connection.close(OUT_OF_TIME), timeLimit);
  try {
    return await connection.call((stopwatch) => stopwatch.measure(contender, heuristics));
  } catch (error) {
    if (error === OUT_OF_TIME) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Runs each contender at growing sizes, until it runs out of time. Each has a fresh worker, so
 * that none inherits code that was compiled for another.
 */
export async function* race(plan: Plan, signal: AbortSignal): AsyncGenerator<Run> {
  for (const contender of CONTENDERS) {
    signal.throwIfAborted();
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const connection = new Connection<Stopwatch>(worker);
    const close = (): void => connection.close();
    signal.addEventListener('abort', close);
    try {
      await connection.call((stopwatch) =>
        stopwatch.warmUp(plan.family, contender, plan.heuristics),
      );
      for (const size of SIZES.filter((size) => size <= plan.largest)) {
        const arcs = await connection.call((stopwatch) => stopwatch.prepare(plan.family, size));
        const measurement = await measure(connection, contender, plan);
        yield { contender, arcs, measurement };
        if (!measurement) break;
      }
    } finally {
      signal.removeEventListener('abort', close);
      close();
    }
  }
}
