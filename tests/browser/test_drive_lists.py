import pytest
from playwright.sync_api import expect

from tests.batch.lists import CLEAN, DRIVES, EVERYDAY, SIZES, clean_rows, workbook
from tests.browser.driving import downloaded, enter, expect_size, expect_sizes, upload, visit
from tests.support import coupling


@pytest.fixture
def lists(page, host):
    visit(page, f"{host.url}en/batch.html")
    return page


def open_panel(page, name):
    page.locator(f'[data-input="{name}"]').evaluate("(panel) => { panel.open = true }")


@pytest.mark.parametrize("name", ["clean.csv", "german-excel.csv", "us-units.txt", "clean.xlsx"])
def test_each_form_of_the_list_gives_the_same_sizes_without_leaving_the_browser(lists, host, name):
    host.served.clear()
    is_workbook = name.endswith("xlsx")
    upload(lists, name, workbook(clean_rows()) if is_workbook else (DRIVES / name).read_bytes())
    # The file in US units has inch shafts, one of which needs the next size.
    expect_sizes(lists, [SIZES[0], "100", *SIZES[2:]] if name == "us-units.txt" else SIZES)
    fetched = sorted({path.rpartition("/")[2] for path, _ in host.served})
    assert fetched == ["decoder.bin", "files.bin", "sheets.bin", "tools.bin", *["workbook.bin"] * is_workbook]


def test_pasted_cells_and_a_dropped_file(lists):
    lists.fill("#pasted", "".join(CLEAN.splitlines(keepends=True)[:3]).replace(",", "\t"))
    expect_sizes(lists, SIZES[:2])
    carried = lists.evaluate_handle(
        "(text) => { const carried = new DataTransfer(); carried.items.add(new File([text], 'a.csv')); return carried }", CLEAN
    )
    lists.dispatch_event(".cs-drop", "drop", {"dataTransfer": carried})
    expect_sizes(lists, SIZES)


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_a_downloaded_list_and_the_template_read_back(lists, kind):
    upload(lists, "list.csv", CLEAN.encode())
    written = downloaded(lists, f'[data-kind="{kind}"]')
    open_panel(lists, "source")
    upload(lists, "template", downloaded(lists, f'a[href="drive-list.{kind}"]'))
    expect(lists.locator("[data-line]").first).not_to_contain_text("Förderband")
    expect(lists.locator('[data-line][data-verdict="refused"]')).to_have_count(0)
    upload(lists, f"sized.{kind}", written)
    expect_sizes(lists, SIZES)


def test_columns_can_be_corrected_and_defaults_fill_the_gaps(lists):
    upload(lists, "list.csv", b"tag;power;speed;how warm\nA;160;980;41\n")
    enter(lists, series="reibo", load_class="G", hours=2, shaft1=60)
    # 1559 Nm · 1.25 = 1949 Nm; with 1.3 for 41 °C and 1.5 for a whole day 3801 Nm, 83 % of RB 250.
    expect_sizes(lists, ["225"])
    expect(lists.locator("[data-unused]")).to_have_text("not used: how warm")
    open_panel(lists, "columns")
    lists.get_by_label("how warm").select_option("temperature")
    enter(lists, hours=24)
    expect_sizes(lists, ["250"])
    expect(lists.locator("[data-line]")).to_contain_text("83")


def test_everyday_lists_give_the_same_as_on_the_command_line(lists):
    for path in sorted((EVERYDAY / "lists").iterdir()):
        rows = coupling("batch", path, "--json", "--side", "both").json["rows"]
        upload(lists, path.name, path.read_bytes())
        expect(lists.locator("[data-line] th")).to_contain_text([row["tag"] for row in rows])
        expect_sizes(lists, [row["recommended"]["size"] if row["recommended"] else "" for row in rows])
    upload(lists, "gbk.csv", "位号,功率(kW),转速(r/min),k1\n循环水泵,55,980,2\n".encode("gbk"))
    expect(lists.locator("[data-line]")).to_contain_text("循环水泵")
    expect(lists.locator("[data-notices]")).to_contain_text("read as GBK")


def test_a_sheet_and_a_unit_can_be_chosen_and_the_correction_is_written(lists):
    second = [["series", "load_class", "how strong", "rpm"], ["reibo", "G", 0.16, 980]]
    upload(lists, "list.xlsx", workbook(clean_rows(), second))
    expect_sizes(lists, SIZES)
    open_panel(lists, "columns")
    lists.get_by_label("Sheet", exact=True).select_option("Sheet1")
    expect(lists.locator("[data-refusal]")).to_contain_text("Power")
    lists.get_by_label("how strong").select_option("power")
    lists.get_by_label("Unit of column 3").fill("MW")
    lists.keyboard.press("Enter")
    # 1559 Nm · 1.25 · 1.5 for a whole day = 2923 Nm, above RB 225's 2600.
    expect_sizes(lists, ["250"])
    assert b"how strong = power [MW]" in downloaded(lists, '[data-kind="csv"]')


def test_a_bad_row_is_named_and_rows_filter_and_open_in_the_finder(lists):
    upload(lists, "list.csv", (CLEAN + "<b id=planted>,reibo,much,980\n").encode())
    expect_sizes(lists, [*SIZES, ""])
    with lists.expect_popup() as finder:
        lists.locator('[data-line="3"] a').click()
    expect_size(finder.value, "renk-sbl", "90")
    lists.locator('[data-filter="refused"]').click()
    expect_sizes(lists, [""])
    for part in ("<b id=planted>", "line 7, column 3 (power)", "much"):
        expect(lists.locator("[data-line]")).to_contain_text(part)


def test_a_file_that_is_no_list_says_what_to_do_and_leaves_no_old_result(lists):
    for content, advice in {
        b"": "empty",
        b"%PDF-1.7\n": "PDF",
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600): "Save it as XLSX",
        b"a,b\n1,2\n": "header",
        b"power,speed\n" + b"1,1\n" * 50_001: "rows",
        b"x" * 20_000_001: "MB",
    }.items():
        upload(lists, "list.csv", CLEAN.encode())
        expect_sizes(lists, SIZES)
        upload(lists, "other", content)
        expect(lists.locator("[data-refusal]")).to_contain_text(advice)
        expect(lists.locator("[data-line]")).to_have_count(0)


def test_a_long_list_shows_progress_and_can_be_cancelled(lists):
    upload(lists, "long.csv", b"power,speed,k1\n" + b"55,1480,1.5\n" * 40_000)
    expect(lists.locator("[data-progress]")).to_have_attribute("max", "40000")
    lists.get_by_role("button", name="Cancel").click()
    expect(lists.locator("[data-again]")).to_be_visible()
    upload(lists, "list.csv", CLEAN.encode())
    expect_sizes(lists, SIZES)


def test_a_file_that_is_read_slowly_does_not_replace_a_later_one(lists):
    lists.evaluate("""() => {
      const read = Blob.prototype.arrayBuffer;
      Blob.prototype.arrayBuffer = async function () {
        Blob.prototype.arrayBuffer = read;
        const bytes = await read.call(this);
        await new Promise((go) => { window.finishReading = go });
        return bytes;
      };
    }""")
    upload(lists, "slow.csv", b"power,speed,k1\n55,1480,1.5\n")
    upload(lists, "list.csv", CLEAN.encode())
    expect_sizes(lists, SIZES)
    lists.evaluate("finishReading()")
    lists.locator('[data-filter="ok"]').click()
    expect(lists.locator('[data-filter="ok"]')).to_have_attribute("aria-pressed", "true")
    expect_sizes(lists, SIZES[::2])
