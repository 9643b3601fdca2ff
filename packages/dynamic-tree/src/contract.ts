import {
  checkNode,
  checkSize,
  describeValue,
  type DynamicForest,
  FlowError,
  guardMemory,
} from '@preflow/core';

/** The parent of a root. */
export const NO_PARENT = -1;

/** Makes a forest, or throws a `FlowError` if there cannot be one of that size. */
export function createForest(
  Forest: new (nodeCount: number) => DynamicForest,
  nodeCount: number,
): DynamicForest {
  if (!Number.isInteger(nodeCount) || nodeCount < 0) {
    throw new FlowError(
      'INVALID_NETWORK',
      `nodeCount is ${describeValue(nodeCount)}: it must be an integer from 0 up.`,
    );
  }
  checkSize(nodeCount, 0);
  return guardMemory(`a forest of ${nodeCount} nodes`, () => new Forest(nodeCount));
}

/** The parent of `node`. Throws if there is no such node. */
export function parentOf(parents: Int32Array, node: number): number {
  checkNode(node, parents.length, 'The node');
  return parents[node];
}

/** Throws unless there is an edge from `node` to a parent. */
export function checkEdge(parents: Int32Array, node: number): void {
  if (parentOf(parents, node) !== NO_PARENT) return;
  throw new FlowError(
    'INVALID_NODE',
    `Node ${node} is a root: only a node with a parent has an edge to read or to cut.`,
  );
}

/** Throws unless these are the arguments of a link. Whether it closes a cycle is not checked. */
export function checkLink(parents: Int32Array, child: number, parent: number, cost: number): void {
  checkNode(child, parents.length, 'The child');
  checkNode(parent, parents.length, 'The parent');
  if (parents[child] !== NO_PARENT) {
    throw new FlowError(
      'INVALID_NODE',
      `Node ${child} already has the parent ${parents[child]}: only a root can be linked, so cut it first.`,
    );
  }
  if (typeof cost !== 'number' || Number.isNaN(cost)) {
    throw new FlowError(
      'INVALID_CAPACITY',
      `The edge from ${child} to ${parent} has cost ${describeValue(cost)}: it must be a number other than NaN.`,
    );
  }
}

/** The error for a link within one tree. */
export function cycleError(child: number, parent: number): FlowError {
  return new FlowError(
    'INVALID_NODE',
    `Linking ${child} below ${parent} would close a cycle: the parent must be in another tree.`,
  );
}

/** Throws unless `delta` can be added to any cost. */
export function checkDelta(delta: number): void {
  if (Number.isFinite(delta)) return;
  throw new FlowError(
    'INVALID_CAPACITY',
    `The amount to add is ${describeValue(delta)}: it must be a finite number.`,
  );
}
