import { FlowError } from './errors.js';

/**
 * Reads the arguments of a function that takes a source and a sink or neither, and then options.
 * Where there are no terminals, the options may stand in the source's place.
 */
export function optionalTerminals<Terminal, Options extends object>(
  given: [source?: Terminal, sink?: Terminal, options?: Options] | [options?: Options],
): { terminals: [source: Terminal, sink: Terminal] | undefined; options: Partial<Options> } {
  const [source, sink, options = {}] = given;
  if (source !== undefined && sink !== undefined) {
    return { terminals: [source as Terminal, sink], options };
  }
  if (source === undefined && sink === undefined) return { terminals: undefined, options };
  const areOptions = typeof source === 'object' && source !== null && !('length' in source);
  if (areOptions && given[2] === undefined) return { terminals: undefined, options: source };
  throw new FlowError(
    'INVALID_NODE',
    `The ${sink === undefined ? 'sink' : 'source'} is missing: give both a source and a sink, or neither.`,
  );
}
