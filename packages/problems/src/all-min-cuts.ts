import { type Amount, guardMemory, type Network, type Terminals } from '@preflow/core';
import { type CutStructure, findCutStructure } from './cut-structure.js';
import { type Cut, cutAround } from './graph/cut.js';

/**
 * Lists the minimum cuts, one for each distinct source side, from the smallest side to the
 * largest. There can be exponentially many, so each is found on demand, in O(V + E). The flow is
 * solved, and bad input refused, by the call itself.
 */
export function allMinCuts(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
): Generator<Cut, void> {
  return guardMemory('listing the minimum cuts', () =>
    enumerate(network, findCutStructure(network, source, sink)),
  );
}

/**
 * Counts through the closed sets of components as an odometer would, the highest component
 * turning fastest. A component's successors are lower, so clearing those above it breaks nothing.
 */
function* enumerate(
  network: Network<Amount>,
  { nearSource, nearSink, componentOf, successors: { first, head } }: CutStructure<Amount>,
): Generator<Cut, void> {
  const included = new Uint8Array(first.length - 1);
  const isFixed = new Uint8Array(included.length);
  componentOf.forEach((component, node) => {
    included[component] = nearSource[node];
    isFixed[component] = nearSource[node] | nearSink[node];
  });

  const canInclude = (component: number): boolean => {
    for (let slot = first[component]; slot < first[component + 1]; slot++) {
      if (included[head[slot]] === 0) return false;
    }
    return true;
  };

  const advance = (): boolean => {
    for (let component = included.length - 1; component >= 0; component--) {
      if (isFixed[component] === 1) continue;
      included[component] = Number(included[component] === 0 && canInclude(component));
      if (included[component] === 1) return true;
    }
    return false;
  };

  do {
    yield cutAround(
      network,
      nearSource.map((_, node) => included[componentOf[node]]),
    );
  } while (advance());
}
