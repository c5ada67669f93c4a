"""The `excitation` field: `order:amplitude` entries, separated by semicolons."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calc.language.errors import RefusalError
from calc.language.text import shorten
from calc.quantities.numbers import Range, Reading, read_number

MAX_ORDERS = 48
_ORDER = Range("", 0.01, 500)
_AMPLITUDE = Range("Nm", 0.001, 1e9, unsigned=True)
_SHARE = Range("%", 0.001, 10_000, unsigned=True)


class Harmonic(NamedTuple):
    order: Reading
    amplitude: Reading
    is_share: bool  # of the nominal torque, in per cent


def read_excitation(text: str, convention: str, default_unit: str = "") -> list[Harmonic]:
    """
    >>> [(h.order.value, h.amplitude.value, h.is_share) for h in read_excitation("1,5:300; 3:40%", ",")]
    [(1.5, 300.0, False), (3.0, 40.0, True)]
    """
    entries = [entry.strip() for entry in re.split(r"[;\n]", text) if entry.strip()]
    if len(entries) > MAX_ORDERS:
        raise RefusalError("error.too_many_orders", most=MAX_ORDERS, count=len(entries))
    if not entries or any(entry.count(":") != 1 for entry in entries):
        raise RefusalError("error.excitation_form", text=shorten(text))
    return [_read_entry(entry, convention, default_unit) for entry in entries]


def _read_entry(entry: str, convention: str, default_unit: str) -> Harmonic:
    order, amplitude = entry.split(":")
    if amplitude[-1:].isdigit():
        amplitude = f"{amplitude} {default_unit}".rstrip()
    is_share = amplitude.endswith("%")
    readings = []
    for part, text, allowed in (("order", order, _ORDER), ("amplitude", amplitude, _SHARE if is_share else _AMPLITUDE)):
        try:
            readings.append(read_number(text, allowed, convention))
        except RefusalError as refusal:
            raise RefusalError(f"error.excitation_{part}", entry=shorten(entry), cause=refusal.text) from None
    return Harmonic(readings[0], readings[1], is_share)


def amplitudes(harmonics: Iterable[Harmonic], nominal_torque: float) -> dict[float, float]:
    """Nm by order. An order that is given twice adds up."""
    found: dict[float, float] = {}
    for order, amplitude, is_share in harmonics:
        found[order.value] = found.get(order.value, 0) + amplitude.value * (nominal_torque / 100 if is_share else 1)
    return found
