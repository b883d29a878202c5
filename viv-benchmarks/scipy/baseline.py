"""Times one suite's SciPy calls: baseline.py SCRIPT FOLDER.

SCRIPT defines benchmarks(arrays), which returns functions without arguments by name. FOLDER holds the arrays as
little-endian doubles in NAME.f64, and gets times.tsv with the median seconds per call.
"""
import os
import runpy
import statistics
import sys
import time
from pathlib import Path

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"

import numpy
import scipy

WARM_UPS = 2
ROUNDS = 5
ROUND_SECONDS = 0.5


def seconds_per_call(function):
    start = time.perf_counter()
    calls = 0
    while time.perf_counter() - start < ROUND_SECONDS:
        function()
        calls += 1
    return (time.perf_counter() - start) / calls


def main(script, folder):
    print(f"SciPy {scipy.__version__}, NumPy {numpy.__version__}", flush=True)
    arrays = {file.stem: numpy.fromfile(file, "<f8") for file in folder.glob("*.f64")}
    with open(folder / "times.tsv", "w") as out:
        for name, function in runpy.run_path(script)["benchmarks"](arrays).items():
            rounds = [seconds_per_call(function) for _ in range(WARM_UPS + ROUNDS)]
            print(name, statistics.median(rounds[WARM_UPS:]), sep="\t", file=out)


main(sys.argv[1], Path(sys.argv[2]))
