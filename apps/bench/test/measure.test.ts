import { describe, expect, it, vi } from 'vitest';
import { measureDriver, measureProcess } from '../src/measure/measure.js';
import { race } from '../src/measure/race.js';

vi.mock('../src/progress.js');

const node = (script) => [process.execPath, '-e', script];

/** A driver that claims these times, and then hangs. */
function driver(times, values = times.map(() => '7')) {
  const lines = times.map((ms, run) => JSON.stringify({ ms, value: values[run] }));
  const text = JSON.stringify(['ready', ...lines].join('\n'));
  return measureDriver(node(`console.log(${text}); setTimeout(() => {}, 1e6)`));
}

const patient = { timeoutMs: 60_000 };

describe('a driver', () => {
  it('is given the median of three later runs, and its first is kept apart', async () => {
    expect(await driver([90, 10, 30, 20])(patient)).toEqual({
      ms: 20,
      firstMs: 90,
      runs: 4,
      timedOut: false,
      value: '7',
    });
  });

  it('is stopped at the time-out', async () => {
    expect(await driver([])({ timeoutMs: 20 })).toMatchObject({ ms: 20, timedOut: true });
  });

  it('fails if its runs disagree', async () => {
    await expect(driver([1, 1, 1, 1], ['7', '7', '8', '7'])(patient)).rejects.toThrow(
      /run 3 gives 8/,
    );
  });

  it('fails with its own message if it crashes', async () => {
    const crashing = measureDriver(node('throw new Error("out of " + "luck")'));
    await expect(crashing(patient)).rejects.toThrow(/out of luck/);
  });
});

describe('a command', () => {
  it('is run four times, and its output is read', async () => {
    const timing = await measureProcess(node('console.log(5)'), (text) => ({ value: text.trim() }))(
      patient,
    );
    expect(timing).toMatchObject({ runs: 4, value: '5' });
  });

  it('is stopped at the time-out', async () => {
    const hanging = measureProcess(node('setTimeout(() => {}, 1e6)'), () => ({}));
    expect(await hanging({ timeoutMs: 20 })).toMatchObject({ timedOut: true });
  });
});

describe('a race', () => {
  const entrants = (...measures) =>
    measures.map((measure, index) => ({ name: `solver ${index}`, measure }));

  it('repeats the best rival however far behind us, but not one far behind that', async () => {
    const timings = await race(
      'x',
      entrants(...[1, 600, 1700, 1900].map((ms) => driver([ms, ms, ms, ms]))),
      60,
    );
    expect(timings.map(({ runs }) => runs)).toEqual([4, 4, 4, 1]);
  });

  it('fails if two solvers disagree', async () => {
    const rivals = entrants(driver([1, 1, 1, 1]), driver([1, 1, 1, 1], ['8', '8', '8', '8']));
    await expect(race('x', rivals, 60)).rejects.toThrow(
      /solver 0 on x gives 7, solver 1 on x gives 8/,
    );
  });
});
