import { FlowError, guardMemory } from '@preflow/core';
import { concat } from '@preflow/core/internal';
import { limited } from '../input/decode.js';
import { checkHeap } from '../input/heap.js';
import { type ReadOptions, settingName } from '../options.js';
import type { Source } from '../reader.js';
import type { Row } from '../table/rows.js';
import { lineError, quote, quoteAll } from '../text.js';
import { type Handlers, scan } from './scan.js';
import { type Book, sheetRows, type Style } from './sheet.js';
import { damageError, openZip } from './zip.js';

/** Bytes of heap for a byte of the parts that are kept, such as the shared strings. */
const HEAP_PER_BYTE = 4;

/** The built-in formats that show a date, and those that show only a time. */
const [DATES, TIMES] = [/^(1[4-7]|22|2[7-9]|3[016]|5[0-478])$/, /^(1[89]|2[01]|4[5-7])$/];

type Opened = { sheet: string; batches: AsyncGenerator<Row[]> };

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** The part with its cells. A chart has none. */
  readonly path: string | undefined;
}

function chooseSheet(sheets: readonly Sheet[], options: ReadOptions): Sheet {
  const given = options.sheet;
  const tables = sheets.filter(({ path }) => path !== undefined);
  if (tables.length === 0) throw lineError(1, 'the workbook has no sheet with cells.');
  if (given === undefined) return tables.find(({ isHidden }) => !isHidden) ?? tables[0];
  const sheet =
    tables.find(({ name }) => name.toLowerCase() === given.toLowerCase()) ??
    sheets[Number(given) - 1];
  if (tables.includes(sheet)) return sheet;
  const fault = `The workbook has no sheet ${quote(given)} with cells. Give one of ${quoteAll(tables.map(({ name }) => name))}`;
  throw new FlowError('INVALID_OPTION', `${fault} with ${settingName(options, 'sheet')}.`);
}

function styleOf(id: string, format: string | undefined): Style {
  if (format === undefined) return DATES.test(id) ? 'date' : TIMES.test(id) ? 'time' : 'number';
  const code = format.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi, '');
  // Days beside hours, with no month or year, are a duration.
  return /y|mmm|^[^h]*d[^h]*$/i.test(code) ? 'date' : /[hms]/i.test(code) ? 'time' : 'number';
}

function styleHandlers(styles: Style[]): Handlers {
  const formats = new Map<string, string>();
  let isOfCells = false;
  return {
    open(name, { numFmtId = '', formatCode = '' }) {
      isOfCells ||= name === 'cellXfs';
      if (name === 'numFmt') formats.set(numFmtId, formatCode);
      if (name === 'xf' && isOfCells) styles.push(styleOf(numFmtId, formats.get(numFmtId)));
    },
  };
}

/** Opens one sheet of an .xlsx workbook: the one that the options name, or the first that is shown. */
export async function openSheet(source: Source): Promise<Opened> {
  const { options } = source;
  const pieces: Uint8Array[] = [];
  // A copy, since a source may fill the same buffer again.
  for await (const chunk of limited(source.chunks)) pieces.push(new Uint8Array(chunk));
  const partAt = openZip(guardMemory('the workbook', () => concat(pieces)));
  let heap = 0;
  const read = (path: string | undefined, handlers: Handlers): void => {
    const bytes = path === undefined ? undefined : partAt(path);
    checkHeap((heap += HEAP_PER_BYTE * (bytes?.length ?? 0)), options);
    if (bytes !== undefined) Array.from(scan(bytes, handlers));
  };
  /** The paths of the parts that one refers to: by their kind, and for sheets of cells by their id. */
  const linksOf = (path: string): Map<string, string> => {
    const links = new Map<string, string>();
    read(path.replace(/[^/]*$/, '_rels/$&.rels'), {
      open(_, { Id, Type = '', Target = '' }) {
        const kind = Type.slice(Type.lastIndexOf('/') + 1);
        const folder = Target.startsWith('/') ? '' : path.replace(/[^/]*$/, '');
        const target = (folder + Target).replace(/^\/|[^/]+\/\.\.\/|\.\//g, '');
        links.set(kind === 'worksheet' ? `#${Id}` : kind, target);
      },
    });
    return links;
  };

  const main = linksOf('').get('officeDocument') ?? 'xl/workbook.xml';
  if (!/\.xml$/i.test(main) || /^(word|ppt)\//.test(main) || partAt(main) === undefined)
    throw lineError(1, 'the .zip archive is no .xlsx workbook. Save the sheet as .xlsx or CSV.');
  const links = linksOf(main);
  const sheets: Sheet[] = [];
  const book: Book = { options, strings: [], styles: [] };
  read(main, {
    open(element, { name = '', state = 'visible', ...others }) {
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      if (element === 'sheet')
        sheets.push({ name, isHidden: state !== 'visible', path: links.get(`#${id}`) });
      book.isFrom1904 ||= /^(1|true)$/.test(others.date1904 ?? '');
      book.isUncalculated ||= /^(1|true)$/.test(others.fullCalcOnLoad ?? '');
    },
  });
  const { name, path = '' } = chooseSheet(sheets, options);
  read(links.get('styles'), styleHandlers(book.styles));
  read(links.get('sharedStrings'), {
    close: (element, text) => element === 'si' && book.strings.push(text),
  });
  const bytes = partAt(path);
  if (bytes === undefined) throw damageError(`its sheet ${quote(name)} is missing`);
  return { sheet: name, batches: sheetRows(bytes, book) };
}
