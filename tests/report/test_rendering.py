"""Every kind of result can be shown in every form, language and system of units."""

import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.duty.reading.field_value import Typed
from calc.duty.reading.whole_duty import DutyReader
from calc.quantities.wording import Wording
from calc.report.card import Card
from calc.report.enquiry import Enquiry, enquiry_for
from calc.report.html import View, focused, results_html
from calc.report.publisher.settings import Publisher
from calc.report.sheets import Imprint, calculation_sheet, installation_sheet
from calc.report.terminal import results_text
from calc.selection.comparison import Comparison
from tests.report.markup import Page
from tests.strategies import any_duties, everyday_duties
from tests.support import CASES, RECOMMENDATION_CASES, VIBRATION_CASES, seeded

CATALOG = calc.load_catalogs()
WORDINGS = [Wording(language, units) for language in ("en", "de") for units in ("si", "us")]
GENERATOR_SET = {"power": 500, "speed": 1500, "min_speed": 700, "driver": "engine", "cylinders": 6, "k1": 1.4, "load_class": "M"}
GENERATOR_SET |= {"inertia1": 4, "inertia2": 8}
COMPARISONS = [
    {"power": "75 hp", "speed": "1,480", "application": "Ball mills", "shaft1": 65},
    {"standard_motor": "iec-250m-55-1500"},
    {"power": 55, "speed": 1480, "k1": 1.25, "series": "renk", "shaft_gap": 400, "brake_diameter": 315, "atex_class": "T4"},
    GENERATOR_SET,
    GENERATOR_SET | {"excitation": "1.5:300; 3:40%", "start_torque": 4000},
]
DUTIES = [case["duty"] for case in CASES + VIBRATION_CASES + RECOMMENDATION_CASES] + COMPARISONS
# A placeholder, a message key, or a Python value in place of words.
UNWORDED = re.compile(
    r"[{}]|\b(?:None(?! of)|nan|inf)\b|\b(?:Text|Localized|Erratum)\(|<calc\."
    r"|\b(?:why|note|step|assumed|report|check|fact|reason|against|when|order|install)\.[a-z]"
)


def comparison_of(duty):
    reader = DutyReader({name: Typed(value, ".") for name, value in duty.items()}, CATALOG)
    assert not reader.problems
    return Comparison(reader.duty)


def page_of(comparison, words):
    return results_html(comparison, Card(focused(comparison, ""), words), words, View())


def assert_renders(comparison, words):
    best, imprint = comparison.leading, Imprint(Publisher(), "select.html", "2026-01-01")
    pages = [calculation_sheet(comparison, best, words, imprint, True), *filter(None, [installation_sheet(best, words, imprint)])]
    pages += [] if comparison.request else [page_of(comparison, words)]
    texts = [Page(page).text for page in pages] + ([] if comparison.request else [results_text(comparison, words, True)])
    for text in texts:
        assert (best.designation or best.series.name) in text
        assert words(best.label) in text
    assert UNWORDED.findall(" ".join([*texts, enquiry_for(best, words, "").body])) == []
    for page in pages:
        for svg in re.findall(r"<svg.*?</svg>", page, re.DOTALL):
            attributes = " ".join(value for element in ElementTree.fromstring(svg).iter() for value in element.attrib.values())
            assert UNWORDED.findall(attributes) == []
    return pages


@pytest.mark.parametrize("duty", DUTIES, ids=lambda duty: duty.get("series", "all"))
def test_reference_duty(duty):
    comparison = comparison_of(duty)
    for words in WORDINGS:
        assert_renders(comparison, words)


@seeded(200)
@given(any_duties | everyday_duties, st.sampled_from(WORDINGS))
def test_random_duty(duty, words):
    assert_renders(comparison_of(duty), words)


@pytest.mark.parametrize("id", CATALOG.series)
def test_the_example_and_the_smallest_and_largest_size_of_a_series(id):
    series = CATALOG.series[id]
    for size in (None, series.sizes[0].name, series.sizes[-1].name):
        pages = assert_renders(comparison_of({**series.example, "series": id, "size": size}), WORDINGS[0])
        assert "<svg" in pages[0]
        assert "<svg" in pages[-1]


@pytest.mark.parametrize("words", WORDINGS, ids=lambda words: f"{words.language}-{words.units}")
def test_language_and_units_never_change_size_or_verdict(words):
    for case in CASES:
        page = Page(page_of(comparison_of(case["duty"]), words))
        shown = {
            (found["data-series"], found["data-verdict"], found["data-size"]) for _, found in page.tags if "data-size" in found
        }
        assert shown == {(case["duty"]["series"], case["expect"]["verdict"], case["expect"]["size"] or "")}


def test_us_units_are_shown():
    # 2143.9 Nm / 1.35582
    assert "1581 lbf·ft" in Page(page_of(comparison_of(CASES[0]["duty"]), Wording("en", "us"))).text


def test_a_resonance_is_explained_in_a_sentence():
    # Order 3 meets the 15.06 Hz of iTOK 6500 WN at 301 1/min. 1500 · 6.96 · 1.25 is 80.3 % of 16 250 Nm, rounded up.
    text = results_text(
        comparison_of(GENERATOR_SET | {"series": "itok-f2k", "size": "6500", "excitation": "3:1500"}), Wording(), True
    )
    assert "Order 3 resonates at 301 1/min, below the speed range; passing it reaches 81 % of the limit." in text


@pytest.mark.parametrize(
    ("contact", "link"),
    [
        ("sales@example.org", "mailto:sales@example.org?subject=A&body=B"),
        ("https://example.org/form", "https://example.org/form"),
    ],
)
def test_an_enquiry_leads_to_the_publishers_contact(contact, link):
    assert Enquiry("A", "B").link_to(Publisher(contact=contact)) == link
