import { gzipSync } from 'node:zlib';
import { formatDimacs } from '@preflow/dimacs';
import { generate } from '@preflow/generators';
import { expect, test } from 'vitest';
import {
  describeInBrowser,
  download,
  drop,
  eventually,
  expectValue,
  PHONE,
  press,
  type,
  upload,
} from '../support/browser.js';

const SMALL = 'p max 3 2\nn 1 s\nn 3 t\na 1 2 9\na 2 3 4\n';

const GRAPH_FILES = {
  'net.json': JSON.stringify({
    nodes: [{ key: 'in' }, { key: 'out' }],
    edges: [{ source: 'in', target: 'out', attributes: { capacity: 6 } }],
  }),
  'net.graphml': `<graphml><key id="c" for="edge" attr.name="capacity" attr.type="double"/>
    <graph edgedefault="directed"><node id="in"/><node id="out"/>
    <edge source="in" target="out"><data key="c">6</data></edge></graph></graphml>`,
  'net.gexf': `<gexf version="1.2"><graph defaultedgetype="directed">
    <nodes><node id="in"/><node id="out"/></nodes>
    <edges><edge id="0" source="in" target="out" weight="6"/></edges></graph></gexf>`,
};

describeInBrowser('the Solve view, with no WebGL', (visit) => {
  test('solves a file at once, re-solves a change, and downloads the solution', async () => {
    const page = await visit();
    await upload(page, 'small.max.gz', gzipSync(SMALL));
    await expectValue(page, '4');
    await eventually(() => page.locator('.arcs tbody').innerText()).toMatch(/2 → 3\s+★\swiden/);
    await type(page, 'Capacity of 2 to 3', '6.5');
    await expectValue(page, '6.5');
    expect(await download(page)).toEqual({
      name: 'small-flow.csv',
      text: expect.stringContaining('2,3,6.5,6.5'),
    });

    const box = page.getByLabel('Capacity of 2 to 3');
    await box.fill('1');
    await box.press('Escape');
    expect((await download(page)).text).toContain('2,3,6.5,6.5');
    expect(await box.inputValue()).toBe('6.5');

    await box.fill('lots');
    await press(page, 'Download');
    await page.getByText(/"lots".*Nothing was downloaded/).waitFor();
    expect((await download(page)).text).toContain('2,3,6.5,6.5');
  });

  test('downloads what was typed without Enter, however long its solve takes', async () => {
    const { network, source, sink } = generate('rmf-long', { arcs: 20_000 });
    const arcs = Array.from(network.tails, (tail, arc) => [
      tail,
      network.heads[arc],
      network.capacities[arc],
      arc % 97,
    ]);
    const page = await visit();
    await upload(
      page,
      'slow.csv',
      ['from,to,capacity,cost', `in,${source},1,0`, ...arcs].join('\n'),
    );
    await type(page, 'Source', 'in');
    await type(page, 'Sink', String(sink));
    await expectValue(page, '1');
    await page.getByLabel('Capacity of in to').fill('77');
    expect((await download(page)).text).toContain(`in,${source},77,0,77`);
  });

  test('shows a long integer whole at 390 px, folded between groups of digits', async () => {
    const page = await visit('', { viewport: { width: 390, height: 800 } });
    const arcs = 'a 1 2 9007199254740991\n'.repeat(3);
    await upload(page, 'long.max', `p max 2 3\nn 1 s\nn 2 t\n${arcs}`);
    await expectValue(page, '27,021,597,764,222,973');
    const linesPerGroup = await page.locator('output').evaluate((output) =>
      [...output.childNodes].map((group) => {
        const range = new Range();
        range.selectNodeContents(group);
        return range.getClientRects().length;
      }),
    );
    expect(Math.max(...linesPerGroup)).toBe(1);
  });

  test('takes terminals by search and by click, and shows names as text', async () => {
    const page = await visit('#solve');
    await page.getByLabel('The text of a file').fill('from,to,capacity\n<i>Mill,__proto__,7\n');
    await press(page, 'Solve this text');
    await page.getByRole('combobox', { name: 'Source' }).fill('mil');
    await page.getByRole('option', { name: '<i>Mill' }).click();
    await page.getByText('Choose the sink').waitFor();
    await page.locator('.dot', { hasText: '__proto__' }).locator('rect').click();
    await expectValue(page, '7');
    expect(await page.locator('main i').count()).toBe(0);
  });

  test('takes several sources, and shows other columns and a row that leaves the cut', async () => {
    const page = await visit();
    await upload(
      page,
      'roads.csv',
      'from,to,capacity,road\nA,C,3,<b>High St\nB,C,4,\nC,D,9,Ring\n',
    );
    await page.getByText('Read as an edge list').waitFor();
    await type(page, 'Source', 'A');
    await type(page, 'Sink', 'D');
    await expectValue(page, '3');
    await press(page, 'Add a source');
    await page.locator('.dot', { hasText: 'B' }).locator('rect').click();
    await expectValue(page, '7');
    await type(page, 'Capacity of A to C', '2,500');
    await expectValue(page, '9');
    await eventually(() => page.locator('.arcs tbody').innerText()).toMatch(
      /A → C\s+no longer in the cut\s+road: <b>High St/,
    );
    await press(page, 'Remove A');
    await expectValue(page, '4');
    await page.getByLabel('Only arcs that touch').fill('ring');
    await eventually(() => page.locator('.arcs tbody th').allInnerTexts()).toEqual([
      expect.stringMatching(/^C → D/),
    ]);
  });

  test('gives the least cost of a file with supplies, of a maximum flow, and of the supplies again', async () => {
    const page = await visit();
    const cost = () => page.getByLabel('Least total cost').textContent();
    await upload(page, 'ship.min', 'p min 2 2\nn 1 4\nn 2 -4\na 1 2 0 3 1\na 1 2 0 9 5\n');
    await eventually(cost).toBe('8');
    await type(page, 'Source', '1');
    await type(page, 'Sink', '2');
    await eventually(cost).toBe('48');
    await expectValue(page, '12');
    await press(page, 'Use the file’s supplies');
    await eventually(cost).toBe('8');
  });

  test('on a phone, keeps the total in sight and the row in place while it is edited', async () => {
    const page = await visit('#solve', PHONE);
    await press(page, 'Try a sample');
    const box = page.getByLabel('Capacity of North works to Junction');
    await box.tap();
    await type(page, 'Capacity of North works to Junction', '310');
    const strip = page.locator('.totals-strip');
    await eventually(() => strip.innerText()).toMatch(/1,430 up 10 from 1,420/);
    expect((await strip.boundingBox())!.y).toBe(0);
    const place = await box.boundingBox();
    await type(page, 'Capacity of North works to Junction', 'lots');
    await page.getByRole('alert').waitFor();
    expect(await box.boundingBox()).toEqual(place);
  });

  test('reads dropped graphology JSON, GraphML and GEXF', async () => {
    const page = await visit();
    for (const [name, text] of Object.entries(GRAPH_FILES)) {
      await drop(page, name, text);
      await page.getByRole('heading', { name }).waitFor();
      await type(page, 'Source', 'in');
      await type(page, 'Sink', 'out');
      await expectValue(page, '6');
    }
  });

  test('offers the setting that an ambiguous file’s message asks for', async () => {
    const page = await visit();
    await upload(page, 'pipes.csv', 'from\tto\tcapacity\nout\tin\t1,234\n');
    expect(await page.getByRole('alert').innerText()).toContain('“Decimal mark”');
    await page.getByLabel('Decimal mark').selectOption('comma');
    await page.getByLabel('Undirected').check();
    await press(page, 'Read again');
    await type(page, 'Source', 'in');
    await type(page, 'Sink', 'out');
    await expectValue(page, '1.234');
  });

  test('cancels a long solve, of a new file or of the one on screen, and goes on', async () => {
    // FIFO walks each unit down this chain alone: billions of pushes, which no machine ends soon.
    const { network, source, sink } = generate('comb', { arcs: 300_000 });
    const comb = formatDimacs(network, source, sink);
    const page = await visit();
    const cancel = async () => {
      await page.getByText('Finding the cut').waitFor();
      await press(page, 'Cancel');
      await page.getByText('Cancelled.').waitFor();
    };
    await upload(page, 'small.max', SMALL);
    await expectValue(page, '4');
    await type(page, 'Capacity of 2 to 3', '5');
    await page.getByLabel('Rule').selectOption('fifo');
    await expectValue(page, '5');
    await upload(page, 'comb.max', comb);
    await cancel();
    await type(page, 'Capacity of 2 to 3', '8');
    await expectValue(page, '8');

    await page.getByLabel('Rule').selectOption('auto');
    await upload(page, 'comb.max', comb);
    await page.getByText('too large to draw').waitFor();
    await page.getByLabel('Rule').selectOption('fifo');
    await cancel();
    await eventually(() => page.getByLabel('Rule').inputValue()).toBe('auto');
    await expectValue(page, (network.nodeCount - 2).toLocaleString('en'));
  });
});

describeInBrowser('the Solve view, with WebGL', (visit) => {
  test('draws with sigma, where a click picks a node', async () => {
    const page = await visit('', { webGl: true });
    await upload(page, 'path.csv', 'from,to,capacity\nleft,middle,3\nmiddle,right,2\n');
    await page.locator('.canvas canvas').first().waitFor();
    // A click counts only once sigma has drawn, which the page does not announce.
    await eventually(async () => {
      await page.locator('.frame').click();
      return page.getByRole('combobox', { name: 'Source' }).inputValue();
    }).toBe('middle');
    await type(page, 'Sink', 'right');
    await expectValue(page, '2');
  });
});
