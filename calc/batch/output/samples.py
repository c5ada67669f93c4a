"""Lists to start from: the template, and an example. The drives are invented."""

from calc.batch.columns.column import ROLES
from calc.catalog.collection import Catalog
from calc.duty.fields import FIELDS, Field
from calc.duty.reading.names import machine_label
from calc.files.sheet import Sheet
from calc.quantities.wording import Wording
from calc.sizing.field_use import offered_fields

_PUMP, _BELT = "pumps/centrifugal-pumps-light-liquid", "conveyors/belt-conveyors-bulk-goods"
_SHAFT_FIELDS = {name: FIELDS[field]._replace(name=name) for name, (field, _) in ROLES.items()}
_TEMPLATE_FIELDS = (
    "tag power speed driver application temperature starts hours quantity ratio "
    "motor_shaft gearbox_input gearbox_output machine_shaft shaft_gap series"
).split()
_TEMPLATE_ROWS = (
    ("P-101", 55, 1480, "electric_motor", _PUMP, 30, 10, 24, 2, "", 65, "", "", 50, "", ""),
    ("C-201", 7.5, 1450, "electric_motor", _BELT, 35, 30, 16, 1, 20, 38, 28, 60, 65, "", ""),
)
_EXAMPLE_FIELDS = "tag application power speed ratio motor_shaft gearbox_input gearbox_output machine_shaft".split()
_EXAMPLE_ROWS = (
    ("P-101", _PUMP, 55, 1480, "", 65, "", "", 50),
    ("P-102", _PUMP, 37, 1475, "", 60, "", "", 42),
    ("P-103", _PUMP, 22, 1470, "", 48, "", "", 38),
    ("P-104", _PUMP, 11, 1460, "", 42, "", "", 32),
    ("F-201", "blowers-and-fans/induced-draught-fans", 90, 1485, "", 75, "", "", 70),
    ("C-301", _BELT, 22, 1470, 25, 48, 40, 110, 110),
    ("C-302", "conveyors/screw-conveyors", 15, 1460, 28, 42, 32, 90, 90),
    ("A-401", "chemical-industry/agitators-viscous-liquid", 18.5, 1465, 20, 48, 35, 90, 90),
)


def _heading(field: Field, words: Wording) -> str:
    if field.name in ROLES:
        return words.t(f"project.heading_{field.name}")
    return f"{words(field.label)} [{field.unit}]" if field.unit else words(field.label)


def _choices(field: Field, catalog: Catalog, words: Wording) -> dict[str, str]:
    """In words, by their keys."""
    if field.name == "application":
        return {key: words(machine_label(machine, catalog)) for key, machine in catalog.machines.items()}
    if field.name == "series":
        return {series.id: series.name for series in catalog.series.values()}
    return {key: words(field.label_of(key)) for key in field.choices}


def template(words: Wording, catalog: Catalog) -> Sheet:
    """With the fields that the catalogue's site offers, and a maker's own inputs."""
    offered = offered_fields(catalog) | _SHAFT_FIELDS
    own = [field for name, field in offered.items() if name in catalog.publishers_inputs]
    fields = [*(offered[name] for name in _TEMPLATE_FIELDS if name in offered), *own]
    choices = [_choices(field, catalog, words) for field in fields]
    rows: list[list[object]] = []
    for example in (dict(zip(_TEMPLATE_FIELDS, row, strict=True)) for row in _TEMPLATE_ROWS):
        values = (example.get(field.name, field.default or "") for field in fields)
        rows.append([labels.get(str(value), value) for value, labels in zip(values, choices, strict=True)])
    lists = {index: sorted(labels.values(), key=str.casefold) for index, labels in enumerate(choices) if labels}
    return Sheet(words.t("batch.sheet"), [_heading(field, words) for field in fields], rows, choices=lists)


def example(words: Wording, catalog: Catalog) -> Sheet:
    """With gearboxes, and with sizes that can be standardised."""
    header = [_heading((FIELDS | _SHAFT_FIELDS)[name], words) for name in _EXAMPLE_FIELDS]
    machines = _choices(FIELDS["application"], catalog, words)
    return Sheet(words.t("batch.sheet"), header, [[tag, machines[machine], *rest] for tag, machine, *rest in _EXAMPLE_ROWS])


def blank(words: Wording) -> Sheet:
    """For a list that begins with a drive from the finder, or with one that is typed in."""
    names = ("tag", "application", "power", "speed")
    return Sheet(words.t("batch.sheet"), [_heading(FIELDS[name], words) for name in names], [])
