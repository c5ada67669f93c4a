"""The one way to read a value: `read_field` hands it to the reader of its field's kind."""

from collections.abc import Callable, Mapping

from calc.catalog.collection import Catalog
from calc.duty.fields import FACTORS, FIELDS, FREE_TEXT, MAX_TEXT, NO_FIELD, UNCONFIRMED, Field, FieldKind
from calc.duty.reading import names
from calc.duty.reading.described import read_drivers_words, read_machines_words
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.figures import read_figure, read_orders
from calc.duty.train import MAX_TRAIN_TEXT
from calc.duty.words.drivers import fuel_in, supply_in
from calc.duty.words.frames import find_frame
from calc.duty.words.machines import unknown_machine
from calc.duty.words.markings import read_marking
from calc.language.errors import RefusalError
from calc.language.text import Text, narrow, say, shorten

_LISTS = (FieldKind.SERIES, FieldKind.EXCITATION)  # Python may give them as a list of texts
_LONGEST = {FieldKind.SERIES: 4000, FieldKind.EXCITATION: 4000, FieldKind.TRAIN: MAX_TRAIN_TEXT}


def read_field(field: Field, entry: Typed, catalog: Catalog, *, has_factor: bool = False) -> FieldValue:
    """Read an entry that is not empty, or raise `RefusalError`. Beside a factor, a machine need not be known.

    >>> from calc.duty.fields import FIELDS
    >>> from calc.selection.catalogs import built_in
    >>> read_field(FIELDS["shaft1"], Typed("Ø48 k6", "."), built_in()).value
    48.0
    >>> read_field(FIELDS["atex_category"], Typed("Zone 1 IIB", "."), built_in()).values
    {'atex_category': '2G', 'atex_group': 'IIB'}
    """
    if isinstance(entry.raw, str) and not entry.raw.isascii() and field.name not in FREE_TEXT:
        entry = entry._replace(raw=narrow(entry.raw))
    if field.range:
        return read_figure(field, field.range, entry, catalog)
    read = _READERS[field.kind](field, _as_text(entry.raw, field), entry, catalog)
    return read if has_factor else _with_a_known_machine(read, catalog)


def read_fields(
    typed: Mapping[str, Typed | FieldValue], fields: Mapping[str, Field], catalog: Catalog
) -> tuple[dict[str, FieldValue], dict[str, Text]]:
    """The entries that can be read, and what is wrong with each of the others. Empty ones are neither."""
    given = {name for name, entry in typed.items() if isinstance(entry, FieldValue) or not entry.is_empty}
    has_factor = not given.isdisjoint(FACTORS)
    read, problems = {}, {}
    for name, entry in typed.items():
        if name not in fields:
            problems[shorten(name)] = names.unknown_field(name, fields)
        elif name in given:
            try:
                value = entry if isinstance(entry, FieldValue) else read_field(fields[name], entry, catalog, has_factor=True)
                read[name] = value if has_factor else _with_a_known_machine(value, catalog)
            except RefusalError as refusal:
                problems[name] = refusal.text
    return read, problems


def _with_a_known_machine(read: FieldValue, catalog: Catalog) -> FieldValue:
    if read.name == "application" and read.machine is None:
        raise unknown_machine(read.text, catalog)
    return read


def _as_text(raw: object, field: Field) -> str:
    if field.kind in _LISTS and isinstance(raw, list | tuple) and all(isinstance(part, str) for part in raw):
        raw = ";".join(raw)
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e15:
        raw = str(raw).removesuffix(".0")
    if not isinstance(raw, str):
        raise RefusalError("error.not_text")
    most = _LONGEST.get(field.kind, MAX_TEXT)
    if len(raw) > most:
        raise RefusalError("error.too_long", most=most)
    if field.kind is FieldKind.TRAIN:
        return raw  # its lines are counted, and its first cell may be empty
    # A lone surrogate, as from undecodable bytes, could not be written out again.
    return raw.strip().encode("utf-8", "replace").decode() if field.name in FREE_TEXT else raw.strip()


def _choice_or_text(field: Field, text: str, _: Typed, catalog: Catalog) -> FieldValue:
    value = names.find_choice(text, field, catalog) if field.choices else text
    return FieldValue(field.name, value, value)


def _supply(field: Field, text: str, entry: Typed, catalog: Catalog) -> FieldValue:
    return _choice_or_text(field, supply_in(text, catalog) or text, entry, catalog)


def _fuel(field: Field, text: str, entry: Typed, catalog: Catalog) -> FieldValue:
    return _choice_or_text(field, fuel_in(text, catalog) or text, entry, catalog)


def _marking(field: Field, text: str, entry: Typed, _: Catalog) -> FieldValue:
    if entry.unit.lower() == "zone" and text[0].isdigit():
        text = f"Zone {text}"
    marking = read_marking(text)
    is_plain = list(marking.values) == [field.name] and not (marking.surface or marking.warning)
    # A text that fills several fields stays whole in its own, so that changing it changes them all.
    portable = marking.values[field.name] if is_plain else text
    values, shown = list(marking.values.values()), None
    if values != [text.upper()]:
        shown = say("reading.converted", text=text, value=values or say("reading.safe_area"))
    return FieldValue(field.name, None, portable, shown, marking=marking)


def _motor(field: Field, text: str, _: Typed, catalog: Catalog) -> FieldValue:
    if frame := find_frame(text, catalog):
        return FieldValue(field.name, None, frame.motors[0].key if frame.motors[0].is_nema else text, frame=frame)
    key = names.find_motor(text, catalog).key
    return FieldValue(field.name, key, key)


def _series(field: Field, text: str, _: Typed, catalog: Catalog) -> FieldValue:
    found = names.find_series(text, catalog)
    family = catalog.families[found[0].family.id]
    is_family = len(found) > 1 and found == family.series
    value = family.id if is_family else ",".join(series.id for series in found)
    return FieldValue(field.name, value, value, series=tuple(found))


def _train(field: Field, text: str, entry: Typed, catalog: Catalog) -> FieldValue:
    from calc.duty.reading.trains import TrainReader  # noqa: PLC0415 - the calculators start without it

    reader = TrainReader(text, entry.convention, catalog.languages)
    shown = say("reading.train", count=len(reader.table.rows))
    return FieldValue(field.name, reader.portable, reader.portable, shown, tuple(reader.warnings), train=reader.table)


def _field_names(field: Field, text: str, _: Typed, __: Catalog) -> FieldValue:
    listed = [name.strip() for name in text.split(",")]
    for name in listed:
        if name not in (*FIELDS, UNCONFIRMED, NO_FIELD):
            raise RefusalError("open.unknown_name", text=shorten(name))
    return FieldValue(field.name, None, ",".join(listed))


_READERS: dict[FieldKind, Callable[[Field, str, Typed, Catalog], FieldValue]] = {
    FieldKind.PLAIN: _choice_or_text,
    FieldKind.SUPPLY: _supply,
    FieldKind.FUEL: _fuel,
    FieldKind.MARKING: _marking,
    FieldKind.DRIVER: read_drivers_words,
    FieldKind.MACHINE: read_machines_words,
    FieldKind.MOTOR: _motor,
    FieldKind.SERIES: _series,
    FieldKind.EXCITATION: read_orders,
    FieldKind.TRAIN: _train,
    FieldKind.FIELD_NAMES: _field_names,
}
