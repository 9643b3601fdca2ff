import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The fields of a package.json that the tooling reads. */
export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** A library under packages/ or a program under apps/. */
export interface Member {
  /** The folder's own name, such as `core`. */
  id: string;
  /** The folder from the repository's root, such as `packages/core`. */
  folder: string;
  manifest: Manifest;
}

/** The repository's root. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** For the compiler: where the source of each name that users import is. */
export const SOURCE_PATHS = {
  preflow: [join(ROOT, 'umbrella/index.ts')],
  'preflow/*': [join(ROOT, 'packages/*/src/index.ts')],
  '@preflow/*': [join(ROOT, 'packages/*/src/index.ts')],
  '@preflow/push-relabel/internal': [join(ROOT, 'packages/push-relabel/src/internal.ts')],
  '@preflow/core/internal': [join(ROOT, 'packages/core/src/internal.ts')],
};

/** Reads the package.json in a folder. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The workspace's members under one of its two folders. */
export function members(parent: 'packages' | 'apps'): Member[] {
  return readdirSync(join(ROOT, parent))
    .filter((id) => existsSync(join(ROOT, parent, id, 'package.json')))
    .map((id) => ({
      id,
      folder: `${parent}/${id}`,
      manifest: readManifest(join(ROOT, parent, id)),
    }));
}

/** The names of the packages that a manifest's code may load once it is installed. */
export function runtimeDependencies(manifest: Manifest): string[] {
  return Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
}

/** One of our packages by its name, and the siblings that it needs. Empty for any other name. */
export function packagesNeededBy(name: string): Member[] {
  const member = members('packages').find(({ manifest }) => manifest.name === name);
  return member ? [member, ...runtimeDependencies(member.manifest).flatMap(packagesNeededBy)] : [];
}

/** Where `npm run tarballs` puts a package, by its folder's name, or the umbrella, `preflow`. */
export function tarballOf(id: string): string {
  return join(ROOT, 'tarballs', `${id}.tgz`);
}
