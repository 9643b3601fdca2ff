import { add } from '@preflow/core/internal';
import { expect, test } from 'vitest';
import { formatAmount } from '../src/format.js';
import { EXAMPLES } from '../src/watch/model/examples.js';
import type { Recording } from '../src/watch/model/recording.js';
import { arcLooks } from '../src/watch/scene/looks.js';
import { randomSketch, recordAll, sentences, sketchOf } from './support/recordings.js';

/**
 * What a reader sees in a frame: each node's height and excess, and each arc's label and marks. The
 * reader takes no room of up to `crumb` for a way.
 */
function drawing(recording: Recording, index: number, crumb: number) {
  const { names, network, frames } = recording;
  const frame = frames[Math.min(Math.max(index, 0), frames.length - 1)];
  const arcs = arcLooks(recording, frame).map((look, arc) => ({
    ...look,
    from: names[network.tails[arc]],
    to: names[network.heads[arc]],
    flow: frame.flows[arc] as any,
    capacity: network.capacities[arc] as any,
  }));
  const height = (name: string) => frame.heights[names.indexOf(name)];
  const excess = (name: string): any => frame.excess[names.indexOf(name)];
  /** Each way in which something could be sent, heights aside. */
  const ways = arcs.flatMap(({ from, to, flow, capacity }, arc) => [
    ...((capacity === Infinity || add(capacity, -flow) > crumb) && from !== to
      ? [{ from, to, arc }]
      : []),
    ...(flow > crumb && from !== to ? [{ from: to, to: from, arc }] : []),
  ]);
  const exits = (name: string) => ways.filter(({ from }) => from === name);
  const distance = new Map([['t', 0]]);
  for (const [node, steps] of distance) {
    for (const { from, to } of ways) {
      if (to === node && from !== 's' && !distance.has(from)) distance.set(from, steps + 1);
    }
  }
  const acting = arcs.flatMap(({ acting }, arc) => (acting ? [arc] : []));
  return { names, arcs, height, excess, exits, distance, acting };
}

type Drawing = ReturnType<typeof drawing>;

/** The drawings before and after a step, and the one after the tree cuts that follow it. */
interface Scene {
  was: Drawing;
  now: Drawing;
  then: Drawing;
  /** The first word of the sentence. */
  subject: string;
  hasRounds: boolean;
}

/** A difference of two long decimals is itself rounded. */
const is = (amount: any, text: string) =>
  formatAmount(amount) === text ||
  (typeof amount === 'number' && Math.abs(amount - +text.replaceAll(',', '')) < 1e-9);
const moved = ({ was, now }: Scene, arc = now.acting[0]) =>
  add(now.arcs[arc].flow, -was.arcs[arc].flow);
const gained = ({ was, now }: Scene, node: string) => add(now.excess(node), -was.excess(node));
const actingArc = ({ now }: Scene) => now.arcs[now.acting[0]];
const isDownhill = (view: Drawing, from: string, to: string) =>
  view.height(from) === view.height(to) + 1;
const isStuck = (view: Drawing, node: string) =>
  view.exits(node).every(({ to }) => view.height(to) >= view.height(node));
const isEmpty = (view: Drawing, level: number) =>
  view.names.every((name) => view.height(name) !== level);
const changed = (scene: Scene, arcs: string, by: (change: any) => boolean) =>
  arcs
    .split(/, | and /)
    .every((name) =>
      scene.now.arcs.some(
        ({ from, to }, arc) => name === `${from} → ${to}` && by(moved(scene, arc)),
      ),
    );
const cutOf = ({ now }: Scene) => now.arcs.filter(({ cut }) => cut);

