import pytest

from tests.support import coupling


@pytest.fixture
def batch(tmp_path):
    """Run `coupling batch --json` on a file with this content. Its name says nothing about its kind."""

    def run(content, *arguments):
        path = tmp_path / "list"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return coupling("batch", path, "--json", *arguments)

    return run
