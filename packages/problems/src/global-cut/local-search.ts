import type { SourceSet } from './source-set.js';

/**
 * The steps allowed for each arc of the graph at the outset, and again for each arc of a merged
 * node. More would finish more graphs here, and waste more on those that Hao–Orlin has to finish.
 */
const STEPS_PER_ARC = 8;

/**
 * Grows the source from node 0 by the neighbour that it fed last, which pulls in the nearest excess
 * until it holds the bound. The paths are short on most graphs, where this is several times as
 * fast as Hao–Orlin. It has no good worst case, so it gives up after O(E) steps.
 */
export class LocalSearch {
  readonly #source: SourceSet;
  /** The nodes that the present search has reached, nearest to the sink first. */
  readonly #queue: Int32Array;
  /** For a node in the queue, its residual arc towards the sink. */
  readonly #towardsSink: Int32Array;
  /** The last search that reached each node, or `Infinity` once the node is merged. */
  readonly #reachedIn: Float64Array;
  #search = 0;
  #stepsLeft: number;

  constructor(source: SourceSet) {
    const nodeCount = source.isMerged.length;
    this.#source = source;
    this.#queue = new Int32Array(nodeCount);
    this.#towardsSink = new Int32Array(nodeCount);
    this.#reachedIn = new Float64Array(nodeCount);
    this.#stepsLeft = STEPS_PER_ARC * source.graph.head.length;
  }

  /** Merges nodes until the steps or the source's neighbours run out. */
  run(): void {
    const source = this.#source;
    const { excess, isMerged } = source;
    const { firstArc } = source.graph;
    const ready = [0];
    const waiting: number[] = [];
    const fed: number[] = [];
    while (ready.length + waiting.length > 0) {
      const isReady = ready.length > 0;
      const node = (isReady ? ready : waiting).pop() as number;
      if (isMerged[node] === 1) continue;
      while (!isReady && excess[node] < source.bound) {
        if (this.#stepsLeft < 0) return;
        this.#pullInto(node);
      }
      source.merge(node, fed);
      this.#reachedIn[node] = Infinity;
      this.#stepsLeft += STEPS_PER_ARC * (firstArc[node + 1] - firstArc[node]);
      while (fed.length > 0) {
        const next = fed.pop() as number;
        (excess[next] < source.bound ? waiting : ready).push(next);
      }
    }
  }

  /** Brings the nearest excess to `sink`. If none can reach it, that is a cheaper cut. */
  #pullInto(sink: number): void {
    const source = this.#source;
    const { excess } = source;
    const { firstArc, head, reverse, residual } = source.graph;
    const queue = this.#queue;
    const towardsSink = this.#towardsSink;
    const reachedIn = this.#reachedIn;
    const search = ++this.#search;
    queue[0] = sink;
    reachedIn[sink] = search;
    let size = 1;
    for (let index = 0; index < size; index++) {
      const start = firstArc[queue[index]];
      const end = firstArc[queue[index] + 1];
      this.#stepsLeft -= end - start;
      for (let arc = start; arc < end; arc++) {
        const node = head[arc];
        if (reachedIn[node] >= search || residual[reverse[arc]] <= 0) continue;
        reachedIn[node] = search;
        towardsSink[node] = reverse[arc];
        queue[size++] = node;
        if (excess[node] > 0) {
          this.#augment(node, sink);
          return;
        }
      }
    }
    source.bound = excess[sink];
    source.sinkSide = queue.slice(0, size);
  }

  /** Moves as much of the excess at `start` as the path takes and the sink lacks. */
  #augment(start: number, sink: number): void {
    const { excess, bound, graph } = this.#source;
    const { head, reverse, residual } = graph;
    const towardsSink = this.#towardsSink;
    let amount = bound - excess[sink];
    if (excess[start] < amount) amount = excess[start];
    for (let node = start; node !== sink; node = head[towardsSink[node]]) {
      if (residual[towardsSink[node]] < amount) amount = residual[towardsSink[node]];
    }
    for (let node = start; node !== sink; node = head[towardsSink[node]]) {
      residual[towardsSink[node]] -= amount;
      residual[reverse[towardsSink[node]]] += amount;
    }
    excess[start] -= amount;
    excess[sink] += amount;
  }
}
