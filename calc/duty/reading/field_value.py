"""One field's value, before and after it is read."""

from typing import NamedTuple

from calc.catalog.model import Series
from calc.duty.excitation import Harmonic
from calc.duty.train import TrainTable
from calc.duty.words.drivers import Driver
from calc.duty.words.frames import Frame
from calc.duty.words.machines import Found
from calc.duty.words.markings import Marking
from calc.language.text import Text


class Typed(NamedTuple):
    """A value as it arrived, with what is needed to read its numbers."""

    raw: object
    convention: str
    unit: str = ""

    @property
    def is_empty(self) -> bool:
        return self.raw is None or (isinstance(self.raw, str) and not self.raw.strip())


class FieldValue(NamedTuple):
    """What one entry says. Beside the first seven, each part belongs to one kind of field."""

    name: str
    value: float | str | None  # in the base unit; None if only one of the parts below says it
    portable: str  # as a link holds it; empty if there is nothing to hold
    shown: Text | None = None  # how a converted or ambiguous entry was read
    warnings: tuple[Text, ...] = ()
    notes: tuple[Text, ...] = ()  # what every result must say about how it was taken
    spelling: str = ""  # of a number's unit
    multiple: float | None = None  # a torque as so many times the nominal one
    ends: tuple[float, ...] = ()  # of a range of temperatures, the lower first
    frame: Frame | None = None  # a motor's, named in place of a shaft or a listed motor
    marking: Marking | None = None  # the field's own, or one among a driver's or a machine's words
    text: str = ""  # those words
    driver: Driver | None = None  # what they say of the driver
    machine: Found | None = None
    traits: frozenset[str] = frozenset()
    series: tuple[Series, ...] = ()
    harmonics: tuple[Harmonic, ...] = ()
    train: TrainTable | None = None

    @property
    def values(self) -> dict[str, float | str]:
        """The fields that this entry fills if no other says anything. A multiple fills none."""
        found: dict[str, float | str] = {}
        if self.value is not None:
            found[self.name] = self.value
        if self.marking:
            found |= self.marking.values
        if self.driver:
            found |= self.driver.implied
        if self.driver and self.driver.kind:
            found["driver"] = self.driver.kind
        if self.ends:
            found["min_temperature"], found["temperature"] = self.ends
        if self.frame:
            found["shaft1" if self.name == "standard_motor" else self.name] = self.frame.shaft(None)
        return found
