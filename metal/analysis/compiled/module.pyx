# cython: language_level=3, boundscheck=False, wraparound=False, auto_pickle=False
"""The inner parser in Cython. It becomes `metal.analysis._compiled`, and stands in for `_states.py` and `_chart.py`.

Indexes are not checked, except where they come from Python. Whatever calls Python may raise, so a result is
recorded only once it is complete. An object must not be used by two threads at once.
"""

cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libc.stdlib cimport calloc, free
from libc.string cimport memcmp, memcpy, memset
from libcpp.algorithm cimport stable_sort
from libcpp.unordered_map cimport unordered_map
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from metal.analysis._as_code import Code
from metal.analysis._edges import CROWDED, MAX_CHAIN, MAX_WIDTH, NARROW, WIDE

cdef extern from *:
    const uint32_t SOURCES_CHECKSUM  # given by the build

CHECKSUM = SOURCES_CHECKSUM

cdef enum:
    NONE = -1  # as an index

cdef struct Range:
    int first
    int stop


cdef int append_bits(vector[uint64_t]* words, object bits, int size) except -1:
    """Add an integer of Python, which may be negative, as so many words with the lowest first."""
    cdef bytes data = (bits & (<object>1 << 64 * size) - 1).to_bytes(8 * size, "little")
    cdef const unsigned char* byte = data
    cdef int index
    for index in range(8 * size):
        if index % 8 == 0:
            words.push_back(0)
        words[0][words.size() - 1] |= <uint64_t>byte[index] << 8 * (index % 8)
    return 0


cdef object integer_of(const uint64_t* words, int size):
    cdef bytearray data = bytearray(8 * size)
    cdef unsigned char* byte = data
    cdef int index
    for index in range(8 * size):
        byte[index] = <unsigned char>(words[index // 8] >> 8 * (index % 8))
    return int.from_bytes(data, "little")


cdef inline bint has_bit(const uint64_t* words, int bit) noexcept:
    return words[bit >> 6] >> (bit & 63) & 1


cdef inline uint64_t both(int one, int other) noexcept:
    return <uint64_t><uint32_t>one << 32 | <uint32_t>other


include "states.pxi"
include "machine.pxi"
include "combinations.pxi"
include "chart.pxi"
