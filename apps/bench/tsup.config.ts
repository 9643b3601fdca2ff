import { defineConfig } from 'tsup';

/** The packages stay outside the bundle, so what is timed is the code that users install. */
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts', 'src/peak-memory.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
});
