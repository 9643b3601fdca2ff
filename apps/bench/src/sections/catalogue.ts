import { assignment } from './assignment.js';
import { comb } from './comb.js';
import { command } from './command.js';
import { densest } from './densest.js';
import { edgeComponents } from './edge-components.js';
import { formats } from './formats.js';
import { globalCut } from './global-cut.js';
import { gomoryHu } from './gomory-hu.js';
import { graphology } from './graphology.js';
import { expansion, grid, volume } from './grid.js';
import { growth } from './growth.js';
import { longDoubles } from './long-doubles.js';
import { minCost } from './min-cost.js';
import { mixed } from './mixed.js';
import { nodeCut } from './node-cut.js';
import { npm } from './npm.js';
import { numbers } from './numbers.js';
import { parametric } from './parametric.js';
import { peers } from './peers.js';
import { reader } from './reader.js';
import { real } from './real.js';
import { resolve } from './resolve.js';
import { rules } from './rules.js';
import { scaling } from './scaling.js';
import type { Section } from './section.js';
import { small } from './small.js';
import { transport } from './transport.js';

/** Every section, by the name that the command line and the page's markers give it. */
export const SECTIONS: Record<string, Section> = {
  peers,
  real,
  grid,
  volume,
  expansion,
  growth,
  npm,
  small,
  command,
  scaling,
  reader,
  formats,
  rules,
  comb,
  numbers,
  'long-doubles': longDoubles,
  mixed,
  resolve,
  'global-cut': globalCut,
  'gomory-hu': gomoryHu,
  'node-cut': nodeCut,
  'edge-components': edgeComponents,
  parametric,
  densest,
  'min-cost': minCost,
  assignment,
  transport,
  graphology,
};
