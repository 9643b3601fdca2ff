import { GridSolver } from '@preflow/grid';
import { binPixels, learnColours } from './colours.js';
import { markPixels, MARKS, type Stroke } from './strokes.js';
import { type Pixels, tiesOf } from './ties.js';

/** A picture, cut in two. */
export interface Cutout {
  /** For each pixel, row by row, 1 if it is kept. */
  kept: Uint8Array;
  /** How many pixels are pulled otherwise than before, if the solver went on from its last flow. */
  changedPixels?: number;
  /** The time from the strokes to the cut: learning the colours, setting the pulls and solving. */
  milliseconds: number;
}

/** The evidence as it stood after each stroke, by its id, so that undoing restores the cut. */
export type Learned = Map<number, Float32Array>;

/** The pull of one unit of evidence, at a smoothness of 0 and of 100. */
const ROUGHEST = 120;
const SMOOTHEST = 0.5;

/** The pulls on each pixel towards Keep and towards Remove. A painted pixel's is infinite. */
type Pulls = Record<'fromSource' | 'toSink', Float32Array>;

/**
 * Cuts one picture again and again. The source pulls a pixel towards Keep and the sink towards
 * Remove. Strokes and smoothness change only those pulls, so each cut goes on from the last flow.
 */
export class Cutter {
  readonly #pixels: Pixels;
  readonly #bins: Uint16Array;
  readonly #learned: Learned;
  #last: { solver: GridSolver; pulls: Pulls } | undefined;

  /** Takes the picture. The first cut builds its grid. */
  constructor(pixels: Pixels, learned: Learned = new Map()) {
    this.#learned = learned;
    this.#pixels = pixels;
    this.#bins = binPixels(pixels.data);
  }

  /** The best cut for a smoothness from 0 to 100. There is none until both brushes show. */
  cut(strokes: Stroke[], smoothness: number): Cutout | undefined {
    const start = performance.now();
    const { width, height } = this.#pixels;
    const marks = markPixels(strokes, width, height);
    if (!marks.includes(MARKS.keep) || !marks.includes(MARKS.remove)) return undefined;
    const pulls = this.#pulls(marks, this.#evidence(strokes, marks), smoothness);
    const changedPixels = this.#last && countChanges(this.#last.pulls, pulls);
    this.#last?.solver.setCells(pulls.fromSource, pulls.toSink);
    const solver =
      this.#last?.solver ??
      new GridSolver([width, height], { ...pulls, ties: tiesOf(this.#pixels) });
    this.#last = { solver, pulls };
    const kept = solver.minCut().sourceSide;
    return { kept, changedPixels, milliseconds: performance.now() - start };
  }

  #evidence(strokes: Stroke[], marks: Int8Array): Float32Array {
    const history = strokes.map(({ id }) => this.#learned.get(id));
    const evidence = history.at(-1) ?? learnColours(this.#bins, marks, history.findLast(Boolean));
    this.#learned.set(strokes[strokes.length - 1].id, evidence);
    return evidence;
  }

  #pulls(marks: Int8Array, evidence: Float32Array, smoothness: number): Pulls {
    const weight = ROUGHEST * (SMOOTHEST / ROUGHEST) ** (smoothness / 100);
    const byColour = new Int16Array(evidence.map((amount) => Math.round(amount * weight)));
    const bins = this.#bins;
    const [fromSource, toSink] = [0, 1].map(() => new Float32Array(marks.length));
    for (let pixel = 0; pixel < marks.length; pixel++) {
      const pull = marks[pixel] === 0 ? byColour[bins[pixel]] : marks[pixel] * Infinity;
      if (pull > 0) fromSource[pixel] = pull;
      if (pull < 0) toSink[pixel] = -pull;
    }
    return { fromSource, toSink };
  }
}

function countChanges(before: Pulls, { fromSource, toSink }: Pulls): number {
  let changed = 0;
  for (let pixel = 0; pixel < toSink.length; pixel++) {
    if (fromSource[pixel] !== before.fromSource[pixel] || toSink[pixel] !== before.toSink[pixel])
      changed++;
  }
  return changed;
}
