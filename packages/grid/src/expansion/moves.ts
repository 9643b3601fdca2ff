import { inWindows, type Steps } from '@preflow/core/internal';
import { LONG } from '@preflow/push-relabel/internal';
import { WINDOW_SIZE } from '../box.js';
import { Cutter, readRanges } from '../cutter.js';
import { Field } from '../field.js';
import type { Problem } from '../problem.js';
import type { Energy } from './energy.js';

/** A move counts no cost as more than this, so that its sums are finite. */
const HUGE = 2 ** 900;

/** Where costs are rounded, a gain of less than this share of them may be none. */
const NOISE = 2 ** -46;

/**
 * Boykov, Veksler and Zabih's expansion moves. Each is a cut of one grid, whose source side takes the
 * label that is offered. Its costs are doubled, so that halves of integers stay whole.
 */
export class Moves {
  readonly #energy: Energy;
  readonly #labels: Int32Array;
  readonly #problem: Problem;
  readonly #cutter: Cutter;
  /** What each cell gains by taking the label, and what it loses. One of the two ends up 0. */
  readonly #gains: Float64Array;
  readonly #losses: Float64Array;
  /** For each link, what it costs if only one of two cells takes the label. */
  readonly #partings: Float64Array[];
  /** What each cell's present label costs. */
  readonly #held: Float64Array;
  readonly #window = new Float64Array(WINDOW_SIZE);

  /** @param labels - The labelling that the moves change. None of its labels is forbidden. */
  constructor(energy: Energy, labels: Int32Array) {
    const { box } = energy;
    const create = (): Float64Array => new Float64Array(box.cellCount);
    this.#energy = energy;
    this.#labels = labels;
    [this.#gains, this.#losses, this.#held] = [create(), create(), create().fill(NaN)];
    this.#partings = energy.links.map(create);
    this.#problem = {
      box,
      fromSource: new Field('gains', this.#gains, box),
      toSink: new Field('losses', this.#losses, box),
      links: energy.links.map((link, index) => {
        const parting = new Field('partings', this.#partings[index], box, link.step);
        return { ...link, forward: parting, backward: parting };
      }),
      cutNear: 'source',
    };
    this.#cutter = new Cutter(this.#problem, false);
  }

  /** Gives a label to the smallest set of cells that lowers the energy most. Returns whether there is one. */
  *expand(label: number): Steps<boolean> {
    const { box, links, places } = this.#energy;
    const overCells = (work: (start: number, end: number) => void): Steps =>
      inWindows(box.cellCount, WINDOW_SIZE, work);
    let [shared, forgone] = [0, 0];
    yield* overCells((start, end) => this.#offer(label, start, end));
    yield* overCells((start, end) => {
      links.forEach(({ step, forward }, link) => {
        forward.read(start, end, this.#window);
        box.eachRun(step, start, end, (from, to) => {
          shared += this.#share(label, link, start, from, to);
        });
      });
    });
    yield* overCells((start, end) => (forgone += this.#part(start, end)));
    if (forgone === 0) return false;

    // The cut with an empty source side changes nothing, and costs all that is forgone.
    const { value, sourceSide } = yield* this.#cutter.solve(
      yield* readRanges(this.#problem),
      false,
    );
    const size = forgone + shared;
    const noise = places !== LONG && size < 2 ** 53 ? 0 : NOISE * size;
    if (!(Number(value) < forgone - noise) || !sourceSide.includes(1)) return false;
    yield* overCells((start, end) => {
      for (let cell = start; cell < end; cell++) {
        if (sourceSide[cell] === 0) continue;
        this.#labels[cell] = label;
        this.#held[cell] = NaN;
      }
    });
    return true;
  }

  /** Gives the memory back. */
  end(): void {
    this.#cutter.memory.end();
  }

  /** Starts the gains with those in the data costs. */
  #offer(label: number, start: number, end: number): void {
    const [energy, labels, gains, held] = [this.#energy, this.#labels, this.#gains, this.#held];
    for (let cell = start; cell < end; cell++) {
      if (Number.isNaN(held[cell])) held[cell] = energy.data(cell, labels[cell]);
      const gain = 2 * (held[cell] - energy.data(cell, label));
      gains[cell] = gain < HUGE ? gain : HUGE;
    }
  }

  /**
   * Two tied cells pay nothing if both take the label. What they pay otherwise is shared out between
   * a gain for each and a cost of parting, and in a metric none is negative. Returns the gains' sum.
   */
  #share(label: number, link: number, start: number, from: number, to: number): number {
    const [energy, labels, gains, window] = [this.#energy, this.#labels, this.#gains, this.#window];
    const { offset } = energy.links[link];
    const partings = this.#partings[link];
    let total = 0;
    for (let cell = from; cell < to; cell++) {
      const [first, second] = [labels[cell], labels[cell + offset]];
      const cost = energy.weight(window[cell - start]);
      const weight = cost < HUGE ? cost : HUGE;
      const firstStays = energy.distance(first, label);
      if (first === second) {
        partings[cell] = 2 * weight * firstStays;
        continue;
      }
      const secondStays = energy.distance(second, label);
      const bothStay = energy.distance(first, second);
      partings[cell] = weight * Math.max(0, firstStays + secondStays - bothStay);
      gains[cell] += weight * (bothStay + firstStays - secondStays);
      gains[cell + offset] += weight * (bothStay + secondStays - firstStays);
      total += 2 * weight * bothStay;
    }
    return total;
  }

  /** Moves the negative gains to the losses, and returns the sum of the rest. */
  #part(start: number, end: number): number {
    const [gains, losses] = [this.#gains, this.#losses];
    let total = 0;
    for (let cell = start; cell < end; cell++) {
      const gain = gains[cell];
      losses[cell] = gain < 0 ? -gain : 0;
      total += gains[cell] = gain > 0 ? gain : 0;
    }
    return total;
  }
}
