import { defineConfig, type Options } from 'tsup';

const shared: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Declarations are most of a build's time, and `npm test` reads its types from the source.
  dts: !process.env.PREFLOW_SKIP_TYPES,
  clean: true,
};

/** The main entry only passes on names of the internal one, so that each class exists once. */
const passOn: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'pass-on',
  setup(build) {
    const path = `./internal${build.initialOptions.outExtension?.['.js'] ?? '.js'}`;
    build.onResolve({ filter: /^[.]/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path, external: true },
    );
  },
};

/** How a package with an `internal` entry is built. */
export const withInternal = defineConfig([
  { ...shared, clean: false, esbuildPlugins: [passOn] },
  { ...shared, clean: false, entry: ['src/internal.ts'] },
]);

/** How every other package under packages/ is built. */
export default shared;
