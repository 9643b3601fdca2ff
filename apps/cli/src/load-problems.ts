import type * as Problems from '@preflow/problems';
import type { NetworkFile } from '@preflow/formats';
import { drawStatus, showStatus } from './io/status.js';

/** With this many arcs, a function of @preflow/problems may well take a second. */
const SLOW_ARCS = 100_000;

/**
 * Loads @preflow/problems, which `solve` need not wait for. Its functions cannot pause to show
 * progress, so on a large network the status goes up now.
 */
export async function loadProblems(file: NetworkFile, status: string): Promise<typeof Problems> {
  const problems = await import('@preflow/problems');
  if (file.network.tails.length >= SLOW_ARCS) drawStatus(status);
  else showStatus(status);
  return problems;
}
