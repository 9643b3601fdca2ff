import type { Amount, Step } from '@preflow/core';
import { count, formatAmount } from '../../format.js';
import type { Recording } from './recording.js';
import type { Frame } from './replay.js';

/** A step in words. */
export interface Caption {
  /** The kind of step, in a word or two. */
  title: string;
  /** What the step did, and why it was allowed. */
  sentence: string;
}

type StepOf<T extends Step['type']> = Extract<Step<Amount>, { type: T }>;

const LIST = new Intl.ListFormat('en-GB');

function opening({ names }: Recording): Caption {
  return {
    title: 'Start',
    sentence: `Flow only runs downhill, so the source ${names[0]} starts at height ${names.length}, the number of nodes, and every other node starts on the ground.`,
  };
}

function closing({ names, network, result }: Recording): Caption {
  const value = (result.exact ? '' : 'about ') + formatAmount(result.value);
  const arcs = result.cutArcs.map(
    (arc) => `${names[network.tails[arc]]} → ${names[network.heads[arc]]}`,
  );
  const named = arcs.length <= 3 ? LIST.format(arcs) : count(arcs.length, 'arc');
  const proof =
    arcs.length === 0
      ? 'no path leads from the source to the sink'
      : `the only way out of the source’s side is ${named}, full at ${value} in all`;
  return { title: 'Minimum cut', sentence: `The maximum flow is ${value}, because ${proof}.` };
}

function saturate({ names, network }: Recording, step: StepOf<'saturate'>): Caption {
  const [from, to, amount] = [names[step.from], names[step.to], formatAmount(step.amount)];
  const opens = 'because the run opens by flooding every arc out of the source';
  return {
    title: 'Saturate',
    sentence:
      step.amount < network.capacities[step.arc]
        ? `${from} sends ${amount} to ${to}, no less than could ever get through, ${opens}.`
        : `${from} fills its arc to ${to} with ${amount}, ${opens}.`,
  };
}

function push({ names }: Recording, step: StepOf<'push'>, before: Frame): Caption {
  const [from, to, amount] = [names[step.from], names[step.to], formatAmount(step.amount)];
  const what = `${from} pushes ${amount} ${step.backward ? 'back ' : ''}to ${to}`;
  if (step.viaTree) {
    const sentence = `${what} as part of that send, because the arc between them is a tree edge.`;
    return { title: 'Along the tree', sentence };
  }
  const room = step.backward ? 'sent it flow that can be undone' : 'the arc has room';
  const filled = step.backward ? 'that empties the arc' : 'that fills the arc';
  const left = step.amount < before.excess[step.from] ? 'some' : 'none';
  const outcome = step.saturating ? filled : `${from} has ${left} left`;
  return {
    title: step.saturating ? 'Saturating push' : 'Push',
    sentence: `${what}, because ${to} is exactly one level lower and ${room}; ${outcome}.`,
  };
}

/** The nodes to which `node` could send something, heights aside. */
function residualNeighbours({ network }: Recording, { flows }: Frame, node: number): number[] {
  const { tails, heads, capacities } = network;
  return flows.flatMap((flow, arc) => {
    if (tails[arc] === heads[arc]) return [];
    if (tails[arc] === node && flow < capacities[arc]) return [heads[arc]];
    return heads[arc] === node && flow > 0 ? [tails[arc]] : [];
  });
}

function relabel(recording: Recording, step: StepOf<'relabel'>, before: Frame): Caption {
  const { names } = recording;
  const { node, height } = step;
  const lowest = residualNeighbours(recording, before, node).find(
    (neighbour) => before.heights[neighbour] === height - 1,
  );
  const where =
    lowest === undefined
      ? 'out of the sink’s reach'
      : `one above ${names[lowest]}, the lowest node it can send to`;
  const stuck =
    before.excess[node] > 0
      ? `it holds ${formatAmount(before.excess[node])} and has no way downhill`
      : 'the path being built has no way downhill from it';
  return {
    title: 'Relabel',
    sentence: `${names[node]} rises from ${before.heights[node]} to ${height}, ${where}, because ${stuck}.`,
  };
}

function cut(recording: Recording, { from, to }: StepOf<'cut'>, before: Frame): Caption {
  const { names } = recording;
  const reason = residualNeighbours(recording, before, from).includes(to)
    ? 'a tree edge may stay only while it leads downhill and has room'
    : 'the arc between them has no room left';
  return {
    title: 'Cut',
    sentence: `${names[from]} is cut from its parent ${names[to]}, because ${reason}.`,
  };
}

function describeStep(recording: Recording, step: Step<Amount>, before: Frame): Caption {
  const { names, network } = recording;
  const chain = (nodes: number[]): string => nodes.map((node) => names[node]).join(' → ');
  switch (step.type) {
    case 'saturate':
      return saturate(recording, step);
    case 'push':
      return push(recording, step, before);
    case 'relabel':
      return relabel(recording, step, before);
    case 'cut':
      return cut(recording, step, before);
    case 'gap': {
      const lifted = LIST.format(step.nodes.map((node) => names[node]));
      return {
        title: 'Gap',
        sentence: `${lifted} ${step.nodes.length === 1 ? 'jumps' : 'jump'} to height ${step.height}, because level ${step.emptyHeight} is left empty and flow cannot skip a level on its way to the sink.`,
      };
    }
    case 'global-relabel':
      return {
        title: 'Global relabel',
        sentence: `Every node moves to its distance from the sink over arcs with room, or to ${names.length} if it has no such path, because that is as high as it can safely stand.`,
      };
    case 'link':
      return {
        title: 'Link',
        sentence: `${names[step.from]} takes ${names[step.to]} as its parent in the forest, because the way to it is admissible and the joined tree stays small enough.`,
      };
    case 'send':
      return {
        title: 'Send',
        sentence: `One tree operation sends ${formatAmount(step.amount)} along ${chain(step.path)}, because every tree edge leads downhill and has that much room.`,
      };
    case 'cancel': {
      const cycle = LIST.format(
        step.arcs.map((arc) => chain([network.tails[arc], network.heads[arc]])),
      );
      return {
        title: 'Cancel a cycle',
        sentence: `${formatAmount(step.amount)} comes off ${cycle}, because flow that goes round in a circle delivers nothing.`,
      };
    }
    case 'return':
      return {
        title: 'Return',
        sentence: `${names[step.from]} hands ${formatAmount(step.amount)} back to ${names[step.to]}, where it came from, because it cannot reach the sink; heights no longer matter.`,
      };
    case 'round':
      return {
        title: 'New round',
        sentence:
          'The heights start afresh to settle the next digits, because these capacities are too long to solve exactly in one round.',
      };
  }
}

/** What happened to reach a frame of a recording. */
export function describe(recording: Recording, position: number): Caption {
  const { step } = recording.frames[position];
  if (step) return describeStep(recording, step, recording.frames[position - 1]);
  return position === 0 ? opening(recording) : closing(recording);
}
