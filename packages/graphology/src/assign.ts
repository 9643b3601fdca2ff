import { type Amount, checkOptionNames, invalidOption } from '@preflow/core/internal';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { CutAssignOptions, FlowAttributeOption } from './options.js';
import type { GraphCut } from './results.js';
import { checkArguments } from './to-network.js';

const FLOW_NAMES = ['edgeFlowAttribute'];
const CUT_NAMES = ['nodeSideAttribute', 'edgeCutAttribute'];

/** Runs `solve`, and writes each edge's flow to the graph. If it throws, nothing is written. */
export function assignFlows<R extends { flows: Record<string, Amount> }>(
  graph: AbstractGraph,
  options: FlowAttributeOption,
  solve: () => R,
): R {
  checkArguments(graph, options);
  checkOptionNames(options, FLOW_NAMES);
  const flow = attributeName('edgeFlowAttribute', options.edgeFlowAttribute, 'flow');
  const result = solve();
  graph.updateEachEdgeAttributes(...update(flow, (edge) => result.flows[edge]));
  return result;
}

/** Runs `solve`, and writes its cut to the graph. If it throws, nothing is written. */
export function assignCut<R extends GraphCut>(
  graph: AbstractGraph,
  options: CutAssignOptions,
  solve: () => R,
): R {
  checkArguments(graph, options);
  checkOptionNames(options, CUT_NAMES);
  const side = attributeName('nodeSideAttribute', options.nodeSideAttribute, 'side');
  const cut = attributeName('edgeCutAttribute', options.edgeCutAttribute, 'cut');
  const result = solve();
  const [near, crossing] = [new Set(result.sourceSide), new Set(result.cutEdges)];
  graph.updateEachNodeAttributes(...update(side, (node) => (near.has(node) ? 'source' : 'sink')));
  graph.updateEachEdgeAttributes(...update(cut, (edge) => crossing.has(edge)));
  return result;
}

function attributeName(option: string, given: unknown, usual: string): string {
  if (given === undefined) return usual;
  if (typeof given === 'string') return given;
  throw invalidOption(option, given, "an attribute's name");
}

/** The arguments with which graphology sets one attribute on all nodes or edges, in one event. */
function update(
  name: string,
  valueOf: (key: string) => unknown,
): [(key: string, attributes: Attributes) => Attributes, { attributes: string[] }] {
  // A new object, because edges or nodes may share one, or have a frozen one.
  return [(key, attributes) => ({ ...attributes, [name]: valueOf(key) }), { attributes: [name] }];
}
