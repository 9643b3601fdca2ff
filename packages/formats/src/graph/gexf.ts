import type { Element } from '@xmldom/xmldom';
// @ts-expect-error -- The package has types for its entries only.
import createParser from 'graphology-gexf/common/parser.js';
import type { EdgeList } from '../edge-list.js';
import type { ReadOptions } from '../options.js';
import { toEdgeList } from './graph.js';
import { findAll, type ParserFactory, parseXml, readChoice, readGraph } from './xml.js';

const IS_UNDIRECTED = { directed: false, undirected: true, mutual: true };

/** The format's own default: Gephi leaves out a weight of 1. */
const DEFAULT_WEIGHT = 1;

/**
 * Declares the attributes of nodes or edges as graphology needs them: in one block, since it reads
 * only the last; as text, since it rounds a long; and numbered, since it ignores the title otherwise.
 */
function prepareAttributes(graph: Element, owner: 'node' | 'edge'): void {
  const blocks = findAll(graph, 'attributes').filter(
    (block) => block.getAttribute('class') === owner,
  );
  const numbers = new Map<string | null, string>();
  for (const [index, attribute] of blocks
    .flatMap((block) => findAll(block, 'attribute'))
    .entries()) {
    const id = attribute.getAttribute('id');
    // Negative, so as not to meet the id of an undeclared attribute.
    const number = String(-1 - index);
    numbers.set(id, number);
    attribute.setAttribute('title', attribute.getAttribute('title') ?? id ?? '');
    attribute.setAttribute('id', number);
    attribute.setAttribute('type', 'string');
    blocks[blocks.length - 1].appendChild(attribute);
  }
  for (const item of findAll(graph, owner)) {
    const seen = new Map<string, Element>();
    for (const value of findAll(item, 'attvalue')) {
      const id = value.getAttribute('for') ?? value.getAttribute('id') ?? '';
      // A value that changes over time becomes a list, which is refused if it is the capacity.
      const earlier = seen.get(id)?.getAttribute('value');
      if (earlier != null)
        value.setAttribute('value', `${earlier}; ${value.getAttribute('value')}`);
      seen.set(id, value);
      value.setAttribute('id', numbers.get(id) ?? id);
    }
  }
}

/** Makes an edge's weight an attribute like any other, so that it too stays text. */
function moveWeight(edge: Element): void {
  if (!edge.hasAttribute('weight')) return;
  const value = edge.ownerDocument!.createElement('attvalue');
  value.setAttribute('id', 'weight');
  value.setAttribute('value', edge.getAttribute('weight') ?? '');
  edge.insertBefore(value, edge.firstChild);
}

/** Reads GEXF. Nested nodes become part of the graph, and times are ignored. */
export function parseGexf(text: string, options: ReadOptions, warnings: string[]): EdgeList {
  const graph = parseXml(text, 'gexf', options);
  prepareAttributes(graph, 'node');
  prepareAttributes(graph, 'edge');
  const byDefault = readChoice(graph, 'defaultedgetype', IS_UNDIRECTED) ?? true;
  const undirected = findAll(graph, 'edge').map((edge) => {
    const stated = readChoice(edge, 'type', IS_UNDIRECTED);
    edge.setAttribute('type', 'directed');
    moveWeight(edge);
    return stated ?? byDefault;
  });
  graph.setAttribute('defaultedgetype', 'directed');
  const data = readGraph(graph, createParser as ParserFactory, undirected);
  return toEdgeList({ ...data, defaultWeight: DEFAULT_WEIGHT }, options, warnings);
}
