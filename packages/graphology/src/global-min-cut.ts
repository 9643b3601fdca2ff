import { checkOptionNames } from '@preflow/core/internal';
import { globalMinCut as solve } from '@preflow/problems';
import { withCutKeys } from './keys.js';
import { inKeys } from './restate.js';
import { graphFunction } from './signatures.js';
import { checkArguments, toArcs, toEdgeList } from './to-network.js';

const OPTION_NAMES = ['undirected'];

/**
 * Finds the cheapest way to split the nodes in two.
 *
 * @function
 */
export const globalMinCut = /* @__PURE__ */ graphFunction<'globalMinCut'>((graph, options = {}) => {
  checkArguments(graph, options);
  checkOptionNames(options, OPTION_NAMES);
  const { undirected } = options;
  const indexed = (undirected ? toEdgeList : toArcs)(graph, options);
  const result = inKeys(indexed, () => solve(indexed.network, { undirected }));
  return withCutKeys(indexed, result);
});
