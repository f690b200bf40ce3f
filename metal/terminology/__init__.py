"""Glossaries, translation memories, imported dictionaries, and the tools that propose lexicon entries."""
