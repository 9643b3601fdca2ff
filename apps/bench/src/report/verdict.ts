import { formatFactor } from './cells.js';
import type { Bar } from './chart.js';

/** Two sentences on the ratios: their geometric mean, and every loss, worst first. */
export function describeRatios(bars: Bar[]): [mean: string, losses: string] {
  const mean = (key: 'ratio' | 'firstRatio'): string =>
    formatFactor(Math.exp(bars.reduce((sum, bar) => sum + Math.log(bar[key]), 0) / bars.length));
  const losses = bars
    .filter(({ ratio }) => ratio > 1)
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ family, label, peer }) => `${family} (${label} ${peer})`);
  return [
    bars.some(({ isBound }) => isBound)
      ? 'A time-out leaves the geometric mean unknown.'
      : `The geometric mean of the ratios is ${mean('ratio')}, and ${mean('firstRatio')} for our first runs.`,
    `preflow is slower than the fastest peer on ${losses.length} of ${bars.length}${losses.length > 0 ? `: ${losses.join(', ')}` : ''}.`,
  ];
}
