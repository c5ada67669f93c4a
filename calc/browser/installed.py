"""The pages on which a coupling is identified or aligned."""

from collections.abc import Mapping
from typing import Any

from calc.catalog.collection import Catalog
from calc.duty.links import read_link, write_link
from calc.installed.align import AlignmentJob
from calc.installed.entries import Entries, read_measurements
from calc.installed.fields import DIALS
from calc.installed.identify import SizeSearch
from calc.installed.reading import AlignEntries, read_alignment
from calc.installed.showing import alignment_html, identification_html
from calc.language.errors import RefusalError
from calc.language.text import say
from calc.quantities.numbers import localize
from calc.quantities.wording import Wording
from calc.report.html import problems_html
from calc.report.templating import render


def answer_about_installed(request: Mapping[str, Any], catalog: Catalog) -> dict[str, object]:
    """`request` has the `fragment`, and for a record its `date`."""
    words = Wording(catalog.languages[request["language"]], is_for_page=True)
    try:
        typed, damage = read_link(request["fragment"], catalog.languages), {}
    except RefusalError as refusal:
        typed, damage = {}, {"": refusal.text}
    given = read_alignment(typed, catalog) if request["action"] == "align" else read_measurements(typed, catalog)
    missing = given.missing if isinstance(given, AlignEntries) else []
    errors = damage or {name: text for name, text in given.problems.items() if name not in missing}
    html = problems_html(errors, given.fields, words) if errors else _html(given, words, request.get("date", ""))
    numbers = {*DIALS, "sag", *(name for name, field in given.fields.items() if field.range)}
    shown = {name: each.shown for name, each in given.read.items() if each.shown}
    portable = {name: each.portable for name, each in given.read.items()}
    return {
        "html": html,
        "messages": {name: words(text) for name, text in (shown | errors).items()},
        "errors": list(errors),
        "portable": {name: write_link({name: value}) for name, value in portable.items()},
        "values": {name: localize(value, words.language) if name in numbers else value for name, value in portable.items()},
        "method": given.method if isinstance(given, AlignEntries) else "",
    }


def _html(given: Entries, words: Wording, date: str) -> str:
    if not isinstance(given, AlignEntries):
        return identification_html(SizeSearch(given), words)
    if given.missing:
        wanted = say("align.still_needed", fields=[given.fields[name].label for name in given.missing])
        return render("installed_wanted.html", words, wanted=wanted, is_kept=given.has("as_found"))
    return alignment_html(AlignmentJob(given), words, date)
