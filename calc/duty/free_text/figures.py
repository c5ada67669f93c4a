"""The statements that a sentence's figures make. Each value is read by `read_field`."""

import re
from collections.abc import Iterator

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, Field
from calc.duty.free_text.figure_rules import FigureRule, rule_for
from calc.duty.free_text.labels import Labelled, Sentence, labelled_figures
from calc.duty.free_text.statements import DOUBTFUL, HINTED, PLAIN, REPLACED, SURE, Statement
from calc.duty.free_text.tokens import Token
from calc.duty.reading.field_value import Typed
from calc.duty.reading.one_field import read_field
from calc.language.errors import RefusalError

SHAFT_TOPICS = ("motor_shaft", "gear_input", "gear_output", "driven_shaft", "both_shafts", "first_shaft", "second_shaft", "shaft")
# The field that reads a topic which is none itself.
_READ_AS = {
    **dict.fromkeys(SHAFT_TOPICS, "shaft1"),
    "driven_speed": "speed",
    "output_torque": "torque",
    "poles": "cylinders",
    "frequency": "vibratory_frequency",
}
_TEMPERATURES = ("temperature", "min_temperature")
_KEPT_UNITS = ("power", "torque", "temperature", "volume", "length", "inertia", "multiple")
_USUAL_UNITS = {"horse.*": "hp", r"k\.w\.?": "kW", "litern": "l", "-?fach.*": "x"}
_THOUSANDS = re.compile(r"[1-9]\d?[.,]\d{3}")
_LIKE_TWO_SHAFTS = re.compile(r"(?!50 ?/ ?60)[12]?\d\d ?/ ?[12]?\d\d")
_LIKE_A_SPEED = re.compile(r"(?!1000|2[34]00|3[03]00)(?:[7-9]|[12]\d|3[0-6])\d\d")  # and no usual voltage
_TIMES = re.compile(r"\d(?:[.,]\d\d?)?")
_INCHES = re.compile(r"\d\.\d{2,4}")
_SHAFTS_FROM, _SHAFTS_TO = 6, 900  # mm
_MOTORS_OWN_FACTOR = 1.4  # no motor's service factor is as high
_STEEPEST_SLOPE = 30  # degrees: so many may be a conveyor's, and as a temperature they are assumed anyway
_FITTING = {"poles": (2, 4, 6, 8, 10, 12), "frequency": (50, 60)}


class FigureReader:
    def __init__(self, sentence: Sentence, convention: str, catalog: Catalog) -> None:
        self._sentence, self._convention, self._catalog = sentence, convention, catalog
        self._is_a_change = sentence.means("new")
        self._beside = {f"beside_{meaning}" for meaning in ("brake", "offset", "radial") if sentence.means(meaning)}

    def statements(self) -> list[Statement]:
        found = [each for labelled in labelled_figures(self._sentence) for each in self._of(labelled)]
        shafts = [each for each in found if each.topic in SHAFT_TOPICS]
        if len({each.topic for each in shafts}) > 1:
            return found
        return [each for each in found if each.topic not in SHAFT_TOPICS or each.rank != HINTED or self._is_a_shaft(each)]

    def _is_a_shaft(self, hinted: Statement) -> bool:
        """A length that has only its owner's name: a motor's, or in a table of drives the machine's."""
        is_a_plain_column = self._sentence.drive is not None and hinted.meanings.isdisjoint(("?", "size", "diameter"))
        return "has_unit" in hinted.meanings and (
            hinted.topic == "motor_shaft" or (hinted.topic == "driven_shaft" and is_a_plain_column)
        )

    def _of(self, labelled: Labelled) -> Iterator[Statement]:
        figure, meanings = labelled.figure, self._meanings(labelled)
        if figure.kind == "torque" and not figure.unit and _TIMES.fullmatch(figure.text):
            figure = figure._replace(unit="x", kind="multiple")  # as in "starting torque 2.5"
        rule = rule_for(figure.kind, meanings)
        if rule is None or "denied" in meanings:
            return
        if "replaced" in meanings:
            rule = rule._replace(rank=max(rule.rank, REPLACED))
        for topic, number, rank in self._parts(figure, rule, labelled):
            statement = self._read(topic, number, figure, rank, meanings)
            if statement and _is_likely(statement):
                yield statement

    def _meanings(self, labelled: Labelled) -> frozenset[str]:
        more = set(self._beside)
        if labelled.owner in ("", "rotor"):
            more |= {f"of_{labelled.subject}", f"in_{self._sentence.section}"}
        if self._is_a_change:
            more.add("in_a_change")
        return labelled.meanings | more | _of_the_notation(labelled.figure)

    def _parts(self, figure: Token, rule: FigureRule, labelled: Labelled) -> list[tuple[str, str, int]]:
        """Each of a figure's numbers, with its topic and rank."""
        topic, rank, numbers = rule.topic, rule.rank, figure.numbers
        if len(numbers) == 1 or figure.joint == "ratio":
            return [(topic, ":".join(numbers), rank)]
        if topic in _TEMPERATURES:
            return [(each, number, rank) for each in _TEMPERATURES for number in numbers]
        if figure.joint == "range" and self._is_a_change:
            return [(topic, numbers[-1], rank)]
        if _is_a_range_of_speeds(topic, labelled):
            return [("min_speed", numbers[0], rank), ("max_speed", numbers[-1], rank), ("speed", numbers[-1], DOUBTFUL)]
        if topic in SHAFT_TOPICS:
            return _two_shafts(figure, rule, labelled)
        is_vague = figure.joint == "range" and topic in ("power", "torque", "ratio", "shaft_gap")
        return [(topic, number, DOUBTFUL if is_vague else rank) for number in numbers]

    def _read(self, topic: str, number: str, figure: Token, rank: int, meanings: frozenset[str]) -> Statement | None:
        """A value that its field refuses is asked about, if its unit shows that it was meant as one."""
        sentence, field = self._sentence, FIELDS[_READ_AS.get(topic, topic)]
        unread = Statement(topic, "", None, figure.start, figure.end, DOUBTFUL, sentence.age, sentence.row, meanings)
        if figure.kind == "electric":
            return unread._replace(meanings=meanings | {"electric"})
        if topic in SHAFT_TOPICS and not figure.unit and _INCHES.fullmatch(number):
            return unread._replace(typed=f"{number} in") if rank < HINTED else None
        try:
            read = read_field(field, Typed(_as_typed(field, number, figure), self._convention), self._catalog)
        except RefusalError:
            is_meant = figure.unit and rank < HINTED and topic in FIELDS and figure.kind != "time"
            return unread if is_meant or (topic == "strokes" and len(number) == 1) else None
        return unread._replace(typed=read.portable, value=read.multiple or read.value, rank=rank)


