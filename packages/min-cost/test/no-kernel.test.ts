import { createRandom, generateMinCost } from '@preflow/generators';
import { afterEach, expect, test, vi } from 'vitest';

const random = createRandom(1);
const { network, costs, supplies } = generateMinCost('netgen', { arcs: 1500 });
const matrix = Array.from({ length: 66 }, () => Array.from({ length: 70 }, () => random() / 3));
const [margins, demands] = [matrix.map(() => 1 / 3), matrix[0]];

// Other files share this process, and must not get a copy of the package whose kernel has failed.
afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

/** The package as a new process would have it, with no kernel compiled yet. */
function load(): Promise<typeof import('../src/index.js')> {
  vi.resetModules();
  return import('../src/index.js');
}

async function solveAll(library: Awaited<ReturnType<typeof load>>) {
  const phases = new Set<string>();
  const flow = await library.minCostFlowAsync(network, costs, {
    supplies,
    method: 'network-simplex',
    onProgress: ({ phase }) => phases.add(phase),
  });
  const answers = [
    flow.cost,
    library.assignment(matrix).pairs,
    library.assignment(matrix, { costLimit: 0.01 }).pairs,
    library.transport(matrix, margins, demands).cost,
  ];
  return { answers, scaled: phases.has('cost-scaling') };
}

const compiled = await solveAll(await load());

test("with setKernel('off'), cost scaling gives the same answers and WebAssembly is not touched", async () => {
  const library = await load();
  const touch = vi.fn();
  vi.stubGlobal('WebAssembly', new Proxy({}, { get: touch }));
  library.setKernel('off');
  expect(compiled.scaled).toBe(false);
  expect(await solveAll(library)).toEqual({ ...compiled, scaled: true });
  expect(touch).not.toHaveBeenCalled();
});

test('without WebAssembly the answers are the same, unless the kernel is required', async () => {
  const library = await load();
  vi.stubGlobal('WebAssembly', undefined);
  expect(await solveAll(library)).toEqual({ ...compiled, scaled: true });
  library.setKernel('required');
  expect(() => library.assignment(matrix)).toThrow('The kernel is required');
  expect(() => library.minCostFlow(network, costs, { supplies })).toThrow('The kernel is required');
});

test('a kernel that runs out of memory on the way leaves the problem to cost scaling', async () => {
  const library = await load();
  // The kernels are asked for room for a problem of many gigabytes.
  const { Kernel } = await import('@preflow/core/internal');
  const borrow = Reflect.get(Kernel.prototype, 'borrow') as () => Record<string, unknown>;
  vi.spyOn(Kernel.prototype, 'borrow').mockImplementation(function (this: unknown) {
    const exports = borrow.call(this) as Record<string, (...sizes: number[]) => number>;
    const tooLarge = (name: string) => () => exports[name](2 ** 30, 2 ** 30, 0);
    return { ...exports, create: tooLarge('create'), createCells: tooLarge('createCells') };
  });
  expect(await solveAll(library)).toEqual({ ...compiled, scaled: true });
});
