import { Kernel, Lease, type Stats, type Steps } from '@preflow/core/internal';
import type { CountedProblem, Cut, Engine, EngineKind } from '../engine.js';
import type { NetworkExports } from './exports.js';
import { KernelGraph } from './graph.js';
import binary from './network.binary.js';
import { Turns } from './turns.js';

const kernel = /* @__PURE__ */ new Kernel<NetworkExports>(binary);

/** The kernel counts in 64 bits. The four to spare are for a solver's changes and the trees' credit. */
export const KERNEL_LOAD = 2 ** 59;

/** The compiled engine. */
export const KERNEL: EngineKind = {
  name: 'kernel',
  maxLoad: KERNEL_LOAD,
  *open(problem) {
    const lease = new Lease(kernel);
    return new KernelEngine(problem, lease, yield* KernelGraph.build(problem, lease));
  },
};

class KernelEngine implements Engine {
  readonly #problem: CountedProblem;
  readonly #lease: Lease<NetworkExports>;
  #graph: KernelGraph;
  /** Null until the first solve on this graph. */
  #turns: Turns | null = null;
  /** Whether the graph has been given up, and is being built again. */
  #isStale = false;
  /** The present solve's work on a graph that it then gave up. */
  #wasted = 0;

  constructor(problem: CountedProblem, lease: Lease<NetworkExports>, graph: KernelGraph) {
    this.#problem = problem;
    this.#lease = lease;
    this.#graph = graph;
  }

  get work(): number {
    return this.#wasted + this.#graph.methods.work;
  }

  *findCut(stats: Stats): Steps<Cut> {
    this.#wasted = this.#graph.methods.work = 0;
    if (this.#turns) {
      if (yield* this.#turns.run(stats)) return yield* this.#graph.readCut();
      this.#isStale = true;
      const graph = yield* KernelGraph.build(this.#problem, this.#lease);
      this.#wasted = this.work;
      this.#graph = graph;
      this.#isStale = false;
    }
    this.#turns = new Turns(this.#graph.methods, this.#problem.settings.cutNear);
    yield* this.#graph.floodHubs();
    yield* this.#turns.run(stats);
    return yield* this.#graph.readCut();
  }

  findFlows(): Steps<Float64Array> {
    return this.#graph.readFlows();
  }

  delivered(): number {
    return this.#isStale ? 0 : this.#graph.delivered();
  }

  addFlows(flows: Float64Array): Steps {
    return this.#graph.addFlows(flows);
  }

  admits(changes: number): boolean {
    return !this.#isStale && this.#turns?.admit(changes) !== false;
  }

  setCapacity(arc: number, capacity: number): void {
    const { capacities } = this.#problem;
    this.#graph.changeCapacity(arc, capacities[arc], capacity);
    capacities[arc] = capacity;
  }

  restart(roles: Uint8Array): void {
    this.#graph.restart(roles);
    this.#turns = null;
  }

  rest(): void {
    this.#lease.rest();
  }

  end(): void {
    this.#lease.end();
  }
}
