"""From typed values to a duty. Every bad field is named, and none falls back to a default."""

import re
from collections.abc import Mapping

from calc.catalog.collection import Catalog
from calc.duty.excitation import read_excitation
from calc.duty.fields import ATEX_FIELDS, FACTORS, FIELDS, FREE_TEXT, MAX_TEXT, MULTIPLES, SHAFTS, Field
from calc.duty.model import Duty
from calc.duty.reading import names, notations
from calc.duty.reading.completion import Completion
from calc.duty.reading.contradictions import refuse_contradictions
from calc.duty.reading.field_value import Typed as Typed  # noqa: PLC0414
from calc.duty.train import MAX_TRAIN_TEXT
from calc.duty.words.drivers import Driver, driver_in, fuel_in, marking_of_words, read_driver, supply_in
from calc.duty.words.frames import Frame, find_frame
from calc.duty.words.machines import find_machine, row_of, traits_of_codes, unknown_machine
from calc.duty.words.markings import read_marking
from calc.language.errors import RefusalError
from calc.language.text import Text, narrow, say, shorten
from calc.quantities.numbers import Range, Reading, read_number
from calc.quantities.terms import Symbol
from calc.quantities.units import is_horsepower, is_inches

_LONGEST = {"series": 4000, "excitation": 4000, "train": MAX_TRAIN_TEXT}
_IN_A_DRIVERS_WORDS = {"supply": supply_in, "fuel": fuel_in}
_TEMPERATURES = ("temperature", "min_temperature")


