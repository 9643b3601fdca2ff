import { FlowError } from '@preflow/core';
import { findHeader } from '../layout/header.js';
import { couldBeMatrix, inferLayout } from '../layout/infer.js';
import { settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { readEdges } from '../table/read-edges.js';
import { readMatrix } from '../table/read-matrix.js';
import { inTable, openTable, type Table } from '../table/table.js';
import { quote } from '../text.js';

/** A fault among this many of the first rows may mean that the file is no edge list at all. */
const FIRST_ROWS = 3;

/** What else a table with no good header may be. */
function hintFor(table: Table, { options }: Source): string | undefined {
  if (couldBeMatrix(table, options))
    return `The table could also be a matrix: set ${settingName(options, 'inputFormat')} to matrix if it is.`;
  if (table.sheet !== undefined && options.sheet === undefined)
    return `The first sheet, ${quote(table.sheet)}, was read. Give another with ${settingName(options, 'sheet')}.`;
  if (table.sheet !== undefined || options.inputFormat !== undefined) return undefined;
  return 'The file was taken for an edge list, but may be in another format, which is not read.';
}

/** Reads a table, in text or in a workbook: a list of edges or of pairs, or a matrix. */
export async function read(source: Source): Promise<Parsed> {
  const table = await openTable(source);
  let isKnown = false;
  try {
    const { layout, doubts } = inferLayout(table, source.purpose, source.options);
    source.doubts.push(...doubts);
    isKnown = layout.kind === 'matrix' || layout.header !== undefined;
    if (layout.kind === 'matrix') return inTable(await readMatrix(table, layout, source), table);
    return inTable(await readEdges(table, layout, source), table);
  } catch (cause) {
    const rows = table.rows.filter((row) => !row.isComment).slice(0, FIRST_ROWS);
    if (!(cause instanceof FlowError) || cause.code !== 'PARSE') throw cause;
    const { line = 1, arc, message } = cause;
    isKnown ||= line > (rows.at(-1)?.line ?? 1);
    const hint =
      isKnown || findHeader(table.rows, source.options) ? undefined : hintFor(table, source);
    throw hint ? new FlowError('PARSE', `${message} ${hint}`, { line, arc, cause }) : cause;
  }
}
