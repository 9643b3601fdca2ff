import { FlowError } from '@preflow/core';
import { doubtOnce } from '../doubts.js';
import { EdgeList } from '../edges/edge-list.js';
import { MAX_NAMES } from '../edges/name-table.js';
import { checkHeap } from '../input/heap.js';
import { isBarred, isZero } from '../layout/cells.js';
import { doubtBothTriangles } from '../layout/hindsight.js';
import { describeOnly } from '../layout/roles.js';
import { eachLine, numberedNode } from '../lines.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';

const BANNER = /^%+ ?MatrixMarket\s+matrix\s+(coordinate|array)\s+(\S+)\s+(\S+)$/i;

/** Bytes of heap for the name of a row or a column, which the file need only count to have. */
const HEAP_PER_NAME = 120;

/** What the first line says. */
interface Banner {
  /** Whether every entry is listed, column by column, and not only some with their positions. */
  readonly isArray: boolean;
  /** Whether entries have no values. */
  readonly isPattern: boolean;
  /** Whether only one triangle is stored. */
  readonly isSymmetric: boolean;
}

function readBanner(text: string, line: number, { options }: Source): Banner {
  const [, layout, field, symmetry] = BANNER.exec(text.toLowerCase()) ?? [];
  if (layout === undefined) {
    throw lineError(
      line,
      `found ${quote(text)}, but expected a line such as "%%MatrixMarket matrix coordinate real general".`,
    );
  }
  if (!['real', 'double', 'integer', 'unsigned-integer', 'pattern'].includes(field)) {
    throw lineError(
      line,
      `the entries are ${quote(field)}, but capacities must be real, integer or pattern.`,
    );
  }
  if (symmetry !== 'general' && symmetry !== 'symmetric') {
    throw lineError(
      line,
      `the matrix is ${quote(symmetry)}, but a network's must be general or symmetric.`,
    );
  }
  if (field === 'pattern' && needsCosts(options))
    throw lineError(line, 'a pattern matrix has no values to be costs.');
  return {
    isArray: layout === 'array',
    isPattern: field === 'pattern',
    isSymmetric: symmetry === 'symmetric',
  };
}

/** Takes the entries of a matrix, line by line. */
class Entries {
  readonly edges: EdgeList;
  readonly rows: number;
  readonly columns: number;
  /** How many entries the file announces, and how many have come. */
  readonly announced: number;
  count = 0;
  readonly #banner: Banner;
  readonly #source: Source;
  /** The position of an array's next entry. */
  #row = 0;
  #column = 0;

  constructor(sizes: string, line: number, banner: Banner, source: Source) {
    if (!(banner.isArray ? /^\d+\s+\d+$/ : /^\d+\s+\d+\s+\d+$/).test(sizes)) {
      throw lineError(
        line,
        `found ${quote(sizes)}, but expected the numbers of rows${banner.isArray ? ' and columns' : ', columns and entries'}.`,
      );
    }
    const [rows, columns, entries] = sizes.split(/\s+/).map(Number);
    if (banner.isSymmetric && rows !== columns)
      throw lineError(line, `a symmetric matrix must be square, but this is ${rows} × ${columns}.`);
    [this.rows, this.columns, this.#banner, this.#source] = [rows, columns, banner, source];
    this.announced = entries ?? (banner.isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns);
    this.edges = new EdgeList(source, rows === columns ? rows : undefined);
    if (rows === columns) return;
    if (rows + columns > MAX_NAMES) {
      throw new FlowError(
        'TOO_LARGE',
        `Line ${line}: there are more rows and columns than the limit of ${MAX_NAMES}.`,
        { line },
      );
    }
    checkHeap((rows + columns) * HEAP_PER_NAME, source.options);
    for (let row = 1; row <= rows; row++) this.edges.names.add(`r${row}`);
    for (let column = 1; column <= columns; column++) this.edges.names.add(`c${column}`);
  }

  take(text: string, line: number): void {
    const cells = text.split(/\s+/);
    if (this.#banner.isArray) return cells.forEach((cell) => this.#takeNext(cell, line));
    if (cells.length !== (this.#banner.isPattern ? 2 : 3)) {
      throw lineError(
        line,
        `found ${quote(text)}, but expected a row${this.#banner.isPattern ? ' and a column' : ', a column and a value'}.`,
      );
    }
    this.count++;
    this.#add(
      numberedNode(cells[0], this.rows, line, 'row'),
      numberedNode(cells[1], this.columns, line, 'column'),
      cells[2],
      line,
    );
  }

  #takeNext(cell: string, line: number): void {
    if (++this.count > this.announced)
      throw lineError(line, `the matrix has more than its ${this.announced} entries.`);
    const { options, purpose, doubts } = this.#source;
    const mayBeNone = purpose === 'network' && isZero(cell);
    const isEdge =
      !mayBeNone ||
      (needsCosts(options) && (this.#row !== this.#column || this.rows !== this.columns));
    if (isEdge) this.#add(this.#row, this.#column, cell, line);
    if (isEdge && mayBeNone) doubtOnce(doubts, ['freeEdge', line]);
    if (++this.#row < this.rows) return;
    this.#column++;
    this.#row = this.#banner.isSymmetric ? this.#column : 0;
  }

  #add(row: number, column: number, value: string | undefined, line: number): void {
    if (needsCosts(this.#source.options) && isBarred(value ?? '')) return;
    const head = this.rows === this.columns ? column : this.rows + column;
    // Fortran writes an exponent with a D.
    const amount = value?.replace(/(?<=[\d.])d/i, 'e') ?? this.#source.options.defaultCapacity ?? 1;
    // In an assignment, the other triangle of a symmetric matrix has pairs of its own.
    const isMirrored = this.#banner.isSymmetric && this.#source.purpose !== 'network';
    this.edges.setOnly(
      this.edges.addEdge(row, head, this.#banner.isSymmetric && !isMirrored),
      amount,
      line,
    );
    if (isMirrored && row !== head) this.edges.setOnly(this.edges.addEdge(head, row), amount, line);
  }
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
    else if (found.entries === undefined)
      found.entries = new Entries(text, line, found.banner, source);
    else found.entries.take(text, line);
  });
  const { banner, entries } = found;
  if (banner === undefined || entries === undefined)
    throw lineError(lastLine, 'the file ends before the size of its matrix.');
  const { edges, rows, columns, announced, count } = entries;
  if (banner.isArray && count < announced)
    throw lineError(lastLine, `the matrix ends after ${count} of its ${announced} entries.`);
  if (announced !== count) source.doubts.push(['miscount', announced, 'entries', count]);
  if (rows === columns && source.purpose === 'network')
    doubtBothTriangles(edges, banner.isSymmetric);
  // Capacities side by side add up, as entries for one cell do. Costs do not.
  if (needsCosts(source.options) && !banner.isArray)
    edges.doubtRepeats('SciPy adds up the entries of one cell');
  const way =
    rows === columns ? 'from row to column' : 'from the rows r1, r2, … to the columns c1, c2, …';
  const amounts = describeOnly(banner.isPattern ? undefined : 'the entries', source.options);
  return {
    ...edges.build(),
    reading: [`a ${rows} × ${columns} matrix in Matrix Market`, way, ...amounts],
  };
}
