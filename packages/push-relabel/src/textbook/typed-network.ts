/** A valid network in the only kinds of array that the hot loops see. */
export interface TypedNetwork {
  readonly nodeCount: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array;
}