def _of_the_notation(figure: Token) -> set[str]:
    """Meanings that lie in how a figure is written."""
    holds = {
        "from_one": figure.joint and figure.numbers[0] == "1",
        f"joined_as_{figure.joint}": figure.joint,
        "has_unit": figure.unit,
        "times": figure.unit in ("x", "×"),
        "brake_horsepower": figure.unit.lower() == "bhp",
        "plain_degrees": figure.kind == "angle" and figure.unit.isalpha(),
        "negative": figure.text.lower().startswith(("minus", "-", "−")),
        "like_a_speed": _LIKE_A_SPEED.fullmatch(figure.text),
    }
    return {meaning for meaning, is_so in holds.items() if is_so}


def _as_typed(field: Field, number: str, figure: Token) -> str:
    number = number.lower().replace("minus ", "-").replace("plus ", "")
    if field.unit != "°C":
        number = number.lstrip("-−–+")  # a dash
    if (field.unit == "1/min" or (field.name, figure.unit) == ("shaft_gap", "mm")) and _THOUSANDS.fullmatch(number):
        number = re.sub("[.,]", "", number)
    if field.name == "quantity":
        number = re.sub("[.,]0+$", "", number)  # a tender counts to three decimals
    if figure.kind not in _KEPT_UNITS or field.name in ("sae", "starts", "quantity", "service_factor"):
        return number
    unit = next((usual for spelling, usual in _USUAL_UNITS.items() if re.fullmatch(spelling, figure.unit, re.I)), figure.unit)
    return f"{number} {unit}".strip()


def _is_a_range_of_speeds(topic: str, labelled: Labelled) -> bool:
    if topic in ("min_speed", "max_speed"):
        return True
    joint = labelled.figure.joint
    return topic in ("speed", "driven_speed") and (joint == "range" or (joint == "and" and "between" in labelled.meanings))


def _two_shafts(figure: Token, rule: FigureRule, labelled: Labelled) -> list[tuple[str, str, int]]:
    """`65/42 mm` names the driving shaft first, unless its label says otherwise."""
    if len(figure.numbers) > 2 or figure.joint == "range":
        return [("shaft", number, DOUBTFUL) for number in figure.numbers if rule.rank < HINTED]
    if rule.rank == HINTED and not figure.unit and (rule.topic != "shaft" or not _LIKE_TWO_SHAFTS.fullmatch(figure.text)):
        return []  # a "pump 8/6"
    topics = ["first_shaft", "second_shaft"]
    if labelled.owner == "motor" and "driven_first" in labelled.meanings:
        topics.reverse()
    return [(topic, number, min(rule.rank, PLAIN)) for topic, number in zip(topics, figure.numbers, strict=True)]


def _is_likely(statement: Statement) -> bool:
    topic, number = statement.topic, statement.number
    if statement.value is None:
        return True
    if topic in SHAFT_TOPICS:
        return _SHAFTS_FROM <= number <= _SHAFTS_TO or (statement.rank < HINTED and number < _SHAFTS_FROM)
    if topic == "service_factor":
        return statement.rank == SURE or number >= _MOTORS_OWN_FACTOR
    if topic == "temperature" and statement.rank == DOUBTFUL and "plain_degrees" in statement.meanings:
        return not 0 <= number <= _STEEPEST_SLOPE
    if topic == "frequency" and number > max(_FITTING[topic]):
        return not statement.meanings.isdisjoint(("max", "joined_as_range", "supply_converter"))
    return topic not in _FITTING or number in _FITTING[topic]
