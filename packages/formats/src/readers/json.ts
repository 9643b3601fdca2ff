import { guardMemory } from '@preflow/core';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { cytoscape } from '../json/cytoscape.js';
import { JsonDocument } from '../json/document.js';
import { graphology } from '../json/graphology.js';
import { nodeLink } from '../json/node-link.js';
import { wholeText } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quoteAll } from '../text.js';

/** Bytes of heap for the text, its objects and the graph made from them. */
const HEAP_PER_CHARACTER = 12;

/** The first that recognises a document reads it. */
const DIALECTS = [graphology, cytoscape, nodeLink];

const NEEDED = `a graph needs "edges", "links" or "elements". Export it from graphology or Cytoscape, or with NetworkX's node_link_data.`;

/** Reads a graph in JSON, as graphology, Cytoscape, NetworkX or d3 has it. */
export async function read(source: Source): Promise<Parsed> {
  const text = await wholeText(source, HEAP_PER_CHARACTER);
  return guardMemory('the graph', () => {
    const json = new JsonDocument(text);
    const dialect = DIALECTS.find(({ recognises }) => recognises(json));
    const fields = quoteAll(Object.keys(json.root.fields)) || 'no fields';
    if (dialect === undefined) throw lineError(1, `the JSON has ${fields}, but ${NEEDED}`);
    const graph = new Graph(source);
    dialect.fill(graph, json);
    return toNetwork(graph, { ...dialect, isSimple: json.at('multigraph') === false });
  });
}
