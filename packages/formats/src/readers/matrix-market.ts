import { doubtOnce } from '../doubts.js';
import { EdgeList } from '../edges/edge-list.js';
import { checkNameCount } from '../edges/name-table.js';
import { checkHeap } from '../input/heap.js';
import { isBarred, isZero } from '../layout/cells.js';
import { doubtBothTriangles } from '../layout/hindsight.js';
import { describeOnly } from '../layout/roles.js';
import { eachLine, numberedNode } from '../lines.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, unexpected } from '../text.js';

const BANNER = /^%+ ?MatrixMarket\s+matrix\s+(coordinate|array)\s+(\S+)\s+(\S+)$/i;
const FIELDS = /^(real|double|(unsigned-)?integer|pattern)$/;

/** Bytes of heap for the name of a row or a column, which the file need only count to have. */
const HEAP_PER_NAME = 120;

/** An array lists every entry, column by column. A pattern has no values, and a symmetric matrix one triangle. */
type Banner = Record<'isArray' | 'isPattern' | 'isSymmetric', boolean>;

/** Takes the lines of a matrix's entries, and gives the network after the last. */
type Entries = { take: (text: string, line: number) => void; end: (line: number) => Parsed };

function readBanner(text: string, line: number, { options }: Source): Banner {
  const [, layout, field, symmetry] = BANNER.exec(text.toLowerCase()) ?? [];
  const example = 'a line such as "%%MatrixMarket matrix coordinate real general"';
  if (layout === undefined) throw unexpected(line, text, example);
  if (!FIELDS.test(field)) throw unexpected(line, field, 'real, integer or pattern entries');
  const [isPattern, isSymmetric] = [field === 'pattern', symmetry === 'symmetric'];
  if (!isSymmetric && symmetry !== 'general')
    throw unexpected(line, symmetry, 'general or symmetric');
  if (isPattern && needsCosts(options))
    throw lineError(line, 'a pattern has no values to be costs.');
  return { isArray: layout === 'array', isPattern, isSymmetric };
}

function startEntries(sizes: string, start: number, banner: Banner, source: Source): Entries {
  const [{ isArray, isPattern, isSymmetric }, { options, doubts }] = [banner, source];
  const expected = `the numbers of rows${isArray ? ' and columns' : ', columns and entries'}`;
  if (!(isArray ? /^\d+\s+\d+$/ : /^\d+\s+\d+\s+\d+$/).test(sizes))
    throw unexpected(start, sizes, expected);
  const [rows, columns, stated] = sizes.split(/\s+/).map(Number);
  const announced = stated ?? (isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns);
  const [isSquare, isNetwork] = [rows === columns, source.purpose === 'network'];
  if (isSymmetric && !isSquare) throw unexpected(start, sizes, 'a symmetric matrix to be square');
  const edges = new EdgeList(source, isSquare ? rows : undefined);
  if (!isSquare) {
    checkNameCount(rows + columns, start);
    checkHeap((rows + columns) * HEAP_PER_NAME, options);
    for (let row = 1; row <= rows; row++) edges.names.add(`r${row}`);
    for (let column = 1; column <= columns; column++) edges.names.add(`c${column}`);
  }
  let [count, nextRow, nextColumn] = [0, 0, 0];

  const add = (row: number, column: number, value: string | undefined, line: number): void => {
    if (needsCosts(options) && isBarred(value ?? '')) return;
    const head = isSquare ? column : rows + column;
    // Fortran writes an exponent with a D.
    const amount = value?.replace(/(?<=[\d.])d/i, 'e') ?? options.defaultCapacity ?? 1;
    edges.setOnly(edges.addEdge(row, head, isSymmetric && isNetwork), amount, line);
    // In an assignment, the other triangle has pairs of its own.
    if (isSymmetric && !isNetwork && row !== head)
      edges.setOnly(edges.addEdge(head, row), amount, line);
  };
  const addNext = (cell: string, line: number): void => {
    if (++count > announced) throw lineError(line, `the matrix has over ${announced} entries.`);
    const isNone = isNetwork && isZero(cell);
    const isFree = isNone && needsCosts(options) && !(isSquare && nextRow === nextColumn);
    if (isFree) doubtOnce(doubts, ['freeEdge', line]);
    if (isFree || !isNone) add(nextRow, nextColumn, cell, line);
    if (++nextRow === rows)
      [nextRow, nextColumn] = [isSymmetric ? nextColumn + 1 : 0, nextColumn + 1];
  };
  const entry = isPattern ? 'a row and a column' : 'a row, a column and a value';
  const take = (text: string, line: number): void => {
    const cells = text.split(/\s+/);
    if (isArray) return cells.forEach((cell) => addNext(cell, line));
    if (cells.length !== (isPattern ? 2 : 3)) throw unexpected(line, text, entry);
    count++;
    const row = numberedNode(cells[0], rows, line, 'row');
    add(row, numberedNode(cells[1], columns, line, 'column'), cells[2], line);
  };
  const end = (line: number): Parsed => {
    if (isArray && count < announced)
      throw lineError(line, `the matrix ends after ${count} of its ${announced} entries.`);
    if (announced !== count) doubts.push(['miscount', announced, 'entries', count]);
    if (isSquare && isNetwork) doubtBothTriangles(edges, isSymmetric);
    // Capacities side by side add up, as entries for one cell do. Costs do not.
    if (needsCosts(options) && !isArray) edges.doubtRepeats('SciPy adds up the entries of a cell');
    const way = isSquare ? 'row to column' : 'the rows r1, r2, … to the columns c1, c2, …';
    const amounts = describeOnly(isPattern ? undefined : 'the entries', options);
    const title = `a ${rows} × ${columns} matrix in Matrix Market`;
    return { ...edges.build(), reading: [title, `from ${way}`, ...amounts] };
  };
  return { take, end };
}

/**
 * Reads Matrix Market. The entry in row `i` and column `j` is an edge from `i` to `j`, undirected
 * if the matrix is symmetric. Unless it is square, its rows and its columns are different nodes.
 */
export async function read(source: Source): Promise<Parsed> {
  const found: { banner?: Banner; entries?: Entries } = {};
  const lastLine = await eachLine(source, (text, line) => {
    if (found.banner === undefined) found.banner = readBanner(text, line, source);
    else if (text.startsWith('%')) return;
    else if (found.entries) found.entries.take(text, line);
    else found.entries = startEntries(text, line, found.banner, source);
  });
  if (found.entries) return found.entries.end(lastLine);
  throw lineError(lastLine, 'the file ends before the size of its matrix.');
}