class DutyReader:
    """Reads every field that it can. `duty` is fit for use only if `problems` is empty."""

    def __init__(self, typed: Mapping[str, Typed], catalog: Catalog) -> None:
        self.duty = Duty(catalog)
        allowed = self._allowed_fields()
        self.problems: dict[str, Text] = {}
        self.portable: dict[str, str] = {}  # each good field as a link holds it
        self.readings: dict[str, Text] = {}  # how a converted or ambiguous field was read
        self._completion = Completion(self.duty, self.problems, self.readings)
        self._has_factor = any(name in typed and not typed[name].is_empty for name in FACTORS)
        for name, entry in typed.items():
            try:
                if name not in allowed:
                    self.problems[shorten(name)] = names.unknown_field(name, allowed)
                elif not entry.is_empty:
                    self._read(self.duty.fields[name], entry)
            except RefusalError as refusal:
                self.problems[name] = refusal.text
        self.unreadable = dict(self.problems)  # bad in themselves, whatever the other fields say
        self._complete()

    def _allowed_fields(self) -> Mapping[str, Field]:
        return self.duty.fields

    def _complete(self) -> None:
        self._completion.fill()
        self._find_size()
        self._require()
        refuse_contradictions(self.duty, self.problems)

    def _read(self, field: Field, entry: Typed) -> None:
        if isinstance(entry.raw, str) and not entry.raw.isascii() and field.name not in FREE_TEXT:
            entry = entry._replace(raw=narrow(entry.raw))
        if field.range:
            if not self._read_notation(field, field.range, entry):
                self._read_number(field, field.range, entry)
        else:
            self._read_words(field, _as_text(entry.raw, field), entry)

    def _read_words(self, field: Field, text: str, entry: Typed) -> None:
        if field.title:  # a maker's own input, whatever it is called
            self._take(field.name, names.find_choice(text, field, self.duty.catalog))
        elif field.name in ATEX_FIELDS:
            self._read_marking(field, f"Zone {text}" if entry.unit.lower() == "zone" and text[0].isdigit() else text)
        elif field.name == "driver":
            self._read_driver(field, text)
        elif choice_in := _IN_A_DRIVERS_WORDS.get(field.name):
            self._take(field.name, choice_in(text, self.duty.catalog) or names.find_choice(text, field, self.duty.catalog))
        elif field.name == "train":
            self._read_train(text, entry)
        elif field.name == "application":
            self._read_machine(text)
        elif field.name == "standard_motor":
            self._read_motor(text)
        elif field.name == "series":
            self._read_series(text)
        elif field.name == "excitation":
            self._read_excitation(text, entry)
        else:
            self._take(field.name, names.find_choice(text, field, self.duty.catalog) if field.choices else text)

    def _take(self, name: str, value: str) -> None:
        self.duty.values[name] = self.portable[name] = value

    def _read_series(self, text: str) -> None:
        duty = self.duty
        duty.series = names.find_series(text, duty.catalog)
        family = duty.catalog.families[duty.series[0].family.id]
        is_family = len(duty.series) > 1 and duty.series == family.series
        self._take("series", family.id if is_family else ",".join(series.id for series in duty.series))

    def _read_motor(self, text: str) -> None:
        if frame := find_frame(text, self.duty.catalog):
            self._completion.frames["standard_motor"] = frame
            self.portable["standard_motor"] = frame.motors[0].key if frame.motors[0].is_nema else text
        else:
            self._take("standard_motor", names.find_motor(text, self.duty.catalog).key)

    def _read_marking(self, field: Field, text: str) -> None:
        marking = read_marking(text)
        self._completion.markings.append(marking)
        is_plain = list(marking.values) == [field.name] and not (marking.surface or marking.warning)
        # A text that fills several fields stays whole in its own, so that changing it changes them all.
        self.portable[field.name] = marking.values[field.name] if is_plain else text
        if list(marking.values.values()) != [text.upper()]:
            value = list(marking.values.values()) or say("reading.safe_area")
            self.readings[field.name] = say("reading.converted", text=text, value=value)

    def _read_driver(self, field: Field, text: str) -> None:
        choice = names.choice_spelt(text, field, self.duty.catalog)
        driver = Driver(choice, {}, frozenset()) if choice else read_driver(text, self.duty.catalog)
        if driver is None:
            raise names.unknown_choice(text, field, self.duty.catalog)
        self._note_words("driver", text, driver)
        if driver.kind:
            self._take("driver", driver.kind)
        if driver.implied or driver.traits or "driver" in self._completion.mentioned_markings:
            self.portable["driver"] = text

    def _note_words(self, name: str, text: str, driver: Driver) -> None:
        """What the words of a driver or a machine say about other fields."""
        for other, value in driver.implied.items():
            if problem := DutyReader({other: Typed(value, "link")}, self.duty.catalog).unreadable.get(other):
                raise RefusalError("reading.in_field", field=FIELDS[other].label, reading=problem)
        self._completion.drivers[name] = text, driver
        if marking := marking_of_words(text, self.duty.catalog):
            self._completion.mentioned_markings[name] = text, marking

    def _read_notation(self, field: Field, allowed: Range, entry: Typed) -> bool:
        """Whether the text was something else than one number: a multiple, a motor's frame or a range."""
        name, raw = field.name, entry.raw
        if name in MULTIPLES and (multiple := notations.read_multiple(raw, entry.convention, entry.unit)):
            self.duty.multiples[name], self.portable[name] = multiple.value, multiple.portable
        elif name in SHAFTS and (frame := _frame_in(raw, self.duty.catalog)):
            self._completion.frames[name], self.portable[name] = frame, str(raw).strip()
        elif name in _TEMPERATURES and (ends := notations.read_range(raw, allowed, entry.convention, entry.unit)):
            self._completion.temperatures += [end.value for end in ends]
            self.portable[name] = " … ".join(end.portable for end in ends)
            low, high = (Symbol("", end.value, field.unit) for end in ends)
            self.readings[name] = say("reading.range", low=low, high=high)
        else:
            return False
        return True

    def _read_number(self, field: Field, allowed: Range, entry: Typed) -> None:
        raw = notations.trimmed(field.name, entry.raw)
        if field.name == "ratio":
            reading = notations.read_ratio(raw, allowed, entry.convention)
        elif field.unit == "°" and (slope := notations.read_slope(raw, entry.convention)):
            reading = slope._replace(value=read_number(slope.value, allowed, "link").value)
        else:
            reading = read_number(raw, allowed, entry.convention, entry.unit)
        self.duty.is_in_horsepower |= is_horsepower(reading.spelling)
        if not reading.spelling:
            self.duty.bare.add(field.name)
        elif field.name in SHAFTS and is_inches(reading.spelling):
            self.duty.inch_shafts.add(field.name)
        if field.choices and f"{reading.value:g}" not in field.choices:
            raise RefusalError("error.unknown_choice", text=reading.portable, choices=field.choices, hint="")
        self.duty.values[field.name] = reading.value
        self.portable[field.name] = f"{reading.value:g}" if field.choices else reading.portable
        self._show_reading(field, str(raw).strip(), reading, field.unit)

    def _read_machine(self, text: str) -> None:
        duty, found = self.duty, find_machine(text, self.duty.catalog)
        if found is None and not self._has_factor:
            self.problems["application"] = unknown_machine(text, duty.catalog)
            return
        # An everyday name stays in a link, so that whoever opens it sees how it was taken.
        self.portable["application"] = found.machine.key if found and not found.notes else text
        if found is None or found.notes:
            self._note_words("application", text, driver_in(text, duty.catalog))
            duty.traits |= traits_of_codes(text, found.machine if found else None, duty.catalog)
        if found is None:
            duty.unknown_machine = text
            return
        duty.machine, duty.values["application"] = found.machine, found.machine.key
        duty.traits |= found.machine.traits
        duty.notes += found.notes
        if found.notes:
            self.readings["application"] = row_of(found.machine, duty.catalog)

    def _read_excitation(self, text: str, entry: Typed) -> None:
        harmonics = self.duty.harmonics = read_excitation(text, entry.convention, entry.unit)
        self.portable["excitation"] = "; ".join(f"{order.portable}:{amplitude.portable}" for order, amplitude, _ in harmonics)
        self.duty.values["excitation"] = "; ".join(
            f"{order.value:.12g}:{amplitude.value:.12g}{'%' if is_share else ''}" for order, amplitude, is_share in harmonics
        )
        for typed, harmonic in zip(filter(str.strip, re.split(r"[;\n]", text)), harmonics, strict=True):
            order, amplitude = typed.strip().split(":")
            self._show_reading(FIELDS["excitation"], order, harmonic.order, "")
            self._show_reading(FIELDS["excitation"], amplitude, harmonic.amplitude, "%" if harmonic.is_share else "Nm")

    def _read_train(self, text: str, entry: Typed) -> None:
        from calc.duty.reading.trains import TrainReader  # noqa: PLC0415 - the calculators start without it

        reader = TrainReader(text, entry.convention, self.duty.catalog.languages)
        self.duty.train = reader.table
        self.duty.warnings += [say("reading.in_field", field=say("field.train"), reading=each) for each in reader.warnings]
        self.readings["train"] = say("reading.train", count=len(reader.table.rows))
        self._take("train", reader.portable)

    def _show_reading(self, field: Field, typed: str, reading: Reading, unit: str) -> None:
        if reading.other is not None:
            value, other = Symbol("", reading.value, unit), Symbol("", reading.other, unit)
            self.readings[field.name] = say("reading.ambiguous", text=typed, value=value, other=other)
            self.duty.warnings.append(
                say("reading.in_field", field=say(f"field.{field.name}"), reading=self.readings[field.name])
            )
        elif reading.converted:
            self.readings.setdefault(field.name, say("reading.converted", text=typed, value=Symbol("", reading.value, unit)))

    def _find_size(self) -> None:
        duty = self.duty
        if "size" not in duty.values or "series" in self.problems:
            return
        try:
            series, named = names.find_size(str(duty.values["size"]), duty.series or list(duty.catalog.series.values()))
        except RefusalError as refusal:
            self.problems["size"] = refusal.text
            return
        duty.series, duty.size = [series], series.sizes[named.index]
        duty.values |= {"series": series.id, "size": named.name}
        if named is not duty.size and duty.values.setdefault("element", named.printed("element")) != named.printed("element"):
            self.problems["element"] = say("error.not_together", field=say("field.size"), name="size")

    def _require(self) -> None:
        given = self.duty.values.keys() | self.problems.keys()
        has_a_rating = "replaces_rating" in self.problems or (self.duty.get("replaces_rating") and not self.duty.multiples)
        if not (given & {"power", "torque"} or has_a_rating):
            self.problems["power"] = say("error.power_or_torque")
        if "speed" not in given and not (self.duty.is_behind_gearbox and "output_speed" in given):
            self.problems["speed"] = say("error.required")
        if self.duty.is_behind_gearbox and not given & {"ratio", "output_speed"}:
            self.problems["ratio"] = say("error.ratio_or_speed")


