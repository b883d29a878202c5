"""The baseline of TimeDomainSuite: the back-substitutions of both planes, with the matrix already factored."""

import numpy
from scipy.linalg.lapack import dpbtrf, dpbtrs

from beam import matrices


def benchmarks(arrays):
    stiffness, mass = matrices(arrays["riser"])
    dynamic = (stiffness + 1000 * mass).tocoo()
    upper = dynamic.row <= dynamic.col
    # The two supports stay in as unknowns, as they do in vivkit. LAPACK is faster on the upper triangle.
    band = numpy.zeros((4, dynamic.shape[0] + 2), order="F")
    band[3] = 1
    band[3 + dynamic.row[upper] - dynamic.col[upper], 1 + dynamic.col[upper]] = dynamic.data[upper]
    factors, status = dpbtrf(band)
    assert status == 0
    loads = numpy.ones((band.shape[1], 2), order="F")
    return {"dpbtrs": lambda: dpbtrs(factors, loads)}
