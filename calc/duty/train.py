"""The `train` field once read: a mass-elastic table, which is a tree with its last row as the root."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.duty.excitation import Harmonic

MAX_MASSES = 60
MAX_TRAIN_TEXT = 12_000


class TrainRow(NamedTuple):
    """A mass, and the shaft that leads on from it. Its figures hold at its own speed."""

    name: str
    inertia: float
    to: int | None  # the place of the row that the shaft leads to
    stiffness: float | None  # None is rigid, or the coupling
    damping: float
    reduction: float  # the coupling's speed over its own
    harmonics: list[Harmonic]
    is_coupling: bool
    is_engine: bool

    @property
    def referred_inertia(self) -> float:
        """At the coupling's speed."""
        return self.inertia / self.reduction**2


class TrainTable(NamedTuple):
    rows: list[TrainRow]
    flanges: tuple[int, int]  # the rows on the coupling's two sides

    def neighbours(self, place: int) -> Iterator[tuple[int, TrainRow]]:
        """The rows that a row is joined to, but for across the coupling; each with the row that describes the joint."""
        for other, row in enumerate(self.rows):
            if row.to is not None and not row.is_coupling and place in (other, row.to):
                yield row.to if other == place else other, row

    def reached_from(self, place: int, *, rigidly: bool = False) -> list[int]:
        found = [place]
        for near in found:
            found += [far for far, joint in self.neighbours(near) if far not in found and not (rigidly and joint.stiffness)]
        return sorted(found)

    @property
    def sides(self) -> list[list[int]]:
        """The rows of the driving side, and those of the driven one."""
        return list(map(self.reached_from, self.flanges))

    @property
    def driver(self) -> list[int]:
        """The rows that are marked as the engine, else the first of the driving side."""
        return [place for place, row in enumerate(self.rows) if row.is_engine] or self.sides[0][:1]

    @property
    def main_line(self) -> Iterator[TrainRow]:
        """The rows from the driver to the train's end, whose shafts carry the torque."""
        place: int | None = self.driver[-1]
        while place is not None:
            yield self.rows[place]
            place = self.rows[place].to
