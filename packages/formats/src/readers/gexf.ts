import type { Attributes } from '../graph/attributes.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { children, endsOf, readChoice, readXml, required } from '../graph/xml.js';
import type { Content, Tag } from '../graph/xml.js';
import type { Parsed, Source } from '../reader.js';

const IS_UNDIRECTED = { directed: false, undirected: true, mutual: true };

/** The format's own default: Gephi leaves out a weight of 1. */
const DEFAULT_WEIGHT = 1;

/** The nodes or the edges: their attributes, and the title of each by its id. */
type Owner = { readonly data: Attributes; readonly titles: Map<string, string> };

function declarations({ data, titles }: Owner): Content {
  return children({
    attribute: (tag) => {
      const id = required(tag, 'id');
      const { title = id } = tag.attributes;
      titles.set(id, title);
      return children({ default: () => ({ onText: (text) => data.setDefault(title, text) }) });
    },
  });
}

/** Takes a node's or an edge's own XML attributes, and returns the handler of its `<attvalue>`s. */
function valuesOf({ data, titles }: Owner, item: number, { attributes }: Tag): (tag: Tag) => void {
  for (const name of ['label', 'weight', 'kind', 'type']) {
    if (attributes[name] !== undefined) data.set(item, name, attributes[name]);
  }
  const seen: string[] = [];
  return (tag) => {
    const id = tag.attributes.for ?? required(tag, 'id');
    const title = titles.get(id) ?? id;
    // A value that changes over time comes several times.
    if (seen.includes(title)) return data.add(item, title, required(tag, 'value'));
    seen.push(title);
    data.set(item, title, required(tag, 'value'));
  };
}

/** Reads GEXF. Nested nodes become part of the graph, and times are ignored. */
export async function read(source: Source): Promise<Parsed> {
  const graph = new Graph(source);
  const nodes: Owner = { data: graph.nodeData, titles: new Map() };
  const edges: Owner = { data: graph.edgeData, titles: new Map() };
  let byDefault = true;

  const itemContent = (attvalue: (tag: Tag) => void): Content =>
    children({ attvalue, attvalues: () => children({ attvalue }), ...nested });
  const onNode = (tag: Tag): Content =>
    itemContent(valuesOf(nodes, graph.addNode(required(tag, 'id'), tag.line), tag));
  const nested = { nodes: () => content, edges: () => content, node: onNode };
  const content: Content = children({
    attributes: (tag) => declarations(tag.attributes.class === 'edge' ? edges : nodes),
    ...nested,
    edge: (tag) => {
      // NetworkX writes a user's attribute called `type`, such as `rail`, as the edge's own.
      const { type, ...others } = tag.attributes;
      const isStated = /^\s*((un)?dir|mutual)/i.test(type ?? '');
      const undirected = isStated ? readChoice(tag, 'type', IS_UNDIRECTED) === true : byDefault;
      const edge = graph.addEdge(...endsOf(tag), undirected, tag.line);
      if (isStated) tag = { ...tag, attributes: others };
      return itemContent(valuesOf(edges, edge, tag));
    },
  });

  await readXml(graph, 'gexf', {
    graph: (tag) => {
      byDefault = readChoice(tag, 'defaultedgetype', { ...IS_UNDIRECTED, mixed: true }) ?? true;
      return content;
    },
  });
  // A file in which no edge has a weight is not about weights, unless the user says so.
  const { capacity, cost } = source.options;
  const isWeighted = [...edges.data.names, capacity, cost].includes('weight');
  if (isWeighted && edges.data.stated(graph.edges.length, 'weight') === undefined) {
    edges.data.setDefault('weight', DEFAULT_WEIGHT);
  }
  return toNetwork(graph, { title: 'GEXF' });
}
