import { SOURCE } from '@preflow/core';
import type { Rule } from './rule.js';
import { globalRelabel } from './global-relabel.js';
import type { Preflow } from './preflow.js';
import { Search } from './search.js';

/**
 * Lets a rule work until no node is active, which fixes the minimum cuts. Yields after about
 * every `slice` of work; the result does not depend on where it yields.
 */
export function* runFirstPhase(
  preflow: Preflow,
  createRule: (preflow: Preflow) => Rule,
  slice: number,
): Generator<void, void> {
  const { graph, roles, heuristics, scratch, observer } = preflow;
  const search = new Search(graph, roles, scratch);
  const rule = createRule(preflow);
  if (rule.activate) preflow.onOverflow = rule.activate.bind(rule);
  observer?.begin(preflow, rule);
  start(preflow, rule);
  if (heuristics) preflow.relabelBudget = 0;
  try {
    preflow.pauseAt = slice;
    do {
      if (preflow.relabelBudget <= 0 && !preflow.interrupted) {
        rule.settle?.();
        yield* globalRelabel(preflow, search);
        rule.restart();
        observer?.globalRelabel();
      }
      if (preflow.work >= preflow.pauseAt) {
        yield;
        preflow.pauseAt = preflow.work + slice;
      }
    } while (rule.advance());
  } finally {
    // Also when the solve is abandoned, so that the next one finds a true residual graph.
    rule.settle?.();
  }
}

/** Lifts the sources to V and saturates their arcs. */
function start(preflow: Preflow, rule: Rule): void {
  const { roles, height } = preflow;
  const sources: number[] = [];
  for (let node = roles.indexOf(SOURCE); node >= 0; node = roles.indexOf(SOURCE, node + 1)) {
    sources.push(node);
    height[node] = roles.length;
  }
  rule.restart();
  for (const source of sources) preflow.saturate(source);
}