/** Each thing that a sentence can say, and whether the drawing bears it out. */
const CLAIMS: [RegExp, (scene: Scene, ...words: string[]) => boolean][] = [
  [
    /starts at height (\d+)/,
    ({ now }, top) => now.names.every((name) => now.height(name) === (name === 's' ? +top : 0)),
  ],
  [
    /fills its arc to (\w) with (\S+), because/,
    (scene, to, amount) =>
      actingArc(scene).to === to && is(actingArc(scene).capacity, amount) && actingArc(scene).full!,
  ],
  [
    /sends (\S+) to (\w),/,
    (scene, amount, to) => is(gained(scene, to), amount) && !actingArc(scene).full,
  ],
  [
    /takes (\S+) off the arc from (\w)/,
    (scene, amount, from) => is(-moved(scene), amount) && actingArc(scene).from === from,
  ],
  [
    /puts (\S+) back on its arc to (\w)/,
    (scene, amount, to) => is(moved(scene), amount) && actingArc(scene).to === to,
  ],
  [
    /though some room is left/,
    ({ now, subject, hasRounds }) =>
      hasRounds && now.exits(subject).some(({ arc }) => arc === now.acting[0]),
  ],
  [
    /pushes (\S+) to (\w)/,
    (scene, amount, to) =>
      is(moved(scene), amount) &&
      is(gained(scene, to), amount) &&
      isDownhill(scene.was, scene.subject, to),
  ],
  [
    /pushes (\S+) back to (\w)/,
    (scene, amount, to) =>
      is(-moved(scene), amount) &&
      actingArc(scene).from === to &&
      isDownhill(scene.was, scene.subject, to),
  ],
  [/the arc has room/, ({ was, now }) => was.arcs[now.acting[0]].admissible === 'forward'],
  [
    /fills its arc to \w with (\S+) more/,
    (scene, amount) => is(moved(scene), amount) && actingArc(scene).full!,
  ],
  [/went to and fro/, (scene) => scene.now.acting.every((arc) => Number(moved(scene, arc)) === 0)],
  [/that fills the arc/, (scene) => actingArc(scene).full!],
  [/that empties the arc/, (scene) => !actingArc(scene).flowing],
  [/(\w) has no excess left/, ({ now }, node) => now.excess(node) <= 0],
  [/(\w) keeps the rest/, ({ now }, node) => now.excess(node) > 0],
  [
    /rises from (\d+) (?:straight )?to (\d+)/,
    ({ was, now, subject }, from, to) =>
      was.height(subject) === +from && now.height(subject) === +to && +to > +from,
  ],
  [
    /just above (\w), the lowest node it can send to/,
    ({ now, subject }, lowest) =>
      isDownhill(now, subject, lowest) &&
      Math.min(...now.exits(subject).map(({ to }) => now.height(to))) === now.height(lowest),
  ],
  [/too high to reach the sink/, ({ now, subject }) => !now.distance.has(subject)],
  [/it holds (\S+) and/, ({ was, subject }, amount) => is(was.excess(subject), amount)],
  [/has no way downhill/, ({ was, subject }) => isStuck(was, subject)],
  [
    /leaves its level empty/,
    ({ was, now, subject }) => isEmpty(now, was.height(subject)) && !now.distance.has(subject),
  ],
  [/Level (\d+) is empty/, ({ now }, level) => isEmpty(now, +level)],
  [
    /so (.+) also jumps? to height (\d+)/,
    ({ was, now }, nodes, top) =>
      nodes.split(/, | and /).every((node) => was.height(node) < +top && now.height(node) === +top),
  ],
  [
    /moves to its distance from the sink .* or to (\d+)/,
    ({ now }, top) =>
      now.names.every((name) => now.height(name) === (now.distance.get(name) ?? +top)),
  ],
  [
    /takes (\w) as its parent/,
    (scene, parent) =>
      isDownhill(scene.now, scene.subject, parent) &&
      actingArc(scene).admissible !== undefined &&
      actingArc(scene).tree!,
  ],
  [
    /the way has no room left/,
    ({ now, subject }) => now.exits(subject).every(({ arc }) => arc !== now.acting[0]),
  ],
  [/(\w) is about to rise/, ({ now, then }, parent) => then.height(parent) > now.height(parent)],
  [
    /all heights are about to/,
    ({ then }) =>
      then.names.every(
        (name) => then.height(name) === (then.distance.get(name) ?? then.names.length),
      ),
  ],
  [
    /the rule’s work is done/,
    ({ now }) =>
      now.names.every((name) => name === 't' || !(now.excess(name) > 0 && now.distance.has(name))),
  ],
  [
    /sends (\S+) along (.+), because/,
    (scene, amount, path) => {
      const nodes = path.split(' → ');
      const isOpen = (from: string, to: string) =>
        scene.was.exits(from).some((way) => way.to === to && scene.was.arcs[way.arc].tree);
      return (
        is(gained(scene, nodes.at(-1)!), amount) &&
        nodes
          .slice(1)
          .every((to, hop) => isOpen(nodes[hop], to) && isDownhill(scene.was, nodes[hop], to))
      );
    },
  ],
  [
    /^(\S+) comes off (.+?)(?: and goes|, because)/,
    (scene, amount, arcs) => changed(scene, arcs, (change) => is(-change, amount)),
  ],
  [
    /^(\S+) .*goes back on (.+), because/,
    (scene, amount, arcs) => changed(scene, arcs, (change) => is(change, amount)),
  ],
  [
    /goes round in a circle/,
    (scene) => scene.now.names.every((name) => Number(gained(scene, name)) === 0),
  ],
  [
    /hands (\S+) back to (\w), where it came from/,
    (scene, amount, to) => is(-moved(scene), amount) && actingArc(scene).from === to,
  ],
  [/because it cannot reach the sink/, ({ was, subject }) => !was.distance.has(subject)],
  [/heights start afresh/, ({ now }) => now.names.slice(1).every((name) => now.height(name) === 0)],
  [
    /maximum flow is (?:about )?(\S+),/,
    (scene, value) =>
      is(scene.now.excess('t'), value) &&
      cutOf(scene).every(({ full }) => full) &&
      is(
        cutOf(scene).reduce((sum, { flow }) => add(sum, flow), 0),
        value,
      ),
  ],
  [/no path leads/, (scene) => cutOf(scene).length === 0],
];

