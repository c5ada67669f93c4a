from tools.complexity import MOST, too_complex


def with_branches(count, indent=""):
    return f"{indent}def f(x):\n" + "".join(f"{indent}    if x == {number}: return x\n" for number in range(count))


def test_functions_methods_and_inner_functions_are_counted():
    assert too_complex(with_branches(MOST - 1)) == []
    for source in (with_branches(MOST), "class A:\n" + with_branches(MOST, "    "), "def g():\n" + with_branches(MOST, "    ")):
        assert [function.name for function in too_complex(source)] == ["f"]
