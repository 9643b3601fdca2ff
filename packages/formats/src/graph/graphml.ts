import type { Element } from '@xmldom/xmldom';
// @ts-expect-error -- The package has types for its entries only.
import createParser from 'graphology-graphml/common/parser.js';
import type { EdgeList } from '../edge-list.js';
import type { ReadOptions } from '../options.js';
import { toEdgeList } from './graph.js';
import {
  elementError,
  findAll,
  type ParserFactory,
  parseXml,
  readChoice,
  readGraph,
} from './xml.js';

const IS_UNDIRECTED_BY_DEFAULT = { directed: false, undirected: true };
const IS_UNDIRECTED = { true: false, false: true, 1: false, 0: true };

/** Leaves only keys that graphology understands, all as text: it rounds a long and makes 0 of a blank. */
function prepareKeys(root: Element): void {
  for (const key of findAll(root, 'key')) {
    const domain = key.getAttribute('for') ?? 'all';
    key.setAttribute('attr.type', 'string');
    key.setAttribute('attr.name', key.getAttribute('attr.name') ?? key.getAttribute('id') ?? '');
    for (const owner of ['node', 'edge']) {
      if (domain !== owner && domain !== 'all') continue;
      const copy = key.cloneNode(true) as Element;
      copy.setAttribute('for', owner);
      root.appendChild(copy);
    }
    key.parentNode?.removeChild(key);
  }
}

/** Marks every edge as directed, and returns which of them are not. */
function takeDirections(graph: Element, warnings: string[]): boolean[] {
  const byDefault = (element: Element): boolean | undefined =>
    readChoice(element, 'edgedefault', IS_UNDIRECTED_BY_DEFAULT);
  let assumed = false;
  const undirected = findAll(graph, 'edge').map((edge) => {
    // A nested graph has a default of its own.
    const stated =
      readChoice(edge, 'directed', IS_UNDIRECTED) ??
      byDefault(edge.parentNode as Element) ??
      byDefault(graph);
    assumed ||= stated === undefined;
    return stated ?? true;
  });
  if (assumed)
    warnings.push('The <graph> has no edgedefault, so its edges were read as undirected.');
  graph.setAttribute('edgedefault', 'directed');
  return undirected;
}

/** Reads GraphML. Nested graphs become part of the outer one. */
export function parseGraphml(text: string, options: ReadOptions, warnings: string[]): EdgeList {
  const graph = parseXml(text, 'graphml', options);
  const hyperedge = findAll(graph, 'hyperedge').at(0);
  if (hyperedge !== undefined) {
    throw elementError(hyperedge, 'a <hyperedge> cannot carry flow: use edges with two ends.');
  }
  prepareKeys(graph.parentNode as Element);
  const undirected = takeDirections(graph, warnings);
  return toEdgeList(readGraph(graph, createParser as ParserFactory, undirected), options, warnings);
}
