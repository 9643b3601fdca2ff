import { parseArcs } from './arc-text.js';
import { isSameSketch, type Sketch } from './sketch.js';

/** A network that shows one thing well. */
export interface Example {
  /** Its name in the menu. */
  title: string;
  /** What to look for. */
  lesson: string;
  /** The network. */
  sketch: Sketch;
}

function fromSToT(arcs: string): Sketch {
  return { arcs: parseArcs(arcs.replaceAll(';', '\n')), source: 's', sink: 't' };
}

/** The examples. The page opens on the first. */
export const EXAMPLES: Example[] = [
  {
    title: 'Two routes',
    lesson: 'The source sends out more than can get through. Watch the rest find its way back.',
    sketch: fromSToT('s a 9; s b 7; a b 3; a d 5; b c 8; c d 4; c t 6; d t 9'),
  },
  {
    title: 'Second thoughts',
    lesson:
      'Most rules send two units to node c, which can pass on only one, and must undo a push.',
    sketch: fromSToT('s a 1; s b 1; a c 1; a d 1; b c 1; c t 1; d t 1'),
  },
  {
    title: 'Narrow exit',
    lesson: 'Trapped excess sloshes to and fro as the nodes climb. Heuristics cut that short.',
    sketch: fromSToT('s a 9; a b 9; b c 9; c t 2'),
  },
  {
    title: 'Comb',
    lesson:
      'Without heuristics, FIFO walks each unit down the chain alone, in 36 pushes. Dynamic trees skip the walk and need 11. Highest label gathers the units and needs 8.',
    sketch: fromSToT(
      's h 1; s g 1; s f 1; s e 1; s d 1; s c 1; s b 1; s a 1; a b 9; b c 9; c d 9; d e 9; e f 9; f g 9; g h 9; h t 9',
    ),
  },
  {
    title: 'Roundabout',
    lesson:
      'Without heuristics, most rules send flow round the circle, and cancel it at the end. Decimals stay exact.',
    sketch: fromSToT('s a 0.7; a b Infinity; b c 0.9; c a 0.9; b t 0.1; c t 0.2'),
  },
];

/** The example that a sketch is, unless it has been edited. */
export function exampleOf(sketch: Sketch): Example | undefined {
  return EXAMPLES.find((example) => isSameSketch(example.sketch, sketch));
}
