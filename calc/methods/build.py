"""One size as it is built for a duty: its dimensions, its mass, and what it brings to the torsional model."""

from abc import ABC, abstractmethod
from functools import cached_property

from calc.catalog.model import Size
from calc.catalog.schema import TIGHTENING, is_added
from calc.checks.case import Case
from calc.checks.keys import Hub
from calc.geometry.shape import Shape
from calc.language.text import Localized, Text, say
from calc.quantities.terms import Symbol
from calc.vibration.elasticity import Elasticity

Facts = dict[str, Symbol | Text | None]


class Build(ABC):
    """A method gives `shape`. The rest is read from the standard columns unless it says otherwise."""

    def __init__(self, case: Case, size: Size) -> None:
        self.case = case
        self.duty = case.duty
        self.size = size

    @abstractmethod
    def shape(self) -> Shape: ...

    def bores(self) -> tuple[Symbol | None, Symbol | None]:
        return self.size.get("bore_min") or self.size.get("bore_pre"), self.size.get("bore_max")

    def brake_diameters(self) -> list[Symbol]:
        """Of the drums or discs that the size is offered with, as they are ordered."""
        return []

    def hub_length(self) -> Symbol | None:
        """The shorter of the two."""
        return min(filter(None, self.shape().hubs), key=lambda hub: hub.value, default=None)

    def hub_on(self, shaft: str) -> Hub:
        return self._hub

    @cached_property
    def _hub(self) -> Hub:
        series = self.case.series
        first = series.position("steel_from")
        return Hub(self.hub_length(), bool(series.options.get("steel_hubs")) or (first is not None and self.size.index >= first))

    def mass(self) -> Symbol | None:
        return self.size.get("mass")

    def inertia(self) -> Symbol | None:
        return self.size.get("J")

    def stiffness(self) -> Symbol | None:
        return self.size.get("C_T")

    @property
    def is_stiff(self) -> bool:
        return self.case.series.family.kind not in ("flexible", "highly_flexible")

    def elasticity(self) -> Elasticity | None:
        """The coupling as the torsional model sees it; None where its inertia is not printed."""
        inertia = self.inertia()
        if inertia is None:
            return None
        half = (inertia / 2).named("J_K", "kg m²", assumes=say("assumed.half_inertia"))
        return Elasticity((half, half), self.stiffness(), self.size.get("psi"), self.size.get("T_KW"), is_stiff=self.is_stiff)

    def facts(self) -> Facts:
        """Further results for the size, by the key of their label."""
        return {}

    def notes_of_the_duty(self) -> list[Text]:
        """Those that hold for this duty alone, so that a drive list's row repeats them."""
        return []

    def inputs(self) -> dict[str, str]:
        """The maker's own fields, as they were used."""
        return {}

    def placeholders(self) -> dict[str, str]:
        """Values for the designation, beyond the shafts and the size's cells."""
        return {}

    def order_details(self) -> list[Text]:
        """What the maker would ask back, beyond the bores."""
        return []

    def fitting_facts(self) -> Facts:
        """What the fitter needs, beyond the alignment."""
        series = self.case.series
        columns = [name for name in series.columns() if is_added(name) and name.startswith(TIGHTENING) and series.reads(name)]
        torques = [self._tightening(name) for name in columns]
        return {"screw_torques": say("tables.mark", text=list(filter(None, torques))) if any(torques) else None}

    def _tightening(self, column: str) -> Text | None:
        torque = self.size.get(column)
        return self._for_screws(column, torque) if torque else None

    def _for_screws(self, column: str, torque: object) -> Text:
        """With the screws' name, where the folder gives one."""
        cell = self.size.cell(column)
        own = cell[0].table.columns[cell[1]].label if cell else ""
        label = own if isinstance(own, Localized) else column.removeprefix(TIGHTENING).replace("_", " ").strip()
        return say("tables.key", label=label, value=torque) if label else say("tables.mark", text=torque)
