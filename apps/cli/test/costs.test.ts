import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { preflow, printed, save, sharedList } from './run.js';

const SHIPPING = 'examples/shipping.csv --supplies examples/supplies.csv';
const ENDS = '--source a --sink c';

describe('min-cost', () => {
  test('gives flows that add up to its cost, and potentials that prove them', () => {
    const { cost, flows, potentials } = JSON.parse(
      preflow(`min-cost ${SHIPPING} --format json --method cost-scaling`).stdout,
    );
    const price = Object.fromEntries(potentials.map(({ node, potential }) => [node, potential]));
    expect(cost).toBe(167.5);
    expect(flows.reduce((sum, arc) => sum + arc.flow * arc.cost, 0)).toBe(cost);
    for (const arc of flows) {
      const reduced = arc.cost + price[arc.from] - price[arc.to];
      if (arc.flow < arc.capacity) expect(reduced).toBeGreaterThan(-1e-9);
      if (arc.flow > 0) expect(reduced).toBeLessThan(1e-9);
    }
  });

  test('takes named columns, and meets lower bounds with no supplies at all', () => {
    const table = 'from,to,least,toll\na,b,2,0.1\nb,a,0,0.2';
    expect(preflow('min-cost --cost toll --lower-bound least --format csv', table).stdout).toBe(
      'from,to,lowerBound,capacity,cost,flow\na,b,2,Infinity,0.1,2\nb,a,0,Infinity,0.2,2\n',
    );
  });

  test('sends the limit, and warns when it cannot', () => {
    const run = (limit: number) =>
      preflow(
        `min-cost ${ENDS} --limit ${limit} --format value --undirected`,
        'from,to,capacity,cost\nc,a,2,1\na,c,2,5',
      );
    expect(run(3)).toEqual(printed('7\n'));
    expect(run(9)).toMatchObject({ stdout: '12\n', stderr: expect.stringContaining('Only 4') });
  });

  test('gives and checks a total past 2^53 to the last digit', () => {
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    const problem = save('wide.csv', `from,to,capacity,cost\na,c,${most},${most}`);
    const solved = preflow(`min-cost ${problem} ${ENDS} --format dimacs`);
    expect(solved).toEqual(printed(expect.stringContaining(`s ${most * most}\n`)));
    expect(preflow(`verify ${problem} - ${ENDS}`, solved.stdout).status).toBe(0);
    const wrong = solved.stdout.replace(`${most * most}`, `${most * most + 1n}`);
    expect(preflow(`verify ${problem} - ${ENDS}`, wrong).status).toBe(1);
  });

  test('has a dearer flow rejected, with the cycle that saves', () => {
    const problem = save(
      'two.min',
      'p min 3 3\nn 1 1\nn 3 -1\na 1 3 0 1 9\na 1 2 0 1 1\na 2 3 0 1 1',
    );
    expect(preflow(`verify ${problem} -`, 's 9\nf 1 3 1')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/not the cheapest.* saves 7/),
    });
  });

  test.for([
    ['min-cost examples/shipping.csv', '', /Nothing says what must flow/],
    [`min-cost ${SHIPPING} --source Mill --sink Town`, '', /not both/],
    [`min-cost ${SHIPPING} --limit 3`, '', /--limit is the most/],
    [`min-cost ${ENDS}`, 'from,to,lower,cost\na,b,1,1\nc,b,0,1', /"b" must send 1/],
    [
      'min-cost examples/shipping.csv --supplies -',
      'Mill,99\nTown,-99',
      /"Town" needs 99.*INFEASIBLE/,
    ],
    ['min-cost', 'from,to,cost\na,b,-1\nb,a,0', /a → b → a.*UNBOUNDED/],
    ['solve', 'p min 2 1\na 1 2 0 1 1', /preflow min-cost/],
    ['solve', 'p asn 2 1\nn 1\na 1 2 1', /preflow assign/],
  ] as const)('%s is refused: %j', ([args, input, message]) => {
    expect(preflow(args, input)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('assign', () => {
  test('verifies where rows and columns share names, and only for the aim that it had', () => {
    const matrix = save('square.csv', '40,1\n2,50');
    const { stdout } = preflow(`assign ${matrix} --format dimacs`);
    expect(stdout).toBe('s 3\nc preflow assign\nf 1 2 1\nf 2 1 1\n');
    expect(preflow(`verify ${matrix} -`, stdout).stdout).toContain(
      '2 pairs with the least cost, 3',
    );
    expect(preflow(`verify ${matrix} - --maximize`, stdout).status).toBe(1);
  });

  test('takes the best of a pair that is listed twice, and warns of those left out', () => {
    const pairs = 'worker,job,profit\nAnn,Weld,2\nAnn,Weld,7\nBo,Weld,5\nCy,Paint,1\nCy,Wire,3';
    expect(preflow('assign --maximize --format csv', pairs)).toMatchObject({
      stdout: 'from,to,cost\nAnn,Weld,7\nCy,Wire,3\n',
      stderr: expect.stringContaining('2 of 3'),
    });
  });
});

const { folder, entries } = sharedList('costs/manifest.json');

test.for(entries)('$file has its published cost, and verifies', ({ file, cost }) => {
  const path = join(folder, file);
  const command = file.endsWith('.asn') ? 'assign' : 'min-cost';
  const { stdout } = preflow([command, path, '--format', 'dimacs']);
  expect(stdout.slice(0, stdout.indexOf('\n'))).toBe(`s ${cost}`);
  expect(preflow(['verify', path, '-'], stdout).stdout).toMatch(/^Verified/);
});
