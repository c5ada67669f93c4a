"""The coupling behind a gearbox: the driver's data, carried to the output shaft without losses."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.language.text import Text, say
from calc.quantities.power import torque_from
from calc.quantities.terms import Symbol

SLOWEST_MOTOR = 650  # 1/min: beside a gearbox, a lower speed is that of its output
SPEEDS = ("speed", "min_speed", "max_speed")
TORQUES = ("torque", "peak_torque", "short_circuit_torque", "start_torque")
# A nominal ratio differs from the true one by a few per cent, and a synchronous speed from the rated one.
_AGREEMENT = 1.1
# In multiples of the driver's nominal torque: no driver delivers more, so such a torque is the output shaft's already.
_MOST_FROM_A_DRIVER = {"torque": 3, "peak_torque": 12}


class Gearbox(NamedTuple):
    given: Mapping[str, Symbol]  # the duty's numbers as they were entered
    multiples: Mapping[str, float]

    @property
    def _ratios(self) -> list[Symbol]:
        stated, speed, output = (self.given.get(name) for name in ("ratio", "speed", "output_speed"))
        if not (speed and output):
            return [stated] if stated else []
        found = (speed.renamed("n_1") / output).named("i", why=say("step.ratio"))
        # A step-up gear's ratio is written above 1 too.
        return [found, stated if found.value >= 1 or stated.value <= 1 else Symbol("i", 1 / stated.value)] if stated else [found]

    @property
    def ratio(self) -> Symbol | None:
        """Of two that nearly agree, the one that gives more torque."""
        return max(self._ratios, key=lambda ratio: ratio.value, default=None)

    @property
    def is_contradictory(self) -> bool:
        values = [ratio.value for ratio in self._ratios]
        return bool(values) and max(values) > _AGREEMENT * min(values)

    def at_output(self) -> dict[str, Symbol]:
        """Those of the numbers that are different at the output shaft."""
        ratio, given = self.ratio, self.given
        if ratio is None:
            return {"speed": given["output_speed"].renamed("n")} if "output_speed" in given else {}
        terms = {name: self._drivers(name) / ratio for name in SPEEDS if name in given}
        terms |= {name: self._drivers(name) * ratio for name in TORQUES if name in given and self._is_geared(name, ratio)}
        if "inertia1" in given:
            terms["inertia1"] = self._drivers("inertia1") * ratio**2
        return {
            name: term.named(given[name].name, given[name].unit, why=say("step.at_output", field=say(f"field.{name}")))
            for name, term in terms.items()
        }

    def _drivers(self, name: str) -> Symbol:
        symbol = self.given[name]
        return symbol.renamed(f"{symbol.name},1" if "_" in symbol.name else f"{symbol.name}_1")

    def _is_geared(self, name: str, ratio: Symbol) -> bool:
        if name in self.multiples:
            return True
        if ratio.value < 1:
            return name == "torque"  # a peak may have been measured on either shaft, and must not shrink
        if name not in _MOST_FROM_A_DRIVER or not self.given.keys() >= {"power", "speed"}:
            return True
        nominal = torque_from(self.given["power"].value, self.given["speed"].value)
        return self.given[name].value <= _MOST_FROM_A_DRIVER[name] * nominal

    def statements(self, speed: Symbol, torque: Symbol) -> Iterator[Text]:
        """For the output side, whose `speed` and `torque` these are."""
        ratio, geared = self.ratio, self.at_output()
        yield say("stated.output_side", speed=speed, torque=torque)
        if carried := [say(f"field.{name}") for name in (*TORQUES, *SPEEDS[1:], "inertia1") if name in geared]:
            yield say("stated.geared", fields=carried, ratio=ratio)
        if kept := [say(f"field.{name}") for name in TORQUES if name in self.given and name not in (*geared, *self.multiples)]:
            yield say("stated.not_geared", fields=kept)
