import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatAmount, formatTime } from '../format.js';
import { Select } from '../ui/controls.js';
import { Notice } from '../ui/notice.js';
import { Chart, ChartLegend } from './chart.js';
import { CONTENDERS } from './contenders.js';
import { COUNTS, type Measure, TIME } from './measures.js';
import type { Plan, Run } from './race.js';
import { verdict } from './verdict.js';

/** The runs of a comparison, and its plan. */
export interface ResultsProps {
  /** What was asked for. */
  plan: Plan;
  /** What has come of it so far. */
  runs: Run[];
  /** Whether every contender has had its turn. */
  isWhole?: boolean;
}

function Figures({ plan, runs, counted }: ResultsProps & { counted: Measure }): JSX.Element {
  const sizes = [...new Set(runs.map(({ arcs }) => arcs))];
  const cell = (run: Run | undefined): JSX.Element | undefined => {
    if (!run) return undefined;
    if (!run.measurement) return <em>over {formatTime(plan.timeLimit)}</em>;
    return (
      <>
        {TIME.format(TIME.of(run.measurement))}
        <div class="hint">{counted.format(counted.of(run.measurement))}</div>
        <div class="hint">{run.measurement.stats.engine}</div>
      </>
    );
  };
  return (
    <div class="figures" tabIndex={0} role="group" aria-label="Figures">
      <table>
        <thead>
          <tr>
            <th>Time, {counted.title.toLowerCase()} and engine</th>
            {sizes.map((arcs) => (
              <th key={arcs} class="number">
                {formatAmount(arcs)} arcs
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {CONTENDERS.map((contender) => (
            <tr key={contender.title}>
              <th scope="row">{contender.title}</th>
              {sizes.map((arcs) => (
                <td key={arcs} class="number">
                  {cell(runs.find((run) => run.contender === contender && run.arcs === arcs))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function disagree(runs: Run[]): boolean {
  const values = runs.flatMap(({ arcs, measurement }) =>
    measurement ? [[arcs, measurement.value]] : [],
  );
  return new Set(values.map(String)).size > new Set(values.map(([arcs]) => arcs)).size;
}

/** The charts of time and operations, and the figures behind them. */
export function Results({ plan, runs, isWhole }: ResultsProps): JSX.Element {
  const [choice, setChoice] = useState(0);
  return (
    <section class="card stack">
      <div class="card-head">
        <h2>
          {plan.family}, {plan.heuristics ? 'with' : 'without'} heuristics
        </h2>
        <span class="hint">
          Both axes are logarithmic: a steeper line grows faster. A line ends where time ran out,
          and equal lines hide one another.
        </span>
      </div>
      <p class="verdict">
        {isWhole ? (
          <strong>{verdict(runs)}</strong>
        ) : (
          `Not every rule has run. So far: ${verdict(runs)}`
        )}
      </p>
      {disagree(runs) && <Notice error>The rules found different values. Please report it.</Notice>}
      <p class="hint">
        <strong>Automatic</strong> is what the library does when no rule is named. A small network
        gets partial augment. A larger one goes to the kernel, compiled to WebAssembly, where
        push-relabel takes turns with other methods whose steps are not counted here. The named
        rules run in the textbook engine, in plain JavaScript. The table says which engine ran.
      </p>
      <ChartLegend />
      <div class="charts">
        <figure>
          <figcaption>Time for one solve, the best after warming up</figcaption>
          <Chart runs={runs} measure={TIME} />
        </figure>
        <figure>
          <figcaption>
            <Select
              label="Count of"
              value={choice}
              choices={COUNTS.map(({ title }, index) => [index, title] as const)}
              onChange={setChoice}
            />
          </figcaption>
          <Chart runs={runs} measure={COUNTS[choice]} />
        </figure>
      </div>
      <Figures plan={plan} runs={runs} counted={COUNTS[choice]} />
    </section>
  );
}
