import { wantsKernel } from '@preflow/core/internal';
import type { EngineKind } from './engine.js';
import { KERNEL } from './kernel/engine.js';
import { LARGE_NETWORK } from './limits.js';
import type { Settings } from './options.js';
import { TEXTBOOK } from './textbook-engine.js';

/** The engine to try first. If it throws `NoKernel`, the textbook takes over. */
export function chooseEngine(arcCount: number, settings: Settings): EngineKind {
  return settings.adapts && wantsKernel(arcCount >= LARGE_NETWORK) ? KERNEL : TEXTBOOK;
}
