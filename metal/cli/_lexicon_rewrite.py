"""`metal lexicon rewrite`: the engine of lexical transfer, on a plain list of labelled terms."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from metal._errors import Fault, LingwareError, MetalError, Place
from metal._functions import Functions, load_functions
from metal.cli._options import add_lingware_options, load_lingware

if TYPE_CHECKING:
    from metal.cli._options import Commands
    from metal.notation._term_rules import RuleSet
    from metal.transfer._derivation import Step


def register(tools: Commands) -> None:
    parser = tools.add_parser("rewrite", help="apply transfer rules to a plain list of labelled terms")
    parser.add_argument("rules", metavar="RULES", help="rules such as [L:echt(I)] <-> [L:real(I)]. or a .lex file")
    parser.add_argument("terms", metavar="TERMS", help="a file of lists such as [l1:echt(l2)], such a list, or -")
    parser.add_argument("--reverse", action="store_true", help="apply the rules from right to left")
    parser.add_argument("--trace", action="store_true", help="show each rule that wins, and those that it blocks")
    add_lingware_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from metal.notation._term_rules import read_rules
    from metal.notation._term_syntax import parse
    from metal.transfer._derivation import Rewriter
    from metal.transfer._term_list import read_meanings

    faults: list[Fault] = []
    if options.rules.endswith(".lex"):
        rules, functions = _lexicon_rules(options, faults)
    else:
        rules = read_rules(parse(*_text(options.rules), faults), options.reverse, faults)
        functions = load_functions(options.functions)
    inline = options.terms.lstrip().startswith("[")
    text, name = (options.terms, "<terms>") if inline else _text(options.terms)
    meanings = read_meanings(parse(text, name, faults), faults)
    if faults:
        raise LingwareError(faults)
    rewriter = Rewriter(rules, functions)
    for meaning in meanings:
        result, steps = rewriter.rewrite(meaning)
        for step in steps if options.trace else ():
            print(_shown(step), file=sys.stderr)
        print(result)
    return 0


def _text(argument: str) -> tuple[str, str]:
    """The text of a file or of standard input, and its name in messages."""
    name = "<stdin>" if argument == "-" else str(Path(argument).absolute())
    try:
        content = sys.stdin.buffer.read() if argument == "-" else Path(argument).read_bytes()
        return content.decode("utf-8-sig"), name
    except OSError as error:
        raise MetalError(f"{argument}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise Fault(Place(name, line), "this is not UTF-8; save the file in that encoding") from None


def _lexicon_rules(options: argparse.Namespace, faults: list[Fault]) -> tuple[RuleSet, Functions]:
    from metal.lexicons._entry_set import rule_set
    from metal.notation._entries import read_transfers
    from metal.notation._files import GENERAL, File

    lingware = load_lingware(options)
    text, name = _text(options.rules)
    entries = read_transfers(File(name, 1, "lexicon", "", GENERAL, text.encode()), lingware.grammar, faults)
    return rule_set(entries, text.split("\n"), lingware.grammar, options.reverse, faults), lingware.functions


def _shown(step: Step) -> str:
    from metal.transfer._term_list import spelt

    module = f"{step.module}: " if step.module else ""
    consumed, produced = (", ".join(map(spelt, terms)) for terms in (step.consumed, step.produced))
    if step.rule is None:
        return f"{module}[{consumed}] passed on"
    lines = [f"{module}[{consumed}] => [{produced}]", f"    by      {step.rule.text}  ({step.rule.place})"]
    return "\n".join(lines + [f"    blocks  {rule.text}  ({rule.place})" for rule in step.blocked])
