#!/usr/bin/env node
import { reportError } from './errors.js';
import { createProgram } from './program.js';
import { needsSupervisor, supervise } from './supervisor.js';

// SIGINT gets no handler, so that Ctrl-C ends the process at once, even in the middle of a solve.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe when it has seen enough, which is no fault.
  process.exit(error.code === 'EPIPE' ? undefined : reportError(error));
});
// With standard error closed there is nobody to tell, and the answer is still wanted.
process.stderr.on('error', () => undefined);

try {
  await (needsSupervisor() ? supervise() : createProgram().parseAsync());
} catch (error) {
  process.exit(reportError(error));
}
