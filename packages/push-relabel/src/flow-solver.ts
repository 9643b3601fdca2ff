import {
  type Amount,
  approximate,
  describeValue,
  FlowError,
  flowError,
  isArrayLike,
  type MaxFlowResult,
  type MinCutResult,
  type Network,
  runNow,
  Scratch,
  type Terminals,
} from '@preflow/core/internal';
import { type AsyncControls, solveInSlices } from './async.js';
import { Changes } from './changes.js';
import type { FlowOptions } from './options.js';
import { guarded, type Problem, readProblem } from './problem.js';
import { Solver } from './solver.js';

/**
 * Solves one network again and again as its capacities change, each time going on from the flow
 * that it had. The value and the cut are those of a fresh solve. It works on its own copy.
 */
export class FlowSolver<A extends Amount = number> {
  readonly #problem: Problem & { bigints: Amount[] | null };
  readonly #solver: Solver;
  readonly #changes: Changes;
  /** Changes made during an async solve. They wait for its end, so that it is not disturbed. */
  readonly #waiting: [firstArc: number, capacities: (A | number)[]][] = [];
  #running = false;

  /** Checks and copies the arguments. The first solve does the work. */
  constructor(network: Network<A>, source: Terminals, sink: Terminals, options?: FlowOptions) {
    const problem = readProblem(network, source, sink, options);
    const { tails, heads, capacities, bigints } = problem;
    this.#problem = guarded(() => ({
      ...problem,
      tails: tails.slice(),
      heads: heads.slice(),
      capacities: capacities.slice(),
      bigints: bigints && Array.from(bigints),
      lasts: true,
      scratch: new Scratch(),
    }));
    this.#changes = new Changes(this.#problem);
    this.#solver = new Solver(this.#problem);
  }

  /** Raises or lowers an arc's capacity, below its present flow too. O(1). */
  setCapacity(arc: number, capacity: A | number): void {
    this.#checkArc(arc);
    this.#checkCapacity(arc, capacity);
    if (this.#running) this.#waiting.push([arc, [capacity]]);
    else this.#set(arc, capacity);
  }

  /** Sets the capacities of a run of arcs, from `firstArc` on. If one is refused, none is set. O(length). */
  setCapacities(capacities: ArrayLike<A | number>, firstArc = 0): void {
    if (!isArrayLike(capacities)) {
      throw new FlowError(
        'INVALID_CAPACITY',
        `The capacities are ${describeValue(capacities)}: they must be an array or a typed array.`,
      );
    }
    const { length } = capacities;
    if (length === 0) return;
    this.#checkArc(firstArc);
    this.#checkArc(firstArc + length - 1);
    for (let index = 0; index < length; index++)
      this.#checkCapacity(firstArc + index, capacities[index]);
    if (this.#running) this.#waiting.push([firstArc, Array.from(capacities)]);
    else
      for (let index = 0; index < length; index++) this.#set(firstArc + index, capacities[index]);
  }

  /** A maximum flow under the present capacities. `stats` counts this solve's operations alone. */
  maxFlow(): MaxFlowResult<A> {
    return this.#solveNow(true) as MaxFlowResult<A>;
  }

  /** A minimum cut under the present capacities. */
  minCut(): MinCutResult<A> {
    return this.#solveNow(false) as MinCutResult<A>;
  }

  /** `maxFlow` in short slices. An aborted solve's work is kept for the next. */
  async maxFlowAsync(controls?: AsyncControls): Promise<MaxFlowResult<A>> {
    return (await this.#solveInSlices(true, controls)) as MaxFlowResult<A>;
  }

  /** `minCut` in short slices. An aborted solve's work is kept for the next. */
  async minCutAsync(controls?: AsyncControls): Promise<MinCutResult<A>> {
    return (await this.#solveInSlices(false, controls)) as MinCutResult<A>;
  }

  #solveNow(withFlows: boolean): MinCutResult<Amount> {
    this.#checkIdle();
    return runNow(this.#solver.solve(withFlows, Infinity, this.#changes));
  }

  async #solveInSlices(
    withFlows: boolean,
    controls?: AsyncControls,
  ): Promise<MinCutResult<Amount>> {
    this.#checkIdle();
    this.#running = true;
    try {
      return await solveInSlices(this.#solver, withFlows, controls, this.#changes);
    } finally {
      this.#running = false;
      for (const [firstArc, capacities] of this.#waiting.splice(0))
        this.setCapacities(capacities, firstArc);
    }
  }

  #set(arc: number, capacity: Amount): void {
    const { capacities, bigints } = this.#problem;
    const nearest = approximate(capacity);
    if (bigints) bigints[arc] = capacity;
    if (capacities[arc] === nearest) return;
    capacities[arc] = nearest;
    this.#changes.add(arc);
  }

  #checkIdle(): void {
    if (!this.#running) return;
    throw new FlowError(
      'INVALID_OPTION',
      'This FlowSolver is still solving: await that solve, or abort it, before the next.',
    );
  }

  #checkArc(arc: number): void {
    const { length } = this.#problem.tails;
    if (Number.isInteger(arc) && arc >= 0 && arc < length) return;
    throw new FlowError(
      'INVALID_NETWORK',
      `There is no arc ${describeValue(arc)}: the network has ${length} arcs, numbered from 0.`,
    );
  }

  #checkCapacity(arc: number, capacity: Amount): void {
    const isOfKind = this.#problem.bigints
      ? typeof capacity === 'bigint' || capacity === Infinity
      : typeof capacity === 'number';
    if (!(isOfKind && capacity >= 0)) throw this.#wrongCapacity(arc, capacity);
  }

  #wrongCapacity(arc: number, capacity: unknown): FlowError {
    const kind = this.#problem.bigints ? 'bigint' : 'number';
    return flowError(
      'INVALID_CAPACITY',
      (names) =>
        `${names.arc(arc)} cannot have capacity ${describeValue(capacity)}: like the others in this network, it must be a ${kind} from 0 up, or Infinity.`,
      { arc },
    );
  }
}
