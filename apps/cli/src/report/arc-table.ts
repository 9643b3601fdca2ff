import { formatAmount, type NetworkFile, printable } from '@preflow/formats';
import { arcText, LISTED, restLine } from './wording.js';

/** A label longer than this does not push the other rows' capacities aside. */
const MAX_LABEL_WIDTH = 60;

/** The `LISTED` arcs of the greatest capacity, in one pass: a cut can have millions. */
function largest({ network: { capacities } }: NetworkFile, arcs: readonly number[]): number[] {
  const best: number[] = [];
  for (const arc of arcs) {
    const place = best.findLastIndex((other) => capacities[other] >= capacities[arc]) + 1;
    if (place === LISTED) continue;
    best.splice(place, 0, arc);
    if (best.length > LISTED) best.pop();
  }
  return best;
}

/** The largest of the arcs by name, with their capacities in a column. */
export function arcTable(file: NetworkFile, arcs: readonly number[]): string[] {
  const rows = largest(file, arcs).map((arc) => ({
    label: printable(arcText(file, arc)),
    capacity: formatAmount(file.network.capacities[arc]),
  }));
  const labelWidth = Math.min(Math.max(...rows.map((row) => row.label.length)), MAX_LABEL_WIDTH);
  const capacityWidth = Math.max(...rows.map((row) => row.capacity.length));
  return [
    ...rows.map(
      (row) => `  ${row.label.padEnd(labelWidth)}  ${row.capacity.padStart(capacityWidth)}`,
    ),
    ...restLine(arcs.length),
  ];
}
