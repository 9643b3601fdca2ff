import { checkOptionNames } from '@preflow/core/internal';
import { maxClosure as solve } from '@preflow/problems';
import { nodeAmounts } from './getters.js';
import { nodeKeys } from './keys.js';
import { inKeys } from './restate.js';
import { graphFunction } from './signatures.js';
import { checkArguments, toArcs } from './to-network.js';

const OPTION_NAMES = ['getNodeWeight', 'defaultWeight'];

/**
 * Chooses the set of nodes with the greatest total weight, where an edge from a to b means that a
 * can be chosen only with b. The ends of an undirected edge are chosen together or not at all.
 *
 * @function
 */
export const maxClosure = /* @__PURE__ */ graphFunction<'maxClosure'>((graph, options = {}) => {
  checkArguments(graph, options);
  checkOptionNames(options, OPTION_NAMES);
  const { getNodeWeight = 'weight', defaultWeight } = options;
  const indexed = toArcs(graph, { getEdgeCapacity: null });
  const { tails, heads } = indexed.network;
  const weights = nodeAmounts(graph, getNodeWeight, 'getNodeWeight', defaultWeight);
  const requires = Array.from(tails, (tail, arc) => [tail, heads[arc]]);
  const { value, exact, chosen } = inKeys(indexed, () => solve(weights, requires));
  return { value, exact, chosen: nodeKeys(indexed, chosen) };
});
