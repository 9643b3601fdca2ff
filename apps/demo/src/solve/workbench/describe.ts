import { count } from '../../format.js';
import { chooseExcerpt } from './excerpt.js';
import { layOut } from './layout.js';
import type { Answer, Chosen, Dot, Picture, Report, Role } from './report.js';
import { rowOf, usedEdges } from './rows.js';
import { isBySupplies, type Solution, type State } from './state.js';

/** A DIMACS file may have thousands of terminals, of which the page names this many. */
const MOST_NAMED = 100;

function roleOf(state: State, node: number): Dot['role'] {
  const role = (['source', 'sink'] as const).find((role) => state.terminals[role].includes(node));
  const supply = isBySupplies(state) && state.file.supplies?.[node];
  return role ?? (supply ? (supply > 0 ? 'supply' : 'demand') : undefined);
}

function pictureOf(state: State, previous: Picture | undefined): Picture {
  const { file, solution } = state;
  const excerpt = chooseExcerpt(state);
  const { nodes, edges } = excerpt;
  const places = previous?.whole ? previous.dots : layOut(file.network, excerpt);
  return {
    dots: nodes.map((node, index) => ({
      name: file.names.nameOf(node),
      x: places[index].x,
      y: places[index].y,
      role: roleOf(state, node),
      sourceSide: solution?.maximum?.result.sourceSide[node] === 1,
    })),
    rows: edges.map((edge) => rowOf(state, edge)),
    whole: nodes.length === file.network.nodeCount && edges.length === file.edgeCount,
  };
}

function chosen({ file, terminals }: State, role: Role): Chosen {
  const names = terminals[role].slice(0, MOST_NAMED).map((node) => file.names.nameOf(node));
  return { names, count: terminals[role].length };
}

function answerOf(state: State, { maximum, cheapest, baseline, milliseconds }: Solution): Answer {
  return {
    value: maximum?.result.value,
    cost: cheapest?.cost,
    exact: [state.file, maximum?.result, cheapest].every((part) => part?.exact ?? true),
    baseline,
    cutCount: maximum?.cut.size,
    widenCount: maximum?.widen.size,
    usedCount: cheapest && usedEdges(state).length,
    milliseconds,
  };
}

function closedChanges({ edits, originals }: State): string[] {
  const closed = edits.size - originals.size;
  if (closed === 0) return [];
  return [
    `These terminals close ${count(closed, 'arc')} that you changed, since nothing passes through a zone. The changes are kept for other terminals.`,
  ];
}

/** What the page is told of a state. `previous`, a report on the same file, lends its layout. */
export function describe(state: State, previous?: Report): Report {
  const { file, solution } = state;
  return {
    problem: 'network',
    couldBeCosts: state.couldBeCosts,
    description: file.description,
    otherColumns: file.otherColumns?.map(({ name }) => name) ?? [],
    nodeCount: file.network.nodeCount,
    edgeCount: file.edgeCount,
    changedCount: state.edits.size,
    warnings: file.warnings.concat(state.warning ?? [], closedChanges(state)),
    hasSupplies: file.costs !== undefined && file.supplies !== undefined,
    terminals: { source: chosen(state, 'source'), sink: chosen(state, 'sink') },
    answer: solution && answerOf(state, solution),
    picture: pictureOf(state, previous?.picture),
  };
}
