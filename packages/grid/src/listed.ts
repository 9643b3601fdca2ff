// The slow way: a grid as a network of listed arcs. It needs no kernel, and serves any numbers.
import {
  type Amount,
  checkSize,
  FlowError,
  inWindows,
  type MinCutResult,
  type Network,
  scaleOf,
  type Steps,
  sum,
} from '@preflow/core/internal';
import { minCutSteps, type ProgressMeter } from '@preflow/push-relabel/internal';
import { WINDOW_SIZE } from './box.js';
import type { Problem } from './problem.js';
import type { GridCut } from './types.js';

/** The source and the sink come after the cells. */
interface Listing {
  readonly network: Network<Amount>;
  /** A negative cost is paid in any case, and the other side pays it back. These are their sizes. */
  readonly rewards: Amount[];
}

/** Finds the cut with `minCut`. */
export function* cutListed(
  problem: Problem,
  bigints: boolean,
  meter: ProgressMeter,
): Steps<GridCut<Amount>> {
  const { network, rewards } = yield* list(problem, bigints);
  let cut = yield* solve(problem, network, meter);
  let { value, exact } = cut;
  if (rewards.length > 0) {
    // The rewards may cancel most of the cut's capacity, so all of its digits count.
    const { capacities } = network;
    const scale = scaleOf(capacities);
    const count = (arc: number): bigint => scale.count(capacities[arc]);
    if (!exact) {
      const counts = Array.from(capacities, (size, arc) => (size === Infinity ? size : count(arc)));
      cut = yield* solve(problem, { ...network, capacities: counts }, meter);
    }
    ({ value, exact } = scale.measure(sum(cut.cutArcs.map(count)) - sum(scale.countAll(rewards))));
  }
  const sourceSide = cut.sourceSide.slice(0, problem.box.cellCount);
  return { value: bigints ? BigInt(value) : value, exact, sourceSide, stats: cut.stats };
}

function* solve(
  { box, cutNear }: Problem,
  network: Network<Amount>,
  meter: ProgressMeter,
): Steps<MinCutResult<Amount>> {
  try {
    return yield* minCutSteps(network, box.cellCount, box.cellCount + 1, { cutNear }, meter);
  } catch (error) {
    if (!(error instanceof FlowError && error.path)) throw error;
    throw pinnedApart({ box }, error.path.slice(1, -1) as number[]);
  }
}

/** The error for cells, joined by infinite ties, from one that is pinned to the source to one pinned to the sink. */
export function pinnedApart({ box }: Pick<Problem, 'box'>, path: number[]): FlowError {
  const [first, last] = [path[0], path[path.length - 1]].map((cell) => box.name(cell));
  const reason =
    path.length === 1
      ? `fromSource and toSink are both Infinity at cell ${first}`
      : `cell ${first} is pinned to the source and cell ${last} to the sink, and infinite ties join them`;
  return new FlowError('UNBOUNDED', `Every cut costs Infinity: ${reason}.`, { path });
}

function* list({ box, fromSource, toSink, links }: Problem, bigints: boolean): Steps<Listing> {
  const { cellCount } = box;
  const [source, sink] = [cellCount, cellCount + 1];
  const mostArcs = 2 * cellCount * (1 + links.length);
  checkSize(cellCount + 2, mostArcs);
  const [tails, heads] = [new Int32Array(mostArcs), new Int32Array(mostArcs)];
  const capacities: Amount[] | Float64Array = bigints ? [] : new Float64Array(mostArcs);
  const rewards: Amount[] = [];
  let count = 0;
  const add = (tail: number, head: number, capacity: Amount): void => {
    if (!(capacity > 0)) return;
    tails[count] = tail;
    heads[count] = head;
    capacities[count++] = capacity;
  };
  yield* inWindows(cellCount, WINDOW_SIZE, (start, end) => {
    for (let cell = start; cell < end; cell++) {
      const [onSinkSide, onSourceSide] = [fromSource.at(cell), toSink.at(cell)];
      add(source, cell, onSinkSide);
      add(cell, sink, -onSinkSide);
      add(cell, sink, onSourceSide);
      add(source, cell, -onSourceSide);
      if (onSinkSide < 0) rewards.push(-onSinkSide);
      if (onSourceSide < 0) rewards.push(-onSourceSide);
    }
    for (const { step, offset, forward, backward } of links) {
      box.eachRun(step, start, end, (from, to) => {
        for (let cell = from; cell < to; cell++) {
          add(cell, cell + offset, forward.at(cell));
          add(cell + offset, cell, backward.at(cell));
        }
      });
    }
  });
  const network = {
    nodeCount: cellCount + 2,
    tails: tails.subarray(0, count),
    heads: heads.subarray(0, count),
    capacities: Array.isArray(capacities) ? capacities : capacities.subarray(0, count),
  };
  return { network, rewards };
}
