import type { Stats, Steps } from '@preflow/core/internal';
import {
  DEFICIT,
  EXCESS,
  type Methods,
  PUSH_RELABEL,
  SEARCH,
  type Side,
  type Survey,
  TREE_SEARCH,
} from './methods.js';

// Turns are measured in passes: as much work as there are nodes and residual arcs.

/** Paths are likely to be short when at least this share of the nodes overflows, and as many absorb. */
const CROWD = 1 / 32;

/** Otherwise a search measures them. The trees do best on paths of a mean length between these. */
const VERY_SHORT = 3;
const LONG = 32;

/** The first turn. It is long, because each method does worse on a flow that another has stirred up. */
const FIRST_TURN = 32;

/** Trees that mend more orphans than this for each push spend their time rebuilding. */
const ORPHANS_PER_PUSH = 2.5;

/** A short turn, and how long the trees go between two looks at their orphans. */
const TRIAL = 3;

/** Gathering goes on while each round of it leaves at most this share of the nodes out of balance. */
const SHRINKAGE = 0.8;

/** What building the graph costs, in passes, and what changing a capacity costs, in work. */
const BUILD = 2;
const CHANGE = 6;

/** After changes, a solve may do this share of the work that starting afresh took, before it does that. */
const PATIENCE = 0.4;

/**
 * Decides which method works on one residual graph, each going on from the flow that the last has left.
 * The likeliest gets a long first turn. After it they all take turns that double in length, so a wrong
 * guess adds only a constant factor to the best method's work, and to push-relabel's bound.
 */
export class Turns {
  readonly #methods: Methods;
  /** The side whose nodes the last search must find: the smallest such side of a minimum cut. */
  readonly #wanted: Side;
  /** The side that pushes first. */
  #pushing: Side = EXCESS;
  /** The method that finished the last solve, if that was not abandoned. */
  #winner: number | undefined;
  /** The work that a solve may do after changes. */
  #patience = Infinity;
  #changes = 0;
  /** The trees' credit never raises the imbalance above this, so that every excess fits. */
  #maxImbalance = 0;

  constructor(methods: Methods, cutNear: 'source' | 'sink') {
    this.#methods = methods;
    this.#wanted = cutNear === 'source' ? EXCESS : DEFICIT;
  }

  /** Counts changed capacities. Returns false once they are so many that the graph is better built again. */
  admit(changes: number): boolean {
    this.#changes += changes;
    return CHANGE * this.#changes < this.#patience;
  }

  /**
   * Moves all the excess that can reach a deficit, and ends with a search that shows the cut. After
   * changes it returns false if going on from the old flow proves too slow: build the graph again then.
   */
  *run(stats: Stats): Steps<boolean> {
    const methods = this.#methods;
    const winner = this.#winner;
    const changes = this.#changes;
    methods.start(stats, this.#patience - CHANGE * changes);
    this.#winner = undefined;
    this.#changes = 0;
    // When most nodes have been disturbed, it is quicker to grow new trees than to mend the old.
    const keepsTrees = winner === TREE_SEARCH && changes < CROWD * methods.nodeCount;
    const isDone = keepsTrees && (yield* this.#growTrees(FIRST_TURN, false)) === 'done';
    if (!isDone && !(yield* this.#firstTurns(winner)) && !(yield* this.#laterTurns())) return false;
    if (this.#patience === Infinity)
      this.#patience = PATIENCE * (methods.work + BUILD * methods.pass);
    return true;
  }

  /** Gives the likeliest method its turn. After changes, that is the one that finished the last solve. */
  *#firstTurns(winner: number | undefined): Steps<boolean> {
    const methods = this.#methods;
    if (winner === PUSH_RELABEL) return yield* this.#push(FIRST_TURN, this.#pushing);
    let loads = yield* methods.survey('all');
    this.#maxImbalance ||= 4 * Math.max(loads.supply, loads.demand);
    const isCrowded = Math.min(loads.overflowing, loads.absorbing) >= CROWD * methods.nodeCount;
    const probes = winner === undefined && !isCrowded;
    if (probes) loads = yield* methods.survey('free');
    // A load that can never arrive is what costs most, so the side that can send less pushes.
    this.#pushing = loads.demand < loads.supply ? DEFICIT : EXCESS;
    if (probes) {
      const depth = yield* methods.measureDepth(this.#pushing);
      if (depth >= LONG) return yield* this.#push(FIRST_TURN, this.#pushing, false);
      if (depth < VERY_SHORT && (yield* this.#push(TRIAL, this.#pushing, false))) return true;
    }
    let outcome = yield* this.#growTrees(FIRST_TURN / 2, true, probes ? undefined : loads);
    if (outcome === 'unfinished') {
      if (yield* this.#gather()) return true;
      outcome = yield* this.#growTrees(FIRST_TURN);
    }
    return outcome === 'done' || (yield* this.#push(FIRST_TURN, this.#pushing));
  }

  *#laterTurns(): Steps<boolean> {
    const first = this.#pushing;
    for (let passes = FIRST_TURN; !this.#methods.isSpent; passes *= 2) {
      if ((yield* this.#growTrees(passes / 2)) === 'done') return true;
      if (yield* this.#push(passes, first === EXCESS ? DEFICIT : EXCESS)) return true;
      if (yield* this.#push(2 * passes, first)) return true;
    }
    return false;
  }

  *#push(passes: number, side: Side, isAfresh = true): Steps<boolean> {
    const methods = this.#methods;
    if (isAfresh) methods.begin(PUSH_RELABEL, side);
    if (!(yield* methods.run(passes))) return false;
    methods.begin(SEARCH, this.#wanted);
    if (!(yield* methods.run())) return false;
    this.#winner = PUSH_RELABEL;
    this.#pushing = side;
    return true;
  }

  *#growTrees(
    passes: number,
    isAfresh = true,
    loads?: Survey,
  ): Steps<'done' | 'stalled' | 'unfinished'> {
    const methods = this.#methods;
    const { stats } = methods;
    const { supply, demand } = loads ?? (yield* methods.survey('all'));
    const headroom = this.#maxImbalance - Math.max(supply, demand);
    methods.allowCredit(Math.min(supply / 4, demand / 4, headroom));
    if (isAfresh) methods.begin(TREE_SEARCH, this.#wanted);
    const { relabels, pushes } = stats;
    for (let left = passes; left > 0 && !methods.isSpent; left -= TRIAL) {
      if (yield* methods.run(TRIAL)) {
        this.#winner = TREE_SEARCH;
        return 'done';
      }
      if (stats.relabels - relabels > ORPHANS_PER_PUSH * (stats.pushes - pushes)) return 'stalled';
    }
    return 'unfinished';
  }

  /**
   * Merges many small amounts into few, by short turns from both ends, for as long as that goes quickly.
   * On a long chain of small supplies and demands, any one method would take quadratic time.
   */
  *#gather(): Steps<boolean> {
    for (let before = Infinity; ;) {
      const { overflowing, absorbing } = yield* this.#methods.survey('all');
      if (overflowing + absorbing >= SHRINKAGE * before) return false;
      before = overflowing + absorbing;
      if ((yield* this.#push(TRIAL, EXCESS)) || (yield* this.#push(TRIAL, DEFICIT))) return true;
    }
  }
}
