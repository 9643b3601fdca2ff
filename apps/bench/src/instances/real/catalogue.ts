import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { generate } from '@preflow/generators';
import { type Instance, unreadable } from '../file.js';
import { dense, hubs, matching, readGraph } from './graphs.js';
import { readPicture } from './picture.js';
import { pit } from './pit.js';
import { scan, stereo } from './scenes.js';
import { regions, strokes } from './segmentation.js';

/** Where the real problems come from. */
export interface Sources {
  /** The folder of public data. */
  readonly data: string;
  /** PNG files, in that folder or by their full paths. The default is camera.png. */
  readonly pictures?: string[];
  /** The seed of the problems that are generated. */
  readonly seed?: number;
  /** Multiplies their sizes. */
  readonly scale?: number;
}

/** A problem that has not been built yet. */
export interface RealProblem {
  /** What it asks. */
  readonly kind: RealKind;
  /** Its kind, and the name of its file if it has one. */
  readonly name: string;
  /** The path of its file, if that is not there. */
  readonly missing?: string;
  /** Builds it. */
  readonly build: () => Instance;
}

type Recipe =
  | { files: string[] | 'pictures'; read(path: string): Instance }
  | { generate(scale: number, seed: number): Instance };

/** The file of GitHub's developers and who follows whom. */
export const SOCIAL_NETWORK = ['musae_git_edges.csv'];

/** A side of a picture or a volume, when its pixels are multiplied by `scale`. */
function side(full: number, scale: number, dimensions: number): number {
  return Math.max(2, Math.round(full * scale ** (1 / dimensions)));
}

const RECIPES = {
  'regions-light': { files: 'pictures', read: (path) => regions(readPicture(path), 40) },
  'regions-smooth': { files: 'pictures', read: (path) => regions(readPicture(path), 400) },
  'strokes-4': { files: 'pictures', read: (path) => strokes(readPicture(path), 4) },
  'strokes-8': { files: 'pictures', read: (path) => strokes(readPicture(path), 8) },
  stereo: { generate: (scale, seed) => stereo(side(740, scale, 2), side(500, scale, 2), seed) },
  volume: { generate: (scale, seed) => regions(scan(side(65, scale, 3), seed), 100) },
  pit: { files: ['bauxitemed.dat'], read: (path) => pit(path, 120, 120) },
  hubs: { files: SOCIAL_NETWORK, read: (path) => hubs(readGraph(path)) },
  dense: { files: SOCIAL_NETWORK, read: (path) => dense(readGraph(path), 25) },
  matching: { files: ['net25.mtx', 'bayer10.mtx'], read: matching },
  roads: {
    generate: (scale, seed) => generate('roads', { arcs: Math.ceil(80_000 * scale), seed }),
  },
  evacuation: {
    generate: (scale, seed) => generate('evacuation', { arcs: Math.ceil(1e6 * scale), seed }),
  },
} satisfies Record<string, Recipe>;

/** A kind of real problem. */
export type RealKind = keyof typeof RECIPES;

/** Every kind of real problem. */
export const REAL_KINDS = Object.keys(RECIPES) as RealKind[];

/** The kinds that are pictures or volumes. */
export const GRID_KINDS: RealKind[] = [
  'regions-light',
  'regions-smooth',
  'strokes-4',
  'strokes-8',
  'stereo',
  'volume',
];

/** Lists every kind of problem, once for each file that it is made from. */
export function realProblems(sources: Sources): RealProblem[] {
  const { data, pictures = ['camera.png'], seed = 1, scale = 1 } = sources;
  return REAL_KINDS.flatMap((kind): RealProblem[] => {
    const recipe: Recipe = RECIPES[kind];
    if ('generate' in recipe)
      return [{ kind, name: kind, build: () => recipe.generate(scale, seed) }];
    return (recipe.files === 'pictures' ? pictures : recipe.files).map((file) => {
      const path = resolve(data, file);
      return {
        kind,
        name: `${kind}, ${basename(file)}`,
        missing: existsSync(path) ? undefined : path,
        build: () => naming(path, () => recipe.read(path)),
      };
    });
  });
}

function naming(path: string, read: () => Instance): Instance {
  try {
    return read();
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
