import pytest

from tests.faults.cases import assert_case, cases_of


@pytest.mark.parametrize("case", cases_of("lists"))
def test_a_fault_of_drive_lists_is_mended(case, tmp_path):
    assert_case(case, tmp_path)
