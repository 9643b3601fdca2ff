import { guardMemory } from '@preflow/core';
import { doubtOnce } from '../doubts.js';
import { isNote } from '../layout/cells.js';
import { isHeading } from '../layout/header.js';
import { unindent } from '../layout/infer.js';
import type { Layout } from '../layout/layout.js';
import { settingName } from '../options.js';
import type { Source } from '../reader.js';
import { lineError, quote, quoteAll } from '../text.js';
import { looksLikeNumber } from './numbers.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

const NOUNS = { edges: 'an edge', matrix: 'a row of the matrix', supplies: 'a supply' };

/** Whether a comment would be data without its mark. */
function looksLikeData({ cells, line }: Row, layout: Layout): boolean {
  const isNumberAt = (column = -1): boolean => looksLikeNumber(cells[column] ?? '');
  const { header, firstLine } = layout;
  if (cells.length > layout.width || line <= (header?.line ?? 0)) return false;
  if (layout.kind === 'matrix')
    return cells.length > layout.columns.length - 1 && layout.columns.some(isNumberAt);
  if (layout.kind === 'supplies') return isNumberAt(layout.supply) || isNumberAt(layout.demand);
  const { from, to, amounts } = layout;
  // Of the numbers that SNAP and others put in comments, each follows a word with a colon.
  if (![cells[from], cells[to]].every((end) => end && !end.endsWith(':'))) return false;
  const amount = amounts.capacity ?? amounts.cost ?? Infinity;
  if (amount < cells.length) return isNumberAt(amount);
  // Above the table, words without an amount are a remark.
  return cells.length === (header?.cells.length ?? 2) && (line >= firstLine || isNumberAt(from));
}

function checkCells(
  { line, cells, hasBadQuote }: Row,
  width: number,
  table: Table,
  { options }: Source,
): void {
  if (hasBadQuote)
    throw lineError(
      line,
      'a quoted cell must end with a quote, and a quote inside it must be doubled.',
    );
  if (cells.length <= width || cells.findLastIndex(Boolean) < width) return;
  const advice = table.sheet
    ? `Pick the cells to read with ${settingName(options, 'range')}.`
    : `Put quotes around a name or a number that has ${quote(table.delimiter)} in it.`;
  throw lineError(
    line,
    `there are ${cells.length} cells (${quoteAll(cells)}), but the table has ${width} columns. ${advice}`,
  );
}

/** Hands on a table's rows of data, in batches. Comments, notes and a second block are left out, with a doubt. */
export async function readBody(
  table: Table,
  layout: Layout,
  source: Source,
  take: (rows: Row[]) => void,
): Promise<void> {
  const { firstLine, width, indent = 0, kind, header } = layout;
  const { doubts, options } = source;
  let [isApart, isStarted, isOver] = [false, false, false];
  const isData = (row: Row): boolean => {
    if (row.isComment && looksLikeData(row, layout))
      doubtOnce(doubts, ['comment', row.line, NOUNS[kind]]);
    if (row.isComment || row.line < firstLine || isOver) return false;
    if ((isApart ||= isStarted && row.isAfterBlank === true)) {
      isOver = isHeading(row, kind === 'matrix');
      const isSkipped = isNote(row) && !(kind === 'matrix' && header?.cells.includes(row.cells[0]));
      if (isSkipped) doubtOnce(doubts, ['note', row.line, row.cells.join('')]);
      else if (isOver) doubts.push(['secondBlock', `line ${row.line}`]);
      isOver &&= !isSkipped;
      if (isSkipped || isOver) return false;
    }
    checkCells(row, width, table, source);
    [isApart, isStarted] = [false, true];
    return true;
  };
  const inPlace = (row: Row): Row => {
    const moved = unindent(row, indent);
    if (
      moved !== row ||
      row.isComment ||
      row.line < firstLine ||
      isNote(row) ||
      isHeading(row, true)
    )
      return moved;
    throw lineError(
      row.line,
      `the row starts further left than those above it. Pick the cells to read with ${settingName(options, 'range')}.`,
    );
  };
  for await (const rows of table.batches) {
    guardMemory('the table', () => take((indent === 0 ? rows : rows.map(inPlace)).filter(isData)));
    if (isOver) return;
  }
}
