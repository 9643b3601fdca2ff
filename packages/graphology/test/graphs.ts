import { FlowError } from '@preflow/core';
import { MultiGraph } from 'graphology';

/**
 * A graph from text such as `'s>a:3 a-t:2'`, where `>` is directed and `-` undirected. An edge's
 * key is its text up to the colon, and its capacity is what follows.
 */
export function graphOf(text, nodeAttributes = {}) {
  const graph = new MultiGraph();
  for (const word of text.split(' ')) {
    const [key, capacity] = word.split(':');
    const [from, to] = key.split(/[>-]/);
    const merge = key.includes('>') ? 'mergeDirectedEdgeWithKey' : 'mergeUndirectedEdgeWithKey';
    graph[merge](key, from, to, capacity ? { capacity: readAmount(capacity) } : {});
  }
  for (const [node, attributes] of Object.entries(nodeAttributes))
    graph.mergeNode(node, attributes);
  return graph;
}

function readAmount(text) {
  return text.endsWith('n') ? BigInt(text.slice(0, -1)) : Number(text);
}

/** The code, message and details of the `FlowError` that `call` throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof FlowError)) throw error;
    return { ...error, message: error.message };
  }
  return undefined;
}
