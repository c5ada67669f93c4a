"""Words and numbers in the reader's language and units."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from calc.language.language import ENGLISH, Language, Languages
from calc.language.text import Localized, Text, Words
from calc.quantities.terms import Erratum, Symbol, Term
from calc.quantities.units import US_UNITS

UNIT_SYSTEMS = ("si", "us")
_FOR_PROGRAMS = re.compile("⟦(.*?)⟧")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def whole_percent(share: float) -> int:
    """Rounded up, so that a broken limit never reads 100 %."""
    return math.ceil(share * 100 - 1e-7)


class Printed(NamedTuple):
    """Figures as a table has them. Only their decimal mark follows the language."""

    text: str


def _number(value: float, digits: int, language: Language) -> str:
    size = abs(value)
    if size and not 1e-5 <= size < 1e8:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_number(float(mantissa), digits, language)}·10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    places = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
    text = f"{size:_.{places}f}" if size >= 9999.5 else f"{size:.{places}f}"
    text = text.rstrip("0").rstrip(".") if places else text
    return ("−" if value < 0 else "") + text.replace(".", language.decimal).replace("_", language.grouping)


def _built_in(code: str) -> Language:
    from calc.language.built_in import built_in_languages  # noqa: PLC0415 - the browser reads no file

    return built_in_languages()[code]


class Wording:
    def __init__(self, language: Language | str = ENGLISH, units: str = "si", *, is_for_page: bool = False) -> None:
        """A page leaves out what a message has between ⟦ and ⟧: names of fields and flags, and what it shows anyway."""
        self.language = _built_in(language) if isinstance(language, str) else language
        self.units = units
        self.is_for_page = is_for_page

    def __call__(self, value: object) -> str:
        """Any value that a message may hold, in words."""
        if isinstance(value, str):
            return value
        if isinstance(value, Text):
            return self._filled(value.message, value.values)
        if isinstance(value, Symbol):
            return self._symbol(value)
        if isinstance(value, Localized):
            return value.pick(self.language.code)
        if isinstance(value, float):
            return self.number(value, 6)
        if isinstance(value, Printed):
            return self.decimal(value.text)
        if isinstance(value, Erratum):
            return self._erratum(value)
        return ", ".join(map(self, value)) if isinstance(value, (list, tuple)) else str(value)

    def t(self, key: str, /, **values: object) -> str:
        return self._filled(key, values)

    def _filled(self, key: str, values: Mapping[str, object]) -> str:
        template = self.language.messages[key]
        if "⟦" in template:
            template = _FOR_PROGRAMS.sub("" if self.is_for_page else r"\1", template)
        return template.format_map({name: self(value) for name, value in values.items()})

    def number(self, value: float, digits: int = 4) -> str:
        """At least `digits` significant digits.

        >>> Wording("de").number(0.93262, 3), Wording().number(2143.88), Wording().number(1.14e-7)
        ('0,933', '2144', '1.14·10⁻⁷')
        """
        return _number(value, digits, self.language)

    def decimal(self, text: str) -> str:
        return text.replace(".", self.language.decimal)

    def printed(self, cell: str) -> str:
        """A table's cell with all its printed digits."""
        mantissa, _, exponent = cell.partition("e")
        if exponent.isdigit() and mantissa[:1].isdigit():
            return f"{self.decimal(mantissa)}·10{exponent.translate(_SUPERSCRIPTS)}"
        return f"{int(cell):,}".replace(",", self.language.grouping) if cell.isdecimal() and len(cell) > 4 else self.decimal(cell)

    def convert(self, value: float, unit: str) -> tuple[float, str]:
        if self.units == "us" and unit in US_UNITS:
            name, target = US_UNITS[unit]
            return value / target.scale + target.zero, name
        return value, unit

    def quantity(self, value: float, unit: str, digits: int = 4) -> str:
        return self._with_unit(*self.convert(value, unit), digits)

    def _symbol(self, symbol: Symbol) -> str:
        """What was calculated gets three digits. Whole units stay as long as a check could turn on them."""
        if not symbol.parts or symbol.unit in ("", "mm"):
            return self.quantity(symbol.value, symbol.unit)
        value, unit = self.convert(symbol.value, symbol.unit)
        is_rounded = abs(value) >= (100_000 if symbol.unit == "Nm" else 10_000)
        return self._with_unit(float(f"{value:.3g}") if is_rounded else value, unit, 3)

    def figure(self, value: float, unit: str) -> str:
        """For a column whose heading has the unit. Millions are cut short."""
        value = self.convert(value, unit)[0]
        return f"{self.number(value / 1e6, 3)}·10⁶" if value >= 1e6 else self.number(value, 4 if value >= 100 else 3)

    def in_both_systems(self, symbol: Symbol, digits: int = 4) -> str:
        """For the working, whose formulas hold in the catalogues' units only."""
        si = self._with_unit(symbol.value, symbol.unit, digits)
        converted = self.convert(symbol.value, symbol.unit)
        return si if converted[0] == symbol.value else f"{si} ({self._with_unit(*converted, digits)})"

    def percent(self, share: float) -> str:
        return f"{self.number(whole_percent(share))}\xa0%"

    def equation(self, symbol: Symbol) -> str:
        """symbol = formula = numbers = result, without the parts that would only repeat."""
        return " = ".join(filter(None, [symbol.name, *self.derivation(symbol), self.in_both_systems(symbol)]))

    def derivation(self, symbol: Symbol) -> list[str]:
        term = symbol.definition
        if term is None:
            return []
        return [self.formula(term)] if isinstance(term, Symbol) else [self.formula(term), self.numbers(term)]

    def formula(self, term: Term) -> str:
        return term.spell(lambda symbol: symbol.name, self)

    def numbers(self, term: Term) -> str:
        return term.spell(self._operand, self)

    def _operand(self, symbol: Symbol) -> str:
        text = self.number(symbol.value, 4 if symbol.definition else 6)
        return f"({text})" if "·" in text or symbol.value < 0 else text

    def _with_unit(self, value: float, unit: str, digits: int) -> str:
        return self.number(value, digits) + (unit if unit in ("", "°") else f"\xa0{unit}")

    def _erratum(self, erratum: Erratum) -> str:
        key = "erratum.used" if erratum.used else "erratum.likely" if erratum.likely else "erratum.suspect"
        printed, likely = self.printed(erratum.printed) or "–", self.printed(erratum.likely)
        return self.t(key, **erratum._asdict() | {"printed": printed, "likely": likely})


def spellings(words: Words, languages: Languages) -> list[str]:
    """A name in every language, since people type it in any."""
    return list(words) if isinstance(words, Localized) else [Wording(language)(words) for language in languages.values()]
