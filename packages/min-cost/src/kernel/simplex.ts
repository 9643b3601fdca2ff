import {
  inWindows,
  Kernel,
  type KernelExports,
  Lease,
  SLICE_WORK,
  type Steps,
} from '@preflow/core/internal';
import { noFlow } from '../feasible-flow.js';
import type { IntegerProblem, IntegerSolution } from '../integer-problem.js';
import binary from './simplex.binary.js';

/** The functions of assembly/simplex.kernel.ts. An object is its address. */
interface Exports extends KernelExports {
  create(nodeCount: number, arcCount: number, spareArcs: number): number;
  createWindow(length: number): number;
  ofArcs(simplex: number): number;
  ofNodes(simplex: number): number;
  addArcs(simplex: number, start: number, end: number, ...lists: [number, number, number]): void;
  start(simplex: number, arcCount: number, laterCost: number): void;
  appendArc(simplex: number, id: number, tail: number, head: number, cost: number): void;
  advance(simplex: number, budget: number): number;
  work(simplex: number): number;
  unsent(simplex: number): number;
  writeFlows(simplex: number): void;
  writePotentials(simplex: number): void;
}

const KERNEL = /* @__PURE__ */ new Kernel<Exports>(binary);

/** The arcs go in this many at a time, through a window that stays in the cache. */
const WINDOW = 8192;

/** How much work goes between two pauses. The kernel's steps are quicker than JavaScript's. */
const SLICE = 4 * SLICE_WORK;

/** The network simplex, compiled. Any call may throw `NoKernel`, and the last must be `end`. */
export class NetworkSimplex {
  /** The operations so far, each weighed by about how long it takes. */
  work = 0;
  readonly #lease = new Lease(KERNEL);
  #simplex = 0;
  #nodeCount = 0;
  #arcCount = 0;

  /** Solves a problem, with a pause now and then. Throws `INFEASIBLE`. */
  *solve(problem: IntegerProblem): Steps<IntegerSolution> {
    yield* this.start(problem);
    yield* this.optimize();
    if (this.unsent() > 0) throw noFlow();
    const kernel = this.#lease.exports;
    kernel.writeFlows(this.#simplex);
    const flows = this.#lease.float64(kernel.ofArcs(this.#simplex), this.#arcCount).slice();
    return { flows, potentials: this.potentials() };
  }

  /** Takes the problem, and builds the first tree. `later` bounds what `addArc` will be given. */
  *start(problem: IntegerProblem, later = { arcs: 0, cost: 0 }): Steps {
    const { nodeCount, tails, heads, capacities, costs, supplies } = problem;
    const lease = this.#lease;
    const kernel = lease.exports;
    const simplex = (this.#simplex = kernel.create(nodeCount, tails.length, later.arcs));
    [this.#nodeCount, this.#arcCount] = [nodeCount, tails.length];
    const size = Math.min(WINDOW, tails.length);
    const [forTails, forHeads, forCosts] = [0, 1, 2].map(() => kernel.createWindow(size));
    lease.float64(kernel.ofNodes(simplex), nodeCount).set(supplies);
    yield* inWindows(tails.length, size, (start, end) => {
      lease.float64(kernel.ofArcs(simplex), end).set(capacities.subarray(start, end), start);
      lease.int32(forTails, size).set(tails.subarray(start, end));
      lease.int32(forHeads, size).set(heads.subarray(start, end));
      lease.float64(forCosts, size).set(costs.subarray(start, end));
      kernel.addArcs(simplex, start, end, forTails, forHeads, forCosts);
    });
    yield;
    kernel.start(simplex, tails.length, later.cost);
  }

  /** Pivots until no pivot is left. */
  *optimize(): Steps {
    const kernel = this.#lease.exports;
    for (let done = 0; !done;) {
      yield;
      done = kernel.advance(this.#simplex, SLICE);
      this.work = kernel.work(this.#simplex);
    }
  }

  /** Adds an arc of unlimited capacity, between two calls of `optimize`. */
  addArc(tail: number, head: number, cost: number): void {
    this.#lease.exports.appendArc(this.#simplex, this.#arcCount++, tail, head, cost);
  }

  /** How much of the supply still goes by artificial arcs. */
  unsent(): number {
    return this.#lease.exports.unsent(this.#simplex);
  }

  /** The potentials as they stand. A node that is supplied artificially has a huge one. */
  potentials(): Float64Array {
    const kernel = this.#lease.exports;
    kernel.writePotentials(this.#simplex);
    return this.#lease.float64(kernel.ofNodes(this.#simplex), this.#nodeCount).slice();
  }

  /** Gives the kernel's memory back. */
  end(): void {
    this.#lease.end();
  }
}
