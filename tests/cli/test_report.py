"""`coupling select --report`."""

import html
import re
import shlex
import subprocess
import sys

import pytest

import calc
from tests.report.markup import Page
from tests.support import ROOT, coupling, flags, typed_in

DUTY = {"series": "reibo", "power": 160, "speed": 980, "load_class": "G", "temperature": 40, "assume": "nothing"}


@pytest.fixture
def sheet(tmp_path):
    def write(duty, status=0):
        assert coupling("select", *flags(duty), "--report", tmp_path / "sheet.html").status == status
        return (tmp_path / "sheet.html").read_text(encoding="utf-8")

    return write


def test_the_sheet_has_the_result_its_working_and_its_origin(sheet):
    text = Page(sheet(DUTY | {"assume": "nothing", "project": "Plant 2", "tag": "C-17", "author": "M. Müller"})).text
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
    assert calc.select(**{name: typed.raw for name, typed in typed_in(fragment).items()}).duty == DUTY | {"power": 7.5}


def test_a_failing_size_gets_its_sheet_too(sheet):
    assert 'data-verdict="fail"' in sheet(DUTY | {"size": 200}, status=1)


def test_bad_input_writes_nothing(tmp_path):
    assert coupling("select", "--power", 5, "--report", tmp_path / "sheet.html").status == 2
    assert list(tmp_path.iterdir()) == []


def test_a_sheet_that_cannot_be_written_is_an_error(tmp_path):
    run = coupling("select", *flags(DUTY), "--report", tmp_path / "absent" / "sheet.html")
    assert run.status == 2
    assert "cannot be written" in run.err


PUMP = {"power": 55, "speed": 1480, "application": "pumps/centrifugal-pumps-light-liquid"}


def test_of_several_series_the_recommended_one_gets_the_sheet(sheet):
    text = Page(sheet(PUMP)).text
    assert [words for words in ("RB 180 W", "standard motor IEC 250 M", "to be confirmed") if words not in text] == []


def test_the_link_is_absolute_where_the_sites_address_is_known(tmp_path):
    (tmp_path / "site.toml").write_text('url = "https://example.org/couplings"', encoding="utf-8")
    coupling("select", *flags(DUTY), "--config", tmp_path / "site.toml", "--report", tmp_path / "sheet.html")
    assert 'href="https://example.org/couplings/en/select.html#' in (tmp_path / "sheet.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("duty", "targets", "words"),
    [
        # RB 180: a quarter of 0.2 mm is below common practice at 1500 1/min (0.09), and so is 100 · 0.5 / 180 / 4 (0.07).
        (PUMP, {"radial": "0.05 mm", "angular": "0.069 mm", "axial": "0.33 mm"}, ["Guard fitted", "after the trial run"]),
        (PUMP | {"series": "renk-sb", "speed": 2950}, {"radial": "0.06 mm", "angular": "0.04 mm"}, ["Grease", "dismantling"]),
        # MCF 53 as printed: 0.6 mm, 2 mm and 0.75°, and screws of 10 Nm.
        (PUMP | {"series": "mcf-w", "power": 4}, {"radial": "0.6 mm", "angular": "1.3 mm", "axial": "2 mm"}, ["10 Nm"]),
        # 20 % of iTOK 1600's 1.8 mm, halved again at twice the reference speed.
        (PUMP | {"series": "itok-f2k", "size": 1600, "speed": 3000}, {"radial": "0.18 mm"}, ["as the maker asks"]),
    ],
)
def test_the_installation_sheet(tmp_path, duty, targets, words):
    assert coupling("select", *flags(duty), "--installation", tmp_path / "fit.html").status == 0
    source = (tmp_path / "fit.html").read_text(encoding="utf-8")
    found = dict(re.findall(r'data-target="(\w+)".*?<strong>(.*?)</strong>', source.replace("\xa0", " "), re.DOTALL))
    assert found.items() >= targets.items()
    assert [each for each in words if each not in Page(source).text] == []
    assert "svg" in Page(source).names


def test_no_installation_sheet_for_a_size_that_fails(tmp_path):
    run = coupling("select", *flags(DUTY), "--size", 200, "--installation", tmp_path / "fit.html")
    assert (run.status, list(tmp_path.iterdir())) == (1, [])
    assert "was not written" in run.err


@pytest.mark.parametrize(
    ("outputs", "cause"),
    [
        ({"step": "x", "dxf": "x"}, "the same file"),
        ({"report": "x.pdf"}, "writes HTML"),
        ({"report": "x" * 300}, "cannot be written"),
    ],
    ids=["same", "pdf", "long"],
)
def test_outputs_that_cannot_be_meant_are_refused(tmp_path, outputs, cause):
    run = coupling(
        "select", "--power", 55, "--speed", 1480, "--k1", 1.25, *flags({key: tmp_path / name for key, name in outputs.items()})
    )
    assert (run.status, cause in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_size_without_a_drawing_keeps_its_result(tmp_path):
    run = coupling("select", "--series", "itok-f2k", "--power", 10, "--speed", 1500, "--step", tmp_path / "x.step")
    assert (run.status, "iTOK600" in run.out, "no drawing" in run.err) == (2, True, True)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and a POSIX shell")
@pytest.mark.parametrize("redirection", ["> /dev/full", ">&-"])
def test_an_output_that_cannot_be_written_is_not_taken_for_no_size(redirection):
    command = f"{shlex.quote(sys.executable)} -m calc select --power 55 --speed 1480 --k1 1.25 {redirection}"
    done = subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, text=True, check=False)
    assert (done.returncode, "cannot be written" in done.stderr, "Traceback" in done.stderr) == (2, True, False)
