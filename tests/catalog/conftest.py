import shutil

import pytest

from tests.support import DATA


@pytest.fixture
def folder(tmp_path):
    """A copy of the invented catalogue, free to be damaged."""
    return shutil.copytree(DATA / "catalog-format-1", tmp_path / "acme")


@pytest.fixture
def edit(folder):
    def replace(name, old, new):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new), encoding="utf-8")

    return replace
