"""The stiffness and mass of a pinned, uniform riser, from the textbook matrices of the cubic beam element."""
import numpy
from scipy import sparse


def matrices(properties):
    elements, length, rigidity, mass, bottom_tension, top_tension = properties
    n = int(elements)
    h = length / n
    scale = numpy.outer([1, h, 1, h], [1, h, 1, h])
    bending = numpy.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * rigidity / h**3
    inertia = numpy.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * mass * h / 420
    lower = numpy.array([[36, 0, -36, 6], [0, 6, 0, -1], [-36, 0, 36, -6], [6, -1, -6, 2]]) / (60 * h)
    upper = numpy.array([[36, 6, -36, 0], [6, 2, -6, -1], [-36, -6, 36, 0], [0, -1, 0, 6]]) / (60 * h)
    tension = numpy.linspace(bottom_tension, top_tension, n + 1)[:, None, None]
    unknowns = 2 * numpy.arange(n)[:, None] + numpy.arange(4)
    places = (numpy.repeat(unknowns, 4, axis=1).ravel(), numpy.tile(unknowns, 4).ravel())
    free = numpy.delete(numpy.arange(2 * n + 2), [0, 2 * n])

    def assemble(blocks):
        values = numpy.broadcast_to(blocks * scale, (n, 4, 4)).ravel()
        return sparse.csc_matrix((values, places))[free][:, free]

    return assemble(bending + lower * tension[:-1] + upper * tension[1:]), assemble(inertia)