/** What a frame's round may overlook: less than its unit, which divides all that it moves. */
function lastDigits({ frames }: Recording, index: number) {
  const round = (at: number) =>
    frames.slice(0, at + 1).filter(({ step }) => step?.type === 'round').length;
  const amounts = frames.flatMap(({ moves }, at) => (round(at) === round(index) ? moves : []));
  if (typeof amounts[0].amount === 'number')
    return 0.999 * Math.min(...amounts.map(({ amount }) => Number(amount)));
  const bits = amounts.reduce((all, { amount }) => all | BigInt(amount), 0n);
  return Number(bits & -bits) - 1;
}

/** The sentences of a run that its drawing does not bear out, or that no claim covers. */
function untruths(recording: Recording) {
  const { frames, rule, heuristics } = recording;
  const hasRounds = frames.some(({ step }) => step?.type === 'round');
  return sentences(recording).flatMap((sentence, index) => {
    const next = frames.findIndex(({ step }, later) => later > index && step?.type !== 'cut');
    const crumb = sentence.includes('this round overlooks') ? lastDigits(recording, index) : 0;
    const [was, now, then] = [index - 1, index, next].map((at) => drawing(recording, at, crumb));
    const scene = { was, now, then, subject: sentence.split(' ')[0], hasRounds };
    const made = CLAIMS.filter(([pattern]) => pattern.test(sentence));
    const failed = made.filter(
      ([pattern, holds]) => !holds(scene, ...pattern.exec(sentence)!.slice(1)),
    );
    if (made.length > 0 && failed.length === 0) return [];
    return [`${rule}, heuristics ${heuristics}, step ${index}: ${sentence} ${failed[0]?.[0]}`];
  });
}

const lengthened = (seed: number) => {
  const { arcs } = randomSketch(seed);
  const long = (capacity: string, arc: number) =>
    capacity === 'Infinity' ? capacity : `${Math.ceil(+capacity * 10)}00719925474099${arc % 10}001`;
  return sketchOf(
    arcs.map(([from, to, capacity], arc) => `${from} ${to} ${long(capacity, arc)}`).join(';'),
  );
};

const SEEDS = Array.from({ length: 8 }, (_, seed) => seed);

test.each([
  ...EXAMPLES.map(({ title, sketch }) => [title, [sketch]] as const),
  ['networks with loops, zeros and infinite arcs', SEEDS.map(randomSketch)] as const,
  ['capacities past 2^53', SEEDS.slice(0, 3).map(lengthened)] as const,
  [
    'very large beside very small',
    [
      's a 1e18; a b inf; b t 2.5; b a 1e17',
      's a 1000000.5; a b 0.123456789012345; a t 123456.789; b t 7',
      's a 9007199254740991; s b 9007199254740991; a b 5; b t 9007199254740990; a t 4',
      's a inf; a b inf; b c 9007199254740993; c a inf; c t 3',
    ].map(sketchOf),
  ] as const,
])('under every rule, the drawing bears out every sentence: %s', (_, sketches) => {
  expect(sketches.flatMap(recordAll).flatMap(untruths).join('\n')).toBe('');
});
