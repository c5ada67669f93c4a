"""The starter's catalogue, and editions of it.

Its sizes 20, 30, 40 and 50 carry 40, 120, 380 and 950 Nm. Its example needs 9550 · 7.5 / 1450 · 1.5 · 1.4 = 103.7 Nm.
"""

import calc
from tests.support import coupling

DUTY = {
    "series": "example-jaw",
    "power": 7.5,
    "speed": 1450,
    "example_load": "uneven",
    "hours": 16,
    "temperature": 40,
    "assume": "nothing",
}


def edition(folder, *changes, columns=None):
    """A change is (file, old, new). `columns` has further ones for the sizes: each heading with its four cells."""
    assert coupling("new", folder).status == 0
    lines = (folder / "sizes.csv").read_text("utf-8").splitlines()
    for heading, cells in (columns or {}).items():
        lines = [f"{line},{cell}" for line, cell in zip(lines, [heading, *cells], strict=True)]
    (folder / "sizes.csv").write_text("\n".join(lines) + "\n", "utf-8")
    for file, old, new in changes:
        text = (folder / file).read_text("utf-8")
        assert old in text
        (folder / file).write_text(text.replace(old, new, 1), "utf-8")
    return folder


def labelled(column):
    return "catalog.toml", "[options]", f'[columns]\n{column} = "Our own"\n\n[options]'


def sized(folder, **duty):
    return calc.select(catalogs=calc.load_catalogs(folder), **DUTY | duty).results[0]
