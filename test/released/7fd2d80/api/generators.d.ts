import { Network, Amount } from './core.js';

type AddArc = (tail: number, head: number, capacity: number) => void;

declare const CATALOGUE: {
  'rmf-long': Family<'side' | 'frames'>;
  'rmf-wide': Family<'side' | 'frames'>;
  'rlg-long': Family<'rows' | 'columns'>;
  'rlg-wide': Family<'rows' | 'columns'>;
  'line-moderate': Family<'nodes' | 'degree'>;
  'acyclic-dense': Family<'nodes'>;
  ak: Family<'k'>;
  'grid-2d': Family<'side'>;
  'grid-3d': Family<'side'>;
  matching: Family<'side'>;
  'scale-free': Family<'nodes'>;
  comb: Family<'teeth'>;
};

declare function createRandom(seed: number): Random;

declare const FAMILIES: Readonly<Record<FamilyName, FamilyInfo>>;

interface Family<Size extends string = string> extends FamilyInfo<Size> {
  fit(arcs: number): Record<Size, number>;
  count(sizes: Record<Size, number>): {
    nodes: number;
    arcs: number;
  };
  build(
    sizes: Record<Size, number>,
    add: AddArc,
    random: Random,
  ): {
    source: number;
    sink: number;
  };
}

declare const FAMILY_NAMES: readonly FamilyName[];

interface FamilyInfo<Size extends string = string> {
  readonly description: string;
  readonly options: Readonly<Record<Size, SizeOption>>;
}

type FamilyName = keyof typeof CATALOGUE;

declare function generate(family: FamilyName, options?: GenerateOptions): GeneratedProblem;

interface GeneratedNetwork extends Network {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array;
}

interface GeneratedProblem {
  readonly network: GeneratedNetwork;
  readonly source: number;
  readonly sink: number;
}

interface GenerateOptions {
  readonly arcs?: number;
  readonly seed?: number;
  readonly [size: string]: number | undefined;
}

type Random = () => number;

declare function shuffleArcs<A extends Amount>(network: Network<A>, seed?: number): Network<A>;

interface SizeOption {
  readonly description: string;
  readonly default: number;
  readonly min: number;
}

export {
  FAMILIES,
  FAMILY_NAMES,
  type FamilyInfo,
  type FamilyName,
  type GenerateOptions,
  type GeneratedNetwork,
  type GeneratedProblem,
  type Random,
  type SizeOption,
  createRandom,
  generate,
  shuffleArcs,
};
