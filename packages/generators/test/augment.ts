/** Shortest augmenting paths: the flow's value, and which nodes the source still reaches. */
export function augment({ network: { nodeCount, tails, heads, capacities }, source, sink }) {
  const residual = Array.from(capacities).flatMap((capacity) => [capacity, 0]);
  const ends = Array.from(heads).flatMap((head, arc) => [head, tails[arc]]);
  const out = Array.from({ length: nodeCount }, () => []);
  ends.forEach((_, arc) => out[ends[arc ^ 1]].push(arc));
  for (let value = 0; ;) {
    const via = new Map([[source, -1]]);
    for (const [node] of via) {
      if (via.has(sink)) break;
      for (const arc of out[node])
        if (residual[arc] > 0 && !via.has(ends[arc])) via.set(ends[arc], arc);
    }
    if (!via.has(sink)) return { value, reached: via };
    const path = [];
    for (let arc = via.get(sink); arc >= 0; arc = via.get(ends[arc ^ 1])) path.push(arc);
    const amount = Math.min(...path.map((arc) => residual[arc]));
    for (const arc of path) {
      residual[arc] -= amount;
      residual[arc ^ 1] += amount;
    }
    value += amount;
  }
}
