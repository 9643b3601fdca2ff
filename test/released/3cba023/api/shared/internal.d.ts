import { Amount, Fault } from '../core.js';

export * from '../core.js';

export interface AsyncControls<Progress> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export declare function describeFault(fault: Fault<Amount>, names: Names): string;

export interface Measure<A extends Amount = number> {
  value: A;
  exact: boolean;
}

export interface Names {
  node: (node: number) => string;
  arc: (arc: number) => string;
  entry: (list: string, index: number) => string;
  path: (nodes: readonly number[]) => string;
  amount: (amount: Amount, arc?: number) => string;
}

export type Pairs = Iterable<readonly number[]>;

export declare function toBigints(amounts: ArrayLike<Amount>): Amount[] | undefined;
