"""Mass-elastic tables as makers print them."""

import pytest

from tests.faults.cases import assert_case, cases_of


@pytest.mark.parametrize("case", cases_of("trains"))
def test_case(case, tmp_path):
    assert_case(case, tmp_path)
