import { type Amount, describeValue, FlowError } from '@preflow/core';
import type { Attributes, EdgeMapper, NodeMapper } from 'graphology-types';

/** An amount on each edge: an attribute's name, or a function of graphology's edge arguments. */
export type EdgeGetter<N extends Attributes = Attributes, E extends Attributes = Attributes> =
  string | EdgeMapper<Amount | null | undefined, N, E>;

/** An amount on each node: an attribute's name, or a function of its key and attributes. */
export type NodeGetter<N extends Attributes = Attributes> =
  string | NodeMapper<Amount | null | undefined, N>;

function checkGetter(getter: unknown, option: string): void {
  if (typeof getter === 'string' || typeof getter === 'function') return;
  throw new FlowError(
    'INVALID_OPTION',
    `${option} is ${describeValue(getter)}: it must be an attribute's name or a function.`,
  );
}

/** The getter as a function. Unlike graphology-utils' weight getter, it coerces nothing. */
export function edgeReader<N extends Attributes, E extends Attributes>(
  getter: EdgeGetter<N, E>,
  option: string,
): EdgeMapper<unknown, N, E> {
  checkGetter(getter, option);
  return typeof getter === 'string' ? (_, attributes): unknown => attributes[getter] : getter;
}

/** The getter as a function. */
export function nodeReader<N extends Attributes>(
  getter: NodeGetter<N>,
  option: string,
): NodeMapper<unknown, N> {
  checkGetter(getter, option);
  return typeof getter === 'string' ? (_, attributes): unknown => attributes[getter] : getter;
}

/** An edge as a message shows it. The ends are there because most edge keys are generated. */
export function describeEdge(
  edge: string,
  source: string,
  target: string,
  undirected: boolean,
): string {
  const link = undirected ? '—' : '→';
  return `${describeValue(edge)} (${describeValue(source)} ${link} ${describeValue(target)})`;
}
