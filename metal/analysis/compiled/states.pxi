# States as small numbers. A value is the number of some bits or, if negative, of a value and one more son's.


cdef struct State:
    int symbol
    int value


class _Bits(dict):
    def __init__(self, states):
        self._states = states

    def __missing__(self, state):
        self[state] = (<States>self._states).bits_of(state)
        return self[state]


@cython.final
cdef class States:
    cdef readonly dict symbols
    cdef readonly list symbol
    cdef int size  # words in one value
    cdef vector[State] states
    cdef vector[uint64_t] words
    cdef vector[pair[int, int]] sequences
    cdef unordered_map[uint64_t, int] value_by_hash, sequence_numbers, state_numbers

    def __init__(self, inventory):
        self.symbols, self.symbol = {}, []
        self.size = inventory.width // 64 + 1

    @property
    def bits(self):
        """Whoever keeps this mapping converts each state only once."""
        return _Bits(self)

    def symbol_named(self, name):
        return self.symbols.setdefault(name, len(self.symbols))

    def state(self, int symbol, bits):
        cdef vector[uint64_t] words
        if not 0 <= symbol < len(self.symbols):
            raise IndexError(symbol)
        append_bits(&words, bits, self.size)
        return self.number(symbol, self.value(words.data()))

    def memory(self):
        return 8 * self.words.size() + 56 * (self.states.size() + self.value_by_hash.size() + self.sequences.size())

    cdef int check(self, int state) except -1:
        if not 0 <= state < <int>self.states.size():
            raise IndexError(state)
        return state

    cdef int number(self, int symbol, int value) except -1:
        cdef int* known = &self.state_numbers[both(symbol, value)]  # one more than the number
        if not known[0]:
            self.states.push_back(State(symbol, value))
            self.symbol.append(symbol)
            known[0] = <int>self.states.size()
        return known[0] - 1

    cdef int value(self, const uint64_t* words) except -1:
        cdef uint64_t key = 0
        cdef int index
        cdef int* known
        for index in range(self.size):
            key = (key ^ key >> 29 ^ words[index]) * 0x9E3779B97F4A7C15ULL
        while True:
            known = &self.value_by_hash[key]
            if not known[0]:
                for index in range(self.size):
                    self.words.push_back(words[index])
                known[0] = <int>(self.words.size() // self.size)
            if not memcmp(self.words_of(known[0] - 1), words, 8 * self.size):
                return known[0] - 1
            key += 1

    cdef int sequence(self, int before, int last) except 0:
        cdef int* known = &self.sequence_numbers[both(before, last)]
        if not known[0]:
            self.sequences.push_back(pair[int, int](before, last))
            known[0] = -<int>self.sequences.size()
        return known[0]

    cdef inline const uint64_t* words_of(self, int value) noexcept:
        return self.words.data() + <size_t>value * self.size

    cdef object bits_of(self, int state):
        cdef int value = self.states[self.check(state)].value
        later = ()
        while value < 0:
            later = (integer_of(self.words_of(self.sequences[~value].second), self.size), *later)
            value = self.sequences[~value].first
        first = integer_of(self.words_of(value), self.size)
        return (first, *later) if later else first
