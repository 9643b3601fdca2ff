import type { Amount, MaxFlowResult, Network, Terminals } from '@preflow/core';
import { type AsyncControls, runInSlices, runNow, type Steps } from '@preflow/core/internal';
import { maxFlowSteps } from '@preflow/push-relabel/internal';

export type { Steps } from '@preflow/core/internal';

/** How far a solve has come. */
export interface MinCostProgress {
  /** Reading the input, finding how much can be sent, or running one of the two methods. */
  readonly phase: 'prepare' | 'max-flow' | 'network-simplex' | 'cost-scaling';
  /** Arcs priced and nodes visited so far, roughly. */
  readonly work: number;
}

/** One solve's progress. */
export class Run {
  phase: MinCostProgress['phase'] = 'prepare';
  work = 0;

  progress(): MinCostProgress {
    return { phase: this.phase, work: this.work };
  }

  /** A maximum flow, as a phase of this solve. */
  *maxFlow<A extends Amount>(
    network: Network<A>,
    source: Terminals,
    sink: Terminals,
  ): Steps<MaxFlowResult<A>> {
    this.phase = 'max-flow';
    yield;
    return yield* maxFlowSteps(network, source, sink);
  }

  /** Runs the steps to their end at once. */
  finish<Result>(steps: Steps<Result>): Result {
    return runNow(steps);
  }

  /** Runs the steps in slices, between which the event loop runs. */
  finishInSlices<Result>(
    steps: Steps<Result>,
    controls?: AsyncControls<MinCostProgress>,
  ): Promise<Result> {
    return runInSlices(steps, this, controls);
  }
}
