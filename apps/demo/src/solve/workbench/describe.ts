import { formatAmount } from '../../format.js';
import { chooseExcerpt } from './excerpt.js';
import { layOut } from './layout.js';
import type { Picture, Report, Role } from './report.js';
import { rowOf } from './rows.js';
import type { State } from './state.js';

function pictureOf(state: State, previous: Picture | undefined): Picture {
  const { file, terminals, solution } = state;
  const excerpt = chooseExcerpt(state);
  const { nodes, edges } = excerpt;
  const places = previous?.whole ? previous.dots : layOut(file.network, excerpt);
  return {
    dots: nodes.map((node, index) => ({
      name: file.names.nameOf(node),
      x: places[index].x,
      y: places[index].y,
      role: (['source', 'sink'] as const).find((role) => terminals[role].includes(node)),
      sourceSide: solution?.result.sourceSide[node] === 1,
    })),
    rows: edges.map((edge) => rowOf(state, edge)),
    whole: nodes.length === file.network.nodeCount && edges.length === file.edgeCount,
  };
}

function nameTerminals({ file, terminals }: State, role: Role): string | undefined {
  const nodes = terminals[role];
  if (nodes.length === 0) return undefined;
  const first = file.names.nameOf(nodes[0]);
  return nodes.length === 1 ? first : `${first} and ${formatAmount(nodes.length - 1)} more`;
}

/** What the page is told of a state. `previous`, a report on the same file, lends its layout. */
export function describe(state: State, previous?: Report): Report {
  const { file, solution } = state;
  return {
    format: file.format,
    nodeCount: file.network.nodeCount,
    edgeCount: file.edgeCount,
    changedCount: state.originals.size,
    warnings: file.warnings,
    terminals: { source: nameTerminals(state, 'source'), sink: nameTerminals(state, 'sink') },
    answer: solution && {
      value: solution.result.value,
      exact: solution.result.exact && file.exact,
      baseline: solution.baseline,
      cutCount: solution.cut.size,
      widenCount: solution.widen.size,
      milliseconds: solution.milliseconds,
    },
    picture: pictureOf(state, previous?.picture),
  };
}
