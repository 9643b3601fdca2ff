import type { Amount } from '@preflow/core';
import {
  formatAmount,
  printable,
  reducedCost,
  type TransportFile,
  type TransportSolution,
} from '@preflow/formats';
import { alignRows, amountTable, largest } from './arc-table.js';
import { counted, leftOverLines, LISTED, shortList } from './wording.js';

/** A table with more plants or towns than this would not fit a screen, and is listed in part. */
const MAX_PLANTS = 40;
const MAX_TOWNS = 12;

/** The last column or row of a table: its title, and an amount for each node. */
type Margin = readonly [title: string, amounts: ArrayLike<Amount>];

/** The lane in each cell, or nothing if the table is too large or a cell has several. */
function lanesByCell({ network, plants, towns }: TransportFile): Map<string, number> | undefined {
  const { tails, heads } = network;
  if (plants.length > MAX_PLANTS || towns.length > MAX_TOWNS) return undefined;
  const lanes = new Map(Array.from(tails, (plant, lane) => [`${plant} ${heads[lane]}`, lane]));
  return lanes.size === tails.length ? lanes : undefined;
}

/** Plants down the side and towns along the top. A closed lane has an x. */
function drawTable(
  file: TransportFile,
  cellOf: (lane: number) => string,
  [beside, ofPlants]: Margin,
  [below, ofTowns]: Margin,
): string[] | undefined {
  const lanes = lanesByCell(file);
  if (lanes === undefined) return undefined;
  const name = (node: number): string => printable(file.names.nameOf(node));
  const cell = (lane?: number): string => (lane === undefined ? 'x' : cellOf(lane));
  return alignRows([
    ['', ...file.towns.map(name), beside],
    ...file.plants.map((plant) => [
      name(plant),
      ...file.towns.map((town) => cell(lanes.get(`${plant} ${town}`))),
      formatAmount(ofPlants[plant]),
    ]),
    [below, ...file.towns.map((town) => formatAmount(ofTowns[town])), ''],
  ]);
}

function lanesWhere({ edgeCount }: TransportFile, holds: (lane: number) => boolean): number[] {
  const lanes: number[] = [];
  for (let lane = 0; lane < edgeCount; lane++) if (holds(lane)) lanes.push(lane);
  return lanes;
}

/** What each lane ships, and what is unused and unmet. */
export function planLines(
  file: TransportFile,
  { flows, unused, unmet }: TransportSolution,
): string[] {
  const cellOf = (lane: number): string => (flows[lane] > 0 ? formatAmount(flows[lane]) : '-');
  const table = drawTable(file, cellOf, ['Unused', unused], ['Unmet', unmet]);
  if (table) return table;
  const used = lanesWhere(file, (lane) => flows[lane] > 0);
  return [
    `In use: ${counted(used.length, 'lane')}.`,
    ...amountTable(file, largest(flows, used), used.length, {
      amount: flows,
      'unit cost': file.costs,
    }),
    ...leftOverLines(file.names, unused, unmet),
  ];
}

/** The prices, and the reduced cost of each lane that is not in use. */
export function priceLines(file: TransportFile, plan: TransportSolution): string[] {
  const { flows, unused, rowPrices, columnPrices } = plan;
  const { names, plants, towns } = file;
  const spare = plants.find((node) => unused[node] > 0);
  const origin = spare ?? plants.find((node) => file.supplies[node] > 0 && !rowPrices[node]);
  const from = origin === undefined ? '' : `, counted from ${names.nameOf(origin)}`;
  const title = `Prices${from}${spare === undefined ? '' : ', which has supply to spare'}, and the reduced cost of each unused lane:`;
  const cellOf = (lane: number): string =>
    flows[lane] > 0 ? '-' : formatAmount(reducedCost(file, plan, lane));
  const table = drawTable(file, cellOf, ['Price', rowPrices], ['Price', columnPrices]);
  if (table) return [title, ...table];
  const list = (nodes: readonly number[], prices: ArrayLike<Amount>): string =>
    shortList(nodes, (node) => `${formatAmount(prices[node])} at ${names.nameOf(node)}`);
  const idle = lanesWhere(file, (lane) => !flows[lane]);
  const shown = idle.slice(0, LISTED);
  const reduced: Amount[] = [];
  for (const lane of shown) reduced[lane] = reducedCost(file, plan, lane);
  return [
    title,
    `  Plants: ${list(plants, rowPrices)}.`,
    `  Towns: ${list(towns, columnPrices)}.`,
    ...amountTable(file, shown, idle.length, { reduced }),
  ];
}
