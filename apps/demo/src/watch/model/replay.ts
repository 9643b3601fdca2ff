import { add, type Amount, type Move, type Network, type Step } from '@preflow/core/internal';

/** How many operations of each kind have happened. */
interface Counts {
  /** Relabels of a single node. */
  relabels: number;
  /** Pushes that filled an arc. A send along a tree path is one push, as in the engine's stats. */
  saturating: number;
  /** All other pushes. */
  nonSaturating: number;
  /** Links in the forest. */
  links: number;
  /** Cuts in the forest. */
  cuts: number;
  /** Uses of the gap heuristic. */
  gaps: number;
  /** Global relabels. */
  globalRelabels: number;
}

/** The preflow after a step. Frames share the arrays that the step left alone. */
export interface Frame {
  /** The step that led here. The first frame has none, and nor has the closing one. */
  step?: Step<Amount>;
  /** What the step moved along single arcs. A send has a move for each arc of its path. */
  moves: readonly (Move<Amount> & { saturating?: boolean })[];
  /** How many steps of the engine's trace have passed. Links name a frame by this. */
  moment: number;
  /** Each node's height. */
  heights: readonly number[];
  /** Each node's inflow less its outflow. */
  excess: readonly Amount[];
  /** Each arc's flow. */
  flows: readonly Amount[];
  /** The operations so far. */
  counts: Counts;
}

function startingHeights({ nodeCount }: Network<Amount>): number[] {
  return Array.from({ length: nodeCount }, (_, node) => (node === 0 ? nodeCount : 0));
}

function firstFrame(network: Network<Amount>): Frame {
  return {
    moves: [],
    moment: 0,
    heights: startingHeights(network),
    excess: new Array<Amount>(network.nodeCount).fill(0),
    flows: new Array<Amount>(network.tails.length).fill(0),
    counts: {
      relabels: 0,
      saturating: 0,
      nonSaturating: 0,
      links: 0,
      cuts: 0,
      gaps: 0,
      globalRelabels: 0,
    },
  };
}

function move(frame: Frame, step: Move<Amount>): Frame {
  const { from, to, arc, amount, backward } = step;
  const { flows, excess } = frame;
  return {
    ...frame,
    moves: [...frame.moves, step],
    flows: flows.with(arc, add(flows[arc], backward ? -amount : amount)),
    excess: excess.with(from, add(excess[from], -amount)).with(to, add(excess[to], amount)),
  };
}

/** In a trace with rounds, a cycle is cancelled by returns that lead back to where they began. */
function cycleAt(steps: Step<Amount>[], index: number): Move<Amount>[] | undefined {
  const cycle: Move<Amount>[] = [];
  for (let step = steps.at(index); step?.type === 'return'; step = steps.at(index + cycle.length)) {
    const last = cycle.at(-1);
    if (last && (step.from !== last.to || step.amount !== last.amount)) break;
    cycle.push(step);
    if (step.to === cycle[0].from) return cycle;
  }
  return undefined;
}

function changes(
  network: Network<Amount>,
  frame: Frame,
  steps: Step<Amount>[],
  index: number,
): Partial<Frame> {
  const step = steps[index];
  const { heights, flows, counts } = frame;
  const tally = (kind: keyof Counts): Counts => ({ ...counts, [kind]: counts[kind] + 1 });
  switch (step.type) {
    case 'saturate':
      return move(frame, step);
    case 'return': {
      const cycle = cycleAt(steps, index);
      if (!cycle) return move(frame, step);
      const arcs = cycle.map(({ arc }) => arc).reverse();
      const cancel = { type: 'cancel', arcs, amount: step.amount } as const;
      return { ...cycle.reduce(move, frame), step: cancel, moment: index + cycle.length };
    }
    case 'push':
      return {
        ...move(frame, step),
        counts: tally(step.saturating ? 'saturating' : 'nonSaturating'),
      };
    case 'send': {
      // The trace follows a send with a push for each arc. They are one operation, so one frame.
      const moment = index + step.path.length;
      const pushes = steps.slice(index + 1, moment).filter((push) => push.type === 'push');
      const fills = pushes.some(({ saturating }) => saturating);
      const counts = tally(fills ? 'saturating' : 'nonSaturating');
      return { ...pushes.reduce(move, frame), moment, counts };
    }
    case 'relabel':
      return { heights: heights.with(step.node, step.height), counts: tally('relabels') };
    case 'gap':
      return {
        heights: heights.map((height, node) => (step.nodes.includes(node) ? step.height : height)),
        counts: tally('gaps'),
      };
    case 'global-relabel':
      return { heights: step.heights, counts: tally('globalRelabels') };
    case 'link':
      return { counts: tally('links') };
    case 'cut':
      return { counts: tally('cuts') };
    case 'cancel':
      return {
        flows: flows.map((flow, arc) => (step.arcs.includes(arc) ? add(flow, -step.amount) : flow)),
      };
    case 'round':
      return { heights: startingHeights(network) };
  }
}

/** The start, a frame for each step, and a closing frame, for a network whose source is node 0. */
export function replay(network: Network<Amount>, steps: Step<Amount>[]): Frame[] {
  let frame = firstFrame(network);
  const frames = [frame];
  while (frame.moment < steps.length) {
    const index = frame.moment;
    frame = { ...frame, step: steps[index], moves: [], moment: index + 1 };
    frame = { ...frame, ...changes(network, frame, steps, index) };
    frames.push(frame);
  }
  return [...frames, { ...frame, step: undefined, moves: [], moment: steps.length + 1 }];
}

/** Whether another round follows a frame's. Its own then sees only the leading digits of each room. */
export function isCoarse(frames: Frame[], index: number): boolean {
  return frames.findLastIndex(({ step }) => step?.type === 'round') > index;
}

/** The index of the frame that shows a moment of the trace, or of the nearest that there is. */
export function frameAt(frames: Frame[], moment: number): number {
  const index = frames.findIndex((frame) => frame.moment >= moment);
  return index < 0 ? frames.length - 1 : index;
}

/** The way in which an arc is admissible, if it is: with room left, and exactly one level down. */
export function admissibleWay(
  { tails, heads, capacities }: Network<Amount>,
  { heights, flows }: Frame,
  arc: number,
): 'forward' | 'backward' | undefined {
  const drop = heights[tails[arc]] - heights[heads[arc]];
  if (drop === 1 && flows[arc] < capacities[arc]) return 'forward';
  return drop === -1 && flows[arc] > 0 ? 'backward' : undefined;
}
