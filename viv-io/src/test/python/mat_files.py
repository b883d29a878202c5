"""Writes the MAT files that the tests read: python3 viv-io/src/test/python/mat_files.py"""
import pathlib

import numpy as np
from scipy.io import savemat

folder = pathlib.Path(__file__).parents[1] / "resources/org/vivkit/io"
variables = {
    "run": {
        "time": 739282.0 + np.arange(5) / 86400,  # 31 January 2024, 1 Hz
        "acc": np.array([[1, 2, 3, 4, 5], [10, 20, np.nan, 40, 50]], dtype="f4").T,
        "cube": np.arange(30, dtype="i2").reshape(2, 5, 3),
        "z": np.array([7.0, 9.0]),
        "note": "text",
        "units": {"acc": "g"},
    }
}
savemat(folder / "plain.mat", variables)
savemat(folder / "packed.mat", variables, do_compression=True)

time, force = np.arange(4) / 10, np.array([1.0, 3, 2, 4])
rows = np.array(list(zip(time, force)), dtype=[("time", "O"), ("force", "O")])
stamps = ["2024-01-31 00:00:00.%d" % i for i in range(4)]
savemat(folder / "structs.mat", {
    "a": {"time": time, "force": force, "unit": "kN", "gain": 2.0},
    "b": {"time": time, "count": np.array([0, 1, 2**63, 2**64 - 1], dtype="u8")},
    "late": {"time": time + 1, "force": force},
    "rows": rows,
    "cells": {"Timestamp": np.array(stamps, dtype="O"), "force": force},
    "chars": {"Time_UTC": np.array(stamps), "force": force},
}, do_compression=True)
