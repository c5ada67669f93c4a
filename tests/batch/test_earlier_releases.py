"""Lists that each earlier release wrote. `series.json` has the tag, side and series of each row, as that release gave them."""

import json
import shutil

import pytest

from calc.batch.project.choices import series_of
from calc.selection.catalogs import built_in
from tests.batch.lists import saved_by_libreoffice
from tests.support import DATA, coupling

FOLDER = DATA / "written-lists"  # never edited
WRITTEN = json.loads((FOLDER / "series.json").read_text(encoding="utf-8"))


def assert_opens_as_written(path, name):
    run = coupling("batch", path, "--json")
    assert [[row["tag"], row["side"], row["chosen"]["series"]] for row in run.json["rows"]] == WRITTEN[name]
    # The users' own "Supply", "Joint" and "Assume" have since become names of fields.
    assert [column["heading"] for column in run.json["columns"] if column["field"] in ("supply", "joint", "assume")] == []


@pytest.mark.parametrize("name", WRITTEN)
def test_it_opens_with_the_same_drives_and_series(name):
    assert_opens_as_written(FOLDER / name, name)


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in WRITTEN if name.endswith(".xlsx")])
def test_also_after_libreoffice_has_saved_it(name, tmp_path):
    shutil.copy(FOLDER / name, tmp_path)
    assert_opens_as_written(saved_by_libreoffice(tmp_path / name), name)


def test_a_list_of_the_motor_side_is_split_if_that_is_asked_for(batch):
    header, *rows = (FOLDER / "3-motor-side.csv").read_text(encoding="utf-8-sig").splitlines()
    content = "\n".join([header, next(row for row in rows if row.startswith("C-401")), ""])
    assert [row["side"] for row in batch(content, "--side", "both").json["rows"]] == ["motor", "output"]


def test_every_designation_names_its_series():
    catalog = built_in()
    for series in catalog.series.values():
        for size in (series.sizes[0], series.sizes[-1]):
            assert series_of(series.designation_of(size, {"shaft1": "55", "shaft2": "60"}), catalog) == series.id
