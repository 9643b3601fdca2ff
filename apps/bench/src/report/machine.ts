import { availableParallelism, cpus, totalmem, type } from 'node:os';

/** The hardware and runtime of this run, in a line. */
export function describeMachine(): string {
  const processor = cpus().at(0)?.model.trim() || process.arch;
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${processor}, ${availableParallelism()} cores, ${memory} GiB, ${type()}, Node ${process.versions.node}`;
}
