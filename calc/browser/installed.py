"""The pages on which a coupling is identified or aligned."""

from collections.abc import Mapping
from typing import Any

from calc.catalog.collection import Catalog
from calc.duty.links import read_link, write_link
from calc.installed.align import Job
from calc.installed.fields import DIALS
from calc.installed.identify import Search
from calc.installed.reading import AlignReader, IdentifyReader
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
    reader = AlignReader(typed, catalog) if request["action"] == "align" else IdentifyReader(typed, catalog)
    missing = reader.missing if isinstance(reader, AlignReader) else []
    errors = damage or {name: text for name, text in reader.problems.items() if name not in missing}
    html = problems_html(errors, reader.duty.fields, words) if errors else _html(reader, words, request.get("date", ""))
    numbers = {*DIALS, "sag", *(name for name, field in reader.duty.fields.items() if field.range)}
    return {
        "html": html,
        "messages": {name: words(text) for name, text in (reader.readings | errors).items()},
        "errors": list(errors),
        "portable": {name: write_link({name: value}) for name, value in reader.portable.items()},
        "values": {
            name: localize(value, words.language) if name in numbers else value for name, value in reader.portable.items()
        },
        "method": reader.duty.values.get("method", ""),
    }


def _html(reader: AlignReader | IdentifyReader, words: Wording, date: str) -> str:
    if isinstance(reader, IdentifyReader):
        return identification_html(Search(reader.duty), words)
    if reader.missing:
        wanted = say("align.still_needed", fields=[reader.duty.fields[name].label for name in reader.missing])
        return render("installed_wanted.html", words, wanted=wanted, is_kept=reader.duty.has("as_found"))
    return alignment_html(Job(reader), words, date)
