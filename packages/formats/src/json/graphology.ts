import { addLink, copyFields, type JsonDialect } from './dialect.js';
import { flagOf, inner, keyOf, shapeError } from './document.js';

/** What `graph.export()` writes. `Graph.import` cannot be used: it mishandles a node called `__proto__`. */
export const graphology: JsonDialect = {
  title: 'graphology JSON',
  recognises: (json) =>
    json.at('edges') !== undefined &&
    json.at('directed') === undefined &&
    !('id' in json.first('nodes')) &&
    ('key' in json.first('nodes') || json.at('options') !== undefined),
  fill(graph, json) {
    const type = json.at('options', 'type') ?? 'mixed';
    if (type !== 'mixed' && type !== 'directed' && type !== 'undirected') {
      throw shapeError('options.type', type, '"directed", "undirected" or "mixed"');
    }
    for (const item of json.items('nodes')) {
      const node = graph.addNode(keyOf(item, 'key'), item.line);
      copyFields(inner(item, 'attributes'), graph.nodeData, node);
    }
    for (const item of json.items('edges')) {
      const undirected = flagOf(item, 'undirected') ?? type === 'undirected';
      copyFields(inner(item, 'attributes'), graph.edgeData, addLink(graph, item, undirected));
    }
  },
};
