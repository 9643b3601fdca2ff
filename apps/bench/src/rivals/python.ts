import { spawnSync } from 'node:child_process';
import { measureDriver } from '../measure/measure.js';
import type { Entrant } from '../measure/race.js';
import { remembered } from '../measure/remember.js';
import { inApp } from '../places.js';
import { progress } from '../progress.js';
import type { Settings } from '../settings.js';

/** Each library's name in tables, its module, its Debian package, and its driver in peers/. */
const LIBRARIES = {
  scipy: { title: 'SciPy', module: 'scipy', debian: 'python3-scipy', driver: 'dense.py' },
  pot: { title: 'POT', module: 'ot', debian: 'python3-pot', driver: 'dense.py' },
  networkx: {
    title: 'NetworkX',
    module: 'networkx',
    debian: 'python3-networkx',
    driver: 'components.py',
  },
};

/** Debian's packages are for its own Python, which need not be the first on the path. */
const PYTHONS = [process.env.PYTHON, 'python3', '/usr/bin/python3'];

const found = new Map<string, string | undefined>();

/** A Python library on a staged file, as a list that is empty if it is not there. */
export function pythonPeer(
  library: keyof typeof LIBRARIES,
  file: string,
  { reuse }: Settings,
  args: string[] = [],
): Entrant[] {
  const { title, module, debian, driver } = LIBRARIES[library];
  if (!found.has(module)) {
    const hasModule = (python?: string): boolean =>
      python !== undefined && spawnSync(python, ['-c', `import ${module}`]).status === 0;
    found.set(module, PYTHONS.find(hasModule));
    if (!found.get(module))
      progress(`  ${title} is left out. On Debian: apt-get install ${debian}`);
  }
  const python = found.get(module);
  if (!python) return [];
  const measure = measureDriver([python, inApp(`peers/${driver}`), library, file, ...args]);
  return [{ name: title, measure: remembered(measure, [title, ...args].join(' '), file, reuse) }];
}
