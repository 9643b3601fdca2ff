import type { Head } from './reader.js';
import { isWorkbook, isZip, startsWith } from './signs.js';
import { lineError } from './text.js';

/** A format that is not read: how it is known, what it is called, and what to do instead. */
type Refusal = readonly [recognises: (head: Head) => boolean, what: string, advice: string];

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
  return (
    new Set(lists.map((list) => list.length)).size > 2 ||
    lists.flat().some((other) => other <= lists.length)
  );
}

const REFUSALS: readonly Refusal[] = [
  [
    (head) => isZip(head) && head.text.includes('opendocument'),
    'an OpenDocument (.ods) workbook',
    SAVE_SHEET,
  ],
  [
    (head) => isZip(head) && !isWorkbook(head),
    'a .zip archive',
    'Unpack it, and give the network or workbook that is inside.',
  ],
  [
    (head) => startsWith(head, 'd0cf11e0'),
    'an old Excel (.xls) workbook, or one with a password',
    SAVE_SHEET,
  ],
  [
    (head) => startsWith(head, '425a68') && /^BZh\d1AY/.test(head.text),
    'compressed with bzip2',
    UNPACK,
  ],
  [(head) => startsWith(head, 'fd377a58'), 'compressed with xz', UNPACK],
  [(head) => startsWith(head, '28b52ffd'), 'compressed with zstd', UNPACK],
  [
    ({ text }) => text.slice(0, 300).includes('\0ustar'),
    'a .tar archive',
    'Unpack it, and give the network that is inside.',
  ],
  [
    isDot,
    "in Graphviz's DOT language",
    `Convert it to GML with Graphviz's gv2gml, or write its edges ${AS_EDGE_LIST}.`,
  ],
  [
    ({ lines }) =>
      /^@(\w*nodes|arcs|edges|attributes)(\s+\w+)?$/.test(
        lines.find((line) => !line.startsWith('#')) ?? '',
      ),
    "in LEMON's graph format (LGF)",
    `Write its @arcs section ${AS_EDGE_LIST}.`,
  ],
  [
    ({ text }) => /^\?SNDlib|^NODES\s*\($|xmlns="http:\/\/sndlib/m.test(text),
    "in SNDlib's format",
    `Write its links ${AS_EDGE_LIST}, and read them as undirected.`,
  ],
  [
    isMetis,
    'a METIS graph, with a line of neighbours for each node',
    `Write each edge once, ${AS_EDGE_LIST} below a header, and read them as undirected.`,
  ],
  [
    ({ text }) => /^(\d+ [^\d\s].*\n)+#\n\d+ \d/.test(text),
    'in the Trivial Graph Format (TGF)',
    `Keep only its lines below the #, ${AS_EDGE_LIST}.`,
  ],
  [
    ({ text }) => /^#.*\n# GMT .*\n#/.test(text),
    'an adjacency list from NetworkX',
    'Write it with write_edgelist or write_graphml.',
  ],
  [
    ({ text }) => /^nodedef>/i.test(text),
    "in GUESS's format (GDF)",
    'Export it as GraphML or GEXF.',
  ],
  [
    ({ text }) => /^dl[\s,]+n[rc]?\s*=/i.test(text),
    "in UCINET's DL format",
    'Export it as Pajek or CSV.',
  ],
];

/** Throws `PARSE` for a file in a format that is known and not read, or that is not text. */
export function refuseUnread(head: Head): void {
  const [, what, advice] = REFUSALS.find(([recognises]) => recognises(head)) ?? [];
  if (what !== undefined) throw lineError(1, `the file is ${what}, which is not read. ${advice}`);
  if (isBinary(head) && !isZip(head)) {
    throw lineError(
      1,
      'the file is not text: expected DIMACS, a table, or a graph file such as GraphML.',
    );
  }
}
