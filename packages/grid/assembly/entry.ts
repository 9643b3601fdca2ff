// Minimum cut on a grid. src/kernel/exports.ts describes each function.
import { Methods } from '../../push-relabel/assembly/methods/methods';
import { Cell } from './cell';
import { Lattice } from './lattice';

export { reset, used } from '../../core/assembly/heap';
export { setOffset } from './cell';

export function createLattice(
  cellCount: i32,
  tieCount: i32,
  margin: i32,
  windowSize: i32,
  lasts: bool,
): Lattice {
  return new Lattice(cellCount, tieCount, margin, windowSize, lasts);
}

export function clear(lattice: Lattice, start: i32, end: i32): void {
  lattice.clear(start, end);
}

export function takeLeanings(lattice: Lattice, start: i32, end: i32): void {
  lattice.takeLeanings(start, end);
}

export function changeLeanings(lattice: Lattice, start: i32, end: i32): i32 {
  return lattice.changeLeanings(start, end);
}

export function takeTie(lattice: Lattice, tie: i32, isSymmetric: bool, start: i32, end: i32): void {
  lattice.takeTie(tie, isSymmetric, start, end);
}

export function markSides(lattice: Lattice, start: i32, end: i32): void {
  lattice.markSides(start, end);
}

export function begin(methods: Methods<Cell>, method: i32, side: i32): void {
  methods.begin(method, side);
}

export function advance(methods: Methods<Cell>, method: i32, budget: i32): bool {
  return methods.advance(method, budget);
}

export function allowCredit(methods: Methods<Cell>, credit: f64): void {
  methods.allowCredit(credit);
}

export function deficit(methods: Methods<Cell>): f64 {
  return methods.deficit();
}
