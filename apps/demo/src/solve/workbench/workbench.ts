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
import { findPlan, type Plan, type Table } from '../plan/plan.js';
import type { Place, PlanReport, Sheet } from '../plan/report.js';
import { sheetOf } from '../plan/sheet.js';
import { arcsOf } from './capacity.js';
import { changed, type NetworkChange } from './change.js';
import type { Controls } from './controls.js';
import { describe } from './describe.js';
import { read, type Upload } from './read.js';
import type { Activity, Page, Query, Report } from './report.js';
import { pageOf } from './rows.js';
import { solve, solveOrExplain } from './solve.js';
import type { State } from './state.js';
import { firstState } from './terminals.js';

/** Something to do to a workbench. It opens one file, once. */
export type Change =
  | { type: 'open'; upload: Upload; rule: RuleName }
  | { type: 'aim'; maximize: boolean }
  | NetworkChange;

const SUGGESTIONS = 6;

/** One file with its solver. A change that fails or is cancelled leaves it as it was. */
export class Workbench {
  #state: State | undefined;
  #report: Report | undefined;
  #plan: Plan | undefined;
  #job: AbortController | undefined;

  /** Makes a change and solves what it leads to. The caller waits for one before the next. */
  async apply(
    change: Change,
    onActivity: (activity: Activity) => void,
  ): Promise<Report | PlanReport> {
    this.#job = new AbortController();
    const controls = { signal: this.#job.signal, onActivity };
    if (change.type === 'aim')
      return this.#solveTable(this.#currentPlan.table, change.maximize, controls);
    if (change.type !== 'open')
      return this.#solveNetwork(
        changed(this.#current, change),
        controls,
        'edge' in change ? change.edge : undefined,
      );
    const { upload, rule } = change;
    const reading = await read(upload, controls);
    if (reading.problem !== 'network')
      return this.#solveTable(reading, upload.maximize ?? false, controls);
    const { file, couldBeCosts } = reading;
    return this.#solveNetwork(
      { ...firstState(file, upload.terminals, rule), couldBeCosts },
      controls,
    );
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

  /** One page of a table of costs, with its plan. */
  sheet(place: Place): Sheet {
    return sheetOf(this.#currentPlan, place);
  }

  /** The solution as a file. */
  download(format: SolutionFormat): Blob {
    // Excel takes a CSV file for UTF-8 only if it starts with this mark.
    const mark = format === 'csv' ? '\uFEFF' : '';
    return new Blob([mark, ...(this.#plan?.write(format) ?? write(this.#current, format))]);
  }

  get #current(): State {
    if (!this.#state) throw new FlowError('INVALID_NETWORK', 'Open a network first.');
    return this.#state;
  }

  get #currentPlan(): Plan {
    if (!this.#plan) throw new FlowError('INVALID_NETWORK', 'Open a table of costs first.');
    return this.#plan;
  }

  /** Solves a state and keeps it. `edge` is the one whose capacity has just changed, if any. */
  async #solveNetwork(state: State, controls: Controls, edge?: number): Promise<Report> {
    try {
      if (edge !== undefined) tellSolver(state, edge);
      // The way back to the file's own capacity is always open, even if it leads to no solution.
      const isBack = state.edits.size < (this.#state?.edits.size ?? 0);
      const next = await (isBack ? solveOrExplain : solve)(state, controls);
      const report = describe(next, this.#report);
      await hearCancellation(controls);
      [this.#state, this.#report] = [next, report];
      return report;
    } catch (error) {
      if (edge !== undefined) tellSolver(this.#current, edge);
      throw restateError(error, state.file);
    }
  }

  async #solveTable(table: Table, maximize: boolean, controls: Controls): Promise<PlanReport> {
    try {
      const plan = await findPlan(table, maximize, controls);
      await hearCancellation(controls);
      return (this.#plan = plan).report;
    } catch (error) {
      throw restateError(error, table.file);
    }
  }
}

/** A cancellation sent during the last stretch of work is heard only after a pause. */
async function hearCancellation({ signal }: Controls): Promise<void> {
  await new Promise((resume) => setTimeout(resume));
  signal.throwIfAborted();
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
