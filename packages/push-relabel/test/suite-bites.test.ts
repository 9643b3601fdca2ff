import { bindSolver, checkSolver } from '@preflow/testkit';
import { describe, expect, it } from 'vitest';
import * as engine from '../src/index.js';

/** A rule that hands the first active node to `work`. */
const ruleOf = (work) => (preflow) => ({
  restart() {},
  advance() {
    const node = preflow.roles.findIndex((_, candidate) => preflow.isActive(candidate));
    return node >= 0 && work(preflow, node) !== false;
  },
});

const sound = ruleOf((preflow, node) => preflow.discharge(node));

const liftsTooFar = ruleOf((preflow, node) => {
  const arc = preflow.findAdmissibleArc(node);
  if (arc >= 0) return preflow.push(node, arc);
  preflow.relabel(node);
  if (preflow.isActive(node)) preflow.lift(node, preflow.height[node] + 1);
});

const givesUp = ruleOf((preflow, node) => preflow.height[node] < 2 && preflow.discharge(node));

const check =
  (rule, heuristics, claims = {}) =>
  () =>
    checkSolver({ ...bindSolver(engine, { rule, heuristics }), ...claims }, { runs: 10 });

describe('the solver suite', () => {
  it.each([true, false])("passes a user's own sound rule, heuristics: %s", (heuristics) => {
    expect(check(sound, heuristics)).not.toThrow();
  });

  it('stops a rule that lifts too far at its first bad step', () => {
    expect(check(liftsTooFar, false)).toThrow(/"relabel".*\n.*no residual arc descends/);
  });

  it('fails a rule that gives up early, by its results alone too', () => {
    expect(check(givesUp, false)).toThrow(/still overflows/);
    expect(check(givesUp, true, { trace: undefined })).toThrow(/known hard case/);
  });

  it.each(['fifo', 'highest-label'])('fails a sound rule that only claims to be %s', (rule) => {
    expect(check(sound, false, { rule })).toThrow(`It must hold that ${rule}`);
  });
});
