import {
  buildPlainGraph,
  INNER,
  NONE,
  type ResidualGraph,
  SINK,
  type Stats,
  type Steps,
} from '@preflow/core/internal';
import type { CountedProblem, Cut, Engine, EngineKind } from './engine.js';
import { MAX_LOAD } from './limits.js';
import { findSourceSide, listCutArcs } from './textbook/cut.js';
import { runFirstPhase } from './textbook/first-phase.js';
import { type Observer, Preflow } from './textbook/preflow.js';
import { SecondPhase } from './textbook/second-phase.js';

/** Goldberg and Tarjan's algorithm in plain TypeScript, under any rule. */
export const TEXTBOOK: EngineKind = {
  name: 'textbook',
  maxLoad: MAX_LOAD,
  *open(problem, slice, observer) {
    const graph = yield* buildPlainGraph(problem, problem.scratch);
    return new TextbookEngine(problem, graph, slice, observer);
  },
};

class TextbookEngine implements Engine {
  readonly #problem: CountedProblem;
  readonly #graph: ResidualGraph;
  readonly #observer: Observer | null;
  readonly #slice: number;
  #roles: Uint8Array;
  #preflow: Preflow | null = null;

  constructor(
    problem: CountedProblem,
    graph: ResidualGraph,
    slice: number,
    observer: Observer | null,
  ) {
    this.#problem = problem;
    this.#graph = graph;
    this.#slice = slice;
    this.#observer = observer;
    this.#roles = problem.roles;
    this.#openTerminals();
  }

  get work(): number {
    return this.#preflow?.work ?? 0;
  }

  *findCut(stats: Stats): Steps<Cut> {
    const { scratch, settings } = this.#problem;
    const { heuristics, createRule, cutNear } = settings;
    const [graph, roles, observer] = [this.#graph, this.#roles, this.#observer];
    const used = scratch.used;
    try {
      this.#preflow = new Preflow(graph, { roles, heuristics, scratch, stats, observer });
      yield* runFirstPhase(this.#preflow, createRule, this.#slice);
      scratch.used = used;
      const sourceSide = yield* findSourceSide(graph, roles, cutNear, scratch);
      return { sourceSide, cutArcs: listCutArcs(this.#problem, sourceSide) };
    } finally {
      scratch.used = used;
    }
  }

  *findFlows(): Steps<Float64Array> {
    const problem = this.#problem;
    const { scratch } = problem;
    const used = scratch.used;
    try {
      const leftover = { graph: this.#graph, roles: this.#roles, observer: this.#observer };
      return yield* new SecondPhase(problem, leftover, scratch).run();
    } finally {
      scratch.used = used;
    }
  }

  delivered(): number {
    const { heads } = this.#problem;
    const { forward, reverse, residual, excess } = this.#graph;
    const roles = this.#roles;
    let total = 0;
    for (let node = 0; node < roles.length; node++) {
      if (roles[node] === INNER) total += Math.min(0, excess[node]);
    }
    for (let arc = 0; arc < heads.length; arc++) {
      if (roles[heads[arc]] === SINK && forward[arc] !== NONE)
        total += residual[reverse[forward[arc]]];
    }
    return total;
  }

  *addFlows(flows: Float64Array): Steps {
    yield;
    flows.forEach((flow, arc) => {
      if (flow > 0) this.#move(arc, flow);
    });
  }

  admits(): boolean {
    return true;
  }

  setCapacity(arc: number, capacity: number): void {
    const { capacities } = this.#problem;
    const { forward, residual } = this.#graph;
    if (forward[arc] !== NONE) {
      residual[forward[arc]] += capacity - capacities[arc];
      if (residual[forward[arc]] < 0) this.#move(arc, residual[forward[arc]]);
    }
    capacities[arc] = capacity;
  }

  restart(roles: Uint8Array): void {
    const { capacities } = this.#problem;
    const { forward, residual, excess } = this.#graph;
    residual.fill(0);
    excess.fill(0);
    for (let arc = 0; arc < forward.length; arc++) {
      if (forward[arc] !== NONE) residual[forward[arc]] = capacities[arc];
    }
    this.#roles = roles;
    this.#openTerminals();
  }

  rest(): void {
    this.#preflow = null;
  }

  end(): void {
    this.rest();
  }

  /** A terminal absorbs whatever reaches it, in any number of solves. */
  #openTerminals(): void {
    const roles = this.#roles;
    for (let node = 0; node < roles.length; node++) {
      if (roles[node] !== INNER) this.#graph.excess[node] = -Infinity;
    }
  }

  /** Adds to the flow on one of the network's arcs. */
  #move(arc: number, amount: number): void {
    const { tails, heads } = this.#problem;
    const { forward, reverse, residual, excess } = this.#graph;
    residual[forward[arc]] -= amount;
    residual[reverse[forward[arc]]] += amount;
    excess[tails[arc]] -= amount;
    excess[heads[arc]] += amount;
  }
}
