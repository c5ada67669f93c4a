from tools.layout import MOST_MODULES, faults


def test_a_full_folder_and_a_shared_name_are_found(tmp_path):
    (tmp_path / "calc").mkdir()
    for name in ("__init__", *range(MOST_MODULES)):
        (tmp_path / f"calc/{name}.py").write_text("class Row: ..." if name == 0 else "")
    assert list(faults(tmp_path)) == []
    (tmp_path / "calc/more.py").write_text("class _Row: ...")
    assert list(faults(tmp_path)) == [
        "calc has 19 modules; at most 18 are allowed",
        "Row names a class in calc/0.py and calc/more.py",
    ]
