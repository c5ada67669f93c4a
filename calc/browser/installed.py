"""The pages on which a coupling is identified or aligned."""

from collections.abc import Mapping
from typing import Any

from calc.catalog.collection import Catalog
from calc.duty.links import read_link, write_link
from calc.duty.reading.field_value import Typed
from calc.installed.align import AlignmentJob
from calc.installed.entries import Entries, read_measurements
from calc.installed.fields import DIALS, DISTANCES, GAP_OF, LASER_OFFSETS, UNIT_FIELDS
from calc.installed.identify import SizeSearch
from calc.installed.measurement import Measurement
from calc.installed.reading import read_alignment
from calc.installed.record import alignment_html
from calc.installed.showing import identification_html
from calc.language.errors import RefusalError
from calc.language.text import Text, say
from calc.quantities.numbers import localize
from calc.quantities.wording import Wording
from calc.report.html import problems_html
from calc.report.templating import render


def answer_about_installed(request: Mapping[str, Any], catalog: Catalog) -> dict[str, object]:
    """`request` has the `fragment`, and for a record its `date`."""
    words = Wording(catalog.languages[request["language"]], is_for_page=True)
    try:
        typed = read_link(request["fragment"], catalog.languages)
    except RefusalError as refusal:
        return _answer(read_measurements({}, catalog), {"": refusal.text}, words, "", {})
    if request["action"] == "align":
        return _about_alignment(typed, catalog, words, request.get("date", ""))
    given = read_measurements(typed, catalog)
    html = "" if given.problems else identification_html(SizeSearch(given), words)
    return _answer(given, given.problems, words, html, {name: each.portable for name, each in given.read.items()})


def _answer(
    given: Entries, errors: Mapping[str, Text], words: Wording, html: str, portable: Mapping[str, str]
) -> dict[str, object]:
    """A field that is not in `portable` stays as it was typed."""
    shown = {name: each.shown for name, each in given.read.items() if each.shown}
    numbers = {*DIALS, *(name for name, field in given.fields.items() if field.range)}
    return {
        "html": problems_html(errors, given.fields, words) if errors else html,
        "messages": {name: words(text) for name, text in {**shown, **errors}.items()},
        "errors": {name: words(text) for name, text in errors.items()},
        "portable": {name: write_link({name: value}) for name, value in portable.items()},
        "values": {name: localize(value, words.language) if name in numbers else value for name, value in portable.items()},
    }


def _about_alignment(typed: Mapping[str, Typed], catalog: Catalog, words: Wording, date: str) -> dict[str, object]:
    entries = read_alignment(typed, catalog)
    given, unsided = entries.given, _slopes_without_a_side(typed, entries.given)
    errors = {name: text for name, text in entries.problems.items() if name not in entries.missing}
    wanted = [*entries.missing, *(GAP_OF[name] for name in unsided)]
    html = ""
    if wanted:
        labels = [given.fields[name].label for name in wanted]
        html = render(
            "installed_wanted.html", words, wanted=say("align.still_needed", fields=labels), is_kept=bool(entries.as_found)
        )
    elif not errors:
        html = alignment_html(AlignmentJob(entries), words, date)
    chosen = {name: given.bare_units[name] for name in UNIT_FIELDS} | {"method": given.method}
    unread = (*unsided, *(GAP_OF[name] for name in unsided))
    portable = {name: each.portable for name, each in given.read.items() if name not in unread} | entries.coupling_fields
    return _answer(given, errors, words, html, portable) | {"chosen": chosen, "units": _unit_labels(given, words)}


def _slopes_without_a_side(typed: Mapping[str, Typed], given: Measurement) -> list[str]:
    """Laser systems differ in their signs, so the form takes none: it asks where the gap is open."""
    return [name for name, gap in GAP_OF.items() if given.number(name) and typed[name].convention != "link" and gap not in typed]


def _unit_labels(given: Measurement, words: Wording) -> dict[str, str]:
    units = {name: given.bare_units[name] for name in (*DIALS, "sag", "growth", *LASER_OFFSETS)}
    units |= dict.fromkeys(DISTANCES, given.bare_units["distance_unit"]) | dict.fromkeys(GAP_OF, given.bare_units["slope_unit"])
    return {name: words(given.fields["reading_unit"].label_of(unit)) or "?" for name, unit in units.items()}
