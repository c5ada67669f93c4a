"""An alignment for the page, and as the record from which a second fitter can repeat the job."""

from typing import NamedTuple

from calc.duty.fields import FREE_TEXT
from calc.duty.links import write_link
from calc.installed.align import AlignmentJob, Standing
from calc.installed.fields import DIALS, GAP_OF, HOURS, METHOD_FIELDS, OF_THE_COUPLING, PLANES
from calc.installed.measurement import Measurement
from calc.installed.moves import MIL, moves_in, signed
from calc.installed.onward import link_from_alignment
from calc.installed.pictures import LETTERS, plane_picture, setup_picture
from calc.installed.reading import readings_to_keep
from calc.installed.shafts import with_the_fourth
from calc.quantities.units import find_unit
from calc.quantities.wording import Wording
from calc.report.templating import render


class DialRow(NamedTuple):
    label: str
    unit: str
    cells: list[str]  # by hour


def _dial_row(measurement: Measurement, name: str, words: Wording) -> DialRow:
    """In the dial's own unit. A reading that follows from the other three stands in brackets."""
    spelling, dial = measurement.bare_units[name], measurement.dials[name]
    unit, cells = find_unit(spelling), []
    for read, known in zip(dial, with_the_fourth(dial), strict=True):
        figure = "–" if known is None else words.number(round(known / (unit.scale if unit else 1), 6), 6)
        cells.append(f"({figure})" if read is None and known is not None else figure)
    return DialRow(words(measurement.fields[name].label), _unit_label(measurement, spelling, words), cells)


def _unit_label(measurement: Measurement, spelling: str, words: Wording) -> str:
    return words(measurement.fields["reading_unit"].label_of(spelling))


def _entry(measurement: Measurement, name: str, words: Wording) -> tuple[str, str]:
    """A field's label, and its value as it was typed."""
    field, read = measurement.fields[name], measurement.read[name]
    label = words.t(f"installed.{name}") if name in GAP_OF else words(field.label)
    label = f"{LETTERS[name]}: {label}" if name in LETTERS else label
    if field.range is None:
        return label, words(field.label_of(measurement.text(name)))
    number = words.decimal(read.portable).replace("-", "−")
    if not number[-1].isdigit():
        return label, number
    unit = (
        measurement.bare_units["slope_unit"] if name in GAP_OF else _unit_label(measurement, read.spelling or field.unit, words)
    )
    return label, f"{number} {unit}"


def _setup_of(measurement: Measurement, words: Wording) -> list[tuple[str, str]]:
    names = []
    for name in METHOD_FIELDS[measurement.method]:
        names += [name, GAP_OF[name]] if name in GAP_OF else [name]
    found = [_entry(measurement, name, words) for name in names if name not in DIALS and measurement.has(name)]
    if measurement.method != "laser":
        found.append(_entry_or_none(measurement, "sag", words))
    return found


def _entry_or_none(measurement: Measurement, name: str, words: Wording) -> tuple[str, str]:
    if measurement.has(name):
        return _entry(measurement, name, words)
    return words(measurement.fields[name].label), words.t("align.not_allowed_for")


class RecordColumn(NamedTuple):
    """As found, or as left."""

    standing: Standing
    dials: list[DialRow]
    setup: list[tuple[str, str]]
    moves: list[str]


def _column(standing: Standing, words: Wording) -> RecordColumn:
    moves = [] if standing.verdict == "ok" else [words(move) for plane in PLANES for move in moves_in(standing, plane)]
    if (measurement := standing.measurement) is None:
        return RecordColumn(standing, [], [], moves)
    dials = [_dial_row(measurement, name, words) for name in measurement.used_dials]
    return RecordColumn(standing, dials, _setup_of(measurement, words), moves)


def alignment_html(job: AlignmentJob, words: Wording, date: str) -> str:
    given, present = job.given, job.present

    def figure(value: float, name: str) -> str:
        """An offset or a slope, in mils too for one who reads them."""
        places, in_mils = (2, value / MIL) if name == "radial" else (3, 10 * value)
        text = signed(value, words, places)
        return f"{text} ({signed(in_mils, words, places - 1)})" if given.is_imperial else text

    own = [name for name, field in given.fields.items() if field.title]
    named = [name for name in (*FREE_TEXT, *OF_THE_COUPLING, *own) if name not in ("series", "size")]
    common = [_entry(given, name, words) for name in (*named, "front_foot", "rear_foot") if given.has(name)]
    planes = [(plane_picture(name, present.axes[name], job.feet, words), moves_in(present, name)) for name in present.moves]
    standings = [job.as_found, present] if job.as_found else [present]
    methods = dict.fromkeys(each.measurement.method for each in standings if each.measurement)
    return render(
        "installed_align.html",
        words,
        job=job,
        date=date,
        planes=planes,
        columns=[_column(standing, words) for standing in standings],
        common=[*common, _entry_or_none(given, "growth", words)],
        setups=[setup_picture(method, words) for method in methods],
        hours=HOURS,
        figure=figure,
        keep=write_link({"as_found": write_link(readings_to_keep(given))}),
        finder=link_from_alignment(job.entries),
    )
