"""Runs the instructions of the rules over one text's trees, for one target."""

from __future__ import annotations

from collections.abc import Callable, Collection

from metal._errors import Fault
from metal._lingware import Target
from metal._tree import Node
from metal.integration._discourse import Discourse
from metal.lexicons._target import HEAD_MARK
from metal.notation._features import Category
from metal.notation._model import Grammar, Instruction, Package, Rule, TransferRule
from metal.preferences._choosing import Chooser
from metal.preferences._cues import Cues
from metal.transfer._instructions import compile_instruction
from metal.transfer._lexical import EntryMatch, LexicalTransfer
from metal.transfer._phases import Module, Phase
from metal.transfer._trace import Tracer

Action = Callable[[Node, "Run"], bool]
_MAX_NESTED_ORO = 3  # on one and the same node


class Program:
    """The instructions for one target, each compiled when it is first needed."""

    def __init__(self, grammar: Grammar, target: Target, traced: bool = False, disabled: Collection[str] = ()) -> None:
        self.grammar = grammar
        self.target = target
        self.traced = traced
        self.cues = Cues(grammar)
        self.lexical = LexicalTransfer(grammar, target)
        self.compiled: dict[int, list[Action]] = {}  # by the identity of the package
        self.transfer_rules: dict[str, list[TransferRule]] = {}
        rules = [rule for rule in target.language.transfer_rules.values() if rule.name not in disabled]
        rules.sort(key=lambda rule: rule.order)
        for rule in rules:
            for root in () if rule.phase else rule.roots:
                self.transfer_rules.setdefault(root, []).append(rule)
        self.before = Phase(grammar, (rule for rule in rules if rule.phase == "before"))
        self.after = Phase(grammar, (rule for rule in rules if rule.phase == "after"))
        self.modules = [Module(name, target) for name in grammar.languages[grammar.source].setting("modules")]

    def compile(self, package: Package) -> list[Action]:
        self.compiled[id(package)] = [compile_instruction(instruction, self.traced) for instruction in package]
        return self.compiled[id(package)]


