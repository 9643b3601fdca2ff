import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';
import { compileChecked } from '../scripts/bootstrap/kernels.js';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

/** In place of each kernel, a build of it with assertions and bounds checks. The apps test the other. */
const checkedKernels: Plugin = {
  name: 'checked-kernels',
  enforce: 'pre',
  resolveId: (name, importer = '') =>
    name.endsWith('.binary.js') ? compileChecked(join(dirname(importer), name)) : null,
};

/** Tests import sibling packages from source, so a package is tested and watched with no build. */
export default defineConfig({
  plugins: [checkedKernels],
  resolve: {
    alias: [
      { find: /^@preflow\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@preflow\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // A package's files share a process, since a new one for each costs more than most of them do.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
  },
});
