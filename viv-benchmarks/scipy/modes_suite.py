"""The baseline of ModesSuite. It first checks that both sides solve the same problem."""
import numpy
from scipy.sparse.linalg import eigsh

from beam import matrices


def benchmarks(arrays):
    stiffness, mass = matrices(arrays["riser"])

    def modes():
        return eigsh(stiffness, k=100, M=mass, sigma=0)

    frequencies = numpy.sqrt(numpy.sort(modes()[0])) / (2 * numpy.pi)
    difference = numpy.abs(frequencies / arrays["frequencies"] - 1).max()
    print(f"The 100 frequencies differ from vivkit's by at most {difference:.1e}")
    assert difference < 1e-5
    return {"eigsh": modes}
