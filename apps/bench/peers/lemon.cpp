// LEMON's Preflow on each of its two fast digraphs, and its DIMACS reader.
#include <lemon/dimacs.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <numeric>
#include <string>

#include "driver.hpp"

using lemon::SmartDigraph;
using lemon::StaticDigraph;

// `idOf` gives the graph's id for an arc of the instance.
template <class Graph, class IdOf>
Flows solve(const Instance &in, const Graph &graph, IdOf idOf) {
  using Capacities = typename Graph::template ArcMap<Amount>;
  Capacities capacities(graph);
  for (int arc = 0; arc < in.arcCount; arc++) capacities[graph.arcFromId(idOf(arc))] = in.capacities[arc];
  lemon::Preflow<Graph, Capacities> preflow(graph, capacities, graph.nodeFromId(in.source), graph.nodeFromId(in.sink));
  preflow.run();
  Flows flows(in.arcCount);
  for (int arc = 0; arc < in.arcCount; arc++) flows[arc] = preflow.flow(graph.arcFromId(idOf(arc)));
  return flows;
}

Flows solveSmart(const Instance &in) {
  SmartDigraph graph;
  graph.reserveNode(in.nodeCount);
  graph.reserveArc(in.arcCount);
  for (int node = 0; node < in.nodeCount; node++) graph.addNode();
  for (int arc = 0; arc < in.arcCount; arc++) {
    graph.addArc(graph.nodeFromId(in.tails[arc]), graph.nodeFromId(in.heads[arc]));
  }
  return solve(in, graph, [](int arc) { return arc; });
}

// StaticDigraph wants its arcs sorted by tail.
Flows solveStatic(const Instance &in) {
  std::vector<int> next(in.nodeCount + 1), ids(in.arcCount);
  for (int tail : in.tails) next[tail + 1]++;
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<std::pair<int, int>> sorted(in.arcCount);
  for (int arc = 0; arc < in.arcCount; arc++) {
    ids[arc] = next[in.tails[arc]]++;
    sorted[ids[arc]] = {in.tails[arc], in.heads[arc]};
  }
  StaticDigraph graph;
  graph.build(in.nodeCount, sorted.begin(), sorted.end());
  return solve(in, graph, [&](int arc) { return ids[arc]; });
}

int countArcsIn(const char *path) {
  std::ifstream file(path);
  SmartDigraph graph;
  SmartDigraph::ArcMap<Amount> capacities(graph);
  SmartDigraph::Node source, sink;
  lemon::readDimacsMax(file, graph, capacities, source, sink);
  return graph.arcNum();
}

int main(int, char **argv) {
  const std::string task = argv[1];
  if (task == "read") timeRuns(argv[3], [&] { return countArcsIn(argv[2]); }, [](int arcs) { return arcs; });
  else timeMaxFlow(argv, task == "static" ? solveStatic : solveSmart);
}
