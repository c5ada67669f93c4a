"""A calculator's question, and its answer."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from markupsafe import Markup

from calc.browser.relevance import relevant_fields
from calc.catalog.collection import Catalog
from calc.duty.fields import DEFAULTS_WITH_A_DISPLACEMENT, REPLACEMENT_FIELDS
from calc.duty.links import earlier_answer_in, read_link, us_unit_of, write_link
from calc.duty.reading.field_value import Typed
from calc.duty.reading.names import machine_label
from calc.duty.reading.said import Around
from calc.duty.reading.whole_duty import DutyReader
from calc.language.errors import RefusalError
from calc.language.text import Text, fold
from calc.quantities.numbers import localize
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.card import Card
from calc.report.html import View, focused, problems_html, request_html, results_html
from calc.report.publisher.settings import Publisher
from calc.selection.comparison import Comparison
from calc.selection.results import Selection, as_shown
from calc.sizing.completion import standard_motor
from calc.sizing.outcome import Outcome

_BARE = re.compile(r"[-+\d.e …]+")
_BARE_AMPLITUDE = re.compile(r"(?<=\d)(?=;|$)")
_CHANGED = Markup('<p class="cs-notice" data-changed><strong>{}</strong> {}</p>')


class Calculation:
    """`request` has the `fragment`, `language` and `units`, and optionally the page's own `series` and a text's `quotes`."""

    def __init__(self, request: Mapping[str, Any], catalog: Catalog) -> None:
        self._request, self._catalog = request, catalog
        self.words = Wording(catalog.languages[request["language"]], request["units"], is_for_page=True)
        self._damage: Text | None = None
        try:
            self._typed = read_link(request["fragment"], catalog.languages)
        except RefusalError as refusal:
            self._typed, self._damage = {}, refusal.text
        self._own_series = request.get("series") or ""
        around = Around(quotes=request.get("quotes", {}))
        self.reader = DutyReader({"series": Typed(self._own_series, "link")} | self._typed, catalog, around)
        self._duty = self.reader.duty
        self.problems = {"": self._damage} if self._damage else self.reader.problems
        self.comparison = None if self.problems else Comparison(self._duty)

    @property
    def _is_untouched(self) -> bool:
        """Nothing is wrong but that the two values without which nothing can be done are still to come."""
        return (
            not self._damage
            and not self._typed.keys() & {"power", "torque", "speed", "replaces_rating"}
            and self.problems.keys() <= {"power", "speed"}
        )

    @cached_property
    def shown(self) -> Outcome | None:
        """The result on the card."""
        comparison, request = self.comparison, self._request
        if comparison is None or comparison.request:
            return None
        return focused(comparison, request.get("focus", ""), request.get("whileItFits", False))

    def answer(self) -> dict[str, object]:
        words, reader, request = self.words, self.reader, self._request
        problems = {} if self._is_untouched else self.problems
        missing = [name for name in problems if name in self._duty.fields and name not in self._typed]
        comparison, shown, suggestions = self.comparison, self.shown, self._suggestions()
        html, announcement = self._results(problems, missing)
        notice, in_short = self._since_the_link(shown)
        return {
            "html": notice + html,
            "isDamaged": self._damage is not None,
            "announcement": f"{in_short} {announcement}".strip(),
            "errors": {name: words(text) for name, text in problems.items()},
            "missing": missing,
            "readings": self._readings(),
            "portable": {name: write_link({name: value}) for name, value in reader.portable.items()},
            "values": {name: self._as_shown(name, value) for name, value in reader.portable.items()},
            "placeholders": self._placeholders() | {name: each["value"] for name, each in suggestions.items()},
            "suggestions": suggestions,
            "units": words.units,
            "visible": self._visible(),
            "upfront": self._upfront(),
            "series": shown.series.id if shown else "",
            "size": shown.chosen.size.name if shown and shown.chosen else "",
            "json": self._json(comparison, shown) if comparison and request.get("withJson") else None,
        }

    def _since_the_link(self, shown: Outcome | None) -> tuple[str, str]:
        """As HTML, and in a line. Both are empty unless the link gave another answer."""
        was = "" if self._damage else earlier_answer_in(self._request["fragment"])
        if not was:
            return "", ""
        from calc.selection.earlier_answer import since_then  # noqa: PLC0415 - only a sheet's link pays for this

        lines = [self.words(text).strip() for text in since_then(was, shown, self.comparison, self._catalog)]
        return (str(_CHANGED.format(lines[0], " ".join(lines[1:]))), lines[0]) if lines else ("", "")

    def _json(self, comparison: Comparison, shown: Outcome | None) -> dict[str, Any]:
        language = self.words.language
        return Selection(comparison, language).to_dict() | {"shown": as_shown(shown, comparison, language)}

    def _results(self, problems: Mapping[str, Text], missing: list[str]) -> tuple[str, str]:
        """As HTML, and in a line for a phone's bar and a screen reader."""
        words, comparison, request = self.words, self.comparison, self._request
        if comparison is None:
            wrong = [words(text) for name, text in problems.items() if name not in missing]
            announcement = " ".join([words.t("report.no_result"), *wrong]) if wrong else ""
            return problems_html(problems, self._duty.fields, words, missing), announcement
        if self.shown is None:
            return request_html(comparison, words), words.t("recommended.ask_title")
        card = Card(self.shown, words)
        view = View(
            focus=request.get("focus", ""),
            sort=request.get("sort", ""),
            series_pages=request.get("seriesPages", ""),
            own_series=self._own_series,
            stated=self.reader.portable,
            is_example=request.get("isExample", False),
            open_folds=request.get("openFolds"),
        )
        return results_html(comparison, card, words, view), words.t("report.announce", name=card.name, verdict=card.verdict)

    def _upfront(self) -> list[str]:
        """The folded fields that this kind of duty turns on."""
        duty, names = self._duty, []
        if duty.is_engine and not duty.train:
            names += ["inertia1", "inertia2"]
        if not duty.size and not self._typed.keys().isdisjoint(REPLACEMENT_FIELDS):
            names += REPLACEMENT_FIELDS
        return names

    def _readings(self) -> dict[str, str]:
        """How fields were taken, in base units."""
        words = Wording(self.words.language, is_for_page=True)
        return {name: words(text) for name, text in (self.reader.readings | self._duty.milder_than_derived).items()}

    def _suggestions(self) -> dict[str, dict[str, str]]:
        """The standard motor's shaft, for the user to accept or overwrite."""
        motor = standard_motor(self.shown.duty) if self.shown and "shaft1" in self.shown.assumed else None
        if motor is None:
            return {}
        shaft = self.words.decimal(motor.shaft_text) + ("" if motor.is_nema else "\xa0mm")
        label = self.words.t("recommended.suggestion", shaft=shaft, frame=motor.frame)
        return {"shaft1": {"value": self._as_shown("shaft1", motor.shaft_text), "label": label}}

    def _as_shown(self, name: str, portable: str) -> str:
        if name == "application" and self._duty.machine and portable in self._catalog.machines:
            return self.words(machine_label(self._duty.machine, self._catalog))
        field = self._duty.fields[name]
        if name != "excitation" and (not field.range or field.choices):
            return portable
        # Under a label in US units, a link's bare number must say that it is not.
        if self._has_us_label(name) and name == "excitation":
            portable = _BARE_AMPLITUDE.sub(" Nm", portable)
        elif self._has_us_label(name) and _BARE.fullmatch(portable):
            portable += f" {field.unit}"
        return localize(portable, self.words.language)

    def _has_us_label(self, name: str) -> bool:
        return self.words.units == "us" and bool(us_unit_of(name))

    def _placeholders(self) -> dict[str, str]:
        """What other fields have filled in, as the machine and the standard motor do, and what is assumed."""
        duty = self.comparison.duty if self.comparison else self._duty
        defaults = [name for name, field in duty.fields.items() if field.default and self._has_us_label(name)]
        defaults += [name for name in DEFAULTS_WITH_A_DISPLACEMENT if duty.default_of(name) != duty.fields[name].default]
        names = (name for name in (*defaults, *duty.derived, *duty.values) if name not in (*self._typed, "series", "size"))
        return {name: self._in_the_labels_unit(duty.shown(name)) for name in names}

    def _in_the_labels_unit(self, value: object) -> str:
        return (
            self.words.number(self.words.convert(value.value, value.unit)[0], 6)
            if isinstance(value, Symbol)
            else self.words(value)
        )

    def _visible(self) -> list[str]:
        named = self._typed["series"].raw if "series" in self._typed else self._own_series
        is_own = bool(self._own_series) and named == self._own_series and "series" not in self.problems
        given = self._typed.keys() - ({"series"} if is_own else set())
        return sorted(relevant_fields(self._duty, self.shown, is_own) | given)

    def sheet(self, publisher: Publisher) -> dict[str, object]:
        """Needs `page`, the address that reproduces it, and `date`. With `installation`, the sheet for the fitter."""
        from calc.report import enquiry, sheets  # noqa: PLC0415 - the first result does without them

        request, words, comparison = self._request, self.words, self.comparison
        if comparison is None:
            return {"html": None}
        outcome = self.shown or focused(comparison, request.get("focus", ""))
        page = publisher.address_for_others(request["page"], words.language.code)
        imprint = sheets.Imprint(
            publisher, sheets.link_to(comparison, outcome, self.reader.portable, page, words), request["date"]
        )
        letter, for_fitter = enquiry.enquiry_for(outcome, words, imprint.link), request.get("installation")
        in_a_link = enquiry.fitted_to_a_link(letter, publisher, words)
        names = [self._duty.values.get("tag", ""), outcome.designation or outcome.series.name]
        if for_fitter:
            names.append(words.t("install.title"))
        slugs = [fold(str(name))[:40] for name in names]
        return {
            "html": sheets.installation_sheet(outcome, words, imprint)
            if for_fitter
            else sheets.calculation_sheet(comparison, outcome, words, imprint),
            "fileName": "-".join(slug for slug in slugs if slug) + ".html",
            "enquiry": letter.body,
            "mailto": in_a_link.link_to(publisher),
            "isMailCut": in_a_link is not letter,
        }
