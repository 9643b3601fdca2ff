import { wantsKernel } from '@preflow/core/internal';
import type { EngineKind } from './engine.js';
import { KERNEL } from './kernel/engine.js';
import { LARGE_NETWORK } from './limits.js';
import type { Settings } from './options.js';
import { TEXTBOOK } from './textbook-engine.js';

/**
 * The engine to try first. If it throws `NoKernel`, the textbook takes over.
 *
 * @param hasFailed - Whether that has happened to this solver, which then keeps the textbook's flow.
 */
export function chooseEngine(arcCount: number, settings: Settings, hasFailed: boolean): EngineKind {
  const pays = arcCount >= LARGE_NETWORK && !hasFailed;
  return settings.adapts && wantsKernel(pays) ? KERNEL : TEXTBOOK;
}
