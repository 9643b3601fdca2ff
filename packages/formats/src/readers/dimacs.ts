import { readAnyDimacs, readDimacs, readMinCost } from '@preflow/dimacs';
import { NodeNames } from '../names.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';

/** Reads DIMACS, which streams through and is never held. `p min` and `p asn` need costs to be asked for. */
export async function read(source: Source): Promise<Parsed> {
  const { chunks, options } = source;
  const readUnasked = options.costs ? readAnyDimacs : readDimacs;
  const readProblem = needsCosts(options) ? readMinCost : readUnasked;
  const { warnings, ...problem } = await readProblem(chunks);
  for (const warning of warnings) source.doubts.push(['worded', warning]);
  const names = new NodeNames(problem.network.nodeCount);
  if (!('type' in problem)) return { ...problem, names, reading: ['DIMACS'] };
  const { type, ...priced } = problem;
  return { ...priced, names, isAssignment: type === 'asn', reading: [`DIMACS (p ${type})`] };
}
