"""The form's controls, from the fields' declarations."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.drives import Motor
from calc.duty.fields import FACTORS, Field
from calc.duty.links import us_unit_of, write_link
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields

OPEN_GROUPS = ("drive", "machine", "shafts")
# The first screen asks only what every duty has.
_FOLDED = {
    "torque": "drive",  # in place of the power
    **dict.fromkeys(("temperature", "min_temperature", "starts", "hours", "supply"), "operation"),
    **dict.fromkeys(FACTORS, "factors"),
}
_FIRST = (
    "power",
    "speed",
    "torque",
    "driver",
    "cylinders",
    "displacement",
    "v_angle",
    "idle_speed",
    "standard_motor",
    "application",
    "shaft1",
    "shaft2",
)
_WIDE = ("application", "max_rim_speed", "train", "excitation", "series", "project")


class SelectOption(NamedTuple):
    value: str
    label: str
    fills: str = ""  # the other fields that choosing it sets, as in a link


class Control(NamedTuple):
    field: Field
    value: str
    hint: str  # what holds while it is empty, whatever the other fields say
    placeholder: str
    options: Mapping[str, list[SelectOption]]  # by heading; none for a text field
    is_visible: bool
    section: str
    suggestion: Mapping[str, str] | None = None  # a value to accept, with its label
    maker: str = ""  # whose own question it is, where the site has several
    beside: str = ""  # the open section that a maker's own question belongs in

    @property
    def is_number(self) -> bool:
        return not self.options and (self.field.range is not None or self.field.name in ("excitation", "train"))

    @property
    def needs_digits_only(self) -> bool:
        """A phone's number pad has neither a minus nor the letters of a unit."""
        return self.field.range is not None and self.field.unit in ("", "1/min", "1/h", "h", "Hz")

    @property
    def us_unit(self) -> str:
        return us_unit_of(self.field.name)

    @property
    def is_wide(self) -> bool:
        return self.field.name in _WIDE or self.field.title is not None


def controls(catalog: Catalog, words: Wording, answer: Mapping[str, Any] | None = None) -> dict[str, Control]:
    """Empty, or as a calculation's `answer` leaves them."""
    values, placeholders = (answer["values"], answer["placeholders"]) if answer else ({}, {})
    made, offered = {}, offered_fields(catalog)
    # A maker's own questions take the driven machine's place, where there is no list of machines to answer them.
    is_folded = "application" in offered
    beside = _places_of_own_questions(catalog)
    makers = {name: family.maker for family in catalog.families.values() for name in family.inputs if len(catalog.families) > 1}
    for name, field in offered.items():
        options, hint = _options(field, catalog, words), _hint(field, words)
        is_visible = answer is None or name in answer["visible"]
        section = ("factors" if is_folded else beside[name]) if field.title else _FOLDED.get(name, field.group)
        suggestion = answer["suggestions"].get(name) if answer else None
        made[name] = Control(
            field,
            values.get(name, ""),
            hint,
            placeholders.get(name, hint),
            options,
            is_visible,
            section,
            suggestion,
            makers.get(name, ""),
            beside.get(name, ""),
        )
    return {name: made[name] for name in (*_FIRST, *made) if name in made}


def _places_of_own_questions(catalog: Catalog) -> dict[str, str]:
    questions = (each for family in catalog.families.values() if family.rules for each in family.rules.questions.values())
    return {name: "shafts" if each.is_per_side else "machine" for each in questions for name in each.fields}


def _hint(field: Field, words: Wording) -> str:
    if field.name == "torque":
        return words.t("site.torque_hint")
    # The grade's default gives way to the vibration check.
    if field.default and field.name != "element":
        return words(field.label_of(field.default) if isinstance(field.default, str) else field.default)
    return "–" if field.choices or field.name in ("standard_motor", "series") else ""


def _options(field: Field, catalog: Catalog, words: Wording) -> dict[str, list[SelectOption]]:
    if field.name == "series":
        by_family = {}
        for family in catalog.families.values():
            name = f"{family.maker} {words(family.title)}"
            by_family[name] = [SelectOption(series.id, series.name) for series in family.series]
            if len(family.series) > 1:
                by_family[name].insert(0, SelectOption(family.id, name))
        return by_family
    if field.name == "standard_motor":
        motors: dict[str, list[SelectOption]] = {}
        for motor in catalog.motors.values():
            heading = f"IEC, {words.quantity(motor.speed, '1/min')}" if motor.speed else "NEMA"
            motors.setdefault(heading, []).append(_motor_option(motor, words))
        return motors
    return (
        {"": [SelectOption(value, words.decimal(words(field.label_of(value)))) for value in field.choices]}
        if field.choices
        else {}
    )


def _motor_option(motor: Motor, words: Wording) -> SelectOption:
    fills = {"shaft1": motor.shaft_text}
    if not (motor.power and motor.speed):
        return SelectOption(motor.key, f"{motor.frame} · Ø {words.decimal(motor.shaft_text)}", write_link(fills))
    label = f"{words.quantity(motor.power, 'kW')} · {words.quantity(motor.speed, '1/min')} · {motor.frame}"
    return SelectOption(motor.key, label, write_link(fills | {"power": f"{motor.power:g}", "speed": f"{motor.speed:g}"}))
