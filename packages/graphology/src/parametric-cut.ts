import { checkOptionNames } from '@preflow/core/internal';
import { parametricCut as solve } from '@preflow/problems';
import { nodeAmounts } from './getters.js';
import { byKey } from './keys.js';
import { inKeys } from './restate.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

const OPTION_NAMES = ['getNodeWeight', 'defaultWeight', 'getNodeSlope', 'defaultSlope'];

/**
 * Finds the best set of nodes at every price. A node is worth `weight + price * slope`, and the
 * best set has the most worth, less the capacity of the edges that leave it. No slope may be
 * negative, so the best set only grows as the price rises.
 *
 * @function
 */
export const parametricCut = /* @__PURE__ */ graphFunction<'parametricCut'>(
  (graph, options = {}) => {
    const indexed = toArcs(graph, options);
    checkOptionNames(options, OPTION_NAMES);
    const {
      getNodeWeight = 'weight',
      defaultWeight,
      getNodeSlope = 'slope',
      defaultSlope,
    } = options;
    const weights = nodeAmounts(graph, getNodeWeight, 'getNodeWeight', defaultWeight);
    const slopes = nodeAmounts(graph, getNodeSlope, 'getNodeSlope', defaultSlope);
    const { thresholds, exact } = inKeys(indexed, () => solve(indexed.network, weights, slopes));
    return { thresholds: byKey(indexed.nodes, (node) => thresholds[node]), exact };
  },
);
