import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { boundaries } from './config/boundaries.js';
import { ROOT } from './config/workspace.js';

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/*.binary.ts',
    '**/coverage/',
    '.cache/',
    'docs/api/',
    'test/released/*/api/',
  ]),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'] } },
  {
    name: 'source, checked with its types',
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}', '{config,scripts,umbrella}/**/*.{ts,js}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: ROOT } },
    // tsc knows each folder's globals, and checks the JavaScript too.
    rules: { 'no-undef': 'off' },
  },
  {
    name: 'source, annotated',
    files: ['{packages,apps}/*/{src,assembly}/**/*.{ts,tsx}', '{config,scripts,umbrella}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    name: 'tests, which need no annotations',
    files: ['**/test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  boundaries,
);
