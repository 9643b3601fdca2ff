import type { Bar } from './chart.js';

/** The mean in which a ratio of 2 and one of a half cancel out. */
export function geometricMean(ratios: number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** Two sentences on the ratios: their geometric means, and every loss, worst first. */
export function describeRatios(bars: Bar[]): [mean: string, losses: string] {
  const mean = (key: 'ratio' | 'firstRatio'): string =>
    geometricMean(bars.map((bar) => bar[key])).toFixed(2);
  const losses = bars
    .filter(({ ratio }) => ratio > 1)
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ name, label, peer }) => `${name} (${label} ${peer})`);
  return [
    bars.some(({ isBound }) => isBound)
      ? 'A time-out leaves the geometric mean unknown.'
      : `As a geometric mean, the first call takes **${mean('firstRatio')}** times as long as the fastest C++ library's first, and later calls take **${mean('ratio')}** times as long as its later ones.`,
    losses.length > 0
      ? `Later calls lose on ${losses.length} of the ${bars.length} problems: ${losses.join('; ')}.`
      : 'Later calls lose on none of the problems.',
  ];
}

/** A sentence on the mean and the worst of some ratios, or none if one is `NaN`, for unknown. */
export function describeSpread(subject: string, ratios: number[], peer: string): string {
  if (ratios.some(Number.isNaN)) return '';
  const [mean, worst] = [geometricMean(ratios), Math.max(...ratios)];
  return `${subject} takes **${mean.toFixed(2)}** times as long as ${peer}, as a geometric mean, and **${worst.toFixed(2)}** times at worst.`;
}
