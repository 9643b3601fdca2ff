import { FlowError } from '@preflow/core';
import type { NodeNames } from './names.js';

/** A solver's error in the file's names, where it speaks of nodes. Any other is returned as it is. */
export function restateError(error: unknown, names: NodeNames): unknown {
  if (!(error instanceof FlowError)) return error;
  const nodes = error.path ?? error.nodes;
  if (!nodes?.every((node) => typeof node === 'number')) return error;
  const named = nodes.map((node) => names.nameOf(node));
  if (error.code === 'UNBOUNDED') {
    return new FlowError(
      error.code,
      `The flow is unbounded: every capacity on the path ${names.describePath(nodes)} is infinite. Give one of them a limit.`,
      { path: named, cause: error },
    );
  }
  if (error.code === 'SOURCE_IS_SINK') {
    return new FlowError(
      error.code,
      `Node ${names.describe(nodes[0])} is both a source and a sink: they must be different nodes.`,
      { nodes: named, cause: error },
    );
  }
  return error;
}
