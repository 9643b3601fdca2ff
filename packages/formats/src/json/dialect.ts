import type { Attributes } from '../graph/attributes.js';
import type { Graph } from '../graph/graph.js';
import type { Dialect } from '../graph/to-network.js';
import { type Item, type JsonDocument, keyOf } from './document.js';

/** One of the ways in which programs write a graph as JSON. */
export interface JsonDialect extends Dialect {
  /** Whether a document is written this way. */
  readonly recognises: (json: JsonDocument) => boolean;
  /** Puts the document's nodes and edges into the graph. */
  readonly fill: (graph: Graph, json: JsonDocument) => void;
}

/** Stores an object's fields, but for those named, as the attributes of a node or an edge. */
export function copyFields(item: Item, data: Attributes, index: number, ...except: string[]): void {
  for (const name of Object.keys(item.fields))
    if (!except.includes(name)) data.set(index, name, item.fields[name]);
}

/** Adds the edge that has an object's `source` and `target`. */
export function addLink(graph: Graph, item: Item, undirected: boolean): number {
  return graph.addEdge(keyOf(item, 'source'), keyOf(item, 'target'), undirected, item.line);
}
