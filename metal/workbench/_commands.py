"""The commands of the REPL. Each takes the rest of its line, and yields what is to be printed."""

from __future__ import annotations

import difflib
import os
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from metal._errors import MetalError, suggestion
from metal.analysis._tokens import Token
from metal.notation._model import Rule
from metal.workbench import _analyses, _trace_text, _why, _whynot, _words
from metal.workbench._recording import Filter, Recording
from metal.workbench._session import Definition, Session
from metal.workbench._show import table, tree, where
from metal.workbench._stepper import Stepper


class Command(NamedTuple):
    arguments: str
    summary: str
    run: Callable[[Commands, str], Iterable[str]]


class Commands:
    """A command that is given no text works on the last one."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.finished = False
        self._last = ""
        self._breaks: set[str] = set()
        self._stepper: Stepper | None = None

    def run(self, line: str) -> Iterable[str]:
        if not line.startswith(":"):
            return self.live(line) if self.session.live.on and not sys.stdin.isatty() else self.translate(line)
        name, rest = _first_word(line)
        fitting = [name] if name in COMMANDS else [known for known in COMMANDS if known.startswith(name)]
        if len(fitting) != 1:
            near = f"; it could be {', '.join(fitting)}" if fitting else suggestion(name, COMMANDS)
            raise MetalError(f"there is no command {name}{near or '; see :help'}")
        command = COMMANDS[fitting[0]]
        if (rest and not command.arguments) or (not rest and command.arguments[:1].isalpha()):
            raise MetalError(f"write it like this: {fitting[0]} {command.arguments}".rstrip())
        return command.run(self, rest)

    def _text(self, text: str) -> str:
        self._last = text or self._last
        if not self._last:
            raise MetalError("give a text after the command")
        return self._last

    def _sentences(self, text: str) -> Iterator[list[Token]]:
        return self.session.engine.analyser.tokeniser.sentences(text)

    def _recordings(self, text: str) -> list[Recording]:
        return [Recording(self.session.engine, self._text(text), target) for target in self.session.targets]

    def _category_and_text(self, line: str) -> tuple[str, str]:
        first, rest = _first_word(line)
        if first in self.session.grammar.inventory.categories:
            return first, self._text(rest)
        return "", self._text(line)

    def translate(self, text: str) -> Iterator[str]:
        results = self.session.engine.translate(self._text(text), self.session.targets)
        yield from (result.translation for result in results)
        if results[0].analysis == "partial":
            note("partial analysis; see :whynot")
        if unknown := dict.fromkeys(word for result in results for word in result.unknown):
            note(f"unknown: {', '.join(unknown)}")

    def live(self, text: str) -> Iterator[str]:
        session = self.session
        if text:
            yield from session.live.replay(session.engine, session.targets[0], text)
            yield from self.translate(text)
        else:
            session.live.on = not session.live.on
            yield f"Live translation: {'on' if session.live.on else 'off'}"

    def parse(self, line: str) -> Iterator[str]:
        category, text = self._category_and_text(line)
        for tokens in self._sentences(text):
            yield from _analyses.trees(self.session, text, tokens, category)

    def chart(self, line: str) -> Iterator[str]:
        category, text = self._category_and_text(line)
        return (_analyses.chart(self.session, text, tokens, category) for tokens in self._sentences(text))

    def tree(self, text: str) -> Iterator[str]:
        for result in self.session.engine.translate(self._text(text), self.session.targets):
            for root in result.trees:
                yield from tree(self.session.grammar.inventory, root)
            yield result.translation

    def trace(self, line: str) -> Iterator[str]:
        names: dict[str, list[str]] = {"--rule": [], "--instruction": []}
        changes = False
        while (option := _first_word(line))[0] in (*names, "--changes"):
            line, changes = option[1], changes or option[0] == "--changes"
            if option[0] in names:
                name, line = _first_word(line)
                if not name:
                    raise MetalError(f"{option[0]} needs a name")
                names[option[0]].append(name)
        wanted = Filter(names["--rule"], [name.upper() for name in names["--instruction"]], changes)
        wanted.check(self.session.engine)
        for recording in self._recordings(line):
            yield from _trace_text.lines(recording, wanted)

    def step(self, text: str) -> Iterator[str]:
        if self._stepper and not text:
            return self._stepper.step()
        self._stepper = Stepper(self._recordings(text)[0], self._breaks)
        return self._stepper.start()

    def stepper(self) -> Stepper:
        if self._stepper is None:
            raise MetalError("begin with :step TEXT")
        return self._stepper

    def breakpoint(self, name: str) -> Iterator[str]:
        if name:
            self._breaks ^= {name if name in self._breaks else self.session.rule(name).name}
        yield f"Breakpoints: {', '.join(sorted(self._breaks)) or 'none'}"

    def why(self, word: str) -> Iterator[str]:
        if not self._last:
            raise MetalError("translate something first")
        return _why.history(self.session, self._recordings(""), word)

    def whynot(self, line: str) -> Iterator[str]:
        session, rules = self.session, self.session.rules()
        first, rest = _first_word(line)
        if "-" in first and first.islower() and difflib.get_close_matches(first, rules, 1, 0.85):
            session.rule(first)
        rule = rules.get(first)
        text = self._text(rest if rule else line)
        if first in session.disabled:
            yield f"{first} is disabled; see :enable."
        elif rule is None or isinstance(rule, Rule):
            for tokens in self._sentences(text):
                explainer = _whynot.WhyNot(session.engine, text, tokens)
                yield from explainer.rule(rule) if rule else explainer.sentence(session.phrase_rules)
            if unknown := session.engine.translate(text, session.targets[:1])[0].unknown:
                yield f"Unknown or untranslated: {', '.join(unknown)}; see :word."
        else:
            owner = next(code for code in session.targets if first in session.grammar.languages[code].transfer_rules)
            yield from _whynot.transfer_rule(Recording(session.engine, text, owner), rule)

    def _definitions(self, name: str) -> list[Definition]:
        known = list(self.session.definitions())
        found = [definition for definition in known if definition.name == name]
        if not found:
            raise MetalError(f"nothing is declared as {name}{suggestion(name, (d.name for d in known))}")
        return found

    def rule(self, name: str) -> Iterator[str]:
        return (f"{where(definition.place)}\n{definition.text}" for definition in self._definitions(name))

    def edit(self, name: str) -> Iterator[str]:
        rule = self.session.rules().get(name)
        place = rule.place if rule else (_words.places(self.session, name) or [self._definitions(name)[-1].place])[-1]
        _edit(place.path, place.line)
        return self.reload("") if self.session.changed() else iter(())

    def reload(self, _: str) -> Iterator[str]:
        try:
            self.session.reload()
        except MetalError as error:
            note(f"{error}\nThe last good lingware stays in use.")
        else:
            note("Reloaded the lingware.")
        return iter(())

    def switch(self, name: str, on: bool) -> Iterator[str]:
        session = self.session
        if name:
            names = {name if name in session.disabled else session.rule(name).name}
            session.disable(session.disabled - names if on else session.disabled | names)
        yield f"Disabled: {', '.join(sorted(session.disabled)) or 'none'}"

    def target(self, line: str) -> Iterator[str]:
        lingware = self.session.engine.lingware
        codes = list(dict.fromkeys(line.replace(",", " ").split()))
        for code in codes:
            lingware.target(code)
        self.session.targets = codes or self.session.targets
        yield f"Target: {','.join(self.session.targets)} (of {', '.join(lingware.target_codes)})"

    def help(self, _: str) -> Iterator[str]:
        yield "A plain line is translated. Without TEXT, a command works on the last one. Commands may be shortened."
        yield table((f"{name} {command.arguments}", command.summary) for name, command in COMMANDS.items())
        yield "FILTER is --rule RULE, --instruction NAME or --changes."

    def quit(self, _: str) -> Iterator[str]:
        self.finished = True
        return iter(())


COMMANDS = {
    ":parse": Command("[CAT] [TEXT]", "the tree before and after CONSTR, and the other readings", Commands.parse),
    ":tree": Command("[TEXT]", "the tree after transfer", Commands.tree),
    ":chart": Command("[CAT] [TEXT]", "the chart's layers, from words to translations", Commands.chart),
    ":live": Command("[TEXT]", "translate as you type, on or off; or replay a text word by word", Commands.live),
    ":word": Command("FORM", "its readings, splits and transfers", lambda c, form: _words.readings(c.session, form)),
    ":forms": Command("LEMMA", "its inflection table", lambda c, lemma: _words.forms(c.session, lemma)),
    ":trace": Command("[FILTER] [TEXT]", "the instructions in the order in which they ran", Commands.trace),
    ":step": Command("[TEXT]", "begin to walk through transfer, or take one step", Commands.step),
    ":next": Command("", "step over what this step calls", lambda c, _: c.stepper().over()),
    ":back": Command("", "take one step back", lambda c, _: c.stepper().back()),
    ":continue": Command("", "run to the next breakpoint", lambda c, _: c.stepper().run()),
    ":break": Command("[RULE]", "set or clear a breakpoint", Commands.breakpoint),
    ":node": Command(
        "[PATH]", "the node at work, or one such as 2.1 or FATHER", lambda c, path: c.stepper().node(path)
    ),
    ":why": Command("WORD", "what chose, moved and inflected a word of the last output", Commands.why),
    ":whynot": Command("[RULE] [TEXT]", "why there is no full analysis, or the rule did not apply", Commands.whynot),
    ":rule": Command("NAME", "show a rule, macro, transformation, table, feature or category", Commands.rule),
    ":edit": Command("NAME", "open it, or the entry of a lemma, in $EDITOR", Commands.edit),
    ":reload": Command("", "load the lingware again; this also happens when a file changes", Commands.reload),
    ":disable": Command("[RULE]", "switch a rule off", lambda c, name: c.switch(name, on=False)),
    ":enable": Command("RULE", "switch it on again", lambda c, name: c.switch(name, on=True)),
    ":target": Command("[CODES]", "show or choose the targets", Commands.target),
    ":help": Command("", "this list", Commands.help),
    ":quit": Command("", "leave", Commands.quit),
}


def note(message: str) -> None:
    sys.stdout.flush()
    print(message, file=sys.stderr)


def _first_word(line: str) -> tuple[str, str]:
    first, rest = (*line.split(None, 1), "", "")[:2]
    return first, rest


def _edit(path: Path, line: int) -> None:
    setting = os.environ.get("VISUAL") or os.environ.get("EDITOR") or ""
    if not setting.strip():
        raise MetalError(f"set EDITOR to your editor; the place is {path}:{line}")
    try:
        editor = shlex.split(setting)
        ways = {"code": ["--goto", f"{path}:{line}"], "subl": [f"{path}:{line}"], "notepad": [str(path)]}
        arguments = ways.get(Path(editor[0]).stem, [f"+{line}", str(path)])
        subprocess.run([*editor, *arguments], stdin=None if sys.stdin.isatty() else subprocess.DEVNULL, check=False)
    except (OSError, ValueError) as error:
        raise MetalError(f"cannot start the editor {setting}: {error}") from None
