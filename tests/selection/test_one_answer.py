"""Card, comparison, order line, sheets and CAD files all speak of the same completed duty."""

import re

from hypothesis import given

from calc.browser.calculator import Calculation
from calc.browser.drawings import answer_about_drawing
from calc.duty.links import write_link
from calc.report.publisher.settings import Publisher
from calc.selection.catalogs import built_in
from tests.report.markup import Page
from tests.strategies import everyday_duties
from tests.support import seeded

PUMP = "power=55&speed=1480&application=pump"


def calculation(fragment, **request):
    return Calculation({"fragment": fragment, "language": "en", "units": "si", "page": "", "date": ""} | request, built_in())


@seeded(150)
@given(everyday_duties)
def test_the_recommended_coupling_is_a_row_of_the_comparison(duty):
    answer = calculation(write_link({name: str(value) for name, value in duty.items()}), withJson=True).answer()
    recommended = answer["json"]["recommended"]
    rows = [
        (each["data-series"], each["data-size"], each["data-verdict"])
        for tag, each in Page(answer["html"]).tags
        if tag == "tr" and "data-series" in each
    ]
    assert recommended is None or (recommended["series"], recommended["size"], recommended["verdict"]) in rows


def test_another_row_has_the_assumed_shaft_in_its_order_line_sheet_and_file():
    chosen = calculation(PUMP, focus="renk-sbk")
    page, order = Page(chosen.answer()["html"]), "RENK SBk 60; hub 1 Ø65 H7"
    assert order in page.text
    assert order in Page(chosen.sheet(Publisher())["html"]).text
    (link,) = {each["data-duty"] for _, each in page.tags if "data-cad" in each}
    request = {"action": "cad", "kind": "step", "fragment": link, "language": "en", "units": "si"}
    assert answer_about_drawing(request, built_in())["fileName"] == "sbk-60.step"


def test_a_sheets_link_leads_to_the_comparison_and_an_older_one_still_does():
    assert "&show=reibo" in Page(calculation(PUMP).sheet(Publisher())["html"]).text
    assert calculation(PUMP, focus="~mcf-w").answer()["series"] == "mcf-w"


def test_a_page_shows_no_key_of_a_field_and_no_more_digits_than_mean_something():
    assert "inertia1" not in Page(calculation(f"{PUMP}&driver=engine").answer()["html"]).text
    text = Page(calculation(f"{PUMP}&shaft_gap=140", focus="renk-lblk").answer()["html"]).text
    assert re.search(r"Critical speed \d{3} 000 1/min", text)
    assert re.search(r"Grease 0\.\d{1,3} kg", text)


def test_a_flywheel_types_installation_sheet_asks_for_no_hub_gap():
    sheet = calculation("series=itok-f2k&power=400&speed=1500", installation=True).sheet(Publisher())
    assert "hub gap" not in Page(sheet["html"]).text.lower()


def test_an_installation_sheet_in_us_units_has_its_angle_per_ten_inches():
    sheet = calculation(PUMP, installation=True, units="us").sheet(Publisher())
    # A quarter of RB 180's 0.5 mm over its 180 mm: 0.000694 of the diameter.
    assert re.search(r"per 10 in of diameter.{0,120}0\.0069 in", Page(sheet["html"]).text)
