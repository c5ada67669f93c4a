"""`coupling select --report`."""

import html
import re

import pytest

import calc
from calc.duty.links import read_link
from tests.report.markup import Page
from tests.support import coupling, flags

DUTY = {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40}


@pytest.fixture
def sheet(tmp_path):
    def write(duty, status=0):
        assert coupling("select", *flags(duty), "--report", tmp_path / "sheet.html").status == status
        return (tmp_path / "sheet.html").read_text(encoding="utf-8")

    return write


def test_the_sheet_has_the_result_its_working_and_its_origin(sheet):
    text = Page(sheet(DUTY | {"project": "Plant 2", "tag": "C-17", "author": "M. Müller"})).text
    wanted = ["RB 225 W", "Plant 2", "C-17", "M. Müller", "9550 · 160 / 980", "2144 Nm", "REIBO", calc.__version__]
    assert [words for words in wanted if words not in text] == []


def test_the_sheet_needs_no_other_file(sheet):
    source = sheet(DUTY | {"series": "itok-f2k", "inertia1": 2, "inertia2": 4, "excitation": "3:100"})
    page = Page(source)
    loaded = [
        value for tag, attributes in page.tags if tag != "a" for name, value in attributes.items() if name in ("src", "href")
    ]
    assert [address for address in loaded if not address.startswith(("data:", "#"))] == []
    assert not re.search(r"@import|url\((?!['\"]?(?:#|data:))", source)
    assert {"svg", "style"} <= page.names
    assert "script" not in page.names


@pytest.mark.parametrize("field", ["project", "tag", "author"])
def test_markup_stays_text(sheet, field):
    markup = '"></dd><script>alert(1)</script><b>{{ 7 * 7 }} {size}'
    page = Page(sheet(DUTY | {field: markup}))
    assert markup in page.text
    assert page.names == Page(sheet(DUTY | {field: "plain"})).names


def test_the_link_reproduces_the_duty(sheet):
    fragment = html.unescape(re.search(r'select\.html#([^"<]*)', sheet(DUTY | {"power": "7,5"}))[1])
    assert calc.select(**{name: typed.raw for name, typed in read_link(fragment).items()}).duty == DUTY | {"power": 7.5}


def test_a_failing_size_gets_its_sheet_too(sheet):
    assert 'data-verdict="fail"' in sheet(DUTY | {"size": 200}, status=1)


def test_bad_input_writes_nothing(tmp_path):
    assert coupling("select", "--power", 5, "--report", tmp_path / "sheet.html").status == 2
    assert list(tmp_path.iterdir()) == []


def test_a_sheet_that_cannot_be_written_is_an_error(tmp_path):
    run = coupling("select", *flags(DUTY), "--report", tmp_path / "absent" / "sheet.html")
    assert run.status == 2
    assert "cannot be written" in run.err
