import {
  buildResidualGraph,
  INNER,
  type ResidualGraph,
  type Scratch,
  SINK,
  SOURCE,
  type Stats,
} from '@preflow/core';
import type { Settings } from '../options.js';
import { LARGE_NETWORK, MAX_LOAD, NONE } from './constants.js';
import { followsExcess, type IntegerCut, measureCut, sideOfReached } from './cut.js';
import { runFirstPhase } from './first-phase.js';
import type { Observer } from './observer.js';
import { Preflow } from './preflow.js';
import { SearchTrees } from './search-trees.js';
import { Search } from './search.js';
import { SecondPhase } from './second-phase.js';
import { type Plan, survey } from './survey.js';
import { terminalCapacities, type TypedNetwork } from './typed-network.js';

/** What a kernel works with, beside its network. */
export interface KernelContext {
  readonly roles: Uint8Array;
  readonly settings: Settings;
  readonly scratch: Scratch;
  readonly observer: Observer | null;
}

/** A sink's excess at the start: more than can ever arrive, and still exact. */
const BOTTOMLESS = -2 * MAX_LOAD;

/** Solves one integer network, and keeps its residual graph so that it can go on after a change. */
export class Kernel {
  readonly network: TypedNetwork;
  readonly graph: ResidualGraph;
  readonly roles: Uint8Array;
  readonly scratch: Scratch;
  readonly observer: Observer | null;
  /** Whether a capacity has been lowered since the start. */
  wasLowered = false;

  readonly #settings: Settings;
  /** Whether the terminals' arcs are folded into the excess of their other ends. */
  readonly #folded: boolean;
  #trees: SearchTrees | null = null;
  #preflow: Preflow | null = null;
  #treeWork = 0;
  /** The sum of all changes to capacities, each of which may add to an excess. */
  #drift = 0;
  /** The capacity of the folded arcs, once it has been asked for. */
  #terminals: ReturnType<typeof terminalCapacities> | null = null;

