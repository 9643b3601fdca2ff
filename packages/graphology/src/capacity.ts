import { type Amount, checkCapacity, describeValue, isCapacity } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import type { AbstractGraph, EdgeMapper } from 'graphology-types';
import { edgeReader, invalidAmount, missingAmount } from './getters.js';
import type { CapacityOptions } from './options.js';

const OPTION_NAMES = ['getEdgeCapacity', 'defaultCapacity'];

/** Makes the function that gives an edge's capacity, or throws `INVALID_CAPACITY`. */
export function capacityReader(graph: AbstractGraph, options: CapacityOptions): EdgeMapper<Amount> {
  checkOptionNames(options, OPTION_NAMES);
  const { getEdgeCapacity = 'capacity', defaultCapacity } = options;
  if (defaultCapacity !== undefined) checkCapacity(defaultCapacity, 'The option defaultCapacity');
  if (getEdgeCapacity === null) return () => 1;
  const read = edgeReader(getEdgeCapacity, 'getEdgeCapacity');
  return (edge, attributes, source, target, sourceData, targetData, undirected) => {
    const capacity =
      read(edge, attributes, source, target, sourceData, targetData, undirected) ?? defaultCapacity;
    if (capacity === undefined) throw missingAmount(graph, edge, 'Capacity', getEdgeCapacity);
    if (isCapacity(capacity)) return capacity;
    throw invalidAmount(
      graph,
      edge,
      `has capacity ${describeValue(capacity)}: it must be a number or a bigint from 0 up, or Infinity.`,
    );
  };
}
