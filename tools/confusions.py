"""Makes word graphs of sentences, with simulated confusions. No recogniser is involved.

A word's rivals are words of the same text that are spelt nearly alike. Scores are drawn at random, so that a rival
sometimes beats the word that was said. Hesitations, dead ends and repeats with other boundaries are mixed in.
"""

from __future__ import annotations

import collections
import random
import re
from collections.abc import Iterable

from metal.streaming._lattice import Lattice, Link

RIVALS = 3
RIVAL_LAG, NOISE = 2.5, 1.0  # the mean by which a rival is behind, and the deviation of every score
HESITATIONS, DEAD_ENDS = 0.05, 0.2  # for each word
FRAMES = 10  # for each word


def transcript(sentence: str) -> list[str]:
    """Lower-case and unpunctuated."""
    return re.findall(r"\w+(?:-\w+)*", sentence.lower())


def _shortenings(word: str) -> set[str]:
    return {word, word[:-2] or word, *(word[:cut] + word[cut + 1 :] for cut in range(len(word)))}


class Confusions:
    def __init__(self, sentences: Iterable[str], hesitation: str, seed: int = 1) -> None:
        self._counts = collections.Counter(word for text in sentences for word in transcript(text) if word.isalpha())
        self._common = [word for word, _ in self._counts.most_common(300)]
        self._alike: dict[str, list[str]] = {}
        for word in self._counts:
            for short in _shortenings(word):
                self._alike.setdefault(short, []).append(word)
        self._hesitation = hesitation
        self._chance = random.Random(seed)

    def _rivals(self, word: str) -> list[str]:
        alike = {other for short in _shortenings(word) for other in self._alike.get(short, ())} - {word}
        return sorted(alike, key=lambda other: (-self._counts[other], other))[:RIVALS]

    def lattice(self, sentence: str, size: int = 0) -> Lattice:
        """With `size`, common words and shifted boundaries are added until there are so many links."""
        chance, links, now = self._chance, [], 0
        for word in transcript(sentence):
            if chance.random() < HESITATIONS:
                links.append(Link(now, now + FRAMES, self._hesitation))
                now += FRAMES
            links.append(Link(now, now + FRAMES, word, chance.gauss(0, NOISE)))
            links += [Link(now, now + FRAMES, other, chance.gauss(-RIVAL_LAG, NOISE)) for other in self._rivals(word)]
            if chance.random() < DEAD_ENDS:
                links.append(Link(now, now + FRAMES // 2, chance.choice(self._common), chance.gauss(0, NOISE)))
            now += FRAMES
        said = list(links)
        while said and len(links) < size:
            start, end, word, score = chance.choice(said)
            start, end = start and start + chance.randint(-1, 1), end if end == now else end + chance.randint(-1, 1)
            word = word if chance.random() < 0.5 else chance.choice(self._common)
            links.append(Link(start, end, word, min(score, 0) + chance.gauss(-RIVAL_LAG, NOISE)))
        return Lattice(links, 0, now)
