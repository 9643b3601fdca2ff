"""NetworkX's k-edge components, run as `components.py networkx FILE K RUNS`.

It speaks as src/measure/measure.ts expects, and reads the layout of src/instances/file.ts.
"""
import array
import json
import struct
import sys
import time

import networkx

_library, path, k, runs = sys.argv[1:]
with open(path, "rb") as file:
    nodes, arcs, _source, _sink = struct.unpack("4i", file.read(16))
    file.read(8 * arcs)
    ends = array.array("i", file.read())
graph = networkx.empty_graph(nodes)
graph.add_edges_from(zip(ends[:arcs], ends[arcs:]))

print("ready", flush=True)
for _ in range(int(runs)):
    began = time.perf_counter()
    components = list(networkx.k_edge_components(graph, int(k)))
    ms = 1000 * (time.perf_counter() - began)
    pairs = sum(len(component) * (len(component) - 1) // 2 for component in components)
    print(json.dumps({"ms": ms, "value": str(pairs)}), flush=True)
