import { builtinModules } from 'node:module';
import type { Linter } from 'eslint';
import { noCircles } from './circles.js';
import { type Member, members, runtimeDependencies } from './workspace.js';

/** The direction of imports: the siblings that each package's source may use. Apps may use any. */
const BELOW: Record<string, string[] | undefined> = {
  core: [],
  'push-relabel': ['core'],
  'dynamic-tree': ['core'],
  dimacs: ['core'],
  generators: ['core'],
  testkit: ['core', 'generators'],
  grid: ['core', 'push-relabel'],
  problems: ['core', 'push-relabel'],
  'min-cost': ['core', 'push-relabel'],
  graphology: ['core', 'push-relabel', 'problems', 'min-cost'],
  formats: ['core', 'dimacs'],
};

const NODE_GLOBALS = [
  ...['Buffer', 'process', 'global', 'require', 'module', '__dirname', '__filename'],
  ...['setImmediate', 'clearImmediate'],
];
const NO_NODE = 'Packages run in browsers and workers too, so Node APIs belong in apps/.';

const packages = members('packages');
const apps = members('apps');

/** A ban on every import whose specifier matches `regex`. */
interface Ban {
  regex: string;
  message: string;
}

const nodeModules: Ban = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: NO_NODE };

const pathsIntoSiblings: Ban = {
  regex: `[.][.]/(packages/|apps/)?(${[...packages, ...apps].map(({ id }) => id).join('|')})/(src|dist)/`,
  message: 'Import another package by its name, not by a path into it.',
};

/** The siblings that a member's source may import, by name. */
function siblingsBelow(member: Member): string[] {
  const ids = apps.includes(member) ? packages.map(({ id }) => id) : (BELOW[member.id] ?? []);
  return ids.map((id) => `@preflow/${id}`);
}

function upward(member: Member): Ban {
  const below = siblingsBelow(member);
  return {
    regex: `^(?!(${below.join('|')})(/internal)?$)(@preflow/|preflow(/|$))`,
    message: `Imports point down only: ${member.id} may import ${below.join(', ') || 'no sibling'}.`,
  };
}

/** Siblings resolve to source whether declared or not, so only lint sees a missing dependency. */
function undeclared(siblings: string[], declared: string[], field: string): Ban {
  const missing = siblings.filter((name) => !declared.includes(name));
  return { regex: `^(${missing.join('|')})$`, message: `Add it to package.json's ${field} first.` };
}

function banning(files: string, bans: Ban[]): Linter.Config {
  const patterns = [...bans, pathsIntoSiblings];
  // no-restricted-imports does not see import(), and a selector's regex cannot hold a slash.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

function importRules(member: Member): Linter.Config[] {
  const { folder, manifest } = member;
  const runtime = runtimeDependencies(manifest);
  const development = [manifest.name, ...runtime, ...Object.keys(manifest.devDependencies ?? {})];
  const everySibling = packages.map((sibling) => sibling.manifest.name);
  return [
    banning(`${folder}/src/**`, [
      upward(member),
      undeclared(siblingsBelow(member), runtime, 'dependencies'),
      ...(packages.includes(member) ? [nodeModules] : []),
    ]),
    banning(`${folder}/test/**`, [undeclared(everySibling, development, 'devDependencies')]),
  ];
}

/** The ESLint rules that say who may import what, refuse circles, and keep Node out of the libraries. */
export const boundaries: Linter.Config[] = [
  ...[...packages, ...apps].flatMap(importRules),
  {
    files: ['{packages,apps}/*/src/**', '{config,scripts,umbrella}/**/*.{ts,js}'],
    plugins: { preflow: { rules: { 'no-circles': noCircles } } },
    rules: { 'preflow/no-circles': 'error' },
  },
  {
    files: ['packages/*/src/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: NODE_GLOBALS.map((name) => ({ name, message: NO_NODE })),
          checkGlobalObject: true,
        },
      ],
    },
  },
];
