import { defineConfig } from 'vitest/config';
import shared from '../../config/vitest.js';

/**
 * The kernels are those that the page is built with. `--mode timing` runs the programs that print
 * times, which are no part of the tests.
 */
export default defineConfig(({ mode }) => ({
  resolve: shared.resolve,
  test: { ...shared.test, ...(mode === 'timing' && { include: ['test/*.timing.ts'] }) },
}));
