import { verifyFlow } from '@preflow/core';
import { createRandom } from '@preflow/generators';
import { describe, expect, it } from 'vitest';
import { FlowSolver, maxFlow, maxFlowAsync, minCut } from '../src/index.js';

const SIDE = 40;
const [SOURCE, SINK] = [SIDE * SIDE, SIDE * SIDE + 1];

/** A grid with ties of `tie()`, in which a `share` of the pixels has an arc of `pull()` to a terminal. */
function picture(random, share, tie, pull) {
  const network = { nodeCount: SINK + 1, tails: [], heads: [], capacities: [] };
  const add = (tail, head, capacity) => {
    network.tails.push(tail);
    network.heads.push(head);
    network.capacities.push(capacity);
  };
  for (let pixel = 0; pixel < SOURCE; pixel++) {
    for (const other of [pixel + 1, pixel + SIDE].filter((node) => node < SOURCE)) {
      add(pixel, other, tie());
      add(other, pixel, tie());
    }
    const isLeft = pixel % SIDE < SIDE * random();
    add(isLeft ? SOURCE : pixel, isLeft ? pixel : SINK, random() < share ? pull() : 0);
  }
  return network;
}

function expectBest(network, result, cutNear) {
  const plain = minCut(network, SOURCE, SINK, { cutNear, rule: 'fifo' });
  expect(result.sourceSide).toEqual(plain.sourceSide);
  const verdict = verifyFlow(network, SOURCE, SINK, result.flows);
  expect(verdict).toMatchObject({ maximum: true, value: result.value });
}

const random = createRandom(5);
const upTo = (most) => () => Math.floor(random() * most);
const sometimes = (rare, usual) => () => (random() < 0.2 ? rare() : usual());

describe.each([
  ['weak pulls on every pixel', 1, upTo(400), upTo(20)],
  ['strokes', 0.01, sometimes(upTo(3), upTo(1000)), upTo(5000)],
  ['ties of Infinity', 0.5, sometimes(() => Infinity, upTo(50)), upTo(100)],
  [
    'ties and pulls that add up to nearly 2^52',
    0.5,
    sometimes(upTo(9), upTo(2 ** 51)),
    upTo(2 ** 42),
  ],
])('a picture with %s', (_, share, tie, pull) => {
  it.each(['source', 'sink'])('is cut near the %s, and again after each change', (cutNear) => {
    for (let run = 0; run < 3; run++) {
      const network = picture(random, share, tie, pull);
      expectBest(network, maxFlow(network, SOURCE, SINK, { cutNear }), cutNear);
      const solver = new FlowSolver(network, SOURCE, SINK, { cutNear });
      for (let turn = 0; turn < 5; turn++) {
        expectBest(network, solver.maxFlow(), cutNear);
        for (let change = 0; change < 4 ** turn; change++) {
          const arc = Math.floor(random() * network.tails.length);
          const isTie = network.tails[arc] < SOURCE && network.heads[arc] < SOURCE;
          solver.setCapacity(arc, (network.capacities[arc] = isTie ? tie() : pull()));
        }
      }
    }
  });

  it('gives the same flow when it is solved in slices', async () => {
    const network = picture(random, share, tie, pull);
    expect(await maxFlowAsync(network, SOURCE, SINK)).toEqual(maxFlow(network, SOURCE, SINK));
  });
});
