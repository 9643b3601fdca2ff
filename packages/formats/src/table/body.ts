import { guardMemory } from '@preflow/core';
import { doubtOnce } from '../doubts.js';
import { hasNumber, isNote } from '../layout/cells.js';
import { isHeading } from '../layout/blocks.js';
import { unindent } from '../layout/view.js';
import type { Layout } from '../layout/layout.js';
import { settingName } from '../options.js';
import type { Source } from '../reader.js';
import { lineError, quote, quoteAll } from '../text.js';
import { looksLikeNumber } from './numbers.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

const NOUNS = { edges: 'an edge', matrix: 'a row of the matrix', supplies: 'a supply' };
const BAD_QUOTE = 'a quoted cell must end with a quote, and a quote inside it must be doubled.';

type Take = (rows: Row[]) => void;

/** Whether a comment would be data without its mark. */
function looksLikeData({ cells, line }: Row, layout: Layout): boolean {
  const isNumberAt = (column = -1): boolean => looksLikeNumber(cells[column] ?? '');
  const { header, firstLine } = layout;
  if (cells.length > layout.width || line <= (header?.line ?? 0)) return false;
  if (layout.kind === 'matrix')
    return cells.length > layout.columns.length - 1 && layout.columns.some(isNumberAt);
  if (layout.kind === 'supplies')
    return [layout.supply, layout.demand, layout.least, layout.most].some(isNumberAt);
  const { from, to, amounts } = layout;
  // Of the numbers that SNAP and others put in comments, each follows a word with a colon.
  if (![cells[from], cells[to]].every((end) => end && !end.endsWith(':'))) return false;
  const amount = amounts.capacity ?? amounts.cost ?? Infinity;
  if (amount < cells.length) return isNumberAt(amount);
  // Above the table, words without an amount are a remark.
  return cells.length === (header?.cells.length ?? 2) && (line >= firstLine || isNumberAt(from));
}

/** Hands on a table's rows of data, in batches. Comments, notes and a second block are left out, with a doubt. */
export async function readBody(
  table: Table,
  layout: Layout,
  source: Source,
  take: Take,
): Promise<void> {
  const { firstLine, width, indent = 0, kind, header } = layout;
  const { doubts, options } = source;
  const pickBlock = `Pick the cells to read with ${settingName(options, 'range')}.`;
  const useQuotes = `Put quotes around a name or a number that has ${quote(table.delimiter)} in it.`;
  let [isApart, isStarted, isOver] = [false, false, false];
  const isData = (row: Row): boolean => {
    const { line, cells, isComment } = row;
    if (isComment && looksLikeData(row, layout)) doubtOnce(doubts, ['comment', line, NOUNS[kind]]);
    if (isComment || line < firstLine || isOver) return false;
    if ((isApart ||= isStarted && row.isAfterBlank === true)) {
      const isSkipped = isNote(row) && !(kind === 'matrix' && header?.cells.includes(cells[0]));
      if (isSkipped) doubtOnce(doubts, ['note', line, cells.join('')]);
      else if ((isOver = isHeading(row, kind === 'matrix')))
        doubts.push(['secondBlock', `line ${line}`]);
      if (isSkipped || isOver) return false;
    }
    if (row.hasBadQuote) throw lineError(line, BAD_QUOTE);
    if (cells.length > width && cells.findLastIndex(Boolean) >= width) {
      const fault = `there are ${cells.length} cells (${quoteAll(cells)}), but the table has ${width} columns.`;
      throw lineError(line, `${fault} ${table.sheet ? pickBlock : useQuotes}`);
    }
    isApart = false;
    return (isStarted = true);
  };
  const inPlace = (row: Row): Row => {
    const moved = unindent(row, indent);
    if (moved !== row || row.isComment || !hasNumber(row)) return moved;
    throw lineError(row.line, `the row starts further left than those above it. ${pickBlock}`);
  };
  for await (const rows of table.batches) {
    guardMemory('the table', () => take((indent === 0 ? rows : rows.map(inPlace)).filter(isData)));
    if (isOver) return;
  }
}
