"""Assembles the declarations of all `.rules` files into one checked grammar."""

from __future__ import annotations

from collections.abc import Sequence

from metal._errors import Fault, LingwareError, MetalError, suggestion
from metal.notation import _inventory, _language
from metal.notation._files import File
from metal.notation._instructions import InstructionReader
from metal.notation._inventory import attempt_each, named
from metal.notation._model import Grammar, Language
from metal.notation._rules import RuleReader
from metal.notation._syntax import Declaration

_RULES = ("rule", "word-rule", "transfer-rule")
_DEFINITIONS = ("macro", "transformation")
_KEYWORDS = (*_inventory.KEYWORDS, *_language.KEYWORDS, *_RULES, *_DEFINITIONS)

Located = tuple[File, Declaration]


def read_grammar(declarations: Sequence[Located], source: str, targets: Sequence[str], faults: list[Fault]) -> Grammar:
    """Declarations come weakest layer first; a stronger layer replaces a rule, macro or table of the same name."""
    usable: list[Located] = []
    seen: dict[tuple[int, str, str, str], Declaration] = {}
    attempt_each(declarations, lambda located: usable.append(_admitted(located, seen)), faults)
    inventory = _inventory.read_inventory([declaration for _, declaration in usable], faults)
    try:
        conventions = _inventory.conventions(inventory)
    except KeyError as missing:
        if faults:
            raise LingwareError(faults) from None
        raise MetalError(f"grammars/engine.rules: {missing} is not declared, and the engine needs it") from None
    grammar = Grammar(inventory, conventions, source, {code: Language(code) for code in (source, *targets)})

    def describe_language(located: Located) -> None:
        file, declaration = located
        reader = _language.LanguageReader(inventory, grammar.languages[file.language], faults)
        reader.read(declaration, stronger=file.layer > 0)

    for keyword in _language.KEYWORDS:
        attempt_each((pair for pair in usable if pair[1].keyword == keyword), describe_language, faults)
    definitions = {(d.keyword, named(d)[0]): d for _, d in usable if d.keyword in _DEFINITIONS}
    rules = RuleReader(grammar, InstructionReader(grammar, definitions, faults), faults)

    def add_rule(located: Located) -> None:
        file, declaration = located
        name = named(declaration)[0]
        if declaration.keyword == "transfer-rule":
            grammar.languages[file.language].transfer_rules[name] = rules.transfer_rule(declaration)
        else:
            grammar.rules[name] = rules.rule(declaration)

    attempt_each((pair for pair in usable if pair[1].keyword in _RULES), add_rule, faults)
    return grammar


def _admitted(located: Located, seen: dict[tuple[int, str, str, str], Declaration]) -> Located:
    file, declaration = located
    keyword = declaration.keyword
    if keyword in ("words", "transfers"):
        raise Fault(declaration.place, f"{keyword} belong in a .lex file")
    if keyword not in _KEYWORDS:
        raise Fault(
            declaration.place, f"no declaration begins with {declaration.header[0]}{suggestion(keyword, _KEYWORDS)}"
        )
    per_language = keyword in (*_language.KEYWORDS, "transfer-rule")
    if per_language and (not file.language or "-" in file.language):
        raise Fault(declaration.place, f"a {keyword} declaration belongs in the folder of one language")
    if keyword in (*_RULES, *_DEFINITIONS, "table"):
        name = named(declaration)[0]
        key = (file.layer, file.language if per_language else "", keyword.removeprefix("word-"), name)
        first = seen.setdefault(key, declaration)
        if first is not declaration:
            raise Fault(declaration.place, f"{keyword} {name} is already declared at {first.place}")
    return located
