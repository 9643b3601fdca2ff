// Compiles each package's `assembly/NAME.kernel.ts` into `src/kernel/NAME.binary.ts`, which holds the
// WebAssembly as text. Git ignores that file. A kernel's first line may be `// asc FLAGS`.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { keepFresh } from './fresh.js';
import { ROOT, runQuietly } from './shell.js';

const RUNTIME = 'packages/core/assembly/runtime';
const COMMON = `--runtime ${RUNTIME} --use __alloc=${RUNTIME}/__alloc --noColors`;
const RELEASE = '-O3 --noAssert --uncheckedBehavior always --use abort=';
/** With assertions, and with the names of functions for stack traces and profiles. */
const CHECKED = '-O1 --debug';

/**
 * Brings every kernel up to date.
 *
 * @returns {Promise<void>}
 */
export async function compileKernels() {
  for (const id of readdirSync(join(ROOT, 'packages'))) {
    const folder = join(ROOT, 'packages', id, 'assembly');
    for (const file of existsSync(folder) ? readdirSync(folder) : []) {
      const [name, kind] = file.split('.');
      if (kind !== 'kernel') continue;
      await compile(id, name, RELEASE, `packages/${id}/src/kernel/${name}.binary.ts`);
    }
  }
}

/**
 * Compiles one kernel with its assertions on.
 *
 * @param {string} binary The path of the module that it stands in for.
 * @returns {Promise<string>} The path of its own module.
 */
export async function compileChecked(binary) {
  const [, id, , , file] = relative(ROOT, binary).split(sep);
  const [name] = file.split('.');
  const output = `.cache/kernels/${id}-${name}.checked.js`;
  await compile(id, name, CHECKED, output);
  return join(ROOT, output);
}

/**
 * @param {string} id The package's folder.
 * @param {string} name
 * @param {string} flags
 * @param {string} output From the root.
 * @returns {Promise<void>}
 */
function compile(id, name, flags, output) {
  const entry = `packages/${id}/assembly/${name}.kernel.ts`;
  const job = `${id}-${name}-${flags === RELEASE ? 'release' : 'checked'}`;
  const inputs = ['scripts/bootstrap/kernels.js', 'packages/core/assembly', ...sourcesOf(entry)];
  return keepFresh(job, { inputs, outputs: [output] }, () => {
    const own = /^\/\/ asc (.*)/.exec(readFileSync(join(ROOT, entry), 'utf8'))?.[1] ?? '';
    const wasm = `.cache/kernels/${job}.wasm`;
    runQuietly(`asc ${entry} ${COMMON} ${flags} ${own} --outFile ${wasm}`);
    const type = output.endsWith('.ts') ? ' as string' : '';
    const text = JSON.stringify(encode(readFileSync(join(ROOT, wasm))));
    mkdirSync(dirname(join(ROOT, output)), { recursive: true });
    writeFileSync(join(ROOT, output), `// From ${entry}.\nexport default ${text}${type};\n`);
  });
}

/**
 * The inverse of `decode` in packages/core/src/kernel/kernel.ts.
 *
 * @param {Uint8Array} bytes
 * @returns {string}
 */
function encode(bytes) {
  const prefixes = ['', ' ', '!'];
  return Array.from(
    bytes,
    (byte) => prefixes[Math.floor(byte / 90)] + String.fromCharCode(35 + (byte % 90)),
  ).join('');
}

/**
 * A file and all that it imports, from the root.
 *
 * @param {string} file
 * @param {Set<string>} found
 * @returns {Set<string>}
 */
function sourcesOf(file, found = new Set()) {
  if (found.has(file) || !existsSync(join(ROOT, file))) return found;
  found.add(file);
  for (const [, path] of readFileSync(join(ROOT, file), 'utf8').matchAll(/from '(\.[^']+)'/g)) {
    sourcesOf(join(dirname(file), `${path}.ts`), found);
  }
  return found;
}
