import type { Amount, Crossing, Step } from '@preflow/core';
import { count, formatAmount as figure } from '../../format.js';
import { chain, list, type Phrase, say } from './phrase.js';
import type { Recording } from './recording.js';
import { type Frame, isCoarse } from './replay.js';

/** A step in words: its kind, and one sentence on what it did and why it was allowed. */
type Caption = [title: string, sentence: Phrase];

type StepOf<T extends Step['type']> = Extract<Step<Amount>, { type: T }>;

function listArcs({ network }: Recording, arcs: number[]): Phrase {
  return list(arcs.map((arc) => chain([network.tails[arc], network.heads[arc]])));
}

function opening({ names, frames }: Recording): Phrase {
  const rounds = isCoarse(frames, 0)
    ? '; capacities this long are solved in rounds, the leading digits first'
    : '';
  return say`Flow only runs downhill, so the source ${0} starts at height ${figure(names.length)}, the number of nodes, and every other node starts on the ground${rounds}.`;
}

function closing(recording: Recording): Phrase {
  const { exact, cutArcs } = recording.result;
  const value = (exact ? '' : 'about ') + figure(recording.result.value);
  const ways = cutArcs.length <= 3 ? listArcs(recording, cutArcs) : count(cutArcs.length, 'arc');
  let proof = say`the only ways out of the source’s side, ${ways}, are full and carry just that`;
  if (cutArcs.length === 1) proof = say`the only way out of the source’s side, ${ways}, is full`;
  if (cutArcs.length === 0) proof = say`no path leads from the source to the sink`;
  return say`The maximum flow is ${value}, because ${proof}.`;
}

/** Whether a frame shows no room left for a move. */
function isSpent({ network }: Recording, { flows }: Frame, { arc, backward }: Crossing): boolean {
  return backward ? flows[arc] <= 0 : flows[arc] >= network.capacities[arc];
}

/** What must be added to a statement about room, in a round that does not see all of it. */
function proviso({ frames }: Recording, index: number): string {
  return isCoarse(frames, index) ? '; this round overlooks room in the last digits' : '';
}

function saturate(recording: Recording, step: StepOf<'saturate'>, index: number): Phrase {
  const { from, to, amount, backward } = step;
  const isFull = isSpent(recording, recording.frames[index], step);
  const more = recording.frames[index - 1].flows[step.arc] > 0 ? ' more' : '';
  let what = say`sends ${figure(amount)} to ${to}`;
  if (backward) what = say`takes ${figure(amount)} off the arc from ${to}`;
  else if (isFull) what = say`fills its arc to ${to} with ${figure(amount)}${more}`;
  const limit = isFull ? '' : `, as far as it could be of use${proviso(recording, index)}`;
  const opener = isCoarse(recording.frames, 0) ? 'each round' : 'the run';
  return say`${from} ${what}, because ${opener} opens by flooding every ${backward ? 'way' : 'arc'} out of the source${limit}.`;
}

