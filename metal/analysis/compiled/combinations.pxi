# What the rules of one table make of states.

cdef enum:
    SLOT_BITS = 19  # the cache of pairs has a fixed size, and a pair that is pushed out is worked out again

cdef struct Way:  # of making a symbol from one or two others
    int rule
    int symbol
    int sons
    bint complete
    int program  # NONE until it is needed

cdef struct Partner:
    int left
    Range ways

cdef struct Result:
    double gain
    int state
    int how  # a rule or NONE; in a closure, a link

cdef struct Link:  # of a chain
    int rule
    int son
    int below

cdef struct Slot:
    uint64_t states  # plus one
    Range results


@cython.final
cdef class Combinations:
    cdef object table
    cdef States states
    cdef Machine machine
    cdef list rules
    cdef dict programs
    cdef readonly long long tested  # pairs of states
    cdef int symbols  # how many the vectors by symbol hold
    cdef vector[Way] ways
    cdef vector[Range] unary  # by symbol, the ways
    cdef vector[vector[Partner]] partners  # by right symbol
    cdef vector[vector[pair[int, int]]] followers  # by left symbol
    cdef vector[uint64_t] corners  # by symbol, a mask
    cdef vector[Result] results
    cdef vector[Link] links
    cdef vector[Range] closures  # by state
    cdef Slot* slots
    cdef vector[int] places  # by state, for the charts; see `Chart.offer`

    def __init__(self, table):
        self.table, self.states, self.programs = table, table.states, {}
        self.machine = Machine(table.inventory, table.states)
        self.rules = []
        self.slots = <Slot*>calloc(1 << SLOT_BITS, sizeof(Slot))
        if not self.slots:
            raise MemoryError

    def __dealloc__(self):
        free(self.slots)

    def memory(self):
        held = self.results.size() * sizeof(Result) + self.links.size() * sizeof(Link)
        return held + self.closures.size() * (sizeof(Range) + sizeof(int))

    def close(self, int state):
        self.fit()
        cdef Range closure = self.closure(self.states.check(state))
        cdef Result result
        found = []
        for index in range(closure.first, closure.stop):
            result = self.results[index]
            bit = <object>1 << self.states.states[result.state].symbol
            found.append((result.state, result.gain, bit, self.chain(result.how)))
        return found

    cdef int fit(self) except -1:
        """Read the table, if there are more symbols than when it was last read."""
        cdef int count = len(self.states.symbols), symbol
        cdef Range ways
        if count == self.symbols:
            return 0
        table, self.symbols = self.table, 0
        self.unary.assign(count, Range(0, 0))
        self.partners.assign(count, vector[Partner]())
        self.followers.assign(count, vector[pair[int, int]]())
        self.corners.clear()
        for symbol in range(count):
            self.unary[symbol] = self.add_ways([(rule, father, 1) for rule, father in table.unary.get(symbol, ())])
            for left, found in table.binary.get(symbol, {}).items():
                ways = self.add_ways(found)
                self.partners[symbol].push_back(Partner(left, ways))
            for father, right in table.followers.get(symbol, ()):
                self.followers[symbol].push_back(pair[int, int](father, right))
            append_bits(&self.corners, table.corners(symbol), count // 64 + 1)
        self.symbols = count
        return 0

    cdef Range add_ways(self, found) except *:
        cdef int first = <int>self.ways.size()
        for rule, symbol, sons in found:
            self.rules.append(rule)
            self.ways.push_back(Way(len(self.rules) - 1, symbol, sons, sons == len(rule.sons), NONE))
        return Range(first, <int>self.ways.size())

    cdef int apply(self, int number, int before, int last, Result* result) except -1:
        """Whether a way takes these values, and what it makes of them."""
        cdef Way way = self.ways[number]
        if way.program == NONE:
            key = self.rules[way.rule], way.sons
            if key not in self.programs:
                matcher = self.table.matcher(key[0])
                operation = matcher.whole() if way.complete else matcher.tests_up_to(way.sons)
                self.programs[key] = self.machine.load(Code(operation, way.sons))
            way.program = self.programs[key]
            self.ways[number] = way
        cdef const uint64_t* bits = self.machine.run(way.program, way.sons, before, last)
        if not bits:
            return False
        if way.complete:
            state = self.states.number(way.symbol, self.states.value(bits))
            result[0] = Result(self.machine.scores[0], state, way.rule)
        else:
            result[0] = Result(0.0, self.states.number(way.symbol, self.states.sequence(before, last)), NONE)
        return True

    cdef inline Range combine(self, int left, int right, Range ways) except *:
        cdef uint64_t key = both(left, right) + 1
        cdef Slot* slot = self.slots + (key * 0x9E3779B97F4A7C15ULL >> 64 - SLOT_BITS)
        cdef int first = <int>self.results.size(), way
        cdef Result result
        if slot.states != key:
            self.tested += 1
            for way in range(ways.first, ways.stop):
                if self.apply(way, self.states.states[left].value, self.states.states[right].value, &result):
                    self.results.push_back(result)
            slot[0] = Slot(key, Range(first, <int>self.results.size()))
        return slot.results

    cdef Range closure(self, int state) except *:
        """All that rules with one son make of a state."""
        if state >= <int>self.closures.size():
            self.closures.resize(self.states.states.size(), Range(NONE, NONE))
        if self.closures[state].first != NONE:
            return self.closures[state]
        cdef vector[Result] best, below, level
        cdef Result son, result
        cdef State known
        cdef int way, first
        cdef size_t place
        level.push_back(Result(0.0, state, NONE))
        for _ in range(<int>MAX_CHAIN):
            below.swap(level)
            level.clear()
            for son in below:
                known = self.states.states[son.state]
                for way in range(self.unary[known.symbol].first, self.unary[known.symbol].stop):
                    if not self.apply(way, 0, known.value, &result) or result.state == state:
                        continue
                    result.gain, place = son.gain + result.gain, 0
                    while place < best.size() and best[place].state != result.state:
                        place += 1
                    if place == best.size():
                        best.push_back(result)
                    elif not result.gain > best[place].gain:
                        continue
                    self.links.push_back(Link(result.how, son.state, son.how))
                    result.how = <int>self.links.size() - 1
                    best[place] = result
                    level.push_back(result)
        first = <int>self.results.size()
        self.results.insert(self.results.end(), best.begin(), best.end())
        self.closures[state] = Range(first, <int>self.results.size())
        return self.closures[state]

    cdef object chain(self, int number):
        if number == NONE:
            return None
        cdef Link link = self.links[number]
        return self.rules[link.rule], link.son, self.chain(link.below)
