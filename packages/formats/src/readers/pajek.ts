import { checkNameCount } from '../edges/name-table.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { means } from '../layout/vocabulary.js';
import { eachLine, numberedNode } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, unexpected } from '../text.js';

/** The format's own weight for a line that gives none. */
const DEFAULT_WEIGHT = 1;

/** Bytes of heap for a vertex, which the file need only count to have. */
const HEAP_PER_VERTEX = 400;

/** The sections of a project file that say more about the vertices, and nothing about the lines. */
const OTHER_SECTION = /^(partition|vector|permutation|cluster|hierarchy)$/;
const LINE_SECTION = /^((arcs|edges)(list)?|matrix)$/;
const SECTIONS = '*Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix';

/** Reads a Pajek network. Its arcs are directed, its edges are not, and a file may have both. */
export async function read(source: Source): Promise<Parsed> {
  const graph = new Graph(source);
  const { edgeData, edges } = graph;
  // In a two-mode network, the first `firstMode` vertices are the rows of a matrix.
  let [section, line, count, firstMode, cellsLeft] = ['', 1, -1, 0, 0];
  const vertex = (word = ''): number => numberedNode(word, count, line, 'vertex');
  const addLine = (tail: number, head: number, weight?: string): number => {
    const undirected = section.startsWith('edges') || (section === 'matrix' && firstMode > 0);
    const edge = graph.addEdge(String(tail + 1), String(head + 1), undirected, line);
    if (weight !== undefined) edgeData.set(edge, 'weight', weight);
    return edge;
  };
  const endSection = (): void => {
    if (cellsLeft > 0) throw lineError(line, `the matrix ends ${cellsLeft} numbers too early.`);
  };
  const addVertices = (total = '', rows = ''): void => {
    if (!/^\d+$/.test(total)) throw unexpected(line, total, 'the number of *Vertices');
    checkNameCount((count = Number(total)), line);
    graph.checkHeap(count * HEAP_PER_VERTEX);
    if (/^[1-9]/.test(rows)) firstMode = vertex(rows) + 1;
    for (let number = 1; number <= count; number++) graph.addNode(String(number), line);
  };
  const startSection = ([keyword, total, rows]: string[]): void => {
    endSection();
    const name = keyword.slice(1).toLowerCase().replace(/:.*/, '');
    if (name === 'vertices' && OTHER_SECTION.test(section)) return;
    const isStart = name === 'vertices' || name === 'network';
    if (isStart && count >= 0) throw lineError(line, 'this starts a second network: expected one.');
    if (!isStart && !OTHER_SECTION.test(name) && !LINE_SECTION.test(name))
      throw unexpected(line, keyword, SECTIONS);
    if (name === 'vertices') addVertices(total, rows);
    if (name === 'matrix' && count > 0) cellsLeft = (firstMode || count) * (count - firstMode);
    section = name;
  };
  const addCell = (word: string): void => {
    const [rows, columns] = [firstMode || count, count - firstMode];
    if (cellsLeft === 0) throw lineError(line, `the matrix has over ${rows} × ${columns} numbers.`);
    const cell = rows * columns - cellsLeft--;
    if (Number(word) !== 0) addLine(Math.floor(cell / columns), firstMode + (cell % columns), word);
  };
  const addArc = ([from, to, ...rest]: string[]): void => {
    const hasWeight = rest.length === 1 || (rest.length > 0 && /^(\P{L}|inf)/iu.test(rest[0]));
    const weight = hasWeight && rest[0][0] !== '[' ? rest[0] : undefined;
    const edge = addLine(vertex(from), vertex(to), weight);
    for (let at = Number(hasWeight); at + 1 < rest.length; at += 2)
      edgeData.set(edge, rest[at] === 'l' ? 'label' : rest[at], rest[at + 1]);
  };
  const onLine = (text: string, number: number): void => {
    line = number;
    if (/^(%|#|\/\*)/.test(text)) return;
    const words = (text.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));
    if (text.startsWith('*')) return startSection(words);
    if (OTHER_SECTION.test(section)) return;
    if (count < 0) throw unexpected(line, text, '*Vertices and their number');
    if (section === 'matrix') return words.forEach(addCell);
    // With several relations, a line may start with the number of its own, as in `2:`.
    if (/^\d+:$/.test(words[0])) words.shift();
    const [first, others] = [vertex(words[0]), words.slice(1)];
    if (section.endsWith('list'))
      others.forEach((word) => addLine(first, vertex(word.replace(/^-/, ''))));
    else if (section !== 'vertices') addArc(words);
    else if (others.length > 0) graph.nodeData.set(first, 'label', others[0]);
  };
  await eachLine(source, onLine, () => graph.checkHeap());
  endSection();
  const { capacity, defaultCapacity } = source.options;
  const isTold =
    (capacity ?? defaultCapacity) || edgeData.names.some((name) => means(name, 'capacity'));
  const areOnes = edges.every((_, edge) => edgeData.get(edge, 'weight') === '1.0');
  if (edges.length > 0 && areOnes && !isTold) source.doubts.push(['allOnes']);
  if (edgeData.names.includes('weight')) edgeData.setDefault('weight', DEFAULT_WEIGHT);
  return toNetwork(graph, { title: 'Pajek', isWeightSure: true, unweighted: DEFAULT_WEIGHT });
}
