import { jsGraphAlgorithms, orTools } from './alternatives.js';
import { convertGraph, edgeComponents, walkGraph } from './graphology.js';
import { cutBall, cutGrid, expand, expandByMinCut } from './grid.js';
import { grow, growOther } from './grow.js';
import { assign, cheapestFlow, munkres, ship } from './min-cost.js';
import { bottleneckArcs, densest, globalCut, gomoryHu, nodeCut, parametric } from './problems.js';
import { readFile } from './read.js';
import { freshCut, resolve, resolveMany } from './resolve.js';
import { smallSolves } from './small.js';
import { solve, solveAfterOthers, solveWithoutKernel } from './solve.js';

/** What the worker can time. Each takes input that survives JSON, and gives a `Run`. */
export const TASKS = {
  solve,
  solveAfterOthers,
  solveWithoutKernel,
  smallSolves,
  grow,
  growOther,
  readFile,
  freshCut,
  cutGrid,
  cutBall,
  expand,
  expandByMinCut,
  resolve,
  resolveMany,
  bottleneckArcs,
  globalCut,
  gomoryHu,
  nodeCut,
  parametric,
  densest,
  cheapestFlow,
  assign,
  ship,
  convertGraph,
  walkGraph,
  edgeComponents,
  orTools,
  jsGraphAlgorithms,
  munkres,
};

/** The name of a task. */
export type TaskName = keyof typeof TASKS;

/** The input that a task takes. */
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
