import type { Amount, Terminals } from '@preflow/core';
import { arcInUse, markEdges, type NetworkFile, twinOf } from '../network-file.js';
import { formatAmount, printable } from '../text.js';
import type { Solution } from './solution.js';

const SOURCE_SIDE = 'style="rounded,filled", fillcolor="#dbeafe"';
const TERMINAL = 'peripheries=2';
/** Dashed and thick as well as red, so that it shows without colour. */
const CUT = 'color="#c81e1e", fontcolor="#c81e1e", style=dashed, penwidth=2.5';
const UNUSED = 'color=gray60, fontcolor=gray40';

/** Graphviz reads backslashes and HTML entities in a label, so both are escaped. */
function dotString(text: string): string {
  const lines = text.split('\n').map((line) => printable(line).replace(/["\\]/g, '\\$&'));
  return `"${lines.join('\\n').replaceAll('&', '&amp;')}"`;
}

function amountText(amount: Amount): string {
  return amount === Infinity ? '∞' : formatAmount(amount);
}

function listOf(terminals: Terminals = []): number[] {
  return typeof terminals === 'number' ? [terminals] : Array.from(terminals);
}

/** Yields a graph with `flow/capacity` on each edge, the source's side filled and the cut dashed. */
export function* dotLines(file: NetworkFile, solution: Solution): Generator<string> {
  const { tails, heads, capacities, nodeCount } = file.network;
  const { flows, sourceSide } = solution;
  const id = (node: number): string => dotString(file.names.nameOf(node));
  const about = solution.exact && file.exact ? '' : 'about ';
  yield 'digraph flow {\n  rankdir=LR;\n  fontname=Helvetica;\n';
  yield `  label="Maximum flow: ${about}${amountText(solution.value)}. The minimum cut is dashed.";\n`;
  yield '  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [fontname=Helvetica];\n';

  const terminals = new Set([...listOf(solution.source), ...listOf(solution.sink)]);
  for (let node = 0; node < nodeCount; node++) {
    const attributes = [`label=${id(node)}`];
    if (sourceSide[node] === 1) attributes.push(SOURCE_SIDE);
    if (terminals.has(node)) attributes.push(TERMINAL);
    yield `  ${id(node)} [${attributes.join(', ')}];\n`;
  }

  const inCut = markEdges(file, solution.cutArcs);
  for (let edge = 0; edge < file.edgeCount; edge++) {
    const arc = arcInUse(file, flows, edge);
    const isUsed = flows[arc] > 0;
    const attributes = [`label="${amountText(flows[arc])}/${amountText(capacities[arc])}"`];
    if (inCut[edge] === 1) attributes.push(CUT);
    else if (!isUsed) attributes.push(UNUSED);
    if (!isUsed && twinOf(file, edge) >= 0) attributes.push('dir=none');
    yield `  ${id(tails[arc])} -> ${id(heads[arc])} [${attributes.join(', ')}];\n`;
  }
  yield '}\n';
}
