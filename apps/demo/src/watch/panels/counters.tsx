import type { JSX } from 'preact';
import { formatAmount } from '../../format.js';
import { counters } from '../model/bounds.js';
import type { Recording } from '../model/recording.js';
import type { Frame } from '../model/replay.js';

/** The operations so far, each beside the most that theory allows. */
export function Counters(props: { recording: Recording; frame: Frame }): JSX.Element {
  const { network } = props.recording;
  return (
    <section class="card">
      <div class="card-head">
        <h2>Work done</h2>
        <span class="hint">
          V = {network.nodeCount}, E = {network.tails.length}
        </span>
      </div>
      <table class="counters">
        <thead>
          <tr>
            <td />
            <th class="number">Now</th>
            <th class="number" colSpan={2}>
              At most
            </th>
          </tr>
        </thead>
        <tbody>
          {counters(props.recording, props.frame).map(({ title, value, bound }) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              <td class="number now">{formatAmount(value)}</td>
              <td class="number hint">{bound?.formula}</td>
              <td class="number">{bound && formatAmount(bound.limit)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
