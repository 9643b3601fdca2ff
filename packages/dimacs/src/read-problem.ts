import { type Amount, checkSize, FlowError, type Network } from '@preflow/core';
import { readCapacity } from './amount.js';
import type { Chunks } from './chunks.js';
import { checkFields, readCount, readNode } from './fields.js';
import { parseError, plural, quote } from './messages.js';
import { Reader } from './reader.js';

/** What a DIMACS file says. Node 1 of the file is node 0 here. */
export interface DimacsProblem {
  /** The arcs in the file's order. A file of integers that reach 2^53 gives bigint capacities. */
  network: Network<Amount>;
  /** The source, an array if the file names several, or undefined if it names none. */
  source: number | number[] | undefined;
  /** The sink, an array if the file names several, or undefined if it names none. */
  sink: number | number[] | undefined;
  /** False if a capacity, such as 1/3, had to be rounded. A warning then says which. */
  exact: boolean;
  /** What is odd about the file, in sentences for its user. */
  warnings: string[];
}

/** Reads a DIMACS maximum flow problem from its text or bytes, in linear time. */
export function parseDimacs(data: string | Uint8Array): DimacsProblem {
  return new ProblemReader().parse(data);
}

/** Reads a DIMACS maximum flow problem, gzipped or not, as it arrives. Its text is never kept. */
export function readDimacs(chunks: Chunks): Promise<DimacsProblem> {
  return new ProblemReader().read(chunks);
}

const HEADER_FORM = 'p max NODES ARCS';

/** Lines that come from a solution, or that name a terminal in some other dialect. */
const STRAY_KINDS = ['s', 't', 'f'];

class ProblemReader extends Reader<DimacsProblem> {
  protected readonly arcForm = 'a TAIL HEAD CAPACITY';
  protected readonly readAmount = readCapacity;
  /** 0 until the header is read. */
  #headerLine = 0;
  readonly #terminals = { s: new Set<number>(), t: new Set<number>() };
  readonly #warnings: string[] = [];
  #strays?: { line: number; text: string; count: number };

  protected readLine(kind: string, fields: string[]): void {
    if (kind === 'p') this.#readHeader(fields);
    else if (STRAY_KINDS.includes(kind)) this.#skipStray(fields);
    else if (this.#headerLine === 0) {
      throw parseError(`Expected "${HEADER_FORM}" first, but found ${quote(fields.join(' '))}.`);
    } else if (kind === 'a') this.readArc(fields);
    else if (kind === 'n') this.#readTerminal(fields);
    else {
      throw parseError(
        `${quote(fields.join(' '))} is no DIMACS line: expected "${this.arcForm}", "n NODE s|t" or "c COMMENT".`,
      );
    }
  }

  protected finish(): DimacsProblem {
    if (this.#headerLine === 0) {
      throw parseError(`The file is empty or has no problem in it: expected "${HEADER_FORM}".`);
    }
    const { tails, heads, amounts, warnings: rounding } = this.columns();
    return {
      network: { nodeCount: this.table.nodeCount, tails, heads, capacities: amounts },
      source: oneOrMany(this.#terminals.s),
      sink: oneOrMany(this.#terminals.t),
      exact: rounding.length === 0,
      warnings: [
        ...this.#warnings,
        ...this.#describeCount(),
        ...this.#describeStrays(),
        ...rounding,
      ],
    };
  }

  #readHeader(fields: string[]): void {
    if (this.#headerLine > 0) {
      throw parseError(
        `This is a second "p" line, after line ${this.#headerLine}: a file holds one problem.`,
      );
    }
    const [, type = 'max'] = fields;
    if (fields.length === 3 && /^\d/.test(type)) {
      this.#warnings.push(
        `Line ${this.line}: ${quote(fields.join(' '))} lacks the word "max". It is read as "${HEADER_FORM}".`,
      );
    } else if (type.toLowerCase() === 'max') {
      checkFields(fields, HEADER_FORM);
    } else {
      const problem = type.toLowerCase() === 'min' ? 'a minimum-cost flow' : 'another kind of';
      throw parseError(
        `${quote(`p ${type}`)} starts ${problem} problem: expected maximum flow, "${HEADER_FORM}".`,
      );
    }
    const [nodes, arcs] = fields.slice(-2);
    this.table.nodeCount = readCount(nodes, 'node count');
    this.table.expected = readCount(arcs, 'arc count');
    checkSize(this.table.nodeCount, this.table.expected);
    this.#headerLine = this.line;
  }

  #readTerminal(fields: string[]): void {
    checkFields(fields, 'n NODE s|t');
    const role = fields[2].toLowerCase();
    if (role !== 's' && role !== 't') {
      throw parseError(`The role is ${quote(fields[2])}: expected s for a source or t for a sink.`);
    }
    const node = readNode(fields[1], role === 's' ? 'source' : 'sink', this.table.nodeCount);
    if (this.#terminals[role === 's' ? 't' : 's'].has(node)) {
      throw new FlowError(
        'SOURCE_IS_SINK',
        `Node ${node + 1} is both a source and a sink: they must be different nodes.`,
        { nodes: [node] },
      );
    }
    this.#terminals[role].add(node);
  }

  #skipStray(fields: string[]): void {
    this.#strays ??= { line: this.line, text: fields.join(' '), count: 0 };
    this.#strays.count++;
  }

  #describeStrays(): string[] {
    if (!this.#strays) return [];
    const { line, text, count } = this.#strays;
    const others = count > 1 ? `, with ${plural(count - 1, 'more such line')}` : '';
    return [
      `Line ${line}: ${quote(text)} is no part of a problem and is ignored${others}. A terminal is named by "n NODE s|t".`,
    ];
  }

  #describeCount(): string[] {
    const { count, expected } = this.table;
    if (count === expected) return [];
    const doubt = count < expected ? ' It may be cut short.' : ' All are used.';
    return [
      `Line ${this.#headerLine}: The header announces ${plural(expected, 'arc')}, but the file has ${count}.${doubt}`,
    ];
  }
}

function oneOrMany(nodes: Set<number>): number | number[] | undefined {
  const list = [...nodes];
  return list.length > 1 ? list : list[0];
}
