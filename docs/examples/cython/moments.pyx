# cython: language_level=3
from libc.math cimport exp

from barnesg cimport barnesg_clogbarnesg_array, barnesg_complex, barnesg_logbarnesg_diff2


def unitary_moment(double n, double k):
    """The mean of |det(1 - U)|^(2k) over the n by n unitary matrices U."""
    cdef double result
    with nogil:
        result = exp(barnesg_logbarnesg_diff2(n + 1, k, k) - barnesg_logbarnesg_diff2(1, k, k))
    return result


def logbarnesg_in_place(double complex[::1] z):
    """Replace each element by ln G of it."""
    cdef barnesg_complex *data
    if z.shape[0]:
        data = <barnesg_complex *> &z[0]
        with nogil:
            barnesg_clogbarnesg_array(data, data, z.shape[0])
