"""Everyday words for driven machines and drivers. `catalogs/machine-words.toml` and `driver-words.toml` have them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calc.language.text import fold

PLURALS = ("", "s", "n", "e", "es", "en")
Terms = dict[str, bool]  # folded, and whether each is German


class Meaning(NamedTuple):
    """A row of the machines' table, as a noun or a qualifier leads to it."""

    key: str
    traits: frozenset[str]
    lacks: frozenset[str]  # traits of the row that this machine does not have
    is_comparable: bool  # the table has no row for it, and this one is our choice
    names_the_build: bool  # as "piston" does
    yields_to_the_build: bool  # it counts only if no qualifier names the build
    is_neutral: bool  # it leaves the choice to the noun, or to other qualifiers


class Code(NamedTuple):
    """A standard's number or a type's code in a machine's name."""

    pattern: re.Pattern[str]
    words: str  # what it says about the machine
    noun: str  # the machine, if the name has no other
    trait: str
    of: tuple[str, ...]  # the trait holds for the rows whose keys begin with one of these


@dataclass(eq=False)
class Kind:
    nouns: Terms
    meaning: Meaning | None  # of the bare noun
    when: dict[Meaning, str]  # the qualifiers that lead to each, as they are written
    serves: bool = False
    lifts: bool = False

    @cached_property
    def variants(self) -> dict[Meaning, Terms]:
        return {meaning: _terms(terms) for meaning, terms in self.when.items()}

    @cached_property
    def qualifiers(self) -> Terms:
        return {term: is_german for terms in self.variants.values() for term, is_german in terms.items()}


def _terms(text: str) -> Terms:
    terms: Terms = {}
    for term in text.split(","):
        folded = fold(term)
        terms[folded] = terms.get(folded, False) or term != term.lower()
    return terms


def _without_one_letter(word: str) -> list[str]:
    return [word, *(word[:index] + word[index + 1 :] for index in range(len(word)))]


def _is_one_slip(typed: str, word: str) -> bool:
    """Of two words that are equal once each has lost a letter at most."""
    if len(typed) != len(word):
        return True
    wrong = [index for index in range(len(word)) if typed[index] != word[index]]
    return len(wrong) == 1 or (len(wrong) == 2 and wrong[1] - wrong[0] == 1 and sorted(typed) == sorted(word))


@dataclass(eq=False)
class Vocabulary:
    """It is indexed only when the first everyday name is read."""

    source: Mapping[str, Any]
    keys: tuple[str, ...]  # of the machines

    @cached_property
    def _keys_by_name(self) -> dict[str, list[str]]:
        """A row is named by its key, with or without its group."""
        found: dict[str, list[str]] = {}
        for key in self.keys:
            for name in {key, key.rpartition("/")[2]}:
                found.setdefault(name, []).append(key)
        return found

    def _meaning(self, text: str) -> Meaning:
        name, *traits = text.lstrip("~!?=").split("+")
        (key,) = self._keys_by_name[name]
        lacks = {trait.removeprefix("not_") for trait in traits if trait.startswith("not_")}
        has = {trait for trait in traits if not trait.startswith("not_")}
        marks = text[: text.index(name)]
        return Meaning(key, frozenset(has), frozenset(lacks), "~" in marks, "!" in marks, "?" in marks, "=" in marks)

    @cached_property
    def codes(self) -> list[Code]:
        return [
            Code(
                re.compile(rf"(?<!non-)(?<!non )\b(?:{code['pattern']})\b", re.IGNORECASE),
                code.get("words", ""),
                code.get("noun", ""),
                code.get("trait", ""),
                tuple(code.get("of", [""])),
            )
            for code in self.source["codes"]
        ]

    @cached_property
    def kinds(self) -> list[Kind]:
        return [
            *(
                Kind(
                    _terms(kind["nouns"]),
                    self._meaning(kind["row"]) if "row" in kind else None,
                    {self._meaning(row): terms for row, terms in kind["when"].items()},
                    kind.get("serves", False),
                    kind.get("lifts", False),
                )
                for kind in self.source["kinds"].values()
            ),
            *(Kind(_terms(nouns), self._meaning(row), {}) for row, nouns in self.source["nouns"].items()),
        ]

    @cached_property
    def words(self) -> dict[str, Terms]:
        return {name: _terms(terms) for name, terms in self.source["words"].items()}

    @cached_property
    def endings(self) -> tuple[str, ...]:
        return tuple(ending + plural for ending in self.words["endings"] for plural in PLURALS)

    @cached_property
    def nouns(self) -> dict[str, tuple[Kind | None, bool]]:
        """Each noun's kind, or None if it is no machine, and whether it is German."""
        others = {term: (None, is_german) for term, is_german in self.words["not_machines"].items()}
        return others | {term: (kind, is_german) for kind in self.kinds for term, is_german in kind.nouns.items()}

    @cached_property
    def known(self) -> frozenset[str]:
        return frozenset(self.nouns).union(*self.words.values(), *(kind.qualifiers for kind in self.kinds))

    @cached_property
    def _by_remainder(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for word in self.known:
            for remainder in _without_one_letter(word):
                found.setdefault(remainder, []).append(word)
        return found

    def near(self, typed: str) -> list[str]:
        """The known words that are one letter, or one swap of two, away."""
        found = {word for remainder in _without_one_letter(typed) for word in self._by_remainder.get(remainder, ())}
        return sorted(word for word in found if _is_one_slip(typed, word))

    def search_words(self) -> dict[str, tuple[list[str], list[str]]]:
        """For each machine: the nouns that mean it, and the qualified names that do."""
        found: dict[str, tuple[list[str], list[str]]] = {key: ([], []) for key in self.keys}
        for kind in self.kinds:
            if kind.meaning:
                found[kind.meaning.key][0].extend(kind.nouns)
            for meaning, terms in kind.variants.items():
                # The first two nouns are the kind's English and German name.
                found[meaning.key][1].extend([*terms, *list(kind.nouns)[:2]])
        return found


class DriverWords(NamedTuple):
    """The sections of `driver-words.toml`, each as lists of terms by their name."""

    names: dict[str, Terms]
    hints: dict[str, Terms]
    traits: dict[str, Terms]
    words: dict[str, Terms]
    descriptions: dict[str, Terms]
    sets: dict[str, Terms]

    @classmethod
    def read(cls, source: Mapping[str, Mapping[str, str]]) -> "DriverWords":
        return cls(*({name: _terms(text) for name, text in source[section].items()} for section in cls._fields))

    @property
    def terms(self) -> Terms:
        """All that a driver's name may hold."""
        sections = (self.names, self.hints, self.traits, self.words)
        return {term: is_german for section in sections for terms in section.values() for term, is_german in terms.items()}
