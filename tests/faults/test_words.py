import pytest

from tests.faults.cases import assert_case, cases_of


@pytest.mark.parametrize("case", cases_of("words"))
def test_what_words_say_is_not_dropped(case, tmp_path):
    assert_case(case, tmp_path)
