"""The form's controls, from the fields' declarations."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.drives import Motor
from calc.duty.fields import BRAKE_FIELDS, FACTORS, FIELDS, Field
from calc.duty.links import us_unit_of, write_link
from calc.duty.sides import OF_ONE_SIDE
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields

OPEN_GROUPS = ("drive", "machine", "shafts")
FOLDED_GROUPS = ("gearbox", "type", "operation", "installation", "atex", "vibration", "motor", "factors", "existing", "sheet")
_OF_THE_TYPE = ("joint", "arrangement", "spacer_length", "floating_length", "floating_diameter", *BRAKE_FIELDS)
# The first screen asks only what every duty has. Other fields stand in the section of their own group.
_SECTIONS = {
    **dict.fromkeys(_OF_THE_TYPE, "type"),
    **dict.fromkeys(("temperature", "min_temperature", "starts", "hours", "supply"), "operation"),
    **{name: "motor" for name, field in FIELDS.items() if name == "standard_motor" or field.group == "torques"},
    **dict.fromkeys(("start_torque", "start_load", "load_shock", "shock_factor"), "motor"),
    **dict.fromkeys((*FACTORS, "assume"), "factors"),
}
_TITLES = {
    "type": "form.type",
    "operation": "site.operation",
    "vibration": "form.vibration",
    "motor": "form.motor",
    "factors": "site.factors",
}
_FIRST = ("power", "speed", "driver", "application", "shaft1", "shaft2", "standard_motor", "torque")
_WIDE = ("application", "max_rim_speed", "train", "excitation", "series", "project")
_NARROW_CHOICE = 12  # the characters that half of the form's width shows
_REPLACES = {"train": "inertia1 inertia2"}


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
    beside: str = ""  # the open section in which its series' page has a publisher's own question
    is_of_one_side: bool = False  # of a gearbox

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
        has_long_choice = any(len(option.label) > _NARROW_CHOICE for options in self.options.values() for option in options)
        return has_long_choice or self.field.name in _WIDE or self.field.title is not None

    @property
    def is_clerical(self) -> bool:
        """Editing it does not make another duty."""
        return self.field.group == "sheet"

    @property
    def replaces(self) -> str:
        """The fields that it empties, once it has a value."""
        return _REPLACES.get(self.field.name, "")


def section_title(section: str) -> str:
    return _TITLES.get(section, f"group.{section}")


def controls(catalog: Catalog, words: Wording, answer: Mapping[str, Any] | None = None) -> dict[str, Control]:
    """Empty, or as a calculation's `answer` leaves them."""
    values, placeholders = (answer["values"], answer["placeholders"]) if answer else ({}, {})
    made, offered = {}, offered_fields(catalog)
    places = _places_of_own_questions(catalog)
    makers = {name: family.maker for family in catalog.families.values() for name in family.inputs if len(catalog.families) > 1}
    for name, field in offered.items():
        hint, place = _hint(field, words), places.get(name, "")
        section, beside = _section_of(field, place, catalog, "application" in offered)
        made[name] = Control(
            field=field,
            value=values.get(name, ""),
            hint=hint,
            placeholder=placeholders.get(name, hint),
            options=_options(field, catalog, words),
            is_visible=answer is None or name in answer["visible"],
            section=section,
            suggestion=answer["suggestions"].get(name) if answer else None,
            maker=makers.get(name, ""),
            beside=beside,
            is_of_one_side=name in OF_ONE_SIDE or place == "shafts",
        )
    return {name: made[name] for name in (*_FIRST, *made) if name in made}


def _section_of(field: Field, place: str, catalog: Catalog, has_machines: bool) -> tuple[str, str]:
    """Its section, and the open one that it has on its series' page instead. `place` is that of a maker's own question."""
    if not place:
        return _SECTIONS.get(field.name, field.group), ""
    if not has_machines:
        return place, place  # without a list of machines to answer them, such questions are never folded
    if field.name in catalog.publishers_inputs:
        return "factors", place
    is_of_the_build = place == "shafts" or field.default is not None
    return ("type" if is_of_the_build else "factors"), ""


def _places_of_own_questions(catalog: Catalog) -> dict[str, str]:
    questions = (each for family in catalog.families.values() if family.rules for each in family.rules.questions.values())
    return {name: "shafts" if each.is_per_side else "machine" for each in questions for name in each.fields}


def _hint(field: Field, words: Wording) -> str:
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
