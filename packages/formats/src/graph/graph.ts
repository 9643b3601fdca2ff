import { type Amount, describeValue, FlowError, isCapacity } from '@preflow/core';
import { EdgeList } from '../edge-list.js';
import { type ReadOptions, settingName } from '../options.js';
import { quote, quoteAll } from '../text.js';

/** What a node or an edge of a graph file has. */
interface Item {
  /** Its attributes. A number that a double would spoil is still text. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /** Its line, where the format gives one. */
  readonly line?: number;
}

/** A node of a graph file. */
interface GraphNode extends Item {
  /** Its id. */
  readonly key: string;
}

/** An edge of a graph file. */
interface GraphEdge extends Item {
  /** The id of the node that it leaves. */
  readonly source: string;
  /** The id of the node that it enters. */
  readonly target: string;
  /** Whether it goes both ways. */
  readonly undirected: boolean;
}

/** What graphology JSON, GraphML and GEXF all come down to. */
export interface GraphData {
  /** The nodes, in the file's order. */
  readonly nodes: readonly GraphNode[];
  /** The edges, in the file's order. */
  readonly edges: readonly GraphEdge[];
  /** The `weight` of an edge that states none, where the format defines one. */
  readonly defaultWeight?: number;
}

function errorAt(item: Item, code: FlowError['code'], message: string): FlowError {
  const { line } = item;
  if (line === undefined)
    return new FlowError(
      code,
      message[0].toUpperCase() + message.slice(1),
      code === 'PARSE' ? { line: 1 } : {},
    );
  return new FlowError(code, `Line ${line}: ${message}`, { line });
}

/** An item's own attribute, or undefined if it has none or it is blank. */
function attributeOf({ attributes }: Item, name: string): unknown {
  const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  return value === null || (typeof value === 'string' && value.trim() === '') ? undefined : value;
}

function listAttributes(item: Item): string {
  const names = Object.keys(item.attributes).filter(
    (name) => attributeOf(item, name) !== undefined,
  );
  return names.length === 0 ? 'No attribute of it has a value.' : `It has ${quoteAll(names)}.`;
}

function describeEdge(edge: GraphEdge): string {
  return `the edge ${quote(edge.source)} ${edge.undirected ? '–' : '→'} ${quote(edge.target)}`;
}

function nameOf(node: GraphNode, options: ReadOptions): string {
  if (options.nodeName === undefined) return node.key;
  const name = attributeOf(node, options.nodeName);
  if (typeof name === 'string' || typeof name === 'number') return String(name);
  throw errorAt(
    node,
    'INVALID_NODE',
    `the node ${quote(node.key)} has no ${quote(options.nodeName)} to be named by. ${listAttributes(node)}`,
  );
}

/** Adds the nodes, and returns each one's name by its id. */
function addNodes(list: EdgeList, graph: GraphData, options: ReadOptions): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of graph.nodes) {
    const name = nameOf(node, options);
    if (names.has(node.key) || list.addNode(name) < names.size) {
      const repeated = names.has(node.key) ? node.key : name;
      throw errorAt(
        node,
        'PARSE',
        `two nodes are called ${quote(repeated)}: each needs a name of its own.`,
      );
    }
    names.set(node.key, name);
  }
  return names;
}

/** The attribute that the user named, or else `capacity` or `weight` in any case. */
function chooseAttribute(graph: GraphData, options: ReadOptions, warnings: string[]): string {
  const names = new Set<string>();
  for (const edge of graph.edges) for (const name in edge.attributes) names.add(name);
  const find = (wanted: string): string | undefined =>
    names.has(wanted)
      ? wanted
      : [...names].find((name) => name.toLowerCase() === wanted.toLowerCase());
  const setting = settingName(options, 'capacity');

  const wanted = options.capacity ?? 'capacity';
  const found = find(wanted);
  if (found !== undefined) return found;
  if (options.capacity !== undefined && graph.edges.length > 0) {
    // A misspelt name must not give every edge the default capacity.
    const present =
      names.size === 0 ? 'they have no attributes' : `they have ${quoteAll([...names])}`;
    throw errorAt(
      graph.edges[0],
      'INVALID_CAPACITY',
      `no edge has the attribute ${quote(wanted)}, given with ${setting}: ${present}.`,
    );
  }
  const weight = find('weight');
  if (weight === undefined) return wanted;
  warnings.push(
    `No edge has a "capacity", so ${quote(weight)} was read as the capacity. Name the attribute with ${setting} to be sure.`,
  );
  return weight;
}

function describeAbsence(edge: GraphEdge, name: string, options: ReadOptions): string {
  const setting = settingName(options, 'defaultCapacity');
  return edge.attributes[name] === null
    ? `has null as its ${quote(name)}, which is how JSON.stringify writes Infinity and NaN. Write a number or "Infinity", or set ${setting}.`
    : `has no ${quote(name)}. ${listAttributes(edge)} Name the attribute with ${settingName(options, 'capacity')}, or set ${setting}.`;
}

function capacityOf(
  edge: GraphEdge,
  name: string,
  fallback: Amount | string | undefined,
  options: ReadOptions,
): Amount | string {
  const value = attributeOf(edge, name) ?? fallback;
  if (isCapacity(value)) return value;
  if (typeof value === 'string') return value.trim();
  const fault =
    value === undefined
      ? describeAbsence(edge, name, options)
      : `has the capacity ${describeValue(value)}: it must be a number from 0 up, or "Infinity".`;
  throw errorAt(edge, 'INVALID_CAPACITY', `${describeEdge(edge)} ${fault}`);
}

/** Names a graph's nodes and finds its edges' capacities. */
export function toEdgeList(graph: GraphData, options: ReadOptions, warnings: string[]): EdgeList {
  const list = new EdgeList();
  const names = addNodes(list, graph, options);
  const attribute = chooseAttribute(graph, options, warnings);
  const fallback =
    options.defaultCapacity ?? (attribute === 'weight' ? graph.defaultWeight : undefined);
  for (const edge of graph.edges) {
    const [from, to] = [edge.source, edge.target].map((key) => {
      const name = names.get(key);
      if (name !== undefined) return name;
      throw errorAt(
        edge,
        'PARSE',
        `${describeEdge(edge)} ends at ${quote(key)}, which is not among the file's nodes.`,
      );
    });
    list.setCapacity(
      list.addEdge(from, to, edge.undirected),
      capacityOf(edge, attribute, fallback, options),
      edge.line,
    );
  }
  return list;
}
