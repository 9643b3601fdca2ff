import { NameTable } from '../edges/name-table.js';
import { checkHeap } from '../input/heap.js';
import type { Source } from '../reader.js';
import { lineError, quote } from '../text.js';
import { Attributes } from './attributes.js';

/** Bytes of heap for a node or an edge, without its name and its attributes. */
const HEAP_PER_ITEM = 100;

/** An edge of a graph file. */
export interface GraphEdge {
  /** The node that it leaves, by its number among the graph's `ids`. */
  readonly tail: number;
  /** The node that it enters. */
  readonly head: number;
  /** Its line in the file. */
  readonly line: number;
  /** Whether it goes both ways. */
  undirected: boolean;
}

/** What every format with attributes comes down to. An edge may come before its nodes. */
export class Graph {
  /** Every id that a node has or an edge ends at. */
  readonly ids: NameTable = new NameTable();
  /** The declared nodes, in the file's order. Each has the number of its id. */
  readonly nodes: { readonly id: number; readonly line: number }[] = [];
  /** For each id, the place of its node among `nodes`, if it is declared. */
  readonly places: (number | undefined)[] = [];
  /** The edges, in the file's order. */
  readonly edges: GraphEdge[] = [];
  /** The attributes of the nodes. */
  readonly nodeData: Attributes = new Attributes();
  /** The attributes of the edges. */
  readonly edgeData: Attributes = new Attributes();
  /** The file that it comes from. */
  readonly source: Source;

  /** Starts an empty graph. */
  constructor(source: Source) {
    this.source = source;
  }

  /** Declares a node, and returns its place. */
  addNode(key: string, line: number): number {
    const id = this.#idOf(key);
    if (this.places[id] !== undefined) {
      throw lineError(line, `two nodes are called ${quote(key)}: each needs an id of its own.`);
    }
    return (this.places[id] = this.nodes.push({ id, line }) - 1);
  }

  /** Adds an edge, and returns its index. */
  addEdge(from: string, to: string, undirected: boolean, line: number): number {
    return this.edges.push({ tail: this.#idOf(from), head: this.#idOf(to), line, undirected }) - 1;
  }

  /** The same, for a format in which an edge's ends need no declaration. */
  addEdgeAndEnds(from: string, to: string, line: number): number {
    for (const key of [from, to])
      if (this.places[this.#idOf(key)] === undefined) this.addNode(key, line);
    return this.addEdge(from, to, false, line);
  }

  /** Throws `TOO_LARGE` if the graph so far, and `extra` bytes, are more than the heap may hold. */
  checkHeap(extra = 0): void {
    const items = HEAP_PER_ITEM * (this.nodes.length + this.edges.length);
    const texts = 2 * this.ids.heap + this.nodeData.heap + this.edgeData.heap;
    checkHeap(extra + items + texts, this.source.options);
  }

  #idOf(key: string): number {
    const id = this.ids.add(key);
    if (id === this.places.length) this.places.push(undefined);
    return id;
  }
}
