# Runs the steps that `_as_code.py` writes for a rule's TEST and CONSTR.

cdef enum Kind:
    UNLESS, JUMP, AND, OR, SPREAD, COPY, COPY_SCORE, SCORE, WEIGH

_KINDS = ["unless", "jump", "&", "|", "spread", "copy", "copy score", "score", "weigh"]

cdef struct Step:
    Kind kind
    int goal  # a register, or the step to jump to
    int one
    int other

cdef struct Weight:
    int bit
    double amount

cdef struct Program:
    Range steps
    int registers  # where they begin in the memory


@cython.final
cdef class Machine:
    cdef object inventory
    cdef States states
    cdef int size
    cdef Range joint  # the words of a value that hold the agreement field
    cdef dict spreads  # the groups for some dimensions
    cdef vector[Range] groups
    cdef vector[uint64_t] group_words, memory, result
    cdef vector[Program] programs
    cdef vector[Step] steps
    cdef vector[Weight] weights
    cdef vector[double] scores

    def __init__(self, inventory, States states):
        self.inventory, self.states, self.size, self.spreads = inventory, states, states.size, {}
        lowest = (inventory.joint & -inventory.joint).bit_length()
        self.joint = Range(max(lowest - 1, 0) // 64, inventory.joint.bit_length() // 64 + 1)
        self.result.resize(self.size)

    cdef int load(self, code) except -1:
        cdef Program program = Program(Range(<int>self.steps.size(), 0), <int>self.memory.size())
        cdef Step step
        for bits in code.registers:
            append_bits(&self.memory, bits, self.size)
        self.scores.resize(max(self.scores.size(), code.scores))
        for name, goal, one, other in code.steps:
            step.kind = _KINDS.index(name)
            if step.kind == SCORE:
                goal, one = 0, [(0, goal)]
            if step.kind in (SCORE, WEIGH):
                step.one = <int>self.weights.size()
                for bit, amount in one:
                    self.weights.push_back(Weight(bit, amount))
                step.goal, step.other = goal, <int>self.weights.size()
            else:
                step.goal, step.one, step.other = goal, one, self.spread(other) if step.kind == SPREAD else other
            self.steps.push_back(step)
        program.steps.stop = <int>self.steps.size()
        self.programs.push_back(program)
        return <int>self.programs.size() - 1

    cdef int spread(self, dimensions) except -1:
        cdef int first = <int>self.group_words.size()
        if dimensions not in self.spreads:
            for group in self.inventory.spreader(dimensions).groups:
                append_bits(&self.group_words, group >> 64 * self.joint.first, self.joint.stop - self.joint.first)
            self.groups.push_back(Range(first, <int>self.group_words.size()))
            self.spreads[dimensions] = self.groups.size() - 1
        return self.spreads[dimensions]

    cdef const uint64_t* run(self, int number, int count, int value, int last) noexcept:
        """The father's bits if the program holds, and the score is then `scores[0]`.

        Of `count` sons, `last` has the value of the last and `value` those of the others.
        """
        cdef Program program = self.programs[number]
        cdef uint64_t* registers = self.memory.data() + program.registers
        cdef int size = self.size, at = program.steps.first, index
        cdef Step step
        cdef uint64_t* goal
        cdef uint64_t* one
        cdef uint64_t* other
        cdef uint64_t common
        cdef double total
        memset(registers, 0, 8 * size)
        for index in range(count, 0, -1):
            memcpy(registers + index * size, self.states.words_of(last), 8 * size)
            last = value
            if value < 0:
                value, last = self.states.sequences[~value].first, self.states.sequences[~value].second
        self.scores[0] = 0.0
        while at < program.steps.stop:
            step = self.steps[at]
            at += 1
            if step.kind == UNLESS or step.kind == JUMP:
                common = 0
                if step.kind == UNLESS:
                    one, other = registers + step.one * size, registers + step.other * size
                    for index in range(size):
                        common |= one[index] & other[index]
                if not common:
                    if step.goal < 0:
                        return NULL
                    at = program.steps.first + step.goal
                continue
            goal = registers + step.goal * size
            if step.kind == AND:
                one, other = registers + step.one * size, registers + step.other * size
                for index in range(size):
                    goal[index] = one[index] & other[index]
            elif step.kind == OR:
                one, other = registers + step.one * size, registers + step.other * size
                for index in range(size):
                    goal[index] = one[index] | other[index]
            elif step.kind == SPREAD:
                self.run_spread(goal, registers + step.one * size, self.groups[step.other])
            elif step.kind == COPY:
                memcpy(goal, registers + step.one * size, 8 * size)
            elif step.kind == COPY_SCORE:
                self.scores[step.goal] = self.scores[step.one]
            else:
                total = 0.0
                for index in range(step.one, step.other):
                    if step.kind == SCORE or has_bit(goal, self.weights[index].bit):
                        total += self.weights[index].amount
                self.scores[0] += total
        return registers

    cdef void run_spread(self, uint64_t* goal, const uint64_t* bits, Range groups) noexcept:
        cdef int width = self.joint.stop - self.joint.first, index
        cdef uint64_t* result = self.result.data() + self.joint.first
        cdef const uint64_t* group = self.group_words.data() + groups.first
        cdef uint64_t common
        bits += self.joint.first
        memset(result, 0, 8 * width)
        while group < self.group_words.data() + groups.stop:
            common = 0
            for index in range(width):
                common |= group[index] & bits[index]
            if common:
                for index in range(width):
                    result[index] |= group[index]
            group += width
        memcpy(goal, self.result.data(), 8 * self.size)
