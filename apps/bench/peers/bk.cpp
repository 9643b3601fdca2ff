// Boykov and Kolmogorov's library, used as in vision: terminal arcs are weights on the nodes, and
// two opposite arcs side by side are one edge.
#define MAXFLOW_INCLUDE_TEMPLATE_IMPLEMENTATION
#include <maxflow.h>

#include <algorithm>

#include "driver.hpp"

enum class Kind { Useless, Direct, FromSource, ToSink, Single, Pair };

Kind kindOf(const Instance &in, int arc) {
  const int tail = in.tails[arc], head = in.heads[arc];
  if (tail == head || tail == in.sink || head == in.source) return Kind::Useless;
  if (tail == in.source) return head == in.sink ? Kind::Direct : Kind::FromSource;
  if (head == in.sink) return Kind::ToSink;
  const bool paired = arc + 1 < in.arcCount && in.tails[arc + 1] == head && in.heads[arc + 1] == tail;
  return paired ? Kind::Pair : Kind::Single;
}

Flows solve(const Instance &in) {
  maxflow::Graph<Amount, Amount, Amount> graph(in.nodeCount, in.arcCount);
  graph.add_node(in.nodeCount);
  for (int arc = 0; arc < in.arcCount; arc++) {
    const int tail = in.tails[arc], head = in.heads[arc];
    const Amount capacity = in.capacities[arc];
    switch (kindOf(in, arc)) {
      case Kind::FromSource: graph.add_tweights(head, capacity, 0); break;
      case Kind::ToSink: graph.add_tweights(tail, 0, capacity); break;
      case Kind::Single: graph.add_edge(tail, head, capacity, 0); break;
      case Kind::Pair: graph.add_edge(tail, head, capacity, in.capacities[++arc]); break;
      default: break;
    }
  }
  graph.maxflow();

  // A node's terminal residual is positive towards the source and negative towards the sink.
  auto terminalFlow = [&](int node, Amount capacity, int sign) {
    const Amount unused = std::clamp<Amount>(sign * graph.get_trcap(node), 0, capacity);
    graph.set_trcap(node, graph.get_trcap(node) - sign * unused);
    return capacity - unused;
  };
  Flows flows(in.arcCount);
  auto edge = graph.get_first_arc();
  for (int arc = 0; arc < in.arcCount; arc++) {
    const Amount capacity = in.capacities[arc];
    const Kind kind = kindOf(in, arc);
    if (kind == Kind::Direct) flows[arc] = capacity;
    else if (kind == Kind::FromSource) flows[arc] = terminalFlow(in.heads[arc], capacity, 1);
    else if (kind == Kind::ToSink) flows[arc] = terminalFlow(in.tails[arc], capacity, -1);
    else if (kind != Kind::Useless) {
      const Amount net = capacity - graph.get_rcap(edge);
      edge = graph.get_next_arc(graph.get_next_arc(edge));
      flows[arc] = std::max<Amount>(net, 0);
      if (kind == Kind::Pair) flows[++arc] = std::max<Amount>(-net, 0);
    }
  }
  return flows;
}

int main(int, char **argv) { timeMaxFlow(argv, solve); }
