import type { Amount } from '@preflow/core';
import type { Engine } from './engine.js';

/** How far a solve has come. */
export interface Progress {
  /** Building the residual graph, finding the cut, or turning the result into a flow. */
  readonly phase: 'prepare' | 'cut' | 'flow';
  /** How much has reached the sink so far. */
  readonly flow: number;
  /** Arcs scanned and pushes made so far, roughly. */
  readonly work: number;
}

/** What a meter asks of whatever is looking for a cut. */
type Followed = Pick<Engine, 'work' | 'delivered'>;

/** Follows a solve through the engines that it uses. */
export class ProgressMeter {
  phase: Progress['phase'] = 'prepare';
  /** Flow that cannot arrive is sometimes sent on trial, so the best figure so far is kept. */
  #flow = 0;
  #earlierWork = 0;
  #engine: Followed | null = null;
  #toFlow: (units: number) => number = Number;

  /** Starts from nothing. */
  reset(): void {
    this.phase = 'prepare';
    this.#flow = this.#earlierWork = 0;
    this.#engine = null;
  }

  /** An engine is about to look for the cut. `toFlow` puts what it delivers into the caller's numbers. */
  follow(engine: Followed, toFlow: (units: number) => number): void {
    this.phase = 'cut';
    this.#engine = engine;
    this.#toFlow = toFlow;
  }

  /** That engine has stopped. */
  leave(): void {
    this.#earlierWork += this.#engine?.work ?? 0;
    this.#engine = null;
  }

  /** The value is known. */
  settle(value: Amount, goesOnToFlows: boolean): void {
    this.#flow = Number(value);
    if (goesOnToFlows) this.phase = 'flow';
  }

  /** O(V), and at most O(E). */
  progress(): Progress {
    const engine = this.#engine;
    if (engine) this.#flow = Math.max(this.#flow, this.#toFlow(Math.max(0, engine.delivered())));
    return { phase: this.phase, flow: this.#flow, work: this.#earlierWork + (engine?.work ?? 0) };
  }
}
