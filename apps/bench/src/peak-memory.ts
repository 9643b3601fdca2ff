// Loaded with --import into a process under measurement, to report its peak resident memory.
import { existsSync, readFileSync, writeSync } from 'node:fs';

const STATUS = '/proc/self/status';

process.once('exit', () => {
  // On Linux, maxRSS starts from the size of the parent, which holds networks of its own.
  const ownPeak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  const kibibytes = ownPeak ? Number(ownPeak[1]) : process.resourceUsage().maxRSS;
  writeSync(process.stderr.fd, `peak bytes: ${1024 * kibibytes}\n`);
});
