// What the peers' drivers share. Each is run as `DRIVER TASK FILE RUNS`, and speaks as
// src/measure/measure.ts expects: one line when its input is loaded, then one line a run.
#pragma once

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <vector>

using Amount = long long;
using Flows = std::vector<Amount>;

struct Instance {
  int nodeCount, arcCount, source, sink;
  std::vector<int32_t> tails, heads;
  std::vector<Amount> capacities;
};

template <class T>
std::vector<T> readArray(std::istream &file, size_t length) {
  std::vector<T> values(length);
  if (!file.read(reinterpret_cast<char *>(values.data()), length * sizeof(T))) {
    throw std::runtime_error("The instance file is missing or cut short.");
  }
  return values;
}

// Reads the layout of src/instances/file.ts.
inline Instance readInstance(const char *path) {
  std::ifstream file(path, std::ios::binary);
  auto header = readArray<int32_t>(file, 4);
  auto capacities = readArray<double>(file, header[1]);
  auto tails = readArray<int32_t>(file, header[1]);
  auto heads = readArray<int32_t>(file, header[1]);
  return {header[0], header[1], header[2], header[3], tails, heads, {capacities.begin(), capacities.end()}};
}

// Times `work`. Its result becomes the value to compare once the clock has stopped.
template <class Work, class ValueOf>
void timeRuns(const char *runs, Work work, ValueOf valueOf) {
  std::puts("ready");
  std::fflush(stdout);
  for (int left = std::atoi(runs); left > 0; left--) {
    auto start = std::chrono::steady_clock::now();
    auto result = work();
    std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    std::printf("{\"ms\":%f,\"value\":\"%lld\"}\n", took.count(), Amount(valueOf(result)));
    std::fflush(stdout);
  }
}

// Times `solve`, which gives a flow per arc. The value is summed from the flows, and is -1 unless
// they are feasible, so a driver that reads them out wrongly cannot agree with the others.
template <class Solve>
void timeMaxFlow(char **argv, Solve solve) {
  const Instance in = readInstance(argv[2]);
  timeRuns(argv[3], [&] { return solve(in); }, [&](const auto &flows) -> Amount {
    Flows excess(in.nodeCount);
    for (int arc = 0; arc < in.arcCount; arc++) {
      const Amount flow = flows[arc];
      if (flow < 0 || flow > in.capacities[arc]) return -1;
      excess[in.tails[arc]] -= flow;
      excess[in.heads[arc]] += flow;
    }
    for (int node = 0; node < in.nodeCount; node++) {
      if (excess[node] != 0 && node != in.source && node != in.sink) return -1;
    }
    return excess[in.sink];
  });
}
