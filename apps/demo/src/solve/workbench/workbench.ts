import { FlowError } from '@preflow/core';
import {
  type InputFormat,
  recogniseFormat,
  restateError,
  type SolutionFormat,
  toCostFile,
  writeCostSolution,
  writeSolution,
} from '@preflow/formats';
import type { RuleName } from '@preflow/push-relabel';
import { arcsOf, readCapacity, withCapacities } from './capacity.js';
import type { Controls } from './controls.js';
import { describe } from './describe.js';
import { read, type Upload } from './read.js';
import type { Activity, Page, Query, Report, Role } from './report.js';
import { pageOf, rowOf } from './rows.js';
import { solve, solveOrExplain } from './solve.js';
import type { State } from './state.js';
import { withNames, withNodes } from './terminals.js';

/** Something to do to a workbench. */
export type Change =
  | { type: 'open'; upload: Upload; rule: RuleName }
  | { type: 'terminal' | 'add terminal' | 'drop terminal'; role: Role; name: string }
  | { type: 'swap' | 'supplies' }
  | { type: 'rule'; rule: RuleName }
  | { type: 'capacity'; edge: number; text: string }
  | { type: 'restore'; edge: number };

const SUGGESTIONS = 6;

/** One file with its solver. A change that fails or is cancelled leaves it as it was. */
export class Workbench {
  #state: State | undefined;
  #report: Report | undefined;
  #job: AbortController | undefined;

  /** Makes a change and solves what it leads to. The caller waits for one before the next. */
  async apply(change: Change, onActivity: (activity: Activity) => void): Promise<Report> {
    this.#job = new AbortController();
    const controls = { signal: this.#job.signal, onActivity };
    let next = await this.#changed(change, controls);
    try {
      if ('edge' in change) tellSolver(next, change.edge);
      // The way back to the file's own capacity is always open, even if it leads to no solution.
      const isBack = 'edge' in change && next.edits.size < this.#current.edits.size;
      next = await (isBack ? solveOrExplain : solve)(next, controls);
      const report = describe(next, change.type === 'open' ? undefined : this.#report);
      // A cancellation sent during the last stretch of work is heard only after a pause.
      await new Promise((resume) => setTimeout(resume));
      controls.signal.throwIfAborted();
      [this.#state, this.#report] = [next, report];
      return report;
    } catch (error) {
      if ('edge' in change) tellSolver(this.#current, change.edge);
      throw restateError(error, next.file);
    }
  }

  /** Stops the change in hand, which then rejects with an `AbortError`. */
  cancel(): void {
    this.#job?.abort();
  }

  /** The format of a file, which is known even if reading it fails. */
  formatOf(file: File): Promise<InputFormat> {
    return recogniseFormat(file);
  }

  /** The names of the nodes that are most like a text. */
  search(text: string): string[] {
    const { names } = this.#current.file;
    const first = Array.from({ length: Math.min(names.count, SUGGESTIONS) }, (_, node) => node);
    const nodes = text.trim() === '' ? first : names.nearest(text, SUGGESTIONS);
    return nodes.map((node) => names.nameOf(node));
  }

  /** One page of the table. */
  page(query: Query): Page {
    return pageOf(this.#current, query);
  }

  /** The solution as a file. */
  download(format: SolutionFormat): Blob {
    // Excel takes a CSV file for UTF-8 only if it starts with this mark.
    const mark = format === 'csv' ? '\uFEFF' : '';
    return new Blob([mark, ...write(this.#current, format)]);
  }

  get #current(): State {
    if (!this.#state) throw new FlowError('INVALID_NETWORK', 'Open a file first.');
    return this.#state;
  }

  #changed(change: Change, controls: Controls): State | Promise<State> {
    if (change.type === 'open') return read(change.upload, change.rule, controls);
    const state = this.#current;
    const { file, terminals } = state;
    switch (change.type) {
      case 'terminal':
        return withNames(state, change.role, [change.name]);
      case 'add terminal':
        return withNames(state, change.role, [change.name], terminals[change.role]);
      case 'drop terminal': {
        const dropped = file.names.indexOf(change.name, change.role);
        const nodes = terminals[change.role].filter((node) => node !== dropped);
        return withNodes(state, { ...terminals, [change.role]: nodes });
      }
      case 'swap':
        return withNodes(state, { source: terminals.sink, sink: terminals.source });
      case 'supplies':
        return withNodes(state, { source: [], sink: [] });
      case 'restore': {
        const { capacity, original = capacity } = rowOf(state, change.edge);
        return withCapacities(state, [[change.edge, original]]);
      }
      case 'rule':
        return { ...state, solution: undefined, rule: change.rule };
      case 'capacity': {
        const { from, to } = rowOf(state, change.edge);
        const capacity = readCapacity(file, change.text, `${from} → ${to}`);
        return withCapacities(state, [[change.edge, capacity]]);
      }
    }
  }
}

/** Gives the solver, which successive states share, an edge's capacity in this one. */
function tellSolver({ file, solution }: State, edge: number): void {
  for (const arc of arcsOf(file, edge)) {
    solution?.maximum?.solver.setCapacity(arc, file.network.capacities[arc]);
  }
}

function write({ file, terminals, solution }: State, format: SolutionFormat): Iterable<BlobPart> {
  const { cheapest, maximum } = solution ?? {};
  if (cheapest)
    return writeCostSolution(format, toCostFile(file), {
      ...cheapest,
      ...terminals,
      cut: maximum?.result,
    });
  if (maximum) return writeSolution(format, file, { ...maximum.result, ...terminals });
  throw new FlowError('INVALID_NODE', 'There is no solution to download.');
}
