import { Network, Amount } from './core.js';

type AddArc = (tail: number, head: number, capacity: number) => void;

interface Canvas {
  readonly add: (tail: number, head: number, capacity: number, cost: number) => void;
  readonly supplies: Float64Array;
  readonly random: Random;
}

declare const CATALOGUE: {
  netgen: MinCostFamily<'nodes'>;
  'netgen-light': MinCostFamily<'nodes'>;
  'netgen-dense': MinCostFamily<'nodes'>;
  scheduling: MinCostFamily<'machines'>;
  deliveries: MinCostFamily<'side'>;
  'earth-mover': MinCostFamily<'side'>;
  circulation: MinCostFamily<'nodes'>;
  tracking: MinCostFamily<'frames'>;
  torus: MinCostFamily<'rows' | 'columns'>;
};

declare const CATALOGUE$1: {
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
  hub: Family<'periods'>;
  inventory: Family<'periods'>;
  'over-time': Family<'places' | 'periods'>;
  roads: Family<'side'>;
  evacuation: Family<'side' | 'minutes'>;
};

declare function createRandom(seed: number): Random;

declare const FAMILIES: Readonly<Record<FamilyName, FamilyInfo>>;

interface Family<Size extends string = string> extends Sized<Size> {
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

type FamilyName = keyof typeof CATALOGUE$1;

declare function generate(family: FamilyName, options?: GenerateOptions): GeneratedProblem;

interface GeneratedMinCostProblem {
  readonly network: GeneratedNetwork;
  readonly costs: Float64Array;
  readonly supplies: Float64Array;
}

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

declare function generateMinCost(
  family: MinCostFamilyName,
  options?: GenerateOptions,
): GeneratedMinCostProblem;

interface GenerateOptions {
  readonly arcs?: number;
  readonly seed?: number;
  readonly [size: string]: number | undefined;
}

declare const MIN_COST_FAMILIES: Readonly<Record<MinCostFamilyName, FamilyInfo>>;

declare const MIN_COST_FAMILY_NAMES: readonly MinCostFamilyName[];

interface MinCostFamily<Size extends string = string> extends Sized<Size> {
  build(sizes: Record<Size, number>, canvas: Canvas): void;
}

type MinCostFamilyName = keyof typeof CATALOGUE;

interface PlainProblem {
  readonly network: Network;
  readonly source: number;
  readonly sink: number;
}

type Random = () => number;

declare function reversed({ network, source, sink }: PlainProblem): PlainProblem;

declare function shuffleArcs<A extends Amount>(network: Network<A>, seed?: number): Network<A>;

declare function shuffled({ network, source, sink }: PlainProblem, seed: number): PlainProblem;

interface Sized<Size extends string = string> extends FamilyInfo<Size> {
  fit(arcs: number): Record<Size, number>;
  count(sizes: Record<Size, number>): {
    nodes: number;
    arcs: number;
  };
}

interface SizeOption {
  readonly description: string;
  readonly default: number;
  readonly min: number;
}

declare function sourceLimit({ network, source, sink }: PlainProblem): PlainProblem;

declare function terminalSets({ network, source, sink }: PlainProblem, seed: number): VariedProblem;

declare function undirected({ network, source, sink }: PlainProblem): PlainProblem;

declare const VARIANT_NAMES: readonly VariantName[];

type VariantName = keyof typeof VARIANTS;

declare const VARIANTS: {
  reversed: typeof reversed;
  shuffled: typeof shuffled;
  'source-limit': typeof sourceLimit;
  'sink-limit': (problem: PlainProblem) => PlainProblem;
  undirected: typeof undirected;
  'terminal-sets': typeof terminalSets;
};

interface VariedProblem {
  readonly network: Network;
  readonly source: number | number[];
  readonly sink: number | number[];
}

declare function vary(
  problem: PlainProblem,
  variant: Exclude<VariantName, 'terminal-sets'>,
  seed?: number,
): PlainProblem;

declare function vary(problem: PlainProblem, variant: VariantName, seed?: number): VariedProblem;

export {
  FAMILIES,
  FAMILY_NAMES,
  type FamilyInfo,
  type FamilyName,
  type GenerateOptions,
  type GeneratedMinCostProblem,
  type GeneratedNetwork,
  type GeneratedProblem,
  MIN_COST_FAMILIES,
  MIN_COST_FAMILY_NAMES,
  type MinCostFamilyName,
  type PlainProblem,
  type Random,
  type SizeOption,
  VARIANT_NAMES,
  type VariantName,
  type VariedProblem,
  createRandom,
  generate,
  generateMinCost,
  shuffleArcs,
  vary,
};
