// Minimum cut on a grid. src/kernel/exports.ts lists the functions in the order of a solve.
import { Methods } from '../../push-relabel/assembly/methods/methods';
import { Cell } from './cell';
import { Lattice } from './lattice';
import { Summary } from './summary';

export { reset, used } from '../../core/assembly/heap';
export { setOffset } from './cell';

export function createSummary(windowSize: i32): Summary {
  return new Summary(windowSize);
}

export function summarise(summary: Summary, count: i32, factor: f64): void {
  summary.read(count, factor);
}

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

export function payCells(lattice: Lattice, start: i32, end: i32): void {
  lattice.payCells(start, end);
}

export function listCut(lattice: Lattice, offset: i32, start: i32, end: i32, count: i32): i32 {
  return lattice.listCut(offset, start, end, count);
}

export function payTies(lattice: Lattice, count: i32): void {
  lattice.bill.addTies(lattice.counting, lattice.first, count);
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
