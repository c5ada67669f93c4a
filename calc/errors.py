"""What goes wrong with input, and how it is reported."""

from collections.abc import Mapping

from calc.text import Text, say
from calc.wording import Wording


class RefusalError(ValueError):
    """One value or file cannot be used. Callers add where it came from."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.text = say(key, **values)


class InputError(ValueError):
    """Bad input. `fields` maps every bad field to what is wrong with it."""

    def __init__(self, problems: Mapping[str, Text], language: str = "en") -> None:
        words = Wording(language)
        self.fields = {name: words(text) for name, text in problems.items()}
        super().__init__("; ".join(f"{name}: {message}" for name, message in self.fields.items()))
