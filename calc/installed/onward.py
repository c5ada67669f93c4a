"""The links that lead on from a match or an alignment. They carry what was measured, and what that has established."""

import math

from calc.duty.fields import FREE_TEXT
from calc.duty.links import write_link
from calc.installed.fields import OF_THE_COUPLING
from calc.installed.fitting import Candidate, Measured
from calc.installed.reading import AlignEntries
from calc.installed.stock import Choices, StockItem

_ROOM = {"outer_diameter": "max_diameter", "length": "max_length"}
_OF_THE_SITE = ("shaft_gap", "brake_diameter")  # they hold for a coupling of any make


def _link(values: Choices) -> str:
    return write_link({name: value if isinstance(value, str) else f"{value:.12g}" for name, value in values.items()})


def _named(item: StockItem) -> Choices:
    return {"series": item.series.id, "size": item.size.name}


def _rating(item: StockItem) -> Choices:
    """Rounded down, so that the size that has it passes. With it, the finder needs no more than a speed."""
    return {"replaces_rating": math.floor(item.rating * 1000 + 1e-6) / 1000} if item.rating else {}


def established(match: Candidate) -> dict[str, float | str]:
    """The hubs, the brake or the spacer, as far as all forms that fit agree on them."""
    first, *others = match.forms
    return {name: value for name, value in first.choices.items() if all(form.choices.get(name) == value for form in others)}


def _has_only_bushes(match: Candidate) -> bool:
    rules = match.item.series.family.rules
    bushed = {field: each.bushed for each in rules.questions.values() if each.bushed for field in each.fields} if rules else {}
    return bool(bushed) and all(form.choices.get(field) in bushed[field] for form in match.forms for field in bushed)


def _bore(item: StockItem | None, measured: Measured) -> Choices:
    """As the driving shaft, unless only the other hub takes it."""
    if "bore" not in measured:
        return {}
    bore, forms = measured["bore"], item.forms if item else []
    taking = {shaft for form in forms for shaft, (_, largest) in form.bores.items() if bore <= largest}
    is_on_a_flywheel = item is not None and item.series.arrangement == "flywheel"
    return {"shaft2" if taking == {"shaft2"} or is_on_a_flywheel else "shaft1": bore}


def _room(match: Candidate | None, measured: Measured) -> dict[str, float]:
    """A worn part has had room for its printed figure too."""
    worn = match.best.deviations if match else {}
    return {room: measured[name] - min(worn.get(name, 0), 0) for name, room in _ROOM.items() if name in measured}


def link_to_check(item: StockItem, measured: Measured, match: Candidate | None = None) -> str:
    values = {**_named(item), **_rating(item), **_bore(item, measured)}
    if match:
        values |= established(match)
        if _has_only_bushes(match):
            values["joint"] = "taper_bush"
        # Where the hubs stay open, the finder must not choose a longer pair than there is room for.
        is_open = any(name not in values for name in match.best.form.choices if name not in _OF_THE_SITE)
        if is_open and "length" in match.best.deviations:
            values["max_length"] = _room(match, measured)["max_length"]
    return _link(values)


def link_to_replace(match: Candidate | None, measured: Measured) -> str:
    """Without a match, the old rating is named but empty, so that the finder asks for it."""
    if match is None:
        return _link({**_room(None, measured), **_bore(None, measured), "replaces_rating": ""})
    item = match.item
    values = {**_rating(item), **_room(match, measured), **_bore(item, measured)}
    values |= {name: value for name, value in established(match).items() if name in _OF_THE_SITE}
    if item.series.arrangement != "close":
        values["arrangement"] = item.series.arrangement
    return _link(values)


def link_to_align(match: Candidate) -> str:
    return _link(
        {**_named(match.item), **{name: value for name, value in established(match).items() if name != "brake_diameter"}}
    )


def link_from_alignment(entries: AlignEntries) -> str:
    """To the finder, for the coupling that was named. Empty if there is none."""
    if not entries.coupling_fields:
        return ""
    given = entries.given
    own = [name for name, field in given.fields.items() if field.title]
    values = {name: given.read[name].portable for name in (*OF_THE_COUPLING, *own, *FREE_TEXT) if given.has(name)}
    return write_link(values | entries.coupling_fields)
