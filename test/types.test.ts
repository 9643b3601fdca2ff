import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { members, ROOT } from '../config/workspace.js';
import * as values from './inferred.js';
import { sourceProgram } from './source-program.js';

const INFERRED = join(ROOT, 'test/inferred.ts');
const entries = members('packages').map(({ folder }) => join(ROOT, folder, 'src/index.ts'));
const program = sourceProgram([INFERRED, ...entries]);
const checker = program.getTypeChecker();

const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

test('an amount is of the kind that its inferred type says', () => {
  const faults = program.getSemanticDiagnostics(program.getSourceFile(INFERRED));
  expect(faults.map(({ messageText }) => messageText)).toEqual([]);
  const inferred = exportsOf(INFERRED).map((symbol) => [
    symbol.name,
    checker.typeToString(checker.getTypeOfSymbol(symbol)),
  ]);
  const actual = Object.entries(values).map(([name, value]) => [name, typeof value]);
  expect(Object.fromEntries(inferred)).toEqual(Object.fromEntries(actual));
});

// The bundled declarations would lose the word `type`, and offer a class that is not there.
test('no class is exported as a type alone', () => {
  const phantoms = entries
    .flatMap(exportsOf)
    .filter(({ declarations }) => declarations.some(ts.isTypeOnlyImportOrExportDeclaration))
    .filter((symbol) => checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value);
  expect(phantoms.map(({ name }) => name)).toEqual([]);
});
