import { scaled } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { formatCount, table } from '../report/cells.js';
import { installAlternative } from '../rivals/npm.js';
import { SMALL } from '../tasks/small.js';
import { duel } from './rows.js';
import type { Section } from './section.js';

const SOLVES = 100_000;

/** The fixed cost of a call. */
export const small: Section = {
  summary: 'many ten-node solves against js-graph-algorithms',
  async run(settings) {
    const input = { count: scaled(SOLVES, settings), seed: settings.seed };
    const module = installAlternative('js-graph-algorithms');
    const entrants = [inNode('preflow', 'smallSolves', input)];
    if (module) entrants.push(inNode('js-graph-algorithms', 'smallSolves', { ...input, module }));
    const size = {
      solves: formatCount(input.count),
      nodes: `${SMALL.nodes}`,
      arcs: `${SMALL.arcs}`,
    };
    return {
      text: table([{ ...size, ...(await duel('small networks', entrants, settings.timeout)) }]),
    };
  },
};
