"""Fields that hold a number, in each of the notations that their kinds allow."""

import re

from calc.catalog.collection import Catalog
from calc.duty.excitation import read_excitation
from calc.duty.fields import MAX_TEXT, Field, FieldKind
from calc.duty.reading import notations
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.words.frames import USUAL_SLIP, Frame, find_frame, rated_speed
from calc.language.errors import RefusalError
from calc.language.text import Text, say, shorten
from calc.quantities.numbers import Range, Reading, in_any_language, read_number
from calc.quantities.terms import Symbol


def read_figure(field: Field, allowed: Range, entry: Typed, catalog: Catalog) -> FieldValue:
    name, kind, (raw, convention, unit) = field.name, field.kind, entry
    if kind is FieldKind.MULTIPLE and (multiple := notations.read_multiple(raw, convention, unit)):
        return FieldValue(name, None, multiple.portable, multiple=multiple.value)
    if kind is FieldKind.SHAFT and (frame := _frame_in(raw, catalog)):
        return FieldValue(name, None, str(raw).strip(), frame=frame)
    if kind is FieldKind.TEMPERATURE and (ends := notations.read_range(raw, allowed, convention, unit)):
        low, high = ends
        shown = say("reading.range", low=Symbol("", low.value, field.unit), high=Symbol("", high.value, field.unit))
        return FieldValue(name, None, f"{low.portable} … {high.portable}", shown, ends=(low.value, high.value))
    if kind is FieldKind.SPEED and (poles := notations.read_poles(raw)):
        return _from_poles(field, str(raw).strip(), *poles)
    return _one_number(field, allowed, entry)


def _from_poles(field: Field, text: str, poles: int, mains: int | None) -> FieldValue:
    """Without a frequency the lower one counts, which gives more torque."""
    speed = rated_speed(poles, mains or 50)
    key = "reading.poles" if mains else "reading.poles_alone"
    shown = say(key, speed=Symbol("", speed, field.unit), poles=poles, mains=mains or 50, slip=USUAL_SLIP * 100)
    return FieldValue(field.name, speed, text, shown, notes=(shown,), spelling=field.unit)


def _one_number(field: Field, allowed: Range, entry: Typed) -> FieldValue:
    raw = notations.trimmed(field.name, entry.raw)
    if field.kind is FieldKind.RATIO:
        reading = notations.read_ratio(raw, allowed, entry.convention)
    elif field.unit == "°" and (slope := notations.read_slope(raw, entry.convention)):
        reading = slope._replace(value=read_number(slope.value, allowed, "link").value)
    else:
        in_two_units = notations.read_two_units(raw, allowed, entry.convention)
        reading = in_two_units or read_number(raw, allowed, entry.convention, entry.unit)
    if field.choices and f"{reading.value:g}" not in field.choices:
        raise RefusalError("error.unknown_choice", text=reading.portable, choices=field.choices, hint="")
    portable = f"{reading.value:g}" if field.choices else reading.portable
    shown, warnings = _how_read(field, [(str(raw).strip(), reading, field.unit)])
    return FieldValue(field.name, reading.value, portable, shown, warnings, spelling=reading.spelling)


def read_orders(field: Field, text: str, entry: Typed, _: Catalog) -> FieldValue:
    harmonics = read_excitation(text, entry.convention, entry.unit)
    portable = "; ".join(f"{order.portable}:{amplitude.portable}" for order, amplitude, _ in harmonics)
    value = "; ".join(
        f"{order.value:.12g}:{in_any_language(size.value)}{'%' if is_share else ''}" for order, size, is_share in harmonics
    )
    numbers = []
    for typed, harmonic in zip(filter(str.strip, re.split(r"[;\n]", text)), harmonics, strict=True):
        order, amplitude = typed.strip().split(":")
        numbers += [(order, harmonic.order, ""), (amplitude, harmonic.amplitude, "%" if harmonic.is_share else "Nm")]
    shown, warnings = _how_read(field, numbers)
    return FieldValue(field.name, value, portable, shown, warnings, harmonics=tuple(harmonics))


def _how_read(field: Field, numbers: list[tuple[str, Reading, str]]) -> tuple[Text | None, tuple[Text, ...]]:
    """What to show beside the field, and a warning for each ambiguous number. Each comes as typed, as read, and with its unit."""
    shown, warnings = None, []
    for typed, reading, unit in numbers:
        value = Symbol("", reading.value, unit)
        if reading.other is not None:
            shown = say("reading.ambiguous", text=typed, value=value, other=Symbol("", reading.other, unit))
            warnings.append(say("reading.in_field", field=field.label, reading=shown))
        elif reading.converted and shown is None:
            shown = say("reading.converted", text=typed, value=value)
    return shown, tuple(warnings)


def _frame_in(raw: object, catalog: Catalog) -> Frame | None:
    frame = find_frame(raw, catalog) if isinstance(raw, str) and len(raw) <= MAX_TEXT else None
    # "80 m6" has a fit, and "80 m" has lost an m.
    fit = re.fullmatch(r"\s*(?:(?!IEC|BG)[A-Z]{1,3}\s|D)?\d+\s*(?:[ms]\s?\d?|([MS])\s?\d)\s*", str(raw)) if frame else None
    if fit and fit[1]:
        raise RefusalError("error.frame_or_fit", text=shorten(fit[0]))
    return None if fit else frame
