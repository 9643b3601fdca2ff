import type { Stats } from '@preflow/core';
import { formatAmount, formatTime } from '../format.js';
import type { Measurement } from './stopwatch.js';

/** A figure to plot. */
export interface Measure {
  /** Its name. */
  title: string;
  /** Its value in a run. */
  of: (measurement: Measurement) => number;
  /** That value in words. */
  format: (value: number) => string;
}

/** The time of a solve. */
export const TIME: Measure = {
  title: 'Time',
  of: ({ milliseconds }) => milliseconds,
  format: formatTime,
};

function counting(title: string, of: (stats: Stats) => number): Measure {
  return { title, of: ({ stats }) => of(stats), format: formatAmount };
}

/** The counts of operations. */
export const COUNTS = [
  counting('All operations', (stats) => stats.pushes + stats.relabels + stats.links + stats.cuts),
  counting('Pushes', (stats) => stats.pushes),
  counting('Non-saturating pushes', (stats) => stats.pushes - stats.saturatingPushes),
  counting('Relabels', (stats) => stats.relabels),
  counting('Links and cuts', (stats) => stats.links + stats.cuts),
];
