import type { JSX } from 'preact';
import { openFile } from '../../intake.js';
import sample from '../sample.csv?raw';
import sampleTable from '../sample-table.csv?raw';
import { FILE_INPUT } from '../../ui/file-button.js';

function openSample(): void {
  const terminals = { source: ['Reservoir'], sink: ['City'] };
  openFile(new File([sample], 'water-mains.csv'), { terminals });
}

/** What the view is for, shown until it has a network. */
export function Welcome(): JSX.Element {
  return (
    <section class="card welcome">
      <h2>How much gets through, and what holds it back?</h2>
      <p>
        Drop a file anywhere on this page: an edge list or a matrix in CSV or .xlsx, DIMACS, JSON,
        GraphML, GEXF and more. A transport table or a cost matrix gets its cheapest plan. It is
        solved in your browser and is not sent anywhere.
      </p>
      <div class="actions">
        <button
          type="button"
          class="primary"
          onClick={() => document.getElementById(FILE_INPUT)?.click()}
        >
          Choose a file
        </button>
        <button type="button" onClick={openSample}>
          Try a sample
        </button>
        <button type="button" onClick={() => openFile(new File([sampleTable], 'deliveries.csv'))}>
          Try a transport table
        </button>
      </div>
    </section>
  );
}
