import { batch, computed, signal } from '@preact/signals';
import type { InputFormat } from '@preflow/formats';
import type { RuleName } from '@preflow/push-relabel';
import { proxy, type Remote } from 'comlink';
import { messageOf } from '../format.js';
import { Connection, isCancellation } from '../remote.js';
import type { PlanReport } from './plan/report.js';
import type { Upload } from './workbench/read.js';
import type { Activity, Chosen, Report, Role } from './workbench/report.js';
import type { Change, Workbench } from './workbench/workbench.js';

/** A file that has been tried. */
export interface Attempt {
  /** The file and its settings. */
  upload: Upload;
  /** What it looks like, if it is in any format that is read. */
  format?: InputFormat;
}

/** A file that has been read. Each has a worker of its own, so loading another cannot harm it. */
export interface Loaded extends Attempt {
  /** The worker that holds it. */
  connection: Connection<Workbench>;
  /** The rule that it is solved by. */
  rule: RuleName;
  /** What the worker last said. */
  report: Report | PlanReport;
  /** Whether the user has chosen terminals in it. */
  isSteered?: boolean;
}

/** The file on screen. */
export const loaded = signal<Loaded | undefined>(undefined);

/** The files that others have replaced, as they were left. Undo brings back the last. */
export const earlier = signal<Loaded[]>([]);

/** Each keeps its worker's memory, so beyond this many only those with work in them are kept. */
const MOST_EARLIER = 3;

/** The last file tried, if it could not be used, and why. */
export const refused = signal<(Attempt & { message: string }) | undefined>(undefined);

/** The rule in the menu, which the next file is solved by too. */
export const rule = signal<RuleName>('auto');

/** The role whose + has been pressed, so that the next node chosen joins those that it has. */
export const adding = signal<Role | undefined>(undefined);

/** What the box for pasting holds, and whether it has been typed in since it was last solved. */
export const pasted = signal({ text: '', isDraft: false });

/** The work in hand, and how to stop it. */
export const job = signal<{ change: Change; activity: Activity; cancel: () => void } | undefined>(
  undefined,
);

/** How the last job ended, if it was cancelled or was a change that could not be made. */
export const mishap = signal<{ kind: 'bad change' | 'cancelled'; message: string } | undefined>(
  undefined,
);

/** How many capacities the user has changed in a file. */
export function changesIn({ report }: Loaded): number {
  return report.problem === 'network' ? report.changedCount : 0;
}

function holdsWork(file: Loaded): boolean {
  return file.isSteered === true || changesIn(file) > 0;
}

/** Whether the user has done anything here that opening the files again would not bring back. */
export const hasWork = computed(
  () => pasted.value.isDraft || earlier.value.concat(loaded.value ?? []).some(holdsWork),
);

/** Jobs run one after another. This settles when the last has ended. */
let queue = Promise.resolve();

/** The worker of the file that is being loaded, or is waiting to be. */
let loading: Connection<Workbench> | undefined;

function noteMishap(error: unknown): void {
  const kind = isCancellation(error) ? 'cancelled' : 'bad change';
  mishap.value = { kind, message: isCancellation(error) ? 'Cancelled.' : messageOf(error) };
}

async function run(
  connection: Connection<Workbench>,
  change: Change,
  cancel: () => void,
): Promise<Loaded['report']> {
  batch(() => {
    job.value = { change, activity: { title: 'Starting' }, cancel };
    mishap.value = undefined;
  });
  // Progress comes by a channel of its own, and can arrive after the answer.
  const onActivity = (activity: Activity): void => {
    if (job.value?.cancel === cancel) job.value = { change, activity, cancel };
  };
  try {
    return await connection.call<Loaded['report']>((workbench) =>
      workbench.apply(change, proxy(onActivity)),
    );
  } finally {
    job.value = undefined;
  }
}

function show(next: Loaded, others: Loaded[]): void {
  const kept = others.filter(
    (other, place) => place >= others.length - MOST_EARLIER || holdsWork(other),
  );
  for (const old of earlier.value.concat(loaded.value ?? [])) {
    if (old !== next && !kept.includes(old)) old.connection.close();
  }
  batch(() => {
    [loaded.value, earlier.value, rule.value] = [next, kept, next.rule];
    refused.value = mishap.value = adding.value = undefined;
  });
}

