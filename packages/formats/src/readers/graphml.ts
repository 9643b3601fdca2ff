import type { Attributes } from '../graph/attributes.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { children, endsOf, readChoice, readXml, required } from '../graph/xml.js';
import type { Content, Tag } from '../graph/xml.js';
import type { Parsed, Source } from '../reader.js';
import { lineError } from '../text.js';

const IS_UNDIRECTED_BY_DEFAULT = { directed: false, undirected: true };
const IS_UNDIRECTED = { true: false, false: true, 1: false, 0: true };

/** The nodes or the edges: their attributes, and what each `<key>` calls one. */
interface Owner {
  readonly data: Attributes;
  /** By a key's id. A key that holds yEd's graphics has no name. */
  readonly keys: Map<string, string | undefined>;
}

/** The content of a `<data>`: its text, or the first label in the graphics that yEd keeps there. */
function dataContent({ data, keys }: Owner, item: number, tag: Tag): Content {
  const key = required(tag, 'key');
  const name = keys.has(key) ? keys.get(key) : key;
  const onLabel = (text: string): void => {
    if (data.get(item, 'label') === undefined) data.set(item, 'label', text);
  };
  const graphics: Content = {
    onChild: (child) =>
      /^((Node|Edge)Label|Label\.Text)$/.test(child.name) ? { onText: onLabel } : graphics,
  };
  if (name === undefined) return graphics;
  return { onChild: graphics.onChild, onText: (text) => data.set(item, name, text) };
}

function declareKey(tag: Tag, owners: Record<'node' | 'edge', Owner>): Content {
  const { id = '', for: domain = 'all', 'yfiles.type': graphics } = tag.attributes;
  const name = tag.attributes['attr.name'] ?? (graphics === undefined ? id : undefined);
  const concerned = Object.entries(owners).flatMap(([kind, owner]) =>
    domain === kind || domain === 'all' ? owner : [],
  );
  for (const { keys } of concerned) keys.set(id, name);
  const onText = (text: string): void =>
    concerned.forEach(({ data }) => name !== undefined && data.setDefault(name, text));
  return children({ default: () => ({ onText }) });
}

/** Reads GraphML. Nested graphs become part of the outer one. */
export async function read(source: Source): Promise<Parsed> {
  const graph = new Graph(source);
  const node: Owner = { data: graph.nodeData, keys: new Map() };
  const edge: Owner = { data: graph.edgeData, keys: new Map() };
  let [isAssumed, isAfterGraph] = [false, false];

  // A nested graph has a default direction of its own, or else its parent's.
  const graphContent = (graphTag: Tag, inherited?: boolean): Content => {
    const byDefault = readChoice(graphTag, 'edgedefault', IS_UNDIRECTED_BY_DEFAULT) ?? inherited;
    const itemContent = (owner: Owner, item: number): Content =>
      children({
        data: (tag) => dataContent(owner, item, tag),
        graph: (tag) => graphContent(tag, byDefault),
      });
    return children({
      node: (tag) => itemContent(node, graph.addNode(required(tag, 'id'), tag.line)),
      edge: (tag) => {
        const stated = readChoice(tag, 'directed', IS_UNDIRECTED) ?? byDefault;
        isAssumed ||= stated === undefined;
        return itemContent(edge, graph.addEdge(...endsOf(tag), stated ?? true, tag.line));
      },
      hyperedge: ({ line }) => {
        throw lineError(line, 'a <hyperedge> cannot carry flow: use edges with two ends.');
      },
    });
  };

  await readXml(graph, 'graphml', {
    key: (tag) => {
      const content = declareKey(tag, { node, edge });
      const { id = '' } = tag.attributes;
      // Values that came before their key were stored under its id.
      if (isAfterGraph)
        for (const { data, keys } of [node, edge]) data.rename(id, keys.get(id) ?? id);
      return content;
    },
    graph: (tag) => {
      isAfterGraph = true;
      return graphContent(tag);
    },
  });
  if (isAssumed) source.doubts.push(['assumedUndirected']);
  return toNetwork(graph, { title: 'GraphML' });
}
