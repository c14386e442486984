"""The script that a coordinator might write: read a CSV, clone the seats, and solve plain Borda with SciPy."""
import csv
import sys

import numpy as np
from scipy.optimize import linear_sum_assignment

with open(sys.argv[1], newline="") as file:
    header, *rows = csv.reader(file)
ratings = np.array([row[1:] for row in rows], dtype=float)
ranks = (-ratings).argsort(axis=1).argsort(axis=1)
seats = -(-len(rows) // ratings.shape[1])
for person, seat in zip(*linear_sum_assignment(np.repeat(ranks, seats, axis=1))):
    print(rows[person][0], header[1 + seat // seats])
