# The chart of `_chart.py`. An edge is an index here, and becomes a tuple only when Python asks for it.

cdef enum:
    CHAINED = -1  # as the left son: `how` is a link
    WORD = -2  # as the left son: `how` is an index into the vertex's words

cdef struct Edge:
    double score
    int state
    int start
    int end
    int how
    int left
    int right
    int next  # in its group

cdef struct Cell:
    int start
    Range edges  # in `members`

cdef struct Group:  # the edges of one state that end at one vertex, and that something may follow
    int state
    int first
    int last
    int next  # of the same symbol

cdef struct Join:
    double gain
    int state
    int rule
    int lefts  # the first edge of a group

cdef struct Sizes:
    size_t edges
    size_t members


cdef cppclass Vertex:
    vector[Cell] cells
    vector[uint64_t] allowed
    vector[Group] groups
    vector[int] first_group  # by symbol
    vector[Join] joins
    unordered_map[int, Range] joins_of  # by the state that begins here
    Sizes sizes  # of the chart, with this vertex


@cython.final
cdef class Chart:
    cdef readonly object table
    cdef public int width
    cdef Combinations combinations
    cdef States states
    cdef int symbols, size  # and the words in a mask of them
    cdef double beam
    cdef int most, crowded
    cdef vector[uint64_t] anywhere
    cdef vector[Vertex] vertices
    cdef vector[Edge] all
    cdef list made  # for each edge its tuple, or None
    cdef vector[int] members
    cdef vector[vector[Edge]] offered  # by start, for the vertex in the making
    cdef vector[Edge] cell, other_cell
    cdef vector[pair[double, int]] ranking
    cdef vector[double] floors  # by symbol
    cdef vector[int] counts

    def __init__(self, table, wanted, anywhere=0):
        self.table, self.combinations, self.states, self.width = table, table.combinations, table.states, MAX_WIDTH
        self.combinations.fit()
        self.symbols = self.combinations.symbols
        self.size = self.symbols // 64 + 1
        self.beam, self.most = WIDE if anywhere else NARROW
        self.crowded, self.made = CROWDED, []
        self.floors.resize(self.symbols)
        self.counts.resize(self.symbols)
        append_bits(&self.anywhere, anywhere, self.size)
        self.vertices.resize(1)
        self.vertices[0].sizes = Sizes(0, 0)
        append_bits(&self.vertices[0].allowed, wanted | anywhere, self.size)

    def extend(self, words):
        cdef int end = <int>self.vertices.size(), start, index
        cdef int earliest = max(0, end - self.width)
        cdef list given = list(words)
        cdef vector[int] starts  # in the order in which they got their first edge
        cdef vector[Range] finished = vector[Range](end, Range(0, 0))
        self.roll_back(end - 1)  # which clears what an exception may have left
        self.offered.resize(end)
        for start in range(end):
            self.offered[start].clear()
        for index, word in enumerate(given):
            start = word[2]
            if not 0 <= start < end or self.symbol(self.states.check(word[1])) >= self.symbols:
                raise ValueError(word)
            if self.offered[start].empty():
                starts.push_back(start)
            self.offered[start].push_back(Edge(word[0], word[1], start, end, index, WORD, NONE, NONE))
            earliest = min(earliest, start)
        for start in range(end - 1, earliest - 1, -1):
            if not self.offered[start].empty():
                finished[start] = self.finish(start, given)
                for index in range(finished[start].first, finished[start].stop):
                    self.join(self.members[index], earliest, &starts)
        self.add_vertex(&starts, &finished)

    cdef inline int symbol(self, int state) noexcept:
        return self.states.states[state].symbol

    cdef int join(self, int number, int earliest, vector[int]* starts) except -1:
        cdef Edge right = self.all[number]
        cdef Range joins = self.partners(right.start, right.state)
        cdef int index, left, begin
        cdef Join join
        for index in range(joins.first, joins.stop):
            join = self.vertices[right.start].joins[index]
            left = join.lefts
            while left != NONE:
                begin = self.all[left].start
                if begin >= earliest:
                    if self.offered[begin].empty():
                        starts.push_back(begin)
                    self.offered[begin].push_back(Edge(
                        self.all[left].score + (join.gain + right.score),
                        join.state, begin, right.end, join.rule, left, number, NONE,
                    ))
                left = self.all[left].next
        return 0

    cdef Range partners(self, int start, int state) except *:
        """What a state makes with the edges that end where it begins."""
        cdef Vertex* vertex = &self.vertices[start]
        cdef Range found = Range(<int>vertex.joins.size(), 0), results
        cdef Partner partner
        cdef Result result
        cdef int group, index
        if vertex.groups.empty():
            return Range(0, 0)
        if vertex.joins_of.count(state):
            return vertex.joins_of[state]
        for partner in self.combinations.partners[self.symbol(state)]:
            group = vertex.first_group[partner.left]
            while group != NONE:
                results = self.combinations.combine(vertex.groups[group].state, state, partner.ways)
                for index in range(results.first, results.stop):
                    result = self.combinations.results[index]
                    vertex.joins.push_back(Join(result.gain, result.state, result.how, vertex.groups[group].first))
                group = vertex.groups[group].next
        found.stop = <int>vertex.joins.size()
        vertex.joins_of[state] = found
        return found

    cdef inline int* place_of(self, int state) except NULL:
        """Where the state is in the list at hand. That is never cleared, so the caller must check it."""
        if state >= <int>self.combinations.places.size():
            self.combinations.places.resize(2 * self.states.states.size())
        return &self.combinations.places[state]

    cdef inline int offer(self, Edge edge) except -1:
        """Put an edge into the cell, unless one of its state is as good."""
        cdef int* place = self.place_of(edge.state)
        if place[0] >= <int>self.cell.size() or self.cell[place[0]].state != edge.state:
            place[0] = <int>self.cell.size()
            self.cell.push_back(edge)
        elif edge.score > self.cell[place[0]].score:
            self.cell[place[0]] = edge
        return 0

    cdef int keep(self, Edge edge, list words) except -1:
        self.made.append(words[edge.how] if edge.left == WORD else None)
        edge.next = NONE
        self.all.push_back(edge)
        return <int>self.all.size() - 1

    cdef Range finish(self, int start, list words) except *:
        """The edges that are of use, with what rules of one son make of them.

        In `cell`, the `next` of an edge that is kept already is its index.
        """
        cdef const uint64_t* allowed = self.vertices[start].allowed.data()
        cdef Edge edge
        cdef Result result
        cdef Range closure
        cdef int count, index, number, first = <int>self.all.size()
        self.cell.clear()
        for edge in self.offered[start]:
            if has_bit(allowed, self.symbol(edge.state)):
                self.offer(edge)
        if <int>self.cell.size() > self.crowded:
            self.prune()
        count = <int>self.cell.size()
        for index in range(count):
            self.cell[index].next = self.keep(self.cell[index], words)
            self.place_of(self.cell[index].state)[0] = index
        for number in range(first, first + count):
            edge = self.all[number]
            closure = self.combinations.closure(edge.state)
            for index in range(closure.first, closure.stop):
                result = self.combinations.results[index]
                if has_bit(allowed, self.symbol(result.state)):
                    self.offer(
                        Edge(edge.score + result.gain, result.state, start, edge.end, result.how, CHAINED, number, NONE)
                    )
        if <int>self.cell.size() > count + self.crowded:
            self.prune()
        first = <int>self.members.size()
        for edge in self.cell:
            self.members.push_back(self.keep(edge, words) if edge.next == NONE else edge.next)
        return Range(first, <int>self.members.size())

    cdef int prune(self) except -1:
        cdef int index, symbol
        cdef Edge edge
        self.cell.swap(self.other_cell)
        self.cell.clear()
        self.ranking.clear()
        for index in range(<int>self.other_cell.size()):
            self.ranking.push_back(pair[double, int](-self.other_cell[index].score, index))
            self.counts[self.symbol(self.other_cell[index].state)] = 0
        stable_sort(self.ranking.begin(), self.ranking.end())
        for index in range(<int>self.ranking.size()):
            edge = self.other_cell[self.ranking[index].second]
            symbol = self.symbol(edge.state)
            if not self.counts[symbol]:
                self.floors[symbol] = edge.score - self.beam
            elif edge.score < self.floors[symbol] or self.counts[symbol] >= self.most:
                continue
            self.counts[symbol] += 1
            self.cell.push_back(edge)
        return 0

    cdef int add_vertex(self, vector[int]* starts, vector[Range]* finished) except -1:
        """Group the new edges that something may follow, and note what that may be."""
        cdef int end = <int>self.vertices.size(), start, index, number, symbol, word
        cdef vector[int] last_group = vector[int](self.symbols, <int>NONE)
        cdef vector[char] predicted = vector[char](self.symbols, <char>0)
        cdef int stride = self.combinations.symbols // 64 + 1
        cdef pair[int, int] follower
        cdef bint followed
        self.vertices.resize(end + 1)
        cdef Vertex* vertex = &self.vertices[end]
        vertex.sizes = Sizes(self.all.size(), self.members.size())
        vertex.allowed = self.anywhere
        vertex.first_group = last_group
        for start in starts[0]:
            vertex.cells.push_back(Cell(start, finished[0][start]))
        for index in range(<int>self.vertices[end - 1].sizes.members, <int>self.members.size()):
            number = self.members[index]
            symbol, followed = self.symbol(self.all[number].state), False
            for follower in self.combinations.followers[symbol]:
                if has_bit(self.vertices[self.all[number].start].allowed.data(), follower.first):
                    predicted[follower.second] = followed = True
            if followed:
                self.group(vertex, number, &last_group[symbol])
        for symbol in range(self.symbols):
            for word in range(self.size if predicted[symbol] else 0):
                vertex.allowed[word] |= self.combinations.corners[symbol * stride + word]
        return 0

    cdef int group(self, Vertex* vertex, int number, int* last) except -1:
        cdef int state = self.all[number].state
        cdef int* place = self.place_of(state)
        if place[0] < <int>vertex.groups.size() and vertex.groups[place[0]].state == state:
            self.all[vertex.groups[place[0]].last].next = number
            vertex.groups[place[0]].last = number
            return 0
        place[0] = <int>vertex.groups.size()
        vertex.groups.push_back(Group(state, number, number, NONE))
        if last[0] == NONE:
            vertex.first_group[self.symbol(state)] = place[0]
        else:
            vertex.groups[last[0]].next = place[0]
        last[0] = place[0]
        return 0

    @property
    def last(self):
        return self.vertices.size() - 1

    def roll_back(self, int vertex):
        self.vertices.resize(min(max(vertex, 0) + 1, <int>self.vertices.size()))
        self.all.resize(self.vertices.back().sizes.edges)
        self.members.resize(self.vertices.back().sizes.members)
        del self.made[self.all.size() :]

    def restrict(self, symbols):
        cdef uint64_t* allowed = self.vertex(self.last).allowed.data()
        cdef vector[uint64_t] mask
        append_bits(&mask, symbols, self.size)
        for word in range(self.size):
            allowed[word] &= mask[word]

    cdef Vertex* vertex(self, int end) except NULL:
        if not 0 <= end < <int>self.vertices.size():
            raise IndexError(end)
        return &self.vertices[end]

    cdef object edge(self, int number):
        if self.made[number] is None:
            self.made[number] = self.tuple_of(self.all[number])
        return self.made[number]

    cdef tuple tuple_of(self, Edge edge):
        if edge.left == CHAINED:
            how, left = self.combinations.chain(edge.how), None
        else:
            how, left = None if edge.how == NONE else self.combinations.rules[edge.how], self.edge(edge.left)
        return edge.score, edge.state, edge.start, edge.end, how, left, self.edge(edge.right)

    cdef list found(self, int end, int start, int symbol):
        """The edges that end at a vertex. NONE stands for any start, or any symbol."""
        cdef Cell cell
        cdef int index
        edges = []
        for cell in self.vertex(end).cells:
            for index in range(cell.edges.first, cell.edges.stop if start in (NONE, cell.start) else 0):
                if symbol in (NONE, self.symbol(self.all[self.members[index]].state)):
                    edges.append(self.edge(self.members[index]))
        return edges

    def cells(self, int end):
        cells = {cell.start: {} for cell in self.vertex(end).cells}
        for edge in self.found(end, NONE, NONE):
            cells[edge[2]][edge[1]] = edge
        return cells

    def count(self, int end):
        return self.vertex(end).sizes.members - self.vertices[max(end - 1, 0)].sizes.members

    def edges(self, int end, int symbol):
        return self.found(end, NONE, symbol)

    def whole(self):
        return self.found(self.last, 0, NONE)

    def spanning(self, int symbol):
        return sorted(self.found(self.last, 0, symbol), key=lambda edge: -edge[0])

    def makings(self, made):
        cdef Cell cell
        cdef int wanted = made[1], start = made[2], end = made[3], index
        cdef vector[Edge] makings
        for cell in self.vertex(end).cells:
            for index in range(cell.edges.first, cell.edges.stop if cell.start >= start else 0):
                self.add_makings(&makings, self.members[index], wanted, start)
        return [self.tuple_of(makings[index]) for index in range(<int>makings.size())]

    cdef int add_makings(self, vector[Edge]* makings, int number, int wanted, int start) except -1:
        cdef Edge right = self.all[number]
        cdef Range found
        cdef Result result
        cdef Join join
        cdef int index, left
        cdef double score
        if right.start > start:
            found = self.partners(right.start, right.state)
            for index in range(found.first, found.stop):
                join = self.vertices[right.start].joins[index]
                left = join.lefts if join.state == wanted else NONE
                while left != NONE:
                    if self.all[left].start == start:
                        score = self.all[left].score + (join.gain + right.score)
                        makings.push_back(Edge(score, wanted, start, right.end, join.rule, left, number, NONE))
                    left = self.all[left].next
        elif right.left != CHAINED and not (right.left == WORD and type(self.made[number][4]) is tuple):
            found = self.combinations.closure(right.state)
            for index in range(found.first, found.stop):
                result = self.combinations.results[index]
                if result.state == wanted:
                    score = right.score + result.gain
                    makings.push_back(Edge(score, wanted, start, right.end, result.how, CHAINED, number, NONE))
        return 0
