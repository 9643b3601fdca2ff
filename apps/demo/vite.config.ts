import { defineConfig } from 'vite';
import shared from '../../config/vitest.js';

export default defineConfig({
  // Relative addresses let the page be served from any folder.
  base: './',
  resolve: shared.resolve,
  // As modules, the workers load a format's parser only when a file needs it.
  worker: { format: 'es' },
  // Vite's scan misses what only workers import, and reloads the page when it meets one later.
  optimizeDeps: { entries: ['index.html', 'src/**/worker.ts'] },
});
