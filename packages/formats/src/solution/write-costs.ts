import { add, type Amount } from '@preflow/core/internal';
import { type CostFile, hasLowerBounds } from '../costs/problem.js';
import { edgeFlow, markEdges, type NetworkFile, twinOf } from '../network-file.js';
import { csvRows } from './csv.js';
import { dimacsLines } from './dimacs.js';
import { amountText, dotHeader, dotString, drawFlow, resultText } from './dot.js';
import { type Bytes, encode } from './encode.js';
import { leftOver, writeJson } from './json.js';
import { type Columns, type CostSolution, type PairSolution, range } from './solution.js';
import { checkFlows, checkFormat, type SolutionFormat } from './write.js';

/**
 * The flows, with each undirected edge used one way only. A cheapest flow may go there and back
 * along an edge that costs nothing. O(E).
 */
export function oneWayFlows(file: NetworkFile, flows: ArrayLike<Amount>): ArrayLike<Amount> {
  if (file.twins === undefined) return flows;
  return Array.from(flows, (flow, arc) => {
    const back = twinOf(file, arc) < 0 ? 0 : flows[twinOf(file, arc)];
    return back > 0 ? add(flow, back < flow ? -back : -flow) : flow;
  });
}

function drawCosts(file: CostFile, solution: CostSolution): Iterable<string> {
  const { costs, supplies } = file;
  return drawFlow(file, {
    ...solution,
    ...solution.cut,
    caption: `Minimum cost: ${resultText(file, solution.cost, solution.exact)}. An arc shows flow/capacity @ cost.${solution.cut ? ' The minimum cut is dashed.' : ''}`,
    arcNote: (arc) => ` @ ${amountText(costs[arc])}`,
    nodeNote: (node) =>
      supplies?.[node] ? `\n${supplies[node] > 0 ? '+' : ''}${amountText(supplies[node])}` : '',
  });
}

/** `writeSolution` for a cheapest flow. */
export function writeCostSolution(
  format: SolutionFormat,
  file: CostFile,
  solution: CostSolution,
): Bytes {
  checkFormat(format);
  checkFlows(file, solution.flows, 'minCostFlow');
  const { cost, value, exact, potentials, unused, cut } = solution;
  const inCut = cut && markEdges(file, cut.cutArcs);
  const { network, costs, lowerBounds = [], edgeCount } = file;
  const flows = oneWayFlows(file, solution.flows);
  const columns: Columns = {
    ...(hasLowerBounds(file) && { lowerBound: (edge: number) => lowerBounds[edge] }),
    capacity: (edge) => network.capacities[edge],
    cost: (edge) => costs[edge],
    flow: (edge) => edgeFlow(file, flows, edge),
  };
  switch (format) {
    case 'json':
      return writeJson(file, {
        cost,
        ...(value !== undefined && { value }),
        exact: exact && file.exact,
        ...(cut && {
          sourceSide: { side: cut.sourceSide },
          cut: { arcs: cut.cutArcs, flowOf: (arc: number) => flows[arc] },
        }),
        flows: { edges: range(edgeCount), columns },
        potentials: { potentials },
        ...(unused && { unused: leftOver(unused) }),
      });
    case 'csv':
      return encode(
        csvRows(file, range(edgeCount), {
          ...columns,
          ...(inCut && { cut: (edge: number) => inCut[edge] === 1 }),
        }),
      );
    case 'dot':
      return encode(drawCosts(file, { ...solution, flows }));
    case 'dimacs':
      return encode(dimacsLines(file, { value: cost, flows }, 'min-cost'));
  }
}

/** The two sides may share names, so a node's id in the drawing is its number. */
function* drawPairs(file: CostFile, { cost, exact, edges }: PairSolution): Generator<string> {
  const { names, network, costs } = file;
  yield dotHeader(`Total: ${resultText(file, cost, exact)}. Only the chosen pairs are drawn.`);
  for (const node of range(names.count))
    yield `  ${node} [label=${dotString(names.nameOf(node))}];\n`;
  for (const edge of edges)
    yield `  ${network.tails[edge]} -> ${network.heads[edge]} [label="${amountText(costs[edge])}"];\n`;
  yield '}\n';
}

/** `writeSolution` for an assignment. It has a row for each chosen pair, and for no other. */
export function writePairSolution(
  format: SolutionFormat,
  file: CostFile,
  solution: PairSolution,
): Bytes {
  checkFormat(format);
  const { cost, exact, edges } = solution;
  const columns: Columns = { cost: (edge) => file.costs[edge] };
  switch (format) {
    case 'json':
      return writeJson(file, {
        cost,
        size: edges.length,
        exact: exact && file.exact,
        pairs: { edges, columns },
      });
    case 'csv':
      return encode(csvRows(file, edges, columns));
    case 'dot':
      return encode(drawPairs(file, solution));
    case 'dimacs': {
      const flows = new Uint8Array(file.edgeCount).fill(1);
      return encode(dimacsLines(file, { value: cost, flows }, 'assign', edges));
    }
  }
}
