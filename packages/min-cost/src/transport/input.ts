import { type Amount, checkOptions, type Network } from '@preflow/core';
import {
  checkAmounts,
  checkChoice,
  checkLength,
  checkOneKind,
  checkOptionNames,
  QUANTITY,
} from '@preflow/core/internal';
import { checkInput } from '../input.js';
import { lanesOfNetwork } from '../lanes.js';
import type { NetworkTransportOptions } from '../options.js';
import type { Table } from './plan.js';

const OPTION_NAMES = ['maximize'];

/** Checks the options of a transport problem, which may have these names, and gives `maximize`. */
export function readDirection(options: NetworkTransportOptions, names: readonly string[]): boolean {
  checkOptions(options, '{ maximize: true }');
  checkOptionNames(options, names);
  const { maximize = false } = options;
  checkChoice('maximize', maximize, [true, false]);
  return maximize;
}

/** Throws unless `list` has an amount from 0 up for each of `count` rows, columns or nodes. */
export function checkMargin(
  name: string,
  list: ArrayLike<Amount>,
  count: number,
  item: 'row' | 'column' | 'node',
): void {
  checkAmounts(name, list, QUANTITY);
  checkLength(name, list, count, item);
}

/** Checks a transport problem whose lanes are the arcs of a network. */
export function readNetworkTable(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options: NetworkTransportOptions = {},
): Table {
  const maximize = readDirection(options, OPTION_NAMES);
  checkInput(network, costs);
  checkMargin('supplies', supplies, network.nodeCount, 'node');
  checkMargin('demands', demands, network.nodeCount, 'node');
  checkOneKind({ capacities: network.capacities, costs, supplies, demands });
  const lanes = lanesOfNetwork(network, costs, maximize);
  return { lanes, supplies, demands, maximize, isComplete: false };
}
