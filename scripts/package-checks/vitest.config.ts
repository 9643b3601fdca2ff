import { defineConfig } from 'vitest/config';

/** Checks the tarballs from outside the repository, as users get them. Needs the npm registry. */
export default defineConfig({
  test: {
    dir: 'scripts/package-checks',
    reporters: 'verbose',
    testTimeout: 900_000,
  },
});
