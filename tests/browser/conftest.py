import zipfile

import pytest

from tools.host import Host


@pytest.fixture
def host(site):
    with Host(site) as running:
        yield running


@pytest.fixture(scope="session")
def unpacked(site, tmp_path_factory):
    """The ZIP's content as a `file:` address."""
    folder = tmp_path_factory.mktemp("zip") / "Kupplungen für Außendienst #2"
    with zipfile.ZipFile(site / "coupling-selector-offline.zip") as archive:
        archive.extractall(folder)
    return folder.as_uri() + "/"
