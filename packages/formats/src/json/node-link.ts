import type { Graph } from '../graph/graph.js';
import { copyFields, type JsonDialect } from './dialect.js';
import { flagOf, inner, isObject, type Item, type JsonDocument, keyOf } from './document.js';

/** The fields that may identify a node, in order of preference. */
const ID_FIELDS = ['id', 'key', 'name', 'label'];

/** The keys that lead to the list of links. There are none if the whole file is that list. */
function linksPath(json: JsonDocument): string[] | undefined {
  return [['links'], ['edges'], []].find((keys) => Array.isArray(json.at(...keys)));
}

/** A link's end. Once d3 has laid a graph out, the end is the node itself. */
function endOf(link: Item, field: string, idField: string): string {
  return isObject(link.fields[field]) ? keyOf(inner(link, field), idField) : keyOf(link, field);
}

/** Whether the links give their ends by position in the list of nodes, as d3 does by default. */
function isByPosition(graph: Graph, ends: unknown[], nodes: Item[], idField: string): boolean {
  const isPosition = (end: unknown): boolean => typeof end === 'number' && nodes[end] !== undefined;
  if (ends.length === 0 || !ends.every(isPosition)) return false;
  if (idField !== 'id') return true;
  // The types count: beside the ids "2" and "1", the number 1 is a position.
  const ids = new Set(nodes.map((node) => node.fields.id));
  if (ends.every((end) => ids.has(end))) return false;
  const isAlsoId = (end: unknown): boolean => ids.has(end) || ids.has(String(end));
  if (ends.some((end) => isAlsoId(end) && String(nodes[Number(end)].fields.id) !== String(end))) {
    graph.source.doubts.push(['linkEnds', !ends.every(isAlsoId)]);
    return !ends.every(isAlsoId);
  }
  return true;
}

/** Node-link data as NetworkX and d3 have it, or a bare list of links. */
export const nodeLink: JsonDialect = {
  title: 'node-link JSON',
  weights: ['weight', 'value'],
  recognises: (json) => linksPath(json) !== undefined,
  fill(graph, json) {
    const { options, doubts } = graph.source;
    const path = linksPath(json) ?? [];
    const links = [...json.items(...path)];
    const isFromTo = 'from' in json.first(...path) && !('source' in json.first(...path));
    const [from, to] = isFromTo ? ['from', 'to'] : ['source', 'target'];
    const hasNodes = json.at('nodes') !== undefined;
    const nodes = hasNodes ? [...json.items('nodes')] : [];
    const idField = ID_FIELDS.find((field) => field in json.first('nodes')) ?? '';
    const ends = links.flatMap(({ fields }) => [fields[from], fields[to]]);
    const byPosition = isByPosition(graph, ends, nodes, idField);
    // Nodes that go by position need no id, and may share a name.
    const areUnique = new Set(nodes.map(({ fields }) => fields[idField])).size === nodes.length;
    const hasIds = idField === 'id' || (idField !== '' && (!byPosition || areUnique));
    const keys = nodes.map((node, place) => (hasIds ? keyOf(node, idField) : String(place)));
    nodes.forEach((node, place) =>
      copyFields(node, graph.nodeData, graph.addNode(keys[place], node.line)),
    );

    const isDirected = flagOf(json.root, 'directed');
    if (isDirected === undefined && !options.undirected && links.length > 0)
      doubts.push(['assumedDirected']);
    for (const link of links) {
      const [tail, head] = [from, to].map((field) =>
        byPosition ? keys[Number(link.fields[field])] : endOf(link, field, idField || 'index'),
      );
      const edge = hasNodes
        ? graph.addEdge(tail, head, false, link.line)
        : graph.addEdgeAndEnds(tail, head, link.line);
      const stated = link.fields.directed;
      graph.edges[edge].undirected = (typeof stated === 'boolean' ? stated : isDirected) === false;
      copyFields(link, graph.edgeData, edge, from, to);
    }
  },
};
