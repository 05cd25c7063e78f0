"""Times SciPy's linear_sum_assignment on a matrix of big-endian doubles.

Usage: scipy_matching.py FILE ROWS. Prints the least total, then the p50 and p99 in microseconds.
"""

import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

SECONDS = 3


def main(path: str, rows: int) -> None:
    weights = numpy.fromfile(path, dtype=">f8").astype(float).reshape(rows, -1)
    total = weights[linear_sum_assignment(weights)].sum()
    samples = []
    end = time.perf_counter() + SECONDS
    while (start := time.perf_counter()) < end:
        linear_sum_assignment(weights)
        samples.append(time.perf_counter() - start)
    print(total, *numpy.percentile(samples, [50, 99]) * 1e6)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
