import type { Stats } from '@preflow/core';
import { naiveForest, splayForest } from '@preflow/dynamic-tree';
import { type FamilyName, generate, type GeneratedProblem } from '@preflow/generators';
import { maxFlow } from '@preflow/push-relabel';
import { ruleOptions } from '../rule-options.js';
import type { Contender } from './contenders.js';

/** What one contender did on one network. */
export interface Measurement {
  /** The time of a solve. */
  milliseconds: number;
  /** The maximum flow, on which all contenders must agree. */
  value: number;
  /** Its operations. */
  stats: Stats;
}

const FORESTS = { splay: splayForest, naive: naiveForest };

/**
 * Solves are repeated for this long, and their mean is taken over the later half. That outlasts
 * the browser's coarse clock, and leaves out most of the time spent compiling.
 */
const REPEAT_MS = 60;

/** Times solves. It runs in a worker, which is ended if one takes too long. */
export class Stopwatch {
  #problem: GeneratedProblem | undefined;

  /** Generates the next network, off the clock, and says how many arcs it has. */
  prepare(family: FamilyName, arcs: number): number {
    this.#problem = generate(family, { arcs });
    return this.#problem.network.tails.length;
  }

  /** Solves the prepared network. */
  measure({ rule, forest }: Contender, heuristics: boolean): Measurement {
    if (!this.#problem) throw new Error('Prepare a network first.');
    const { network, source, sink } = this.#problem;
    const options = { ...ruleOptions(rule, forest && FORESTS[forest]), heuristics };
    const marks = [performance.now()];
    for (;;) {
      const { value, stats } = maxFlow(network, source, sink, options);
      const now = performance.now();
      if (now - marks[0] >= REPEAT_MS) {
        const half = marks.length >> 1;
        return { milliseconds: (now - marks[half]) / (marks.length - half), value, stats };
      }
      marks.push(now);
    }
  }
}
