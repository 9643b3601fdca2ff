import type { Address, MethodExports } from '@preflow/push-relabel/internal';

/** A step over the cells from `start` up to `end`, whose costs are in the window. */
type Pass<Result = void> = (lattice: Address, start: number, end: number) => Result;

/** The exports of assembly/entry.ts, in the order of a solve. */
export interface GridExports extends MethodExports {
  createSummary(windowSize: number): Address;
  summarise(summary: Address, count: number, factor: number): void;

  createLattice(
    cellCount: number,
    tieCount: number,
    margin: number,
    windowSize: number,
    lasts: boolean,
  ): Address;
  setOffset(tie: number, cells: number): void;
  readonly clear: Pass;
  readonly takeLeanings: Pass;
  takeTie(lattice: Address, tie: number, isSymmetric: boolean, start: number, end: number): void;
  readonly payCells: Pass;
  listCut(lattice: Address, offset: number, start: number, end: number, count: number): number;
  payTies(lattice: Address, count: number): void;
  readonly changeLeanings: Pass<number>;
}
