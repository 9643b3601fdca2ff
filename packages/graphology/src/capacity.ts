import { type Amount, checkCapacity, describeValue, FlowError } from '@preflow/core';
import type { Attributes, EdgeMapper } from 'graphology-types';
import { describeEdge, type EdgeGetter, edgeReader } from './getters.js';

/** Where each edge's capacity comes from. */
export interface CapacityOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> {
  /** An attribute's name (default `'capacity'`), a getter, or `null` for 1 on every edge. */
  getEdgeCapacity?: EdgeGetter<N, E> | null;
  /** The capacity of an edge that has none. Without it, such an edge is an error. */
  defaultCapacity?: Amount;
}

/** Makes the function that gives an edge's capacity, or throws `INVALID_CAPACITY`. */
export function capacityReader<N extends Attributes, E extends Attributes>({
  getEdgeCapacity = 'capacity',
  defaultCapacity,
}: CapacityOptions<N, E>): EdgeMapper<Amount, N, E> {
  if (defaultCapacity !== undefined) checkCapacity(defaultCapacity, 'The option defaultCapacity');
  if (getEdgeCapacity === null) return () => 1;
  const read = edgeReader(getEdgeCapacity, 'getEdgeCapacity');
  return (edge, attributes, source, target, sourceData, targetData, undirected) => {
    const capacity =
      read(edge, attributes, source, target, sourceData, targetData, undirected) ?? defaultCapacity;
    if (typeof capacity === 'number' && capacity >= 0) return capacity;
    if (typeof capacity === 'bigint' && capacity >= 0n) return capacity;
    const owner = `Edge ${describeEdge(edge, source, target, undirected)}`;
    if (capacity === undefined) throw missingCapacity(owner, attributes, getEdgeCapacity);
    checkCapacity(capacity, owner);
    return capacity;
  };
}

function missingCapacity(owner: string, attributes: Attributes, getter: unknown): FlowError {
  const fault =
    typeof getter === 'string'
      ? `has no ${describeValue(getter)} attribute`
      : 'got no capacity from getEdgeCapacity';
  const names = Object.keys(attributes).filter((name) => name !== getter);
  const present = names.length === 0 ? 'none' : names.map(describeValue).join(', ');
  return new FlowError(
    'INVALID_CAPACITY',
    `${owner} ${fault} (its attributes: ${present}). Name the right one with getEdgeCapacity, or give a defaultCapacity.`,
  );
}
