import { doubtOnce } from '../doubts.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { eachLine } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, unexpected } from '../text.js';

/** A Python string, a bracket, a separator, or a run of anything else. */
const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()[\]{},:]|[^'"()[\]{},:]+|./g;

/** A node's name: a tuple such as a grid's `(0, 1)`, or a word. */
const NAME = /\([^()]*\)|\S+/g;

const EXPECTED = "two names and a dictionary, such as a b {'capacity': 5}";
const SPACED = 'If names have spaces in them, write the file with a tab as its delimiter';

/** A Python literal as text: a string without its quotes, and a NumPy number without its type. */
function plain(literal: string): string {
  const text = literal.trim().replace(/^(?:(?:np|numpy)\.\w+|Decimal)\((.*)\)$/, '$1');
  const string = /^u?(['"])(.*)\1$/.exec(text);
  if (string !== null) return string[2].replace(/\\(['"\\])/g, '$1');
  return text === 'None' ? '' : text.replace(/^Fraction\((-?\d+), (\d+)\)$/, '$1/$2');
}

/** The keys and values of a Python dictionary, or undefined if the text is not one. */
function readDictionary(text: string): [key: string, value: string][] | undefined {
  if (!text.endsWith('}')) return undefined;
  const pairs: string[][] = [['']];
  let depth = 0;
  for (const token of text.slice(1, -1).match(TOKEN) ?? []) {
    const pair = pairs[pairs.length - 1];
    if (depth === 0 && token === ',') pairs.push(['']);
    else if (depth === 0 && token === ':') pair.push('');
    else pair[pair.length - 1] += token;
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth < 0 || token === "'" || token === '"') return undefined;
  }
  const filled = pairs.filter((pair) => pair.length > 1 || pair[0].trim() !== '');
  if (depth > 0 || filled.some((pair) => pair.length !== 2)) return undefined;
  return filled.map(([key, value]) => [plain(key), plain(value)]);
}

/** The two names before a dictionary. The character just before it is the file's delimiter. */
function endsIn(start: string): string[] {
  const delimiter = start.trimEnd().match(/[,;|]$/)?.[0] ?? start.slice(-1);
  if (delimiter === ' ') return start.match(NAME) ?? [];
  return start.split(delimiter).flatMap((name) => name.trim() || []);
}

/** Reads what NetworkX's `write_edgelist` writes: two names and a dictionary on each line. */
export async function read(source: Source): Promise<Parsed> {
  const graph = new Graph(source);
  const onLine = (text: string, line: number): void => {
    if (text.startsWith('#')) {
      if (text.endsWith('}')) doubtOnce(source.doubts, ['comment', line, 'an edge']);
      return;
    }
    const brace = text.indexOf('{');
    const ends = endsIn(brace < 0 ? `${text} ` : text.slice(0, brace));
    const pairs = brace < 0 ? [] : readDictionary(text.slice(brace));
    if (ends.length > 2) throw unexpected(line, text, `${EXPECTED}. ${SPACED}`);
    if (ends.length < 2 || pairs === undefined) throw unexpected(line, text, EXPECTED);
    const edge = graph.addEdgeAndEnds(ends[0].normalize(), ends[1].normalize(), line);
    for (const [key, value] of pairs) graph.edgeData.set(edge, key, value);
  };
  const lastLine = await eachLine(source, onLine, () => graph.checkHeap());
  if (graph.edges.length === 0) throw lineError(lastLine, 'the file has no edges.');
  return toNetwork(graph, { title: 'a NetworkX edge list' });
}
