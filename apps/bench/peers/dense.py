"""SciPy's assignment and POT's transport, run as `dense.py TASK FILE RUNS`.

It speaks as src/measure/measure.ts expects, and reads the layout of src/instances/matrix-file.ts.
"""
import json
import sys
import time

import numpy


def read(path):
    numbers = numpy.fromfile(path, dtype=numpy.float64)
    count, rows, columns = (int(size) for size in numbers[:3])
    end = 3 + count * rows * columns
    matrices = list(numbers[3:end].reshape(count, rows, columns))
    return matrices, numbers[end : end + rows], numbers[end + rows :]


def scipy_task(matrices, _supplies, _demands):
    from scipy.optimize import linear_sum_assignment

    def total(answers):
        return sum(matrix[pairs].sum() for matrix, pairs in zip(matrices, answers))

    return lambda: [linear_sum_assignment(matrix) for matrix in matrices], total


def pot_task(matrices, supplies, demands):
    from ot import emd

    def total(plans):
        return sum((matrix * plan).sum() for matrix, plan in zip(matrices, plans))

    # By default POT stops after 100,000 pivots, whether or not it is done.
    return lambda: [emd(supplies, demands, matrix, numItermax=2**31 - 1) for matrix in matrices], total


task, path, runs = sys.argv[1:]
work, total = {"scipy": scipy_task, "pot": pot_task}[task](*read(path))
print("ready", flush=True)
for _ in range(int(runs)):
    began = time.perf_counter()
    answer = work()
    ms = 1000 * (time.perf_counter() - began)
    print(json.dumps({"ms": ms, "value": "%.4f" % total(answer)}), flush=True)
