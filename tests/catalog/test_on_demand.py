"""A selection reads the built-in folders unchecked, and only as far as it needs them."""

import pickle
import subprocess
import sys

from calc.catalog.loading import BUILT_IN
from calc.selection.catalogs import built_in, inspect_folder

WATCHED = """
import sys
sys.addaudithook(lambda event, values: event == "open" and print(values[0], file=sys.stderr))
from calc.cli.main import main
main("select --series reibo --power 55 --speed 1480 --load-class G".split())
"""


def contents(series):
    rows = [(row.printed, row.values, row.errata, row.choices) for size in series.sizes for row in size.all_rows()]
    return rows, [table.columns for table in series.tables + series.related], series.flaws, series.shown_only


def test_unchecked_and_pickled_they_are_what_the_checks_have_seen():
    checked = {series.id: contents(series) for family in inspect_folder(BUILT_IN)[0] for series in family.series}
    copy = pickle.loads(pickle.dumps(built_in.__wrapped__()))
    assert {series.id: contents(series) for series in copy.series.values()} == checked


def test_one_series_is_sized_without_the_size_tables_of_others():
    run = subprocess.run([sys.executable, "-c", WATCHED], cwd=BUILT_IN.parent, capture_output=True, text=True, check=True)
    opened = run.stderr.splitlines()
    for series in built_in().series.values():
        assert all(table.file in opened for table in series.tables) == (series.family.id == "reibo"), series.id
