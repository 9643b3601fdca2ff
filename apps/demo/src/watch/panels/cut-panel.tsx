import type { JSX } from 'preact';
import { abbreviate } from '../../format.js';
import type { Recording } from '../model/recording.js';
import { Chip, Row } from './parts.js';

/** The two sides of the minimum cut, and the sum that proves the flow to be the largest. */
export function CutPanel({ recording }: { recording: Recording }): JSX.Element {
  const { names, network, result } = recording;
  const side = (sourceSide: boolean): JSX.Element[] =>
    names
      .filter((_, node) => (result.sourceSide[node] === 1) === sourceSide)
      .map((name) => <Chip key={name} name={name} look={{ sourceSide }} />);
  const terms = result.cutArcs.map((arc) => abbreviate(network.capacities[arc]));
  return (
    <section class="card state-panel">
      <h2 class="card-head">Minimum cut</h2>
      <p class="hint">All flow must cross from one side to the other, so no flow can be larger.</p>
      <dl>
        <Row title="Source’s side">{side(true)}</Row>
        <Row title="Sink’s side">{side(false)}</Row>
        <Row title="Capacity">
          {terms.length > 1 && `${terms.join(' + ')} =`} <strong>{abbreviate(result.value)}</strong>
        </Row>
      </dl>
    </section>
  );
}
