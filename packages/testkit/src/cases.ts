import type { Amount, FlowErrorCode } from '@preflow/core';
import written from '../cases.json' with { type: 'json' };
import type { Problem } from './problem.js';

/** A problem of a kind that flow libraries get wrong, with its answer. */
export interface Case extends Problem {
  /** A short unique name. */
  readonly id: string;
  /** What makes it hard. */
  readonly about: string;
  /** The error that it must raise, or its answer. The sides are given where it is exact. */
  readonly expect: {
    /** The code of the error. */
    readonly error?: FlowErrorCode;
    /** The value of a maximum flow. */
    readonly value?: Amount;
    /** Whether the result must be exact. */
    readonly exact?: boolean;
    /** The nodes on the source side of every minimum cut. */
    readonly smallestSourceSide?: number[];
    /** The nodes on the source side of some minimum cut. */
    readonly largestSourceSide?: number[];
  };
}

/** The cases of this package's cases.json. Their networks are as written, so some are invalid. */
export function loadCases(): Case[] {
  return written.map(({ id, about, nodeCount, arcs, source, sink, expect }) => ({
    id,
    about,
    network: {
      nodeCount,
      tails: arcs.map((arc) => Number(arc[0])),
      heads: arcs.map((arc) => Number(arc[1])),
      capacities: arcs.map((arc) => readAmount(arc[2])),
    },
    source,
    sink,
    expect: (expect.value === undefined
      ? expect
      : { ...expect, value: readAmount(expect.value) }) as Case['expect'],
  }));
}

/** JSON has no bigint, `Infinity` or `NaN`, so those are strings: `"12n"`. */
function readAmount(amount: number | string): Amount {
  return String(amount).endsWith('n') ? BigInt(String(amount).slice(0, -1)) : Number(amount);
}
