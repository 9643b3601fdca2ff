import { add } from '@preflow/core/internal';
import { bestEdge } from '@preflow/formats';
import type { Plan, Side } from './plan.js';
import type { Cell, Line, Place, Sheet } from './report.js';

const PAGE_SIZES: Place = { rows: 25, columns: 12 };
const MOST_PARTNERS = 3;

/** A list of lanes may have several between two places. The cell has the best cost, and all they carry. */
function cellOf({ file, flows, report }: Plan, lanes: number[]): Cell {
  const cost = file.costs[bestEdge(file, lanes, report.maximize)];
  return { cost, amount: lanes.map((lane) => flows[lane]).reduce(add) };
}

/** One page of a table's rows and columns, with the plan on it. */
export function sheetOf(plan: Plan, place: Place): Sheet {
  const { names, network, edgeCount } = plan.file;
  const [rows, columns] = (['rows', 'columns'] as const).map((way) =>
    plan[way].nodes.slice(place[way] * PAGE_SIZES[way], (place[way] + 1) * PAGE_SIZES[way]),
  );
  /** For each row in sight, its lanes by their column. */
  const lanes = new Map(rows.map((row) => [row, new Map<number, number[]>()]));
  for (let lane = 0; lane < edgeCount; lane++) {
    const [ofRow, column] = [lanes.get(network.tails[lane]), network.heads[lane]];
    ofRow?.set(column, [...(ofRow.get(column) ?? []), lane]);
  }
  const line = (side: Side, node: number): Line => ({
    name: names.nameOf(node),
    limit: side.limit(node),
    left: side.left(node),
  });
  const pageCount = (way: keyof Place): number =>
    Math.ceil(plan[way].nodes.length / PAGE_SIZES[way]);
  return {
    rows: [...lanes].map(([row, ofRow]) => {
      const cells = new Map([...ofRow].map(([column, some]) => [column, cellOf(plan, some)]));
      const used = [...cells].filter(([, { amount }]) => amount > 0);
      return {
        ...line(plan.rows, row),
        cells: columns.map((column) => cells.get(column)),
        partners: used
          .slice(0, MOST_PARTNERS)
          .map(([column, cell]) => ({ ...cell, name: names.nameOf(column) })),
        morePartners: Math.max(used.length - MOST_PARTNERS, 0),
      };
    }),
    columns: columns.map((column) => line(plan.columns, column)),
    pageCounts: { rows: pageCount('rows'), columns: pageCount('columns') },
  };
}
