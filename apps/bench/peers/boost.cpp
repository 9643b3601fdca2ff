// Boost's push_relabel_max_flow on a compressed sparse row graph, its quickest to build and walk.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <numeric>

#include "driver.hpp"

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property, boost::no_property, uint32_t, uint32_t>;
using Edge = Graph::edge_descriptor;

// Boost wants each arc to have a reverse edge of its own, with capacity 0.
Flows solve(const Instance &in) {
  const uint32_t nodeCount = in.nodeCount, edgeCount = 2 * in.arcCount;
  std::vector<uint32_t> next(in.nodeCount + 1), ids(in.arcCount);
  for (int arc = 0; arc < in.arcCount; arc++) {
    next[in.tails[arc] + 1]++;
    next[in.heads[arc] + 1]++;
  }
  std::partial_sum(next.begin(), next.end(), next.begin());

  std::vector<std::pair<uint32_t, uint32_t>> sorted(edgeCount);
  std::vector<Edge> reverse(edgeCount);
  std::vector<Amount> capacities(edgeCount), residuals(edgeCount);
  for (int arc = 0; arc < in.arcCount; arc++) {
    const uint32_t tail = in.tails[arc], head = in.heads[arc];
    const uint32_t forward = ids[arc] = next[tail]++, backward = next[head]++;
    sorted[forward] = {tail, head};
    sorted[backward] = {head, tail};
    reverse[forward] = Edge(head, backward);
    reverse[backward] = Edge(tail, forward);
    capacities[forward] = in.capacities[arc];
  }

  Graph graph(boost::edges_are_sorted, sorted.begin(), sorted.end(), nodeCount, edgeCount);
  auto byEdge = [&](auto &values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, graph));
  };
  boost::push_relabel_max_flow(graph, in.source, in.sink, byEdge(capacities), byEdge(residuals), byEdge(reverse), get(boost::vertex_index, graph));

  Flows flows(in.arcCount);
  for (int arc = 0; arc < in.arcCount; arc++) flows[arc] = in.capacities[arc] - residuals[ids[arc]];
  return flows;
}

int main(int, char **argv) { timeMaxFlow(argv, solve); }
