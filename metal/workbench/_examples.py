"""Runs the `example` and `reject` lines of the rules."""

from __future__ import annotations

from collections.abc import Iterator

from metal._engine import Engine
from metal._errors import Fault
from metal.notation._model import Example, Grammar, Rule, TransferRule
from metal.workbench._parses import Parse
from metal.workbench._usage import Usage


def all_rules(grammar: Grammar, targets: list[str]) -> list[tuple[Rule | TransferRule, str]]:
    """Each rule, with the target that it belongs to, or the empty string for an analysis rule."""
    rules: list[tuple[Rule | TransferRule, str]] = [(rule, "") for rule in grammar.rules.values()]
    return rules + [(rule, code) for code in targets for rule in grammar.languages[code].transfer_rules.values()]


class Examples:
    def __init__(self, engine: Engine, targets: list[str]) -> None:
        self.count = 0
        self._engine = engine
        self._targets = targets
        self._grammar = engine.lingware.grammar

    def faults(self) -> Iterator[Fault]:
        for rule, owner in all_rules(self._grammar, self._targets):
            for example in rule.examples:
                self.count += 1
                try:
                    yield from self._example(rule, owner, example)
                except Fault as fault:
                    yield fault
            if isinstance(rule, Rule):
                for example in rule.rejects:
                    self.count += 1
                    yield from self._reject(rule, example)

    def _example(self, rule: Rule | TransferRule, owner: str, example: Example) -> Iterator[Fault]:
        plain = " --preferences none" * (self._engine.lingware.preferences_name == "none")
        packages = {code: self._grammar.languages[code].package for code in self._targets}
        codes = [code for code in self._targets if packages[code] in example.translations or code == owner]
        usage = Usage()
        results = self._engine.translate(example.text, codes or self._targets[:1], tracer=usage)
        if rule not in usage.used():
            if owner:
                advice = f"it changes nothing; see `metal trace{plain} --to {owner} --rule {rule.name}`"
            else:
                advice = f"see `:whynot {rule.name} {example.text}` in `metal repl{plain}`"
            yield Fault(example.place, f"the example does not use {rule.name}: {advice}")
        for result in results:
            package = packages[result.target]
            expected = example.translations.get(package)
            if expected is None:
                continue
            if result.translation != expected:
                partial = " (from a partial analysis)" * (result.analysis == "partial")
                yield Fault(example.place, f'{rule.name}: expected "{expected}", got "{result.translation}"{partial}')
            survives = any(node.rule is rule for tree in result.trees for node in tree.walk())
            if survives and isinstance(rule, Rule) and package not in rule.packages:
                message = f"{rule.name} has an example for {package} but no package; add `{package} (XFR)` at least"
                yield Fault(rule.place, message)

    def _reject(self, rule: Rule, example: Example) -> Iterator[Fault]:
        analyser, text = self._engine.analyser, example.text.strip()
        tokens = list(analyser.tokeniser.tokens(text))
        if not tokens:
            yield Fault(example.place, "there is no text to reject")
            return
        parse = Parse.of_word(analyser, text) if rule.inside_words else Parse.of_sentence(analyser, text, tokens)
        for sons in parse.rows(rule, 0):
            if sons[-1][3] == parse.size and parse.apply(rule, sons):
                parts = " + ".join(map(parse.label, sons))
                yield Fault(example.place, f"{rule.name} should reject this, but its TEST accepts {parts}")
                return
