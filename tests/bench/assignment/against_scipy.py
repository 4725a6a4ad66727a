#!/usr/bin/env python3
"""Compares the assignment engine with SciPy's linear_sum_assignment on the same matrices.

    against_scipy.py build/bin/bench_assignment

Times are CPU seconds, the least of up to three runs. On row 7.a Tempora's include building the
matrix and timing the schedule; SciPy is handed the finished matrix. Exits with 1 if an optimum
differs or is not certified.
"""
import math
import pathlib
import subprocess
import sys
import tempfile
import time

import numpy
from scipy.optimize import linear_sum_assignment


def scipy_run(costs):
    times = []
    while len(times) < 3 and sum(times) < 2:
        began = time.process_time()
        pairs = linear_sum_assignment(costs)
        times.append(time.process_time() - began)
    return min(times), costs[pairs].sum()


def main(program):
    all_right = True
    print(f"{'costs':<13}{'n':>5}{'Tempora':>9}{'SciPy':>9}{'faster':>8}{'target':>8}{'dual gap':>10}")
    with tempfile.TemporaryDirectory() as folder:
        for line in subprocess.check_output([program, folder], text=True).splitlines():
            name, n, seconds, optimum, gap = line.split()
            costs = numpy.fromfile(pathlib.Path(folder, f"{name}-{n}")).reshape(int(n), int(n))
            their_seconds, their_optimum = scipy_run(costs)
            ratio, target = their_seconds / float(seconds), 1.5 if name == "uniform" else 10
            right = math.isclose(float(optimum), their_optimum, rel_tol=1e-11) and float(gap) < 1e-11
            all_right = all_right and right
            remark = "  WRONG" if not right else "  MISSED" if ratio < target else ""
            print(f"{name:<13}{n:>5}{seconds:>9}{their_seconds:>9.4f}{ratio:>8.1f}{target:>8}{gap:>10}{remark}")
    return 0 if all_right else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
