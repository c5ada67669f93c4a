"""A measured figure, and the duties that are measured."""

import csv
import io
import random
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Playwright

from calc import load_catalogs


class Bench(NamedTuple):
    playwright: Playwright
    site: Path
    runs: int


class BenchFigure(NamedTuple):
    name: str
    value: float
    unit: str
    at_most: float | None = None

    @property
    def is_missed(self) -> bool:
        return self.at_most is not None and self.value > self.at_most

    def __str__(self) -> str:
        target = "" if self.at_most is None else f"at most {self.at_most:g}: {'MISSED' if self.is_missed else 'met'}"
        return f"{self.name:<58}{self.value:>9.2f} {self.unit:<5}{target}"


def drive_list(rows: int) -> str:
    """A seeded plant. No row names a series, so each is sized against the default ones."""
    chance, machines, text = random.Random(1), list(load_catalogs().machines), io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["tag", "power", "speed", "application", "shaft1", "shaft2"])
    for number in range(rows):
        power, speed = round(10 ** chance.uniform(0, 3), 1), chance.choice([740, 985, 1480, 2950])
        shaft = round(150 * (power / speed) ** (1 / 3)) + 10
        writer.writerow([f"M-{number}", power, speed, chance.choice(machines), shaft, shaft - 5])
    return text.getvalue()
