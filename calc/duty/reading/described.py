"""The driver and the driven machine, whose words may say something of other fields too."""

from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, Field
from calc.duty.free_text.keywords import without_requirements
from calc.duty.reading import names
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.figures import read_figure
from calc.duty.words.drivers import Driver, driver_in, read_driver
from calc.duty.words.machines import find_machine, row_of, traits_of_codes
from calc.duty.words.markings import marking_text_in, read_marking
from calc.language.errors import RefusalError


def read_drivers_words(field: Field, text: str, _: Typed, catalog: Catalog) -> FieldValue:
    choice = names.choice_spelt(text, field, catalog)
    driver = Driver(choice, {}, frozenset()) if choice else read_driver(text, catalog)
    if driver is None:
        raise names.unknown_choice(text, field, catalog)
    _refuse_bad_figures(driver, catalog)
    _refuse_half_a_marking(text)
    portable = text if driver.implied or driver.traits else driver.kind
    return FieldValue(field.name, driver.kind or None, portable, text=text, driver=driver)


def read_machines_words(field: Field, text: str, _: Typed, catalog: Catalog) -> FieldValue:
    """A name that no row has gives no value and no `machine`. Whether that will do depends on the duty's other fields."""
    found = find_machine(text, catalog)
    if found and not found.notes:
        return FieldValue(field.name, found.machine.key, found.machine.key, text=text, machine=found)
    found = found or find_machine(without_requirements(text, catalog), catalog)
    driver = driver_in(text, catalog)
    _refuse_bad_figures(driver, catalog)
    _refuse_half_a_marking(text)
    machine = found.machine if found else None
    return FieldValue(
        field.name,
        value=machine.key if machine else None,
        portable=text,  # an everyday name stays in a link, so that whoever opens it sees how it was taken
        shown=row_of(machine, catalog) if machine else None,
        text=text,
        driver=driver,
        machine=found,
        traits=frozenset(traits_of_codes(text, machine, catalog)),
    )


def _refuse_half_a_marking(text: str) -> None:
    if pieces := marking_text_in(text):
        read_marking(pieces)


def _refuse_bad_figures(driver: Driver, catalog: Catalog) -> None:
    """As the strokes of a "3-stroke engine"."""
    for name, value in driver.implied.items():
        field = FIELDS[name]
        try:
            if field.range:
                read_figure(field, field.range, Typed(value, "link"), catalog)
        except RefusalError as refusal:
            raise RefusalError("reading.in_field", field=field.label, reading=refusal.text) from None
