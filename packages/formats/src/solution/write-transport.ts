import { add, type Amount, checkOptionNames } from '@preflow/core/internal';
import type { TransportFile } from '../network-file.js';
import { csvRows } from './csv.js';
import { dimacsLines } from './dimacs.js';
import { amountText, drawFlow, resultText } from './dot.js';
import { type Bytes, encode } from './encode.js';
import { leftOver, writeJson } from './json.js';
import { type Columns, range, type TransportSolution } from './solution.js';
import { checkFlows, checkFormat, type SolutionFormat } from './write.js';

const OPTION_NAMES = ['prices'];

/** What each further unit on a lane would add to the total, at the plan's prices. */
export function reducedCost(file: TransportFile, plan: TransportSolution, lane: number): Amount {
  const { tails, heads, capacities } = file.network;
  // Rounded prices would only come near to this.
  if (plan.flows[lane] > 0 && plan.flows[lane] < capacities[lane]) return 0;
  return add(add(plan.rowPrices[tails[lane]], -plan.columnPrices[heads[lane]]), file.costs[lane]);
}

/** `writeSolution` for a transport plan. With `prices`, JSON and CSV have those too. */
export function writeTransportSolution(
  format: SolutionFormat,
  file: TransportFile,
  plan: TransportSolution,
  options: { readonly prices?: boolean } = {},
): Bytes {
  checkOptionNames(options, OPTION_NAMES);
  const { prices = false } = options;
  checkFormat(format);
  checkFlows(file, plan.flows, 'networkTransport');
  const { cost, shipped, exact, flows, rowPrices, columnPrices } = plan;
  const { network, costs, supplies, demands, edgeCount } = file;
  const columns: Columns = {
    capacity: (lane) => network.capacities[lane],
    cost: (lane) => costs[lane],
    flow: (lane) => flows[lane],
    ...(prices && { reducedCost: (lane: number) => reducedCost(file, plan, lane) }),
  };
  const note = (sign: string, amount: Amount): string =>
    amount ? `\n${sign}${amountText(amount)}` : '';
  switch (format) {
    case 'json':
      return writeJson(file, {
        ...{ cost, shipped, exact: exact && file.exact },
        flows: { edges: range(edgeCount), columns },
        unused: leftOver(plan.unused),
        unmet: leftOver(plan.unmet),
        ...(prices && {
          rowPrices: { nodes: file.plants, columns: { price: (node) => rowPrices[node] } },
          columnPrices: { nodes: file.towns, columns: { price: (node) => columnPrices[node] } },
        }),
      });
    case 'csv':
      return encode(csvRows(file, range(edgeCount), columns));
    case 'dot':
      return encode(
        drawFlow(file, {
          flows,
          caption: `Total: ${resultText(file, cost, exact)}. An arc shows flow/capacity @ cost.`,
          arcNote: (lane) => ` @ ${amountText(costs[lane])}`,
          nodeNote: (node) => note('+', supplies[node]) + note('-', demands[node]),
        }),
      );
    case 'dimacs':
      return encode(dimacsLines(file, { value: cost, flows }, 'transport'));
  }
}
