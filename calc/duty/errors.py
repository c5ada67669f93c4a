"""The public error for bad input."""

from collections.abc import Mapping

from calc.language.language import ENGLISH, Language
from calc.language.text import Text
from calc.quantities.wording import Wording


class InputError(ValueError):
    """Bad input. `fields` maps every bad field to what is wrong with it."""

    def __init__(self, problems: Mapping[str, Text], language: Language | str = ENGLISH) -> None:
        words = Wording(language)
        self.fields = {name: words(text) for name, text in problems.items()}
        super().__init__("; ".join(f"{name}: {message}" for name, message in self.fields.items()))
