import { FlowError } from '@preflow/core';
import { MAX_NAMES } from '../edges/name-table.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { usualPlaces } from '../layout/vocabulary.js';
import { eachLine, numberedNode } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';

/** The format's own weight for a line that gives none. */
const DEFAULT_WEIGHT = 1;

/** Bytes of heap for a vertex, which the file need only count to have. */
const HEAP_PER_VERTEX = 400;

/** The sections of a project file that say more about the vertices, and nothing about the lines. */
const OTHER_SECTIONS = ['partition', 'vector', 'permutation', 'cluster', 'hierarchy'];

const LINE_SECTIONS = ['arcs', 'edges', 'arcslist', 'edgeslist', 'matrix'];

function wordsIn(text: string): string[] {
  return (text.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));
}

/** Takes a Pajek file line by line. */
class PajekReader {
  readonly graph: Graph;
  #section = '';
  #count: number | undefined;
  /** In a two-mode network, how many of the vertices are the rows of a matrix. */
  #firstMode = 0;
  /** How many cells of the current matrix are still to come. */
  #cellsLeft = 0;

  constructor(source: Source) {
    this.graph = new Graph(source);
  }

  take(text: string, line: number): void {
    if (/^(%|#|\/\*)/.test(text)) return;
    const words = wordsIn(text);
    if (text.startsWith('*')) return this.#startSection(words, line);
    if (OTHER_SECTIONS.includes(this.#section)) return;
    if (this.#count === undefined)
      throw lineError(line, `found ${quote(text)}, but expected *Vertices and their number.`);
    if (this.#section === 'matrix') return words.forEach((word) => this.#addCell(word, line));
    // With several relations, a line may start with the number of its own, as in `2:`.
    if (/^\d+:$/.test(words[0])) words.shift();
    const first = this.#vertex(words[0], line);
    if (this.#section === 'vertices') {
      if (words.length > 1) this.graph.nodeData.set(first, 'label', words[1]);
    } else if (this.#section.endsWith('list')) {
      for (const word of words.slice(1))
        this.#addLine(first, this.#vertex(word.replace(/^-/, ''), line), line);
    } else {
      const edge = this.#addLine(first, this.#vertex(words[1], line), line);
      const hasWeight =
        words.length > 2 &&
        (words.length === 3 || !/^\p{L}/u.test(words[2]) || /^inf/i.test(words[2]));
      if (hasWeight && !words[2].startsWith('[')) this.graph.edgeData.set(edge, 'weight', words[2]);
      for (let at = hasWeight ? 3 : 2; at + 1 < words.length; at += 2) {
        this.graph.edgeData.set(edge, words[at] === 'l' ? 'label' : words[at], words[at + 1]);
      }
    }
  }

  /** Checks that the section before this line is complete. */
  endSection(line: number): void {
    if (this.#cellsLeft > 0)
      throw lineError(line, `the matrix ends ${this.#cellsLeft} numbers too early.`);
  }

  #startSection([keyword, count = '', firstMode = '']: string[], line: number): void {
    this.endSection(line);
    const section = keyword.slice(1).toLowerCase().replace(/:.*/, '');
    if (section === 'vertices' && OTHER_SECTIONS.includes(this.#section)) return;
    if (section === 'vertices' || section === 'network') {
      if (this.#count !== undefined)
        throw lineError(line, 'this starts a second network, but expected one in the file.');
      if (section === 'vertices') this.#addVertices(count, firstMode, line);
    } else if (!OTHER_SECTIONS.includes(section) && !LINE_SECTIONS.includes(section)) {
      throw lineError(
        line,
        `the section ${quote(keyword)} is unknown: expected *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.`,
      );
    }
    this.#section = section;
    if (section === 'matrix') this.#cellsLeft = this.#rows * this.#columns;
  }

  #addVertices(count: string, firstMode: string, line: number): void {
    if (!/^\d+$/.test(count))
      throw lineError(line, `*Vertices is followed by ${quote(count)}, but expected their number.`);
    this.#count = Number(count);
    if (this.#count > MAX_NAMES) {
      throw new FlowError(
        'TOO_LARGE',
        `Line ${line}: ${count} vertices are more than the limit of ${MAX_NAMES}.`,
        { line },
      );
    }
    this.graph.checkHeap(this.#count * HEAP_PER_VERTEX);
    if (/^[1-9]/.test(firstMode)) this.#firstMode = this.#vertex(firstMode, line) + 1;
    for (let number = 1; number <= this.#count; number++) this.graph.addNode(String(number), line);
  }

  get #rows(): number {
    return this.#firstMode || (this.#count ?? 0);
  }

  get #columns(): number {
    return (this.#count ?? 0) - this.#firstMode;
  }

  #vertex(word: string | undefined, line: number): number {
    return numberedNode(word ?? '', this.#count ?? 0, line, 'vertex');
  }

  #addCell(word: string, line: number): void {
    if (this.#cellsLeft === 0)
      throw lineError(line, `the matrix has more than ${this.#rows} × ${this.#columns} numbers.`);
    const cell = this.#rows * this.#columns - this.#cellsLeft--;
    if (Number(word) === 0) return;
    const edge = this.#addLine(
      Math.floor(cell / this.#columns),
      this.#firstMode + (cell % this.#columns),
      line,
    );
    this.graph.edgeData.set(edge, 'weight', word);
  }

  #addLine(tail: number, head: number, line: number): number {
    const undirected =
      this.#section.startsWith('edges') || (this.#section === 'matrix' && this.#firstMode > 0);
    return this.graph.addEdge(String(tail + 1), String(head + 1), undirected, line);
  }
}

/** Reads a Pajek network. Its arcs are directed, its edges are not, and a file may have both. */
export async function read(source: Source): Promise<Parsed> {
  const reader = new PajekReader(source);
  const { graph } = reader;
  reader.endSection(
    await eachLine(
      source,
      (text, line) => reader.take(text, line),
      () => graph.checkHeap(),
    ),
  );
  const { edgeData, edges } = graph;
  const isOne = (_: unknown, edge: number): boolean => edgeData.get(edge, 'weight') === '1.0';
  const isMeant = (source.options.capacity ?? source.options.defaultCapacity) !== undefined;
  if (
    edges.length > 0 &&
    edges.every(isOne) &&
    !isMeant &&
    usualPlaces(edgeData.names, 'capacity').length === 0
  )
    source.doubts.push(['allOnes']);
  if (edgeData.names.includes('weight')) edgeData.setDefault('weight', DEFAULT_WEIGHT);
  return toNetwork(graph, { title: 'Pajek', isWeightSure: true, unweighted: DEFAULT_WEIGHT });
}
