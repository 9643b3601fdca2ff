import { addLink, copyFields, type JsonDialect } from './dialect.js';
import { flagOf, inner, isObject, type Item, type JsonDocument, keyOf } from './document.js';

/** The elements come as one list or as lists of nodes and edges, at the top or under `elements`. */
function* elementsOf(json: JsonDocument): Generator<Item, void> {
  const path = json.at('elements') === undefined ? [] : ['elements'];
  if (!isObject(json.at(...path))) return yield* json.items(...path);
  for (const group of ['nodes', 'edges']) {
    if (json.at(...path, group) !== undefined) yield* json.items(...path, group);
  }
}

/** What Cytoscape and Cytoscape.js write. An edge has a direction, unless the file says otherwise. */
export const cytoscape: JsonDialect = {
  title: 'Cytoscape JSON',
  recognises: (json) =>
    json.at('elements') !== undefined ||
    [json.first(), json.first('edges')].some(
      (first) => isObject(first.data) && !('source' in first),
    ),
  fill(graph, json) {
    const isDirected = flagOf(json.root, 'directed') ?? true;
    for (const element of elementsOf(json)) {
      const data = inner(element, 'data');
      const group = /(nodes|edges)\[/.exec(element.path)?.[1] ?? element.fields.group;
      if (group === 'edges' || (group !== 'nodes' && 'target' in data.fields)) {
        const { directed } = data.fields;
        const edge = addLink(graph, data, !(typeof directed === 'boolean' ? directed : isDirected));
        copyFields(data, graph.edgeData, edge, 'source', 'target', 'directed');
      } else {
        // The edges that NetworkX writes name a node by its value, since its id may be the user's.
        const key = json.at('multigraph') !== undefined && 'value' in data.fields ? 'value' : 'id';
        copyFields(data, graph.nodeData, graph.addNode(keyOf(data, key), data.line), key);
      }
    }
  },
};
