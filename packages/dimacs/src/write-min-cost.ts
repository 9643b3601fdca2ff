import { type Amount, checkNetwork, checkOptions, type Network } from '@preflow/core';
import {
  checkAmounts,
  checkLength,
  checkOptionNames,
  checkRequirements,
  SUPPLY,
} from '@preflow/core/internal';
import { arcLines, fileOf, spellingWith, textLines, toText } from './output.js';

const OPTION_NAMES = ['supplies', 'lowerBounds', 'infinity'];

/** What a minimum-cost flow problem has besides its network and costs. */
export interface MinCostWriteOptions {
  /** What each node sends beyond what it receives. Default: 0. */
  readonly supplies?: ArrayLike<Amount>;
  /** The least that each arc carries. Default: 0. */
  readonly lowerBounds?: ArrayLike<Amount>;
  /** The capacity to write for `Infinity`. Few other programs read the default, `inf`. */
  readonly infinity?: Amount;
}

/** Yields a `p min` file in chunks, in O(V + E). The input is checked before the first chunk. */
export function writeMinCost(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options: MinCostWriteOptions = {},
): Iterable<Uint8Array> {
  checkNetwork(network);
  const arcCount = network.tails.length;
  checkAmounts('costs', costs, SUPPLY);
  checkLength('costs', costs, arcCount, 'arc');
  checkOptions(options, '{ supplies, lowerBounds }');
  checkOptionNames(options, OPTION_NAMES);
  checkRequirements(network, options);
  const { supplies = [], lowerBounds = new Uint8Array(arcCount), infinity = Infinity } = options;
  return fileOf(
    [`p min ${network.nodeCount} ${arcCount}`],
    textLines(supplies.length, (node) =>
      supplies[node] ? `n ${node + 1} ${supplies[node]}\n` : '',
    ),
    arcLines('a', network, [lowerBounds, network.capacities, costs], spellingWith(infinity)),
  );
}

/** The text that `writeMinCost` yields, as one string. */
export function formatMinCost(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options?: MinCostWriteOptions,
): string {
  return toText(writeMinCost(network, costs, options));
}
