import type { Rule } from '../rules/rule.js';
import type { Preflow } from './preflow.js';

/** Hears each operation just after it. Arcs are residual arcs, and amounts the kernel's integers. */
export interface Observer {
  /** The first phase is about to start. */
  begin(preflow: Preflow, rule: Rule): void;
  /** The start filled an arc out of a source. */
  saturate(arc: number, amount: number): void;
  /** Flow crossed an arc, by itself or as part of a send. */
  push(arc: number, amount: number, saturating: boolean, viaTree: boolean): void;
  /** A node rose. */
  relabel(node: number, height: number): void;
  /** Nodes above an empty height rose to V. */
  gap(emptyHeight: number, nodes: number[]): void;
  /** Every height was set anew. */
  globalRelabel(): void;
  /** An arc became a tree edge. */
  link(arc: number): void;
  /** An arc ceased to be a tree edge. */
  cut(arc: number): void;
  /** Flow went along the nodes of a tree path. */
  send(path: number[], amount: number): void;
  /** Flow was taken off a cycle of the network's own arcs. */
  cancel(networkArcs: number[], amount: number): void;
  /** Flow was taken off one of the network's own arcs. */
  takeBack(networkArc: number, amount: number): void;
}
