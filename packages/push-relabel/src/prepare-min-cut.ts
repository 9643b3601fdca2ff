import {
  type Amount,
  buildPlainGraph,
  contractDecided,
  fitRuler,
  type Ruler,
  type MinCutResult,
  type Network,
  NoKernel,
  NONE,
  type ResidualGraph,
  runNow,
  runToEnd,
  type Scale,
  scaleOf,
  Scratch,
  type Steps,
  terminalRoles,
  type Terminals,
} from '@preflow/core/internal';
import { chooseEngine } from './choose-engine.js';
import type { CountedProblem, Engine, EngineKind } from './engine.js';
import { MAX_LOAD } from './limits.js';
import { minCut, solveNow } from './max-flow.js';
import { DWARFING } from './numbers/counting.js';
import { evaluate, sumOver } from './numbers/evaluate.js';
import { type FlowOptions, readOptions } from './options.js';
import { type CheckedNetwork, guarded, readNetwork } from './problem.js';
import { withSharedScratch } from './shared-scratch.js';
import { TEXTBOOK } from './textbook-engine.js';
import { listCutArcs } from './textbook/cut.js';
import { emptyStats } from './textbook/preflow.js';

/** A capacity that dwarfs the sum of all smaller ones stands in for infinity, unless it is in this lowest share. */
const KEPT_SHARE = 1 / 8;

/** A billion capacities of this size still add up in a double. */
const MAX_LIMIT = 1e290;

/**
 * Returns `minCut` for one network and any terminals. The network is checked once, and its residual
 * graph is built once. Leave the network's arrays unchanged while the function is in use.
 */
export function prepareMinCut<A extends Amount = number>(
  network: Network<A>,
  options?: FlowOptions,
): (source: Terminals, sink: Terminals) => MinCutResult<A> {
  const prepared = guarded(() => new Prepared(network, options));
  return (source, sink) => {
    const roles = terminalRoles(network.nodeCount, source, sink);
    return runNow(prepared.solve(roles)) as MinCutResult<A>;
  };
}

/** The engine that answered last. */
let awake: WeakRef<Engine> | undefined;

/** Questions come in long runs, and to rest after each would double their time. So only the one before rests. */
function restLater(engine: Engine): void {
  const before = awake?.deref();
  if (before === engine) return;
  before?.rest();
  if (typeof WeakRef === 'function') awake = new WeakRef(engine);
  else engine.rest();
}

class Prepared {
  readonly #network: Network<Amount>;
  readonly #options: FlowOptions | undefined;
  readonly #checked: CheckedNetwork;
  readonly #scale: Scale;
  readonly #ruler: Ruler;
  /** The problem with no terminals. */
  readonly #counted: CountedProblem;
  #kind: EngineKind = TEXTBOOK;
  #hasFailed = false;
  #engine: Engine | undefined;
  /** Where ties between long capacities are decided. */
  #graph: ResidualGraph | undefined;

  constructor(network: Network<Amount>, options?: FlowOptions) {
    const settings = readOptions(options);
    const scratch = new Scratch();
    const checked = readNetwork(network, scratch);
    this.#network = network;
    this.#options = options;
    this.#checked = checked;
    this.#scale = scaleOf(network.capacities);
    this.#ruler = rulerForAnyTerminals(checked.capacities, this.#scale);
    const capacities = this.#ruler.countAll(checked.capacities);
    const roles = new Uint8Array(checked.nodeCount);
    this.#counted = { ...checked, capacities, roles, settings, scratch, lasts: true };
  }

  *solve(roles: Uint8Array): Steps<MinCutResult<Amount>> {
    const kind = chooseEngine(this.#counted.tails.length, this.#counted.settings, this.#hasFailed);
    try {
      return yield* this.#solveBy(kind, roles);
    } catch (error) {
      if (!(error instanceof NoKernel)) throw error;
      this.#hasFailed = true;
      return yield* this.#solveBy(TEXTBOOK, roles);
    } finally {
      if (this.#engine) restLater(this.#engine);
    }
  }

  *#solveBy(kind: EngineKind, roles: Uint8Array): Steps<MinCutResult<Amount>> {
    const [checked, counted, ruler] = [this.#checked, this.#counted, this.#ruler];
    if (kind !== this.#kind) this.#engine = undefined;
    this.#kind = kind;
    const engine = (this.#engine ??= yield* kind.open(counted, Infinity, null));
    const stats = emptyStats(kind.name);
    engine.restart(roles);
    const { sourceSide, cutArcs } = yield* engine.findCut(stats);
    const doubt = ruler.exact ? 0 : cutArcs.length + 2;
    if ((sumOver(cutArcs, counted.capacities) + doubt) / ruler.factor > ruler.limit) {
      const { settings } = counted;
      return withSharedScratch((scratch) =>
        solveNow({ ...checked, roles, settings, scratch, lasts: false }, false),
      );
    }
    const measure = ruler.exact && evaluate(checked, ruler, counted.capacities, cutArcs);
    if (measure) return { ...measure, sourceSide, cutArcs, stats };
    return { ...this.#decideTies(roles, yield* engine.findFlows(), doubt), stats };
  }

  /** Solves exactly the small network that a rounded flow leaves in doubt. */
  #decideTies(
    roles: Uint8Array,
    flows: Float64Array,
    doubt: number,
  ): Omit<MinCutResult<Amount>, 'stats'> {
    const { capacities } = this.#counted;
    const graph = (this.#graph ??= runToEnd(buildPlainGraph(this.#counted, new Scratch())));
    const { forward, reverse, residual } = graph;
    for (let arc = 0; arc < forward.length; arc++) {
      if (forward[arc] === NONE) continue;
      residual[forward[arc]] = capacities[arc] - flows[arc];
      residual[reverse[forward[arc]]] = flows[arc];
    }
    const rest = contractDecided(this.#network, this.#scale, roles, graph, doubt);
    const { value, sourceSide: groups } = minCut(rest.network, 0, 1, this.#options);
    const sourceSide = roles.map((_, node) => groups[rest.groupOf[node]]);
    const cutArcs = listCutArcs(this.#checked, sourceSide);
    return { ...this.#scale.measure(rest.settled + BigInt(value)), sourceSide, cutArcs };
  }
}

/** A ruler on which all the capacities together stay within `MAX_LOAD`. */
function rulerForAnyTerminals(capacities: Float64Array, scale: Scale): Ruler {
  const fit = (limit: number): Ruler => {
    const total = capacities.reduce((sum, capacity) => sum + Math.min(capacity, limit), 0);
    // Each clamped capacity is less than two units above the limit.
    return fitRuler(scale, total, MAX_LOAD - 2 * capacities.length, limit);
  };
  const whole = fit(Math.min(2 * scale.total, MAX_LIMIT));
  if (whole.exact) return whole;
  // Stand-ins would round the rest away, so they are clamped. A cut of them is solved from scratch.
  const sorted = capacities.filter((capacity) => capacity > 0).sort();
  let below = 0;
  for (const [rank, capacity] of sorted.entries()) {
    if (rank > KEPT_SHARE * sorted.length && capacity > DWARFING * below) break;
    below += capacity;
  }
  return fit(Math.min(2 * below, whole.limit));
}
