"""Under default settings an OK can be ordered."""

import pytest

from tests.faults.cases import assert_case, cases_of


@pytest.mark.parametrize("case", cases_of("defaults"))
def test_case(case, tmp_path):
    assert_case(case, tmp_path)