function push(recording: Recording, step: StepOf<'push'>, index: number): Caption {
  const { rule, frames } = recording;
  const { from, to, amount, backward, saturating } = step;
  const what = say`${from} pushes ${figure(amount)} ${backward ? 'back to' : 'to'} ${to}`;
  const title = saturating ? 'Saturating push' : 'Push';
  const left = frames[index].excess[from] > 0 ? 'keeps the rest for now' : 'has no excess left';
  let outcome = say`${from} ${left}`;
  if (saturating) {
    outcome = isSpent(recording, frames[index], step)
      ? say`that ${backward ? 'empties' : 'fills'} the arc`
      : say`this round counts the way as saturated, though some room is left`;
  }
  // This rule links every admissible arc that it may, so a plain push means that it may not.
  if (rule === 'dynamic-tree') {
    return [
      title,
      say`${what} and does not link to it, because the joined tree would be over the size limit of V²/E nodes; ${outcome}.`,
    ];
  }
  const room = backward ? 'sent it flow that can be undone' : 'the arc has room';
  return [title, say`${what}, because ${to} is exactly one level lower and ${room}; ${outcome}.`];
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

function relabel(recording: Recording, { node, height }: StepOf<'relabel'>, index: number): Phrase {
  const [before, , next] = recording.frames.slice(index - 1);
  const rises = say`${node} rises from ${figure(before.heights[node])}`;
  const stuck =
    before.excess[node] > 0
      ? `it holds ${figure(before.excess[node])} and has no way downhill`
      : 'the path being built has no way downhill from it';
  if (next.step?.type === 'gap') {
    return say`${rises} straight to ${figure(height)}, because ${stuck}, and leaves its level empty: a gap that cuts it off from the sink${proviso(recording, index)}.`;
  }
  const lowest = residualNeighbours(recording, before, node).find(
    (neighbour) => before.heights[neighbour] === height - 1,
  );
  const where =
    lowest === undefined
      ? 'too high to reach the sink'
      : say`just above ${lowest}, the lowest node it can send to`;
  return say`${rises} to ${figure(height)}, ${where}, because ${stuck}${proviso(recording, index)}.`;
}

function gap({ nodes, height, emptyHeight }: StepOf<'gap'>): Phrase {
  const what =
    nodes.length === 0
      ? 'any other node above it would have to jump'
      : say`${list(nodes)} also ${nodes.length === 1 ? 'jumps' : 'jump'}`;
  return say`Level ${figure(emptyHeight)} is empty, so ${what} to height ${figure(height)}, because flow cannot skip a level on its way to the sink.`;
}

/** Whether the last send took all the room that its round saw on a tree edge. */
function wasSaturated(frames: Frame[], { arc }: Crossing, index: number): boolean {
  const last = frames.slice(0, index).findLast(({ step }) => step?.type !== 'cut');
  return last?.moves.some((move) => move.arc === arc && move.saturating) ?? false;
}

function cut(recording: Recording, step: StepOf<'cut'>, index: number): Phrase {
  const { frames } = recording;
  const { from, to } = step;
  const next = frames.slice(index).find(({ step }) => step?.type !== 'cut')?.step;
  let reason = say`the rule’s work is done and the forest is taken down${proviso(recording, index)}`;
  if (next?.type === 'global-relabel') reason = say`all heights are about to change`;
  if (next?.type === 'relabel' || next?.type === 'gap') {
    reason = say`${to} is about to rise, and a tree edge must lead downhill`;
  }
  if (wasSaturated(frames, step, index))
    reason = say`this round counts the way as saturated, though some room is left`;
  if (isSpent(recording, frames[index], step)) reason = say`the way has no room left`;
  return say`${from} is cut from its parent ${to}, because ${reason}.`;
}

function cancelled(
  recording: Recording,
  { arcs, amount }: StepOf<'cancel'>,
  index: number,
): Phrase {
  // A later round's circle can run against arcs, or along one and back.
  const [before, { flows }] = recording.frames.slice(index - 1);
  const along = arcs.filter((arc) => flows[arc] < before.flows[arc]);
  const against = arcs.filter((arc) => flows[arc] > before.flows[arc]);
  if (along.length + against.length === 0) {
    return say`${figure(amount)} that went to and fro on ${listArcs(recording, [...new Set(arcs)])} is struck out`;
  }
  const parts = [
    ...(along.length > 0 ? [say`comes off ${listArcs(recording, along)}`] : []),
    ...(against.length > 0 ? [say`goes back on ${listArcs(recording, against)}`] : []),
  ];
  return say`${figure(amount)} ${list(parts)}`;
}

function handedBack({ to, amount, backward }: StepOf<'return'>): Phrase {
  return backward
    ? say`hands ${figure(amount)} back to ${to}, where it came from`
    : say`puts ${figure(amount)} back on its arc to ${to}, from which this round took it`;
}

/** What happened to reach a frame of a recording. */
export function describe(recording: Recording, index: number): Caption {
  const { step } = recording.frames[index];

  switch (step?.type) {
    case undefined:
      return index === 0 ? ['Start', opening(recording)] : ['Minimum cut', closing(recording)];
    case 'saturate':
      return ['Flood', saturate(recording, step, index)];
    case 'push':
      return push(recording, step, index);
    case 'relabel':
      return ['Relabel', relabel(recording, step, index)];
    case 'gap':
      return ['Gap', gap(step)];
    case 'global-relabel':
      return [
        'Global relabel',
        say`Each node moves to its distance from the sink over arcs with room, or to ${figure(recording.names.length)} if it has no such path, because relabels would only get it there slowly${proviso(recording, index)}.`,
      ];
    case 'link':
      return [
        'Link',
        say`${step.from} takes ${step.to} as its parent in the forest, because the way to it is admissible and the joined tree has at most V²/E nodes.`,
      ];
    case 'cut':
      return ['Tree cut', cut(recording, step, index)];
    case 'send':
      return [
        'Send',
        say`One tree operation sends ${figure(step.amount)} along ${chain(step.path)}, because every tree edge leads downhill and has that much room.`,
      ];
    case 'cancel':
      return [
        'Cancel a cycle',
        say`${cancelled(recording, step, index)}, because flow that goes round in a circle delivers nothing.`,
      ];
    case 'return':
      return [
        'Return',
        say`${step.from} ${handedBack(step)}, because it cannot reach the sink; heights no longer matter${proviso(recording, index)}.`,
      ];
    case 'round':
      return [
        'New round',
        say`The heights start afresh to settle the next digits, because these capacities are too long to solve exactly in one round.`,
      ];
  }
}
