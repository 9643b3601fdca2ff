import {
  type Amount,
  approximateAll,
  fitRuler,
  FlowError,
  MIN_SIZE,
  type Network,
  type Scale,
  type Terminals,
  verifyFlow,
} from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';
import { refuseFlow } from './given-flow.js';
import { withCapacities } from './graph/derive.js';

/** A rounded result is off by 1e-9 of its value: once in that value, and twice in its balance. */
const RESULT_DOUBT = 4e-9;

/** With more doubt than this share of the value, too many arcs would have to be solved again. */
const MAX_DOUBT = 1e-7;

/** A maximum flow, which may be rounded. */
export interface Estimate {
  readonly flows: ArrayLike<Amount>;
  /** No true minimum cut leaves more room than this under the flow. 0 if the flow is exact. */
  readonly doubt: number;
  /** The flow's value, if it is exact. */
  readonly value?: Amount;
}

/** Finds a maximum flow of a checked network, as cheaply as it can be found. */
export function estimateFlow(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  scale: Scale,
): Estimate {
  // The engine would work out every digit of a small network, so long doubles are rounded here.
  const ruler = fitRuler(scale, scale.total, 2 ** 52);
  if (scale.places > 0 && !ruler.exact) {
    const units = ruler.countAll(approximateAll(network.capacities));
    const { flows, value, cutArcs } = maxFlow(withCapacities<number>(network, units), source, sink);
    const doubt = cutArcs.length + 2;
    // Otherwise a stand-in for infinity has rounded the rest away, which the engine avoids.
    if (doubt <= MAX_DOUBT * value)
      return { flows: ruler.restore(flows), doubt: doubt / ruler.factor };
  }
  try {
    const { flows, value, exact } = maxFlow(network, source, sink);
    return fromResult(flows, value, exact);
  } catch (error) {
    if (!(error instanceof FlowError && error.code === 'TOO_LARGE')) throw error;
    // A value beyond the doubles still has its cuts. All of the network is in doubt then.
    return { flows: new Float64Array(network.tails.length), doubt: Number.MAX_VALUE };
  }
}

/** Takes the caller's flow, or throws unless it is a maximum flow. Undefined if it is of no use. */
export function acceptFlow(
  ...problem: Parameters<typeof verifyFlow<Amount>>
): Estimate | undefined {
  const { maximum, violations, value, tolerance } = verifyFlow(...problem);
  // Among the smallest doubles, even the engine's own flows cannot balance to within 1e-9.
  if (value > 0 && value < MIN_SIZE) return undefined;
  if (!maximum) throw refuseFlow(violations[0]);
  return fromResult(problem[3], value, tolerance === 0);
}

function fromResult(flows: ArrayLike<Amount>, value: Amount, exact: boolean): Estimate {
  if (exact) return { flows, value, doubt: 0 };
  return { flows, doubt: Math.min(RESULT_DOUBT * Number(value) + MIN_SIZE, Number.MAX_VALUE) };
}