class Run:
    """`tracer` gets the events, if the program is traced."""

    def __init__(self, program: Program, discourse: Discourse | None = None, tracer: Tracer | None = None) -> None:
        self.program = program
        self.discourse = discourse or Discourse()
        self.inventory = program.grammar.inventory
        self.conventions = program.grammar.conventions
        self._tracer = tracer
        self._target = program.target
        self._package = program.target.language.package
        self.chooser = Chooser(program.cues, self._target.weights, self._target.subject_of, self._target.subjects)
        self.chooser.made = None if tracer is None else []
        self.glossary: list[str] = []  # the user's terms that were used
        self._reordering: list[tuple[Node, TransferRule]] = []
        self._released: list[Node] = []

    def _execute(self, package: Package, node: Node, rule: Rule | TransferRule, kind: str) -> None:
        actions = self.program.compiled.get(id(package)) or self.program.compile(package)
        if self._tracer is None:
            for action in actions:
                action(node, self)
        else:
            with self._tracer.package(kind, rule, node):
                for action in actions:
                    action(node, self)

    def observe(self, instruction: Instruction, action: Action, node: Node) -> bool:
        if self._tracer is None:
            return action(node, self)
        return self._tracer.instruction(instruction, node, lambda: action(node, self))

    def construct(self, node: Node, rule: Rule) -> None:
        self._execute(rule.building, node, rule, "construction")

    def integrate(self, node: Node) -> None:
        for son in node.sons[:]:
            if son.sons:
                self.integrate(son)
        if node.rule is not None and node.rule.integration:
            self._execute(node.rule.integration, node, node.rule, "integration")

    def transfer_tree(self, tree: Node) -> None:
        """Transfer, with the rewriting that goes before and after it."""
        program = self.program
        program.before.apply(tree, self._run_rule)
        for module in program.modules:
            for word in module.words(tree):
                if not word.phrase().silent and (matches := program.lexical.matches(word, module.name)):
                    self._rewrite(word, matches[0], matches)
        self.transfer(tree)
        while self._released:  # their new father's XFR may have been under way already
            if tree.contains(node := self._released.pop()):
                self.transfer(node)
        program.after.apply(tree, self._run_rule)

    def _run_rule(self, rule: TransferRule, node: Node) -> None:
        self._execute(rule.instructions, node, rule, "transfer-rule")

    def transfer(self, node: Node) -> bool:
        """Run the node's package, once. A word is looked up; a node with no package just has its sons transferred."""
        if not node.done:
            node.done = True
            rule = node.rule
            if node.lexeme is not None:
                self._transfer_word(node)
            elif rule is not None and self._package in rule.packages:
                self._execute(rule.packages[self._package], node, rule, "package")
            else:
                self.descend(node)
        return True

    def descend(self, node: Node) -> bool:
        if node.lexeme is not None:
            return self.transfer(node)
        for son in node.sons[:]:
            if not son.done:
                self.transfer(son)
        return True

    def _transfer_word(self, word: Node) -> None:
        matches = self.program.lexical.matches(word)
        if len(matches) > 1:
            chosen = self.chooser.entry(word, matches)
            self._show_choice(word)
            self._rewrite(word, chosen, matches)
        elif matches:
            self._rewrite(word, matches[0], matches)
        elif self._tracer is not None:
            self._tracer.no_entry(word)

    def prefers(self, name: str, node: Node) -> bool:
        preferred = self.chooser.prefers(name, node)
        self._show_choice(node)
        return preferred

    def _show_choice(self, node: Node) -> None:
        if self._tracer is not None and self.chooser.made:
            choice = self.chooser.made.pop()
            self._tracer.preference(node, choice.options[choice.taken], self.chooser.explained(choice))

    def _rewrite(self, word: Node, chosen: EntryMatch, matches: list[EntryMatch]) -> None:
        self.glossary += chosen.entry.glossary
        if self._tracer is None:
            self.program.lexical.rewrite(chosen.entry, word, chosen.binding, self)
        else:
            with self._tracer.entry(word, chosen.entry, [match.entry for match in matches]):
                self.program.lexical.rewrite(chosen.entry, word, chosen.binding, self)

    def reorder(self, node: Node) -> bool:
        """ORO: run the transfer grammar's rules for the node's category."""
        active = self._reordering
        if len(active) >= _MAX_NESTED_ORO:
            cycle = [rule for other, rule in active if other is node]
            if len(cycle) >= _MAX_NESTED_ORO or len(active) > 100:
                raise self._endless()
        outermost = not active
        for rule in self.program.transfer_rules.get(node.category.name, ()):
            active.append((node, rule))
            try:
                self._execute(rule.instructions, node, rule, "transfer-rule")
            except RecursionError:
                if outermost and len(active) > len({rule for _, rule in active}):
                    raise self._endless() from None
                raise
            active.pop()
        return True

    def _endless(self) -> Fault:
        """Names the rules that are running inside themselves."""
        running = [rule for _, rule in self._reordering]
        cycle = list(dict.fromkeys([rule for rule in running if running.count(rule) > 1] or running))
        return Fault(cycle[0].place, f"ORO never ends: {' -> '.join(rule.name for rule in (*cycle, cycle[0]))}")

    def say(self, word: Node, lemma: str, category: str = "") -> bool:
        """Make a leaf stand for a target word, with that word's features."""
        if word.sons:
            return False
        word.target = self._target.lexicon.word(lemma, category or word.category.name)
        word.bits = word.target.change.apply(word.bits)
        word.done = True
        return True

    def release(self, host: Node, nodes: list[Node]) -> None:
        """Move nodes out of a phrase that is about to go, to stand after it."""
        if nodes and host.father is not None:
            for node in nodes:
                node.detach()
            host.replace_with([host, *nodes])
            self._released += nodes

    def new_word(self, category: Category, lemma: str) -> Node:
        word = Node(category, category.bit)
        self.say(word, lemma)
        return word

    def detach(self, word: Node, category: Category) -> bool:
        """Cut a target lemma after its head word, and make the rest a leaf of its own."""
        target, father = word.target, word.father
        if target is None or father is None or target.heads[-1] + 1 == len(target.words):
            return False
        cut = target.heads[-1] + 1
        word.target = self._target.lexicon.word(" ".join(target.words[:cut]), target.category)
        rest = self.new_word(category, " ".join(target.words[cut:]))
        rest.father, rest.start, rest.end = father, word.start, word.end
        father.sons.insert(father.sons.index(word) + 1, rest)
        return True

    def derive(self, word: Node, category: Category) -> bool:
        """Make the present form of a target word a lemma of the category, with that lemma's features and forms."""
        target, lexicon = word.target, self._target.lexicon
        if target is None:
            return False
        words = list(target.words)
        for index in target.heads:
            words[index] = HEAD_MARK + lexicon.form(words[index], target.category, word.bits)[0]
        return bool(target.lemma) and self.say(word, " ".join(words), category.name)

    def respell(self, word: Node, spelling: str) -> bool:
        rewrites = self._target.language.spellings.get(spelling, ())
        if word.target is not None:
            text = self._target.lexicon.inflect(word.target, word.bits)
        else:
            text = word.lexeme.text if word.lexeme else ""
        for rewrite in rewrites:
            text = rewrite.apply(text)
        if word.target is not None:
            word.target = self._target.lexicon.word(text, self.conventions.word.name)
        elif word.lexeme is not None:
            word.lexeme = word.lexeme._replace(text=text)
        return word.is_leaf
