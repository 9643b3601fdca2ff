// The driver of every JavaScript solver: `worker.js TASK INPUT RUNS`, as measure/measure.ts expects.
import { writeSync } from 'node:fs';
import { TASKS, type TaskName } from './tasks/catalogue.js';

/** At once, since the next run may keep the event loop busy until it is killed. */
function say(line: string): void {
  writeSync(process.stdout.fd, `${line}\n`);
}

const [task, input, runs] = process.argv.slice(2);
const run = await TASKS[task as TaskName](JSON.parse(input) as never);
say('ready');
for (let left = Number(runs); left > 0; left--) {
  const began = performance.now();
  const describe = await run();
  const ms = performance.now() - began;
  say(JSON.stringify({ ms, ...describe() }));
}
