// Packs every package and the umbrella into tarballs/, from where `npm install` takes them.
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { members, ROOT, tarballOf } from '../config/workspace.js';
import { run } from './run.js';

rmSync(join(ROOT, 'tarballs'), { recursive: true, force: true });

// The umbrella goes first: packing it builds everything.
for (const { id, folder } of [{ id: 'preflow', folder: '.' }, ...members('packages')]) {
  // Unlike `npm pack`, this turns `workspace:` ranges into versions.
  run('pnpm', ['pack', '--out', tarballOf(id)], { cwd: join(ROOT, folder) });
  console.log(relative(ROOT, tarballOf(id)));
}
