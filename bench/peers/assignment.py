"""Times a Python solver on a square matrix of costs: assignment.py scipy|lapjv FILE SIZE RUNS ENOUGH_MS.

FILE holds the costs as doubles, row by row. Prints the total cost and each run's milliseconds as JSON,
or null if the solver is not installed.
"""

import json
import sys
import time


def load_solver(name):
    if name == "scipy":
        from scipy.optimize import linear_sum_assignment

        return lambda costs: linear_sum_assignment(costs)[1]
    from lap import lapjv

    return lambda costs: lapjv(costs)[1]


def measure(name, path, size, runs, enough):
    try:
        import numpy

        solve = load_solver(name)
    except ImportError:
        return None
    costs = numpy.fromfile(path).reshape(size, size)
    times = []
    while len(times) < runs and sum(times) < enough:
        began = time.process_time()
        columns = solve(costs)
        times.append(1000 * (time.process_time() - began))
    return {"cost": costs[numpy.arange(size), columns].sum(), "times": times}


print(json.dumps(measure(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))))
