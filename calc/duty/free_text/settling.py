"""What the statements about one drive add up to: its fields, and what is open."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import inf
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, FIELDS, NO_FIELD
from calc.duty.free_text.ratings import best_of, chosen_rating, distinct
from calc.duty.free_text.statements import DENIED, DOUBTFUL, HINTED, REPLACED, OpenPiece, Statement
from calc.duty.gearbox import SLOWEST_MOTOR
from calc.duty.reading.field_value import Typed
from calc.duty.reading.one_field import read_field
from calc.duty.words.frames import find_frame
from calc.duty.words.markings import strictest
from calc.language.text import shorten

# Of several values, the one that is on the safe side.
STRICTER = {
    **dict.fromkeys(("absorbed_power", "temperature", "starts", "hours", "max_speed", "service_factor", "vibratory_torque"), max),
    **dict.fromkeys(("peak_torque", "start_torque", "short_circuit_torque"), max),
    **dict.fromkeys(("radial_offset", "axial_offset", "angular_offset"), max),
    **dict.fromkeys(("min_temperature", "min_speed"), min),
}
_OF_AN_ENGINE = ("cylinders", "strokes", "displacement", "sae", "idle_speed", "v_angle")
_SETTLED_TOGETHER = ("power", "absorbed_power", "speed", "output_speed", "torque", "side", *ATEX_FIELDS)
_HIGHEST_MAINS = 60  # Hz
_GEARED_PAIR = 2.2  # a two-speed motor has at most twice its lower speed
_GEARED_FROM = 1.25  # a smaller difference of speeds is slip, or 50 against 60 Hz


class Said(NamedTuple):
    fields: dict[str, Statement]
    open: list[OpenPiece]
    codes: list[Statement]  # standards, as API 610
    is_geared: bool = False


def _is_replaced_by_nothing(statement: Statement) -> bool:
    """The text says that it changes, and its new value was not found."""
    return statement.rank == REPLACED and "in_a_change" in statement.meanings


def _is_cold(temperature: Statement) -> bool:
    return temperature.rank < DOUBTFUL and temperature.number < 0


class Settlement:
    def __init__(self, text: str, statements: Iterable[Statement], is_engine: bool, catalog: Catalog) -> None:
        self._text, self._is_engine, self._catalog = text, is_engine, catalog
        self._stated: dict[str, list[Statement]] = defaultdict(list)
        for statement in statements:
            is_a_cylinders_bore = (
                is_engine and "bore" in statement.meanings and statement.meanings.isdisjoint(("shaft", "driven"))
            )
            if not is_a_cylinders_bore:
                self._stated[statement.topic].append(statement)
        self._fields: dict[str, Statement] = {}
        self._open: dict[str, OpenPiece] = {}

    def said(self) -> Said:
        self._stated["min_temperature"] += [each for each in best_of(self._stated["temperature"]) if _is_cold(each)]
        for name in list(self._stated):
            is_idle = name in _OF_AN_ENGINE and not self._is_engine
            if name in (*FIELDS, NO_FIELD) and name not in _SETTLED_TOGETHER and not is_idle:
                self._settle(name, self._stated[name])
        self._settle_protection()
        self._settle_rating()
        self._settle_gearbox()
        self._settle_shafts()
        self._tidy_ranges()
        self._ask_once_for_the_temperature()
        return Said(self._fields, list(self._open.values()), distinct(self._stated["code"]), bool(self._stated["geared"]))

    def _number(self, name: str) -> float:
        return self._fields[name].number if name in self._fields else 0.0

    def _ask(self, name: str, candidates: Sequence[Statement]) -> None:
        self._fields.pop(name, None)
        quotes = dict.fromkeys(each.quoted_from(self._text) for each in candidates[:4])
        self._open[name] = OpenPiece(name, shorten(", ".join(quotes)), tuple(distinct(candidates)[:4]))

    def _settle(self, name: str, statements: Sequence[Statement]) -> None:
        best = distinct(best_of(statements))
        if not best or (name == "orientation" and best[0].value == DENIED):
            return
        if best[0].rank == DOUBTFUL or _is_replaced_by_nothing(best[0]):
            self._ask(name, best)
        elif name in STRICTER:
            self._fields[name] = STRICTER[name](best, key=lambda each: each.number)
        elif name == "supply" and best[0].value in (DENIED, "mains"):
            self._fields[name] = best[0]._replace(typed="mains", value="mains")
        elif len(best) > 1:
            self._ask(name, best)
        elif best[0].value != DENIED:
            self._fields[name] = best[0]

    def _settle_protection(self) -> None:
        """A denial ends what older messages say. Beside a marking in its own message, it yields."""
        denials = [each for each in self._stated["atex_category"] if each.value == DENIED]
        oldest = min((each.age for each in denials), default=inf)
        live = {
            name: [each for each in self._stated[name] if each.value != DENIED and each.age <= oldest]
            for name in (*ATEX_FIELDS, "unread_marking")
        }
        if live["unread_marking"]:
            self._ask("atex_category", live["unread_marking"])
            return
        for name in ATEX_FIELDS:
            self._take_the_strictest(name, best_of(live[name]))
        if "atex_category" not in self._fields:
            self._ask_for_the_zone(live["atex_category"], {each.row for each in denials})

    def _take_the_strictest(self, name: str, best: Sequence[Statement]) -> None:
        if best and best[0].rank < DOUBTFUL:
            value = strictest(name, [str(each.value) for each in best])
            self._fields[name] = next((each for each in best if each.value == value), best[0]._replace(typed=value, value=value))

    def _ask_for_the_zone(self, mentions: Sequence[Statement], denying_rows: set[int]) -> None:
        """In "ATEX: safe area" the first word is only the label."""
        if doubts := [each for each in mentions if each.typed or each.row not in denying_rows]:
            self._ask("atex_category", doubts)

    def _settle_rating(self) -> None:
        powers, speeds = self._powers(), self._speeds()
        rating = chosen_rating(powers, speeds, self._mains_frequencies(), self._is_engine)
        for name, candidates in (("power", rating.powers), ("speed", rating.speeds)):
            if len(candidates) > 1:
                self._ask(name, candidates)
            else:
                self._settle(name, candidates)
        if rating.top and rating.top.number > self._number("max_speed"):
            self._fields["max_speed"] = rating.top
        self._ask_for_the_top_speed()
        self._settle_torque()
        if not powers and "torque" not in self._fields:
            self._settle("absorbed_power", [each for each in self._stated["absorbed_power"] if each.number])
        if not speeds:
            self._settle_unstated_speed(has_power=bool(powers))

    def _mains_frequencies(self) -> list[Statement]:
        return [each for each in self._stated["frequency"] if 0 < each.number <= _HIGHEST_MAINS]

    def _ask_for_the_top_speed(self) -> None:
        """Of a converter that goes "up to 70 Hz"."""
        raised = [each._replace(typed="") for each in self._stated["frequency"] if each.number > _HIGHEST_MAINS]
        if raised and "max_speed" not in self._fields:
            self._ask("max_speed", raised)

    def _powers(self) -> list[Statement]:
        powers = self._stated["power"]
        if any(each.value == DENIED for each in self._stated["standby"]):
            return [each for each in powers if "standby" not in each.meanings] or powers
        return powers

    def _speeds(self) -> list[Statement]:
        """The driver's. For want of that the machine's, unless a gearbox is between them."""
        stated, speeds = self._stated, self._stated["speed"]
        if len(speeds) == 2 and speeds[0].start == speeds[1].start and speeds[0].number > _GEARED_PAIR * speeds[1].number:
            stated["output_speed"].append(speeds.pop())  # a geared motor's plate has `1450/52`
        if any(each.rank < HINTED for each in speeds) or stated["ratio"]:
            return speeds
        return [*speeds, *stated.pop("driven_speed", ())]

    def _settle_torque(self) -> None:
        """An engine's sheet gives the peak of its curve, and an older message the torque of an older power."""
        power, torques = self._fields.get("power"), self._stated["torque"]
        if power is None:
            self._settle("torque", torques)
        elif not self._is_engine:
            self._settle("torque", [each for each in torques if each.age <= power.age])

    def _settle_unstated_speed(self, *, has_power: bool) -> None:
        stated = self._stated
        if not has_power and (stated["torque"] or stated["output_torque"]) and "max_speed" in self._fields:
            self._fields["speed"] = self._fields["max_speed"]  # the torque is known, so the speed cannot make it less
        elif poles := best_of(stated["poles"]):
            self._speed_from(poles[0])

    def _speed_from(self, poles: Statement) -> None:
        mains = min((each.number for each in self._mains_frequencies()), default=50)
        typed = f"{poles.number:g} pole {mains:g} Hz"
        speed = read_field(FIELDS["speed"], Typed(typed, "link"), self._catalog).value
        self._fields["speed"] = poles._replace(typed=typed, value=speed, rank=HINTED)

    def _settle_gearbox(self) -> None:
        fields, stated = self._fields, self._stated
        self._settle("output_speed", stated["output_speed"] or list(filter(self._is_geared, stated["driven_speed"])))
        if stated["gearbox"] or stated["geared"] or stated["ratio"] or "output_speed" in fields:
            self._settle("side", stated["side"] or self._side_by_the_shafts())
        if "output_speed" in fields and "speed" not in (*fields, *self._open):
            self._speed_of_the_output(fields["output_speed"], self._number("ratio"))
        if self._is_behind_gearbox and fields.keys().isdisjoint(("ratio", "output_speed")):
            self._without_a_ratio(fields.pop("side"))
        if "torque" not in fields and ("power" not in fields or self._is_behind_gearbox):
            self._settle("torque", stated["output_torque"])

    def _is_geared(self, machines_speed: Statement) -> bool:
        speed = self._number("speed")
        return not speed / _GEARED_FROM < machines_speed.number < speed * _GEARED_FROM

    @property
    def _is_behind_gearbox(self) -> bool:
        return "side" in self._fields and self._fields["side"].value == "output"

    def _of_the_gearbox(self) -> list[Statement]:
        """A "gearbox shaft" is the input shaft, unless the coupling is on the other side."""
        return [each for each in self._stated["gear_input"] if "input" not in each.meanings]

    def _side_by_the_shafts(self) -> list[Statement]:
        stated = self._stated
        is_motor_side = stated["gear_input"] and (stated["motor_shaft"] or stated["frame"])
        outputs = stated["gear_output"] or ([] if is_motor_side else self._of_the_gearbox())
        is_output_side = stated["geared"] or (outputs and stated["driven_shaft"])
        sides = []
        if is_motor_side:
            sides.append(stated["gear_input"][0]._replace(typed="motor", value="motor", rank=HINTED))
        if is_output_side or (stated["output_torque"] and stated["output_speed"] and not is_motor_side):
            source = (stated["geared"] or outputs or stated["output_torque"])[0]
            sides.append(source._replace(typed="output", value="output", rank=HINTED))
        return sides

    def _speed_of_the_output(self, output: Statement, ratio: float) -> None:
        """Without the motor's speed or the ratio, the output's is all there is, and the coupling is there."""
        if ratio:
            speed = round(output.number * ratio, 2)
            self._fields["speed"] = output._replace(typed=f"{speed:g}", value=speed)
        elif "side" not in self._fields or self._is_behind_gearbox:
            self._fields["speed"] = self._fields.pop("output_speed")

    def _without_a_ratio(self, side: Statement) -> None:
        """Then a slow speed is the coupling's own, and a motor's speed must not pass for it."""
        self._stated["slow_side"] = [side]
        if self._number("speed") >= SLOWEST_MOTOR:
            self._ask("ratio", [side._replace(typed="")])
            self._fields["side"] = side

    def _settle_shafts(self) -> None:
        stated = self._stated
        if "side" in self._open and stated["gear_input"] and stated["gear_output"]:
            return
        is_slow = self._is_behind_gearbox or bool(stated["slow_side"])
        first, second = self._shafts_behind_the_gearbox() if is_slow else self._shafts_at_the_driver()
        first = [*first, *stated["first_shaft"], *stated["both_shafts"]]
        second = [*second, *stated["second_shaft"], *stated["both_shafts"]]
        if not first and not is_slow:
            first = self._shaft_of_the_frame()
        first, second = self._with_unnamed_shafts(first, second)
        self._settle("shaft1", first)
        self._settle("shaft2", second)

    def _shafts_behind_the_gearbox(self) -> tuple[list[Statement], list[Statement]]:
        stated = self._stated
        geared_motors = stated["motor_shaft"] if stated["geared"] else []
        return stated["gear_output"] or geared_motors or self._of_the_gearbox(), stated["driven_shaft"]

    def _shafts_at_the_driver(self) -> tuple[list[Statement], list[Statement]]:
        stated = self._stated
        if stated["gear_output"] and not (stated["gearbox"] or stated["geared"] or stated["driven_shaft"]):
            return stated["motor_shaft"] or stated["gear_input"], stated["gear_output"]  # the coupling's own input and output
        if stated["gear_input"] or "side" in self._fields:
            return stated["motor_shaft"], stated["gear_input"]
        return stated["motor_shaft"] or stated["gear_output"], stated["driven_shaft"]

    def _shaft_of_the_frame(self) -> list[Statement]:
        frames = [(each, find_frame(each.typed, self._catalog)) for each in self._stated["frame"]]
        return [each._replace(value=float(frame.shaft(self._number("speed") or None))) for each, frame in frames if frame]

    def _with_unnamed_shafts(self, first: list[Statement], second: list[Statement]) -> tuple[list[Statement], list[Statement]]:
        """A shaft that is nobody's is the one that is missing. If both are, it is asked."""
        unnamed = self._stated["shaft"]
        if not unnamed or (first and second):
            return first, second
        if first or self._is_engine:
            return first, second or unnamed
        if second:
            return unnamed, second
        if len(unnamed) == 2 and unnamed[0].row == unnamed[1].row:
            return unnamed[:1], unnamed[1:]
        return [], [each._replace(rank=DOUBTFUL) for each in unnamed]

    def _tidy_ranges(self) -> None:
        fields, speed = self._fields, self._number("speed")
        supply = fields.get("supply")
        for name in ("min_speed", "max_speed"):
            is_dropped = supply is not None and supply.value == "mains" and name in fields and supply.age < fields[name].age
            is_within = speed and name in fields and STRICTER[name](speed, self._number(name)) == speed
            if is_dropped or is_within:
                del fields[name]
        if {"temperature", "min_temperature"} <= fields.keys() and self._number("min_temperature") >= self._number("temperature"):
            # One figure below freezing says how cold it gets, and not that it never gets warm.
            del fields["temperature" if _is_cold(fields["temperature"]) else "min_temperature"]

    def _ask_once_for_the_temperature(self) -> None:
        """The answer to it would not hold a figure below freezing, so that is asked too."""
        coldest = self._open.get("min_temperature")
        if "temperature" in self._open and coldest and all(each.number >= 0 for each in coldest.candidates):
            del self._open["min_temperature"]
