import ts from 'typescript';
import { SOURCE_PATHS } from '../config/workspace.js';

/** Compiles files as a strict user's project would, with the packages read from their source. */
export function sourceProgram(files, host?) {
  return ts.createProgram(
    files,
    {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      strict: true,
      types: [],
      paths: SOURCE_PATHS,
    },
    host,
  );
}
