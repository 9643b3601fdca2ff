import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../config/workspace.js';
import { sourceProgram } from './source-program.js';

const PRELUDE = `
import * as m from '@preflow/min-cost';
const finite = m.fromArcs(2, [[0, 1, 3]]);
const endless = m.fromArcs(2, [[0, 1, Infinity]]);
const big = m.fromArcs(2, [[0, 1, 3n]]);
declare const unknown: m.Network<m.Amount>;
declare const either: m.Amount[];
`;

/** Each call, with `N` for a network and `[C]` for costs. */
const CALLS = [
  'm.minCostFlow(N, [C]).cost',
  '(await m.minCostFlowAsync(N, [C])).flows[0]',
  'm.minCostFlow(N, [C], { partial: true }).unused[0]',
  'm.minCostMaxFlow(N, 0, 1, [C]).value',
  '(await m.minCostMaxFlowAsync(N, 0, 1, [C])).potentials[0]',
  'm.verifyMinCostFlow(N, [C], [0]).cost',
  'm.verifyMinCostMaxFlow(N, 0, 1, [C], [0]).value',
  'm.minCostMatching(1, 1, [[0, 0]], [C]).cost',
  '(await m.minCostMatchingAsync(1, 1, [[0, 0]], [C])).cost',
  'm.assignment([[C]]).cost',
  'm.transport([[C]], [C], [C]).shipped',
  '(await m.transportAsync([[C]], [C], [C])).shipments[0][2]',
  'm.networkTransport(N, [C], [C], [C]).unmet[0]',
  '(await m.networkTransportAsync(N, [C], [C], [C])).cost',
];

const CASES = [
  ...[
    ['finite', '[5]', 'number'],
    ['finite', 'new Float32Array(1)', 'number'],
    ['big', '[5n]', 'bigint'],
    ['endless', '[5n]', 'bigint'],
    ['unknown', 'either', 'number | bigint'],
  ].flatMap(([network, costs, type]) =>
    CALLS.map((call) => [call.replace('(N', `(${network}`).replaceAll('[C]', costs), type]),
  ),
  ['m.transport([[5n, Infinity]], [1n], [1n, 0n]).cost', 'bigint'],
  ['m.minCostFlow<bigint>(big, either).cost', 'bigint'],
  ['m.minCostMaxFlow<number>(finite, 0, 1, either).cost', 'number'],
  ['m.minCostFlow(m.fromArcs(0, []), []).cost', 'number'],
  ['(await (either[0] ? m.minCostFlow : m.minCostFlowAsync)(big, either)).cost', 'bigint'],
  ['m.minCostFlow(finite, [5]).unused?.[0]', 'undefined | number'],
];

test('the type of a result of least cost is the kind of number that comes back', () => {
  const name = join(ROOT, 'test/min-cost-calls.ts');
  const text = PRELUDE + CASES.map(([call]) => `void (${call});`).join('\n');
  const host = ts.createCompilerHost({});
  host.readFile = (path) => (path === name ? text : ts.sys.readFile(path));
  const program = sourceProgram([name], host);
  const source = program.getSourceFile(name);
  expect(program.getSemanticDiagnostics(source).map(({ messageText }) => messageText)).toEqual([]);

  const checker = program.getTypeChecker();
  const inferred = source.statements.slice(-CASES.length).map(({ expression }, index) => {
    const type = checker.getTypeAtLocation(expression.expression);
    const kinds = (type.isUnion() ? type.types : [type]).map((kind) => checker.typeToString(kind));
    return [CASES[index][0], kinds.join(' | ')];
  });
  expect(inferred).toEqual(CASES);
}, 60_000);