/** Clears the way for another file. What was typed is seen through, so that Undo still has it. */
function stopWork(): void {
  if (job.value?.change.type !== 'capacity') job.value?.cancel();
  loading?.close();
}

/** Loads a file in a new worker. It replaces the one on screen only if all goes well. */
export function open(upload: Upload): Promise<void> {
  stopWork();
  const worker = new Worker(new URL('./workbench/worker.ts', import.meta.url), { type: 'module' });
  const connection = (loading = new Connection<Workbench>(worker));
  queue = queue.then(async () => {
    const recognised = connection.call((workbench) => workbench.formatOf(upload.file));
    const attempt = { upload, format: await recognised.catch(() => undefined) };
    const change = { type: 'open', upload, rule: rule.value } as const;
    try {
      const report = await run(connection, change, () => connection.close());
      show(
        { ...attempt, connection, rule: change.rule, report },
        earlier.value.concat(loaded.value ?? []),
      );
    } catch (error) {
      connection.close();
      if (isCancellation(error)) noteMishap(error);
      else refused.value = { ...attempt, message: messageOf(error) };
    }
    if (loading === connection) loading = undefined;
  });
  return queue;
}

/** Too many terminals to name can only be the file's own, which reading it again brings back. */
function namesOf({ names, count }: Chosen): string[] | undefined {
  return names.length === count ? names : undefined;
}

/** Reads a file again with other settings, and with the choices that the user has made in it. */
export function reopen(upload: Upload, settings: Upload['settings']): Promise<void> {
  const report = loaded.value?.upload.file === upload.file ? loaded.value.report : undefined;
  if (report?.problem !== 'network')
    return open({ ...upload, settings, maximize: report?.maximize });
  const { source, sink } = report.terminals;
  return open({ ...upload, settings, terminals: { source: namesOf(source), sink: namesOf(sink) } });
}

/** Brings back the file that the one on screen replaced. If that one holds work, it is kept too. */
export function undoOpen(): void {
  stopWork();
  queue = queue.then(() => {
    const [now, last] = [loaded.value, earlier.value.at(-1)];
    if (now && last) show(last, [now].filter(holdsWork).concat(earlier.value.slice(0, -1)));
  });
}

/** Changes the file on screen. The promise settles when that has succeeded or failed. */
export function apply(change: Exclude<Change, { type: 'open' }>): Promise<void> {
  const connection = loaded.value?.connection;
  return (queue = queue.then(async () => {
    const before = loaded.value;
    // The change was meant for a file that another has since replaced.
    if (!before || before.connection !== connection) return;
    try {
      const report = await run(
        connection,
        change,
        () => void ask((workbench) => workbench.cancel()),
      );
      const solvedBy = change.type === 'rule' ? change.rule : before.rule;
      const isSteered = before.isSteered === true || 'role' in change;
      loaded.value = { ...before, rule: solvedBy, report, isSteered };
    } catch (error) {
      noteMishap(error);
    }
    rule.value = (loaded.value ?? before).rule;
  }));
}

/** Whether the next node chosen for a role joins those that it has, and does not replace them. */
export function joins(role: Role, { terminals }: Report): boolean {
  const { count } = terminals[role];
  return count > 1 || (count === 1 && adding.value === role);
}

/** Gives a node a role. */
export async function choose(role: Role, name: string, report: Report): Promise<void> {
  await apply({ type: joins(role, report) ? 'add terminal' : 'terminal', role, name });
  if (!mishap.value) adding.value = undefined;
}

/** Settles when every job that has been asked for has ended. */
export function settled(): Promise<void> {
  return queue;
}

/** Puts a question to the file on screen. There is no answer if its worker is closed meanwhile. */
export async function ask<T>(
  request: (workbench: Remote<Workbench>) => Promise<T>,
): Promise<T | undefined> {
  try {
    return await loaded.value?.connection.call(request);
  } catch (error) {
    if (!isCancellation(error)) noteMishap(error);
    return undefined;
  }
}
