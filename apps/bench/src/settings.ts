import type { FamilyName } from '@preflow/generators';
import type { RuleName } from '@preflow/push-relabel';
import type { PeerName } from './rivals/peers.js';

/** The forests that `--forests` chooses from. */
export const FOREST_NAMES = ['splay', 'naive'] as const;

/** The name of a forest. */
export type ForestName = (typeof FOREST_NAMES)[number];

/** What the command line chose. */
export interface Settings {
  /** Replaces the families that a section would take. */
  readonly families?: FamilyName[];
  /** Replaces the rules that a section would take. */
  readonly rules?: RuleName[];
  /** The forests to run the tree rule on. */
  readonly forests: ForestName[];
  /** The C++ libraries to run. */
  readonly peers: PeerName[];
  /** The seed of every network. */
  readonly seed: number;
  /** Multiplies every size. */
  readonly scale: number;
  /** Whether arcs come in random order. */
  readonly shuffle: boolean;
  /** The seconds that a run may take. */
  readonly timeout: number;
}
