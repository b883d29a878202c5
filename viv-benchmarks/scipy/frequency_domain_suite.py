"""The baseline of FrequencyDomainSuite: one banded complex solve, with the matrix already in LAPACK's layout."""
import numpy
from scipy.linalg.lapack import zgbsv

from beam import matrices


def benchmarks(arrays):
    stiffness, mass = matrices(arrays["riser"])
    omega = 1.8
    dynamic = (stiffness * (1 + 0.006j) + mass * (0.07j * omega - omega**2)).tocoo()
    band = numpy.zeros((10, dynamic.shape[0]), complex, order="F")
    band[6 + dynamic.row - dynamic.col, dynamic.col] = dynamic.data
    load = numpy.ones(dynamic.shape[0], complex)
    assert zgbsv(3, 3, band, load)[-1] == 0
    return {"zgbsv": lambda: zgbsv(3, 3, band, load)}
