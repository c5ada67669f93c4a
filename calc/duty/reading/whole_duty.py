"""From typed values to a duty. Every bad field is named, and none falls back to a default."""

from collections.abc import Mapping
from dataclasses import replace

from calc.catalog.collection import Catalog
from calc.duty.fields import LOAD_FIELDS, fields_of
from calc.duty.model import Duty
from calc.duty.reading.completion import Completion
from calc.duty.reading.contradictions import refuse_contradictions
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.one_field import read_fields
from calc.duty.reading.said import NOTHING_AROUND, Around, WhatIsSaid
from calc.language.text import Text, say


class DutyReader:
    """Reads every field that it can, unless it has been read already. `duty` is fit for use only if `problems` is empty."""

    def __init__(self, typed: Mapping[str, Typed | FieldValue], catalog: Catalog, around: Around = NOTHING_AROUND) -> None:
        given, unreadable = read_fields(typed, fields_of(catalog), catalog)
        said = WhatIsSaid(given, around, catalog)
        read = said.entries
        completion = Completion(read, unreadable, catalog)
        self.duty = replace(completion.duty(), open_pieces=list(dict.fromkeys(said.open)))
        self.portable = {name: each.portable for name, each in read.items() if each.portable}  # as a link holds them
        self.readings = completion.readings  # how a converted or ambiguous field was read
        self.problems = completion.problems | _missing(self.duty, completion.problems)
        refuse_contradictions(self.duty, self.problems)


def _missing(duty: Duty, problems: Mapping[str, Text]) -> dict[str, Text]:
    missing, given = {}, duty.values.keys() | problems.keys()
    has_a_rating = "replaces_rating" in problems or (duty.get("replaces_rating") and not duty.multiples)
    if not (given & set(LOAD_FIELDS) or has_a_rating):
        missing["power"] = say("error.power_or_torque")
    if "speed" not in given and not (duty.is_behind_gearbox and "output_speed" in given):
        missing["speed"] = say("error.required")
    if duty.is_behind_gearbox and not given & {"ratio", "output_speed"}:
        missing["ratio"] = say("error.ratio_or_speed")
    return missing
