import { FlowError } from '@preflow/core';
import { settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { readEdgeRows } from '../table/edge-rows.js';
import { findLayout } from '../table/find-layout.js';
import { type Table, inSheet, openTable } from '../table/table.js';
import { readMatrixEdges } from '../table/matrix.js';
import { matrixLikelihood, shapeOf } from '../table/matrix-shape.js';
import { lineError, quote } from '../text.js';

/** A fault among this many of the first rows may mean that the file is no edge list at all. */
const FIRST_ROWS = 3;

function withHint(error: unknown, table: Table, hint: string): unknown {
  const lastLine =
    table.rows
      .filter((row) => !row.isComment)
      .slice(0, FIRST_ROWS)
      .at(-1)?.line ?? 0;
  if (!(error instanceof FlowError) || error.code !== 'PARSE' || (error.line ?? 1) > lastLine)
    return error;
  return new FlowError(error.code, `${error.message} ${hint}`, {
    line: error.line,
    arc: error.arc,
    cause: error,
  });
}

async function readTable(table: Table, source: Source): Promise<Parsed> {
  const { options, warnings } = source;
  const shape = shapeOf(table.rows, options);
  if (options.inputFormat === 'matrix') {
    if (shape === undefined) throw lineError(1, 'the file has no rows.');
    return readMatrixEdges(table, shape, source);
  }
  const isStated = options.inputFormat === 'csv';
  const likelihood =
    isStated || shape === undefined ? 'no' : matrixLikelihood(shape, table.isWhole, options);
  const namesEnds = options.from !== undefined || options.to !== undefined;
  if (shape !== undefined && likelihood === 'sure' && !namesEnds)
    return readMatrixEdges(table, shape, source);

  const setting = settingName(options, 'inputFormat');
  const asMatrix = `The table could also be a matrix of capacities: set ${setting} to matrix if it is, or to csv if it is not.`;
  try {
    const parsed = await readEdgeRows(table, findLayout(table, source), source);
    if (likelihood !== 'no') warnings.push(`Each row was read as an edge. ${asMatrix}`);
    return parsed;
  } catch (error) {
    if (likelihood !== 'no') throw withHint(error, table, asMatrix);
    if (table.sheet !== undefined && options.sheet === undefined) {
      const advice = `Give another with ${settingName(options, 'sheet')}.`;
      throw withHint(error, table, `The first sheet, ${quote(table.sheet)}, was read. ${advice}`);
    }
    if (isStated || table.sheet !== undefined) throw error;
    throw withHint(
      error,
      table,
      'The file was taken for an edge list, but may be in another format, which is not read.',
    );
  }
}

/** Reads a table, in text or in a workbook: an edge list, or a matrix of capacities. */
export async function read(source: Source): Promise<Parsed> {
  const table = await openTable(source);
  return inSheet(await readTable(table, source), table);
}
