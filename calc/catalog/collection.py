"""All that a duty is read and sized against: the families, the driven machines and the standard motors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

from calc.catalog.drives import Classes, Machine, Motor
from calc.catalog.model import Family, Input, Series
from calc.catalog.vocabulary import DriverWords, Vocabulary
from calc.language.language import Languages
from calc.language.text import fold


class Occasion(NamedTuple):
    """One way in which a duty comes to have a need."""

    traits: Sequence[str]
    from_power: float = 0
    below_speed: float = inf


class Need(NamedTuple):
    """What a duty may need beyond any factor. `catalogs/needs.toml` explains the attributes."""

    when: Sequence[Occasion]
    kinds: Sequence[str] = ()
    arrangement: str = ""
    least_factor: float = 0
    declared: bool = False
    fail_safe: bool = False
    given: Sequence[str] = ()
    vibration: bool = False
    own_orders: bool = False
    behind_gearbox: bool = False

    @classmethod
    def read(cls, name: str, entry: Mapping[str, Any]) -> "Need":
        when = [Occasion(**each) for each in entry.get("when", [{"traits": [name]}])]
        return cls(**{**entry, "when": when})


@dataclass(eq=False)
class Catalog:
    families: dict[str, Family]
    series: dict[str, Series]
    machines: dict[str, Machine]
    motors: dict[str, Motor]  # those that can be chosen
    usual_motors: list[Motor]  # those whose power and speed tell their frame
    classes: Classes
    standards: Family
    vocabulary: Vocabulary
    driver_words: DriverWords
    heading_words: dict[str, list[str]]  # what each word of a heading or a label means
    text_words: dict[str, list[str]]  # and of running text, where that is something else
    needs: dict[str, Need]
    languages: Languages  # names are understood in all of them

    @cached_property
    def is_own(self) -> bool:
        """Whether it has only a publisher's own catalogues, so that no text may name the built-in makers."""
        return all(family.has_open_method for family in self.families.values())

    @cached_property
    def inputs(self) -> dict[str, Input]:
        """The makers' own questions, by their field's name."""
        return {field: each for family in self.families.values() for field, each in family.inputs.items()}

    @cached_property
    def publishers_inputs(self) -> list[str]:
        """The fields of those that the finder and drive lists ask too. A built-in series asks its own only where it is named."""
        return [field for family in self.families.values() if family.is_own for field in family.inputs]

    @cached_property
    def series_by_name(self) -> dict[str, list[Series]]:
        """What each folded name selects. Where names clash, an id wins, then a family, then a publisher's own series."""
        names: dict[str, list[Series]] = {}
        for series in self.series.values():
            short = series.id.removeprefix(f"{series.family.id}-")
            for name in dict.fromkeys(map(fold, (series.name, f"{series.family.maker} {series.name}", short))):
                names.setdefault(name, []).append(series)
        for name, found in names.items():
            names[name] = [series for series in found if series.family.is_own] or found
        for family in self.families.values():
            names |= dict.fromkeys(map(fold, (*family.title, family.id)), family.series)
        return names | {fold(series.id): [series] for series in self.series.values()}

    @cached_property
    def machines_by_name(self) -> dict[str, list[Machine]]:
        names: dict[str, list[Machine]] = {}
        for machine in self.machines.values():
            spellings = [machine.key]
            for code, name in machine.name.texts:
                group = machine.group.pick(code)
                spellings += [name, f"{group} {name}", f"{name} {group}"]
            for spelling in dict.fromkeys(map(fold, spellings)):
                names.setdefault(spelling, []).append(machine)
        for shared, keys in self.vocabulary.source["shared_names"].items():
            for name in names.keys() & map(fold, shared.split()):
                names[name] += [machine for key, machine in self.machines.items() if key.startswith(tuple(keys))]
        return names
