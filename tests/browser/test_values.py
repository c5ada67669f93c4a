"""What the browser's Python needs packs for: other encodings, and a train."""

from playwright.sync_api import expect

from tests.browser.driving import control, enter, upload, visit


def test_lists_in_other_encodings(page, host):
    visit(page, f"{host.url}en/batch.html")
    for encoding, tag in (("cp1252", "Lüfter Süd"), ("cp1251", "Насос сетевой"), ("gbk", "循环水泵"), ("utf-16", "Mühle")):
        upload(page, f"{encoding}.csv", f"Tag;kW;rpm\n{tag};7,5;1480,5\n".encode(encoding))
        expect(page.locator("[data-line]").first).to_contain_text(tag)


def test_a_links_decimal_survives_an_edit_and_a_pasted_train_replaces_the_inertias(page, host):
    visit(page, f"{host.url}en/select.html#power=218.643&speed=1500&application=generator&inertia1=2&inertia2=3")
    enter(page, train="Inertias in kgm2\nMass\tInertia\tStiffness\nmotor\t2\tcoupling\nrotor\t3\t\nTotal inertia\t5\t")
    expect(page.locator("#message-train")).to_have_text("2 masses")
    expect(control(page, "inertia1")).to_have_value("")
    expect(page.locator("[data-verdict]").first).to_be_visible()
    enter(page, power="218.000")
    expect(page.locator("#message-power")).to_contain_text("218000")
