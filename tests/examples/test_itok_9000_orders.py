"""iTOK's three order examples."""

import pytest

from tests.support import result_of


@pytest.mark.parametrize(
    ("series", "designation"),
    [
        ("itok-f2k", "iTOK9000 .WN. F2K. 18. 317 ZS20"),
        ("itok-d-f2k", "iTOK9000D .WN. F2K. 18. 417 ZS20"),
        ("itok-r-tk", "iTOK9000R .WN. TK. 684 ZS20"),
    ],
)
def test_designation(series, designation):
    assert result_of(series=series, size="9000", element="WN", torque=4000, speed=1500).designation == designation
