import { type Amount, INNER, SINK, SOURCE, type Step } from '@preflow/core';
import { type Problem, range, rolesOf } from '../problem.js';
import type { Replay } from './replay.js';

/** A direction in which an arc has room. Its `id` is the same at every moment. */
export interface ResidualArc {
  readonly id: number;
  readonly from: number;
  readonly to: number;
}

/** All that the theory speaks of, between two steps. */
export interface Moment {
  readonly roles: Uint8Array;
  readonly sources: number[];
  readonly sinks: number[];
  readonly arcCount: number;
  readonly height: number[];
  readonly excess: bigint[];
  /** Which arc's flow is out of bounds, if one is. */
  readonly overload: string | false;
  readonly residual: ResidualArc[];
  /** The residual arcs that go down by one. */
  readonly admissible: ResidualArc[];
  /** The overflowing nodes, by how long they have waited for an operation, longest first. */
  readonly overflowing: number[];
  /** The node that the last step pushed from or relabelled. */
  readonly actor: number | undefined;
  /** Each node's parent, as the links and cuts so far have it, or -1. */
  readonly parents: number[];
  readonly relabels: number;
  readonly saturatingPushes: number;
  /** A send along a tree path counts as one, whatever it crosses. */
  readonly otherPushes: number;
}

/** The id of the residual arc that a step crosses. */
export function idOf({ arc, backward }: { arc: number; backward: boolean }): number {
  return 2 * arc + Number(backward);
}

/** The moment before the first step. */
export function firstMoment(problem: Problem, replay: Replay): Moment {
  const roles = rolesOf(problem);
  const nodes = range(roles.length);
  const height = nodes.map((node) => (roles[node] === SOURCE ? nodes.length : 0));
  return {
    ...survey(problem, replay, height),
    roles,
    sources: nodes.filter((node) => roles[node] === SOURCE),
    sinks: nodes.filter((node) => roles[node] === SINK),
    arcCount: replay.flows.length,
    overflowing: [],
    actor: undefined,
    parents: nodes.map(() => -1),
    relabels: 0,
    saturatingPushes: 0,
    otherPushes: 0,
  };
}

/** The moment after a step, which `replay` has already applied. */
export function nextMoment(
  problem: Problem,
  replay: Replay,
  before: Moment,
  step: Step<Amount>,
): Moment {
  const relabel = step.type === 'relabel' ? step : undefined;
  const push = step.type === 'push' ? step : undefined;
  const flow = survey(
    problem,
    replay,
    relabel ? before.height.with(relabel.node, relabel.height) : before.height,
  );
  const actor = relabel?.node ?? push?.from;
  const waiting = [...before.overflowing, ...before.roles.keys()].filter((node) => node !== actor);
  const overflowing = [...new Set(actor === undefined ? waiting : [...waiting, actor])].filter(
    (node) => before.roles[node] === INNER && flow.excess[node] > 0,
  );
  const saturates = push !== undefined && !flow.residual.some(({ id }) => id === idOf(push));
  const isOther = step.type === 'send' || (push !== undefined && !push.viaTree && !saturates);
  let { parents } = before;
  if (step.type === 'link') parents = parents.with(step.from, step.to);
  if (step.type === 'cut') parents = parents.with(step.from, -1);
  return {
    ...before,
    ...flow,
    overflowing,
    actor,
    parents,
    relabels: before.relabels + Number(relabel !== undefined),
    saturatingPushes: before.saturatingPushes + Number(saturates),
    otherPushes: before.otherPushes + Number(isOther),
  };
}

function survey(
  { network: { tails, heads } }: Problem,
  replay: Replay,
  height: number[],
): Pick<Moment, 'height' | 'excess' | 'overload' | 'residual' | 'admissible'> {
  const residual: ResidualArc[] = [];
  replay.flows.forEach((flow, arc) => {
    const [tail, head] = [tails[arc], heads[arc]];
    if (flow < replay.capacities[arc]) residual.push({ id: 2 * arc, from: tail, to: head });
    if (flow > 0) residual.push({ id: 2 * arc + 1, from: head, to: tail });
  });
  const admissible = residual.filter(({ from, to }) => height[from] === height[to] + 1);
  return {
    height,
    excess: [...replay.excess],
    overload: replay.findOverload(),
    residual,
    admissible,
  };
}
