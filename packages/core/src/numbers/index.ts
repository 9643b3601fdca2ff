/*
 * The number layer. A caller's amount means the decimal that it prints as. To compute with amounts,
 * count them in whole units, in one of two kinds that never meet in a list:
 *
 * - A `Scale` counts in bigints, and never rounds. Use it for sums, comparisons and answers.
 * - A `Ruler` counts in doubles, for hot loops. It rounds down unless it says `exact`.
 *
 *   const scale = scaleOf<A>(capacities, supplies);   // one unit for lists that are added together
 *   const units = scale.countAll(supplies);           // bigint[], signed
 *   scale.measure(units[0] + units[1]);               // { value, exact }, in the caller's numbers
 *
 *   const ruler = fitRuler(scale, scale.total, 2 ** 52);          // the total is 2^52 units at most
 *   const rough = ruler.countAll(approximateAll(capacities));    // Float64Array
 *
 * On a ruler that is not exact, solve in doubles, and then settle in bigints only what the rounding
 * left in doubt, as `contractDecided` does for a cut. A long double is slow to count in a bigint.
 *
 * A hot loop that must never round, and only adds and compares, keeps a scale's counts in `Limbs`.
 *
 * A product of two counts is on the scale `new Scale(a.places + b.places, bigints)`. A quotient of
 * counts is `divide(x * b.count(1), y * a.count(1))`, for x on scale a and y on scale b.
 */
export { toFinite } from '../decimal.js';
export { type Contraction, contractDecided, groupNodes } from './contract.js';
export { bitLength, divide, formatUnits, least, magnitude, sum } from './counts.js';
export { approximate, approximateAll, fitRuler, Ruler, MARGIN, MIN_SIZE } from './ruler.js';
export { add, asDouble, toBigints } from './kinds.js';
export * from './settle.js';
export { Limbs } from './limbs.js';
export { type Measure, Scale, scaleOf } from './scale.js';
