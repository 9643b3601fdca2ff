import { naiveForest, splayForest } from '@preflow/dynamic-tree';
import { bindSolver, describeSolver } from '@preflow/testkit';
import * as vitest from 'vitest';
import * as engine from '../src/index.js';

let seed = 0;

/** Runs the shared suite with and without heuristics, each time on networks of its own. */
function passes(name, options) {
  for (const heuristics of [true, false]) {
    const solver = bindSolver(engine, { ...options, heuristics });
    describeSolver(vitest, `${name}, heuristics: ${heuristics}`, solver, {
      seed: ++seed,
      runs: 15,
    });
  }
}

passes('auto', { rule: 'auto' });
passes('generic', { rule: 'generic' });
passes('fifo', { rule: 'fifo' });
passes('relabel-to-front', { rule: 'relabel-to-front' });
passes('highest-label', { rule: 'highest-label' });
passes('partial-augment', { rule: 'partial-augment' });
passes('dynamic-tree on splayForest', { forest: splayForest });
passes('dynamic-tree on naiveForest', { forest: naiveForest });

// Most people run the default, and only it has a path of its own for large networks.
describeSolver(vitest, 'the default, at length', bindSolver(engine, {}), { seed: 100, runs: 120 });