  /**
   * @param graph - The network's graph, with no flow on its pairs.
   * @param plan - Given if the terminals' arcs are folded into it.
   */
  constructor(network: TypedNetwork, graph: ResidualGraph, context: KernelContext, plan?: Plan) {
    const { roles, settings, scratch, observer } = context;
    this.network = network;
    this.graph = graph;
    this.roles = roles;
    this.scratch = scratch;
    this.observer = observer;
    this.#settings = settings;
    this.#folded = plan !== undefined;
    if (plan?.useTrees) this.#trees = new SearchTrees(graph, scratch);
    if (this.#folded) return;
    for (let node = 0; node < roles.length; node++) {
      // A source takes excess back in every solve, so no finite figure would last.
      if (roles[node] === SOURCE) graph.excess[node] = -Infinity;
      if (roles[node] === SINK) graph.excess[node] = BOTTOMLESS;
    }
  }

  /** Builds the graph too: a compact one, unless the caller has asked for a rule or a trace. */
  static *create(network: TypedNetwork, context: KernelContext): Generator<void, Kernel> {
    const { roles, settings, scratch, observer } = context;
    const compact = settings.adapts && observer === null && network.tails.length >= LARGE_NETWORK;
    let plan: Plan | undefined;
    const graph = yield* buildResidualGraph(network, {
      scratch,
      mergeOpposites: compact,
      foldTerminals: compact ? roles : undefined,
      shouldTurn: (folded) => compact && (plan = survey(network, roles, folded)).turn,
    });
    return scratch.keep(new Kernel(network, graph, context, plan));
  }

  /** The work done by the present solve. */
  get work(): number {
    return this.#treeWork + (this.#preflow?.work ?? 0);
  }

  /** Moves all the excess that can reach a sink, and yields after about every `slice` of work. */
  *findCut(stats: Stats, slice: number): Generator<void, IntegerCut> {
    const { graph, roles, scratch, observer } = this;
    const { heuristics, createRule, cutNear } = this.#settings;
    const used = scratch.used;
    this.#preflow = null;
    this.#treeWork = 0;
    try {
      let sourceSide = this.#trees && (yield* this.#growTrees(this.#trees, stats, slice));
      if (sourceSide === null) {
        this.#preflow = new Preflow(graph, { roles, heuristics, scratch, stats, observer });
        const search = scratch.keep(new Search(graph, roles, scratch));
        const rule = scratch.keep(createRule(this.#preflow));
        yield* runFirstPhase(this.#preflow, rule, search, slice);
        // The heights have served, so their array takes the distances.
        const { height } = this.#preflow;
        search.start(followsExcess(graph, cutNear) ? 'from-excess' : 'to-deficit', height);
        while (search.advance(height)) if (slice < Infinity) yield;
        sourceSide = sideOfReached(height, roles, cutNear);
      }
      return measureCut(this.network, sourceSide, scratch);
    } finally {
      scratch.used = used;
    }
  }

  /** The flow on each arc, after `findCut`. */
  *findFlows(slice: number): Generator<void, Float64Array> {
    const used = this.scratch.used;
    try {
      return yield* this.scratch.keep(new SecondPhase(this)).run(slice < Infinity);
    } finally {
      this.scratch.used = used;
    }
  }

  /** Returns the source side, or null if the trees overran their budget. */
  *#growTrees(trees: SearchTrees, stats: Stats, slice: number): Generator<void, Uint8Array | null> {
    const { budget } = trees;
    trees.work = 0;
    trees.plant(stats);
    while (!trees.run(Math.min(trees.work + slice, budget), stats)) {
      this.#treeWork = trees.work;
      if (trees.work >= budget) return (this.#trees = null);
      yield;
    }
    this.#treeWork = trees.work;
    const { cutNear } = this.#settings;
    return trees.sourceSide(this.roles, followsExcess(this.graph, cutNear), cutNear === 'source');
  }

  /**
   * Changes a capacity and keeps the flow. What no longer fits becomes excess at the arc's tail
   * and a deficit at its head, for the next solve to settle.
   *
   * @returns False if sums could now pass 2^53. The kernel is of no further use then.
   */
  setCapacity(arc: number, capacity: number): boolean {
    const { tails, heads, capacities } = this.network;
    const { forward, reverse, residual, excess, turned } = this.graph;
    const sign = turned ? -1 : 1;
    const change = capacity - capacities[arc];
    this.#drift += Math.abs(change);
    if (capacity > MAX_LOAD || this.#drift > MAX_LOAD / 2) return false;
    capacities[arc] = capacity;
    this.#terminals = null;
    if (change < 0) this.wasLowered = true;

    const tail = tails[arc];
    const head = heads[arc];
    const pair = forward[arc];
    if (pair === NONE) {
      if (this.roles[tail] === SOURCE && this.roles[head] === INNER) excess[head] += sign * change;
      if (this.roles[tail] === INNER && this.roles[head] === SINK) excess[tail] -= sign * change;
    } else {
      const surplus = Math.max(0, -change - residual[pair]);
      residual[pair] += change + surplus;
      residual[reverse[pair]] -= surplus;
      excess[tail] += sign * surplus;
      excess[head] -= sign * surplus;
    }
    this.#trees?.repair(tail, head);
    return true;
  }

  /** How much has reached the sinks so far. O(V). */
  delivered(): number {
    const { roles, network } = this;
    const { excess } = this.graph;
    let total = 0;
    for (let node = 0; node < roles.length; node++) {
      if (roles[node] === INNER) total += Math.min(0, excess[node]);
      else if (roles[node] === SINK && !this.#folded) total += excess[node] - BOTTOMLESS;
    }
    if (this.#folded) {
      this.#terminals ??= terminalCapacities(network, roles);
      total += this.graph.turned ? this.#terminals.supply : this.#terminals.demand;
    }
    return Math.max(0, total);
  }
}
