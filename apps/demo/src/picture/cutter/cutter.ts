import { pixelNetwork } from '@preflow/problems';
import { FlowSolver } from '@preflow/push-relabel';
import { binPixels, learnColours } from './colours.js';
import { markPixels, MARKS, type Stroke } from './strokes.js';
import { type Pixels, STRONGEST_TIE, tiesOf } from './ties.js';

/** A picture, cut in two. */
export interface Cutout {
  /** For each pixel, row by row, 1 if it is kept. */
  kept: Uint8Array;
  /** How many arcs the network has. */
  arcs: number;
  /** How many of them changed, if the solver went on from its last flow. */
  changedArcs?: number;
  /** The time from the strokes to the cut: learning the colours, setting capacities and solving. */
  milliseconds: number;
}

/** The evidence as it stood after each stroke, by its id, so that undoing restores the cut. */
export type Learned = Map<number, Float32Array>;

/** A painted pixel is pulled harder than its four neighbours can pull it back. */
const PAINTED_PULL = 4 * STRONGEST_TIE + 1;

/** The pull of one unit of evidence, at a smoothness of 0 and of 100. */
const ROUGHEST = STRONGEST_TIE;
const SMOOTHEST = 0.5;

/** What the source's and the sink's arc of a pixel hold, for a pull towards Keep. */
const fromSource = (pull: number): number => Math.max(pull, 0);
const toSink = (pull: number): number => Math.max(-pull, 0);

/**
 * Cuts one picture again and again. The source pulls a pixel towards Keep and the sink towards
 * Remove. Strokes and smoothness change only those pulls, so each cut goes on from the last flow.
 */
export class Cutter {
  readonly #pixels: Pixels;
  readonly #bins: Uint16Array;
  readonly #learned: Learned;
  #last: { solver: FlowSolver; pulls: Int16Array; arcs: number } | undefined;

  /** Takes the picture. The first cut builds its network. */
  constructor(pixels: Pixels, learned: Learned = new Map()) {
    this.#learned = learned;
    this.#pixels = pixels;
    this.#bins = binPixels(pixels.data);
  }

  /** The best cut for a smoothness from 0 to 100. There is none until both brushes show. */
  cut(strokes: Stroke[], smoothness: number): Cutout | undefined {
    const start = performance.now();
    const marks = markPixels(strokes, this.#pixels.width, this.#pixels.height);
    if (!marks.includes(MARKS.keep) || !marks.includes(MARKS.remove)) return undefined;
    const pulls = this.#pulls(marks, this.#evidence(strokes, marks), smoothness);
    const changedArcs = this.#last && setPulls(this.#last.solver, this.#last.pulls, pulls);
    const { solver, arcs } = (this.#last = { ...(this.#last ?? this.#build(pulls)), pulls });
    const kept = solver.minCut().sourceSide.slice(0, pulls.length);
    return { kept, arcs, changedArcs, milliseconds: performance.now() - start };
  }

  #evidence(strokes: Stroke[], marks: Int8Array): Float32Array {
    const history = strokes.map(({ id }) => this.#learned.get(id));
    const evidence = history.at(-1) ?? learnColours(this.#bins, marks, history.findLast(Boolean));
    this.#learned.set(strokes[strokes.length - 1].id, evidence);
    return evidence;
  }

  #pulls(marks: Int8Array, evidence: Float32Array, smoothness: number): Int16Array {
    const weight = ROUGHEST * (SMOOTHEST / ROUGHEST) ** (smoothness / 100);
    const byColour = new Int16Array(evidence.map((amount) => Math.round(amount * weight)));
    const bins = this.#bins;
    const pulls = new Int16Array(marks.length);
    for (let pixel = 0; pixel < pulls.length; pixel++) {
      pulls[pixel] = marks[pixel] * PAINTED_PULL || byColour[bins[pixel]];
    }
    return pulls;
  }

  #build(pulls: Int16Array): { solver: FlowSolver; arcs: number } {
    const { network, source, sink } = pixelNetwork(this.#pixels.width, this.#pixels.height, {
      fromSource: pulls.map(fromSource),
      toSink: pulls.map(toSink),
      ...tiesOf(this.#pixels),
    });
    return { solver: new FlowSolver(network, source, sink), arcs: network.tails.length };
  }
}

/** Tells the solver of the capacities that differ, and says how many did. */
function setPulls(solver: FlowSolver, before: Int16Array, after: Int16Array): number {
  let changed = 0;
  const set = (arc: number, was: number, capacity: number): void => {
    if (capacity === was) return;
    solver.setCapacity(arc, capacity);
    changed++;
  };
  for (let pixel = 0; pixel < after.length; pixel++) {
    if (after[pixel] === before[pixel]) continue;
    set(pixel, fromSource(before[pixel]), fromSource(after[pixel]));
    set(after.length + pixel, toSink(before[pixel]), toSink(after[pixel]));
  }
  return changed;
}
