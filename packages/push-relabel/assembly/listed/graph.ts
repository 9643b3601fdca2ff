import { List } from '../../../core/assembly/list';
import { Nodes } from '../methods/node';
import { ListedNode, NODE_BYTES, SPARE_BITS } from './layout';

/** A node's role, as in core. */
export const INNER: u8 = 0;
export const SOURCE: u8 = 1;
export const SINK: u8 = 2;

/**
 * The tags of a place. The terminals' arcs are folded: they count as full, and show as excess or
 * deficit at their other ends.
 */
export const PAIRED: usize = 0;
export const FROM_SOURCE: usize = 1;
export const TO_SINK: usize = 2;
/** From a source straight to a sink: always full. */
export const DIRECT: usize = 3;
/** A loop, or an arc into a source or out of a sink: always empty. */
export const IDLE: usize = 4;
/** A bit beside the tag, for `Flows`. */
export const CARRYING: usize = 8;

export function tagOf(place: usize): usize {
  return place & (CARRYING - 1);
}

export function addressOf(place: usize): usize {
  return place & ~SPARE_BITS;
}

/** The residual graph, and the window through which the caller's arcs come in and the results go out. */
@unmanaged
export class Graph {
  // The wrapper reads these seven fields in this order.
  readonly tails: List<i32>;
  readonly heads: List<i32>;
  readonly amounts: List<f64>;
  readonly roles: List<u8>;
  /** 1 for each node on the source's side. */
  readonly sides: List<u8>;
  residualCount: usize;
  /** The capacity of the arcs into the sinks, roughly. */
  demand: f64;

  readonly nodes: Nodes<ListedNode>;
  /** For each of the caller's arcs, a tag added to the address of its residual arc or its inner end. */
  readonly places: List<usize>;
  /** Where the residual arcs start. */
  arcs: usize;

  constructor(nodeCount: i32, arcCount: i32, windowSize: i32) {
    this.tails = List.create<i32>(windowSize);
    this.heads = List.create<i32>(windowSize);
    this.amounts = List.create<f64>(windowSize);
    this.roles = List.create<u8>(nodeCount);
    this.sides = List.create<u8>(nodeCount);
    this.nodes = new Nodes<ListedNode>(nodeCount, NODE_BYTES, 1);
    this.places = List.create<usize>(arcCount);
  }

  /** `nodes.at`, with a stride that is known to the compiler. */
  @inline node(id: i32): ListedNode {
    assert(u32(id) < u32(this.nodes.count));
    return changetype<ListedNode>(this.nodes.start + NODE_BYTES * usize(id));
  }
}
