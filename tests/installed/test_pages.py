"""What the two pages show and pass on, as the browser's worker gives it."""

import html
import re
from urllib.parse import parse_qsl

import pytest

import calc
from calc.browser.installed import answer_about_installed
from calc.duty.links import write_link
from tests.support import label

DIALS = {"rim": "0 -0.1 -0.2 -0.1", "face": "0 0 0 0", "face_diameter": 200, "front_foot": 200, "rear_foot": 500, "speed": 1480}


def answer(action, fields):
    fragment = write_link({name: str(value) for name, value in fields.items()})
    return answer_about_installed({"action": action, "language": "en", "fragment": fragment}, calc.load_catalogs())


def link(page, mark):
    address = re.search(rf'href="[^"#]*#([^"]*)" {mark}', page["html"])[1]
    return dict(parse_qsl(html.unescape(address), keep_blank_values=True))


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page["html"])).split())


@pytest.mark.parametrize(
    ("figures", "to_check", "to_replace"),
    [
        (
            {"outer_diameter": 199.5, "pins": 14, "bore": 60},
            {"series": "reibo", "size": "200", "shaft1": "60"},
            {"max_diameter": "200", "shaft1": "60"},
        ),
        ({"name": "SBL 90"}, {"series": "renk-sbl", "size": "90"}, {"arrangement": "spacer"}),
        (
            {"name": "MCF 58 F", "bore": 70},
            {"series": "mcf-f", "size": "58", "shaft2": "70"},
            {"shaft2": "70", "arrangement": "flywheel"},
        ),
        (
            {"name": "LBkT 110", "outer_diameter": 514},
            {"series": "renk-lbkt", "size": "110", "brake_diameter": "515"},
            {"max_diameter": "514", "brake_diameter": "515", "arrangement": "brake"},
        ),
        (
            {"outer_diameter": 130, "length": 89, "design": "jaw"},
            {"series": "rathi-rfc", "size": "13", "joint": "taper_bush", "max_length": "89"},
            {"max_diameter": "130", "max_length": "89"},
        ),
        (
            {"outer_diameter": 130, "length": 290, "design": "disc"},
            {"series": "rathi-rsk", "size": "75", "shaft_gap": "180", "max_length": "290"},
            {"max_diameter": "130", "max_length": "290", "shaft_gap": "180", "arrangement": "spacer"},
        ),
    ],
    ids=label,
)
def test_a_match_passes_on_what_was_measured_and_nothing_else(figures, to_check, to_replace):
    page = answer("identify", figures)
    check, replace = link(page, "data-check"), link(page, "data-replace")
    (result,) = calc.select(**check, speed=1000).results
    assert result.verdict == "consult"
    assert check.pop("replaces_rating") == replace.pop("replaces_rating")
    assert (check, replace) == (to_check, to_replace)
    aligned = answer("align", DIALS | link(page, "data-align"))
    assert (aligned["errors"], link(aligned, "data-check")["speed"]) == ({}, "1480")


def test_a_link_stays_metric_and_a_typed_growth_keeps_its_mils_in_one():
    fields = DIALS | {"rim": "0 0 0 0", "reading_unit": "mils"}
    linked, typed = answer("align", fields | {"growth": 0.5}), answer("align", fields | {"growth.en": 10})
    assert (linked["values"]["growth"], typed["values"]["growth"]) == ("0.5 mm", "10 mils")
    assert "Take out 0.50 mm" in text_of(linked)
    assert "Take out 0.25 mm (10.0 mils)" in text_of(typed)


def test_the_form_takes_no_sign_for_a_slope_but_shows_that_of_a_link():
    laser = {"vertical_offset": 0, "front_foot": 200, "rear_foot": 600}
    typed, linked = answer("align", laser | {"vertical_slope.en": 0.05}), answer("align", laser | {"vertical_slope": -0.05})
    assert "the gap is open" in text_of(typed)
    assert typed["portable"].keys() == laser.keys()  # else a reload would take it as signed
    assert (linked["values"]["vertical_slope"], linked["values"]["vertical_gap"]) == ("0.05", "top")
    assert "Add 0.30 mm under the rear feet" in text_of(linked)


def test_the_record_has_both_sets_of_readings_on_one_basis():
    first = answer("align", DIALS | {"rim": "0 -20 ? -24", "reading_unit": "hundredths"})
    kept = dict(parse_qsl(html.unescape(re.search(r'data-set="([^"]*)"', first["html"])[1])))
    later = {"rim": "0 0.08 0.16 0.08", "sag": 0.04, "growth": 0.1, "tag": "<b>P-101"}
    record = text_of(answer("align", DIALS | kept | later))
    # With the sag and the growth that came later: (0.44 − 0.04) / 2 + 0.1, and −(0.16 + 0.04) / 2 + 0.1.
    assert "Vertical offset, mm +0.30 0.00" in record
    wanted = ("[1/100 mm] 0 −20 (−44) −24", "[mm] 0 0.08 0.16 0.08", "Take out 0.30 mm under the front feet", "<b>P-101")
    wanted += ("As found Realign", "As left Aligned", "circle 200 mm", "rear feet 500 mm", "sag 0.04 mm", "1480 1/min")
    assert [each for each in wanted if each not in record] == []


def test_as_found_still_opens_as_four_figures():
    assert "Vertical offset, mm +0.35 +0.10" in text_of(answer("align", DIALS | {"as_found": "0.3500; 0.0100; 0.0000; 0.0000"}))