def _frame_in(raw: object, catalog: Catalog) -> Frame | None:
    frame = find_frame(raw, catalog) if isinstance(raw, str) and len(raw) <= MAX_TEXT else None
    # "80 m6" has a fit, and "80 m" has lost an m.
    fit = re.fullmatch(r"\s*\d+\s*(?:[ms]\s?\d?|([MS])\s?\d)\s*", str(raw)) if frame else None
    if fit and fit[1]:
        raise RefusalError("error.frame_or_fit", text=shorten(fit[0]))
    return None if fit else frame


def _as_text(raw: object, field: Field) -> str:
    if field.name in ("series", "excitation") and isinstance(raw, list | tuple) and all(isinstance(part, str) for part in raw):
        raw = ";".join(raw)
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e15:
        raw = str(raw).removesuffix(".0")
    if not isinstance(raw, str):
        raise RefusalError("error.not_text")
    most = _LONGEST.get(field.name, MAX_TEXT)
    if len(raw) > most:
        raise RefusalError("error.too_long", most=most)
    if field.name == "train":
        return raw  # its lines are counted, and its first cell may be empty
    # A lone surrogate, as from undecodable bytes, could not be written out again.
    return raw.strip().encode("utf-8", "replace").decode() if field.name in FREE_TEXT else raw.strip()
