import { type Lease, SLICE_WORK, type Steps } from '@preflow/core/internal';
import type { CountedProblem, Cut } from '../engine.js';
import type { Address, NetworkExports } from './exports.js';
import { Methods } from './methods.js';
import { Window, WINDOW_SIZE } from './window.js';

/** A counted problem's residual graph, in the kernel's memory: how it gets there, and what is read from it. */
export class KernelGraph {
  readonly methods: Methods;

  readonly #problem: CountedProblem;
  readonly #lease: Lease<NetworkExports>;
  readonly #window: Window;
  /** Objects in the kernel's memory. The last two are 0 until they are needed. */
  readonly #graph: Address;
  readonly #methods: Address;
  #flows: Address = 0;
  #savedArcs: Address = 0;

  /** Builds it in place of whatever the memory held. O(V + E). */
  static *build(problem: CountedProblem, lease: Lease<NetworkExports>): Steps<KernelGraph> {
    const { nodeCount, tails, capacities, roles } = problem;
    const { exports } = lease;
    exports.reset();
    const graph = exports.createGraph(nodeCount, tails.length, Math.min(WINDOW_SIZE, tails.length));
    const window = new Window(lease, graph, problem);
    window.roles.set(roles);
    yield* window.overNodes((start, end) => exports.clearNodes(graph, start, end));
    yield* window.overArcs(problem, (start, end) => exports.countArcs(graph, start, end));
    yield* window.overNodes((start, end) => exports.layOut(graph, start, end));
    yield* window.overArcs({ tails, capacities }, (start, end) =>
      exports.placeArcs(graph, start, end),
    );
    return new KernelGraph(problem, lease, graph, window);
  }

  private constructor(
    problem: CountedProblem,
    lease: Lease<NetworkExports>,
    graph: Address,
    window: Window,
  ) {
    this.#problem = problem;
    this.#lease = lease;
    this.#graph = graph;
    this.#window = window;
    this.#methods = lease.exports.createMethods(graph);
    this.methods = new Methods(lease, this.#methods, problem.nodeCount, window.residualCount);
  }

  /** Fills the arcs of each hub that stands behind a limit that never binds. */
  floodHubs(): Steps {
    const { floodHubs } = this.#lease.exports;
    return this.#window.overNodes((start, end) => floodHubs(this.#methods, start, end));
  }

  addFlows(flows: Float64Array): Steps {
    const { addFlows } = this.#lease.exports;
    return this.#window.overArcs({ capacities: flows }, (start, end) =>
      addFlows(this.#graph, start, end),
    );
  }

  changeCapacity(arc: number, before: number, after: number): void {
    this.#lease.exports.changeCapacity(this.#graph, this.#methods, arc, before, after);
  }

  /** For a graph that was built with no terminals: takes all flow off, and fills the arcs of these. */
  restart(roles: Uint8Array): void {
    const { exports } = this.#lease;
    this.#savedArcs ||= exports.saveArcs(this.#graph);
    this.#window.roles.set(roles);
    exports.restart(this.#graph, this.#methods, this.#savedArcs);
  }

  /** The arcs into the sinks count as full from the start, and the deficits are what they lack. */
  delivered(): number {
    return this.#window.demand - this.methods.deficit();
  }

  /** The cut that the last search has shown. */
  *readCut(): Steps<Cut> {
    const { exports } = this.#lease;
    const [window, graph] = [this.#window, this.#graph];
    const { tails, heads } = this.#problem;
    const cutArcs: number[] = [];
    yield* window.overNodes((start, end) => exports.markSides(graph, this.#methods, start, end));
    yield* window.overArcs({ tails, heads }, (start, end, { tails: ids }) => {
      const count = exports.listCutArcs(graph, start, end);
      for (let index = 0; index < count; index++) cutArcs.push(ids[index]);
    });
    return { sourceSide: window.sides.slice(), cutArcs };
  }

  /** Unless the problem lasts, this is the end of the graph. */
  *readFlows(): Steps<Float64Array> {
    const { exports } = this.#lease;
    const { tails, capacities, lasts } = this.#problem;
    const window = this.#window;
    const flows = (this.#flows ||= exports.createFlows(this.#graph, lasts));
    yield* window.overNodes((start, end) => exports.clearFlows(flows, start, end));
    yield* window.overArcs({ tails, capacities }, (start, end) =>
      exports.collectFlows(flows, start, end),
    );
    while (!exports.balanceFlows(flows, SLICE_WORK)) yield;
    const result = new Float64Array(tails.length);
    yield* window.overArcs({ capacities }, (start, end, { capacities: amounts }) => {
      exports.writeFlows(flows, start, end);
      result.set(amounts.subarray(0, end - start), start);
    });
    return result;
  }
}
