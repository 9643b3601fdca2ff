import {
  type Amount,
  checkChoice,
  checkNetwork,
  checkOptionNames,
  checkOptions,
  checkShape,
  type Network,
} from '@preflow/core/internal';
import { withCapacities } from './derive.js';

const OPTION_NAMES = ['undirected'];

/** The option of the questions that ask only how the nodes are joined. */
export interface ConnectivityOptions {
  /** Whether each arc is an undirected edge. Default: `false`. */
  undirected?: boolean;
}

/** Checks the options, and gives `undirected`. */
export function readUndirected(options: ConnectivityOptions): boolean {
  checkOptions(options, '{ undirected: true }');
  checkOptionNames(options, OPTION_NAMES);
  const { undirected = false } = options;
  checkChoice('undirected', undirected, [true, false]);
  return undirected;
}

/** Checks a network's nodes and arcs, and gives each arc the capacity 1 whatever it had. */
export function withUnitCapacities(network: Network<Amount>): Network {
  checkShape(network);
  const unit = withCapacities<number>(network, new Float64Array(network.tails.length).fill(1));
  checkNetwork(unit);
  return unit;
}
