import type { Head } from './reader.js';
import { isWorkbook, isZip, startsWith } from './signs.js';
import { lineError } from './text.js';

/** A format that is not read: how it is known, what it is called, and what to do instead. */
type Refusal = readonly [sign: RegExp | ((head: Head) => boolean), what: string, advice: string];

const AS_EDGE_LIST = 'as rows of from, to and capacity';
const SAVE_SHEET = 'Save the sheet as .xlsx or CSV.';
const UNPACK = 'Unpack it, or use gzip.';

/** The control characters that text has no use for. Bell, backspace and escape come with terminal output. */
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;

/** Text may hold a stray control character, but not one in every twenty. */
function isBinary({ text }: Head): boolean {
  const controls = text.match(CONTROLS)?.length ?? 0;
  return controls >= 4 && controls >= text.length / 20;
}

function isDot({ text }: Head): boolean {
  const code = text.replace(/\/\*[^]*?(\*\/|$)|^\s*(\/\/|#).*/gm, '');
  return /^\s*(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[^\s{]+)?\s*\{(?!')/i.test(code);
}

/**
 * METIS has a line of counts, and then line `i` lists the neighbours of node `i`. Each edge is
 * listed at both its ends, which the rows of an edge list do only by a rare chance.
 */
function isMetis({ text, isWhole }: Head): boolean {
  const lines = text.split('\n').filter((line) => !line.startsWith('%'));
  const counts = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?\s*$/.exec(lines[0] ?? '');
  if (counts === null) return false;
  const [, nodeCount, edgeCount, code = '', weightCount = '1'] = counts;
  const [hasSize, hasWeights, hasEdgeWeight] = Array.from(code.padStart(3, '0'), Number);
  const lists = lines.slice(1, isWhole ? undefined : -1).map((line) =>
    (line.match(/\S+/g) ?? [])
      .slice(hasSize + hasWeights * Number(weightCount))
      .filter((_, place) => place % (1 + hasEdgeWeight) === 0)
      .map(Number),
  );
  const isNeighbour = (other: number, node: number): boolean =>
    other !== node &&
    other <= Number(nodeCount) &&
    (other > lists.length ? !isWhole : Boolean(lists[other - 1]?.includes(node)));
  if (!lists.every((list, index) => list.every((other) => isNeighbour(other, index + 1))))
    return false;
  if (isWhole) return lists.flat().length === 2 * Number(edgeCount) && Number(edgeCount) > 0;
  const isRagged = new Set(lists.map((list) => list.length)).size > 2;
  return isRagged || lists.flat().some((other) => other <= lists.length);
}

const isXls = (head: Head): boolean => startsWith(head, 'd0cf11e0');
const isOds = (head: Head): boolean => isZip(head) && head.text.includes('opendocument');
const isArchive = (head: Head): boolean => isZip(head) && !isWorkbook(head);
const LGF = /^(#.*\n\s*)*@(\w*nodes|arcs|edges|attributes)([ \t]+\w+)?[ \t]*(\n|$)/;
const SNDLIB = /^\?SNDlib|^NODES\s*\($|xmlns="http:\/\/sndlib/m;
const TGF = /^(\d+ [^\d\s].*\n)+#\n\d+ \d/;

const REFUSALS: readonly Refusal[] = [
  [isOds, 'an OpenDocument (.ods) workbook', SAVE_SHEET],
  [isXls, 'an old Excel (.xls) workbook, or one with a password', SAVE_SHEET],
  [isArchive, 'a .zip archive', 'Unpack it, and give the network or workbook that is inside.'],
  [/^[^]{0,294}\0ustar/, 'a .tar archive', 'Unpack it, and give the network that is inside.'],
  [/^BZh\d1AY/, 'compressed with bzip2', UNPACK],
  [(head) => startsWith(head, 'fd377a58'), 'compressed with xz', UNPACK],
  [(head) => startsWith(head, '28b52ffd'), 'compressed with zstd', UNPACK],
  [isDot, "in Graphviz's DOT language", `Convert it with gv2gml, or write it ${AS_EDGE_LIST}.`],
  [LGF, "in LEMON's graph format (LGF)", `Write its @arcs section ${AS_EDGE_LIST}.`],
  [SNDLIB, "in SNDlib's format", `Write its links ${AS_EDGE_LIST}, and read them as undirected.`],
  [isMetis, 'a METIS graph', `Write each edge once ${AS_EDGE_LIST}, and read them as undirected.`],
  [TGF, 'in the Trivial Graph Format (TGF)', `Keep only its lines below the #, ${AS_EDGE_LIST}.`],
  [/^#.*\n# GMT .*\n#/, 'an adjacency list from NetworkX', 'Write it with write_edgelist.'],
  [/^nodedef>/i, "in GUESS's format (GDF)", 'Export it as GraphML or GEXF.'],
  [/^dl[\s,]+n[rc]?\s*=/i, "in UCINET's DL format", 'Export it as Pajek or CSV.'],
];

/** Throws `PARSE` for a file in a format that is known and not read, or that is not text. */
export function refuseUnread(head: Head): void {
  const fits = ([sign]: Refusal): boolean => ('test' in sign ? sign.test(head.text) : sign(head));
  const [, what, advice] = REFUSALS.find(fits) ?? [];
  if (what !== undefined) throw lineError(1, `the file is ${what}, which is not read. ${advice}`);
  const expected = 'expected DIMACS, a table, or a graph file such as GraphML';
  if (isBinary(head) && !isZip(head)) throw lineError(1, `the file is not text: ${expected}.`);
}
