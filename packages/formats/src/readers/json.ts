import { guardMemory } from '@preflow/core';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { readText } from '../input/decode.js';
import { checkHeap } from '../input/heap.js';
import { cytoscape } from '../json/cytoscape.js';
import { JsonDocument } from '../json/document.js';
import { graphology } from '../json/graphology.js';
import { nodeLink } from '../json/node-link.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quoteAll } from '../text.js';

/** Bytes of heap for the text, its objects and the graph made from them. */
const HEAP_PER_CHARACTER = 12;

/** The first that recognises a document reads it. */
const DIALECTS = [graphology, cytoscape, nodeLink];

/** Reads a graph in JSON, as graphology, Cytoscape, NetworkX or d3 has it. */
export async function read(source: Source): Promise<Parsed> {
  const { chunks, options } = source;
  const text = await readText(chunks, source);
  checkHeap(text.length * HEAP_PER_CHARACTER, options);
  options.onProgress?.({ phase: 'parse', done: 0, total: text.length });
  return guardMemory('the graph', () => {
    const json = new JsonDocument(text);
    const dialect = DIALECTS.find(({ recognises }) => recognises(json));
    if (dialect === undefined) {
      const fields = Object.keys(json.root.fields);
      throw lineError(
        1,
        `the JSON has ${fields.length === 0 ? 'no fields' : quoteAll(fields)}, but a graph needs "edges", "links" or "elements". Export it from graphology or Cytoscape, or with NetworkX's node_link_data.`,
      );
    }
    const graph = new Graph(source);
    dialect.fill(graph, json);
    return toNetwork(graph, { ...dialect, isSimple: json.at('multigraph') === false });
  });
}
