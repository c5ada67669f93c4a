"""What free text adds to the fields that were given: the machine's name, the driver's, a list's remarks."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, FIELDS, NO_FIELD, SHAFTS, fields_of
from calc.duty.free_text.ratings import are_alike
from calc.duty.free_text.remarks import driver_among, said_in
from calc.duty.free_text.settling import STRICTER, Said
from calc.duty.free_text.statements import HINTED, OpenPiece, Statement
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.one_field import read_field
from calc.duty.words.machines import traits_of_codes
from calc.duty.words.markings import Marking, read_marking, what_a_motor_adds
from calc.language.text import Text, say, shorten

_NAMES = ("application", "driver")
_OF_THE_MOTOR_SIDE = ("arrangement", "brake_type", "brake_diameter", "sae")
OF_ONE_DRIVE = ("power", "torque", "speed", "quantity", *SHAFTS)  # in a title, they are a sum or a group's limit
_ANSWERS = {"power": ("power", "torque", "standard_motor"), "ratio": ("ratio", "output_speed")}
_MOST_TIMES_THE_POWER = 5  # a larger one is the plant's, as in "feed pump, 600 MW unit"
_SAME_SPEED = 1.1


class Around(NamedTuple):
    """What is known beside a duty's fields."""

    remarks: Sequence[str] = ()  # a list's further descriptions, and the cells that no field reads
    titles: Sequence[str] = ()  # its title, section heading and notes, which are about many drives
    defaults: Collection[str] = ()  # the fields that were given for a whole list, and yield to what a row says
    open_pieces: Sequence[OpenPiece] = ()  # of a pasted text
    quotes: Mapping[str, str] = {}  # that text's words for the fields in `unsettled`, while the page still has it


NOTHING_AROUND = Around()


class WhatIsSaid:
    """`entries` are the given ones and those that the texts add. A given field wins, unless a text is on the safer side."""

    def __init__(self, given: Mapping[str, FieldValue], around: Around, catalog: Catalog) -> None:
        remarks, defaults = (*around.remarks, *around.titles), around.defaults
        self._titles = around.titles
        self._catalog, self._defaults = catalog, defaults
        self.entries = dict(given)
        self.open: list[OpenPiece] = []
        self._answered = {name for each in given.values() if each.name not in defaults for name in (each.name, *each.values)}
        self._notes: list[Text] = []
        self._traits: set[str] = set()
        for text in remarks:
            self._take_driver(text)
        if named := self.entries.get("application"):
            self._take_driver_over_default(named)
        for name in _NAMES:
            if name in given and given[name].driver:  # a row's own name says no more
                self._take(given[name].text, name)
        of_the_names = len(self.open)
        for text in remarks:
            self._take(text, "")
        self._ask(around.open_pieces)
        self._hold_what_is_open(self.open[of_the_names:])
        if "unsettled" in given:  # a link has only the names of the fields that a pasted text left open
            self._ask([OpenPiece(name, around.quotes.get(name, "")) for name in given["unsettled"].portable.split(",")])
        self.entries[""] = FieldValue("", None, "", notes=tuple(self._notes), traits=frozenset(self._traits))

    def _value(self, name: str) -> float | str | None:
        return next((each.values[name] for each in reversed(self.entries.values()) if name in each.values), None)

    def _take_driver(self, text: str) -> None:
        kind, given = driver_among(text, self._catalog), self._value("driver")
        if kind and (given is None or "driver" in self._defaults):
            self._set_driver(kind, text)
        elif kind and kind != given:
            self.open.append(OpenPiece("driver", shorten(text)))

    def _take_driver_over_default(self, named: FieldValue) -> None:
        if "driver" in self._defaults and named.driver and named.driver.kind:
            self._set_driver(named.driver.kind, named.text)

    def _set_driver(self, kind: str, text: str) -> None:
        self.entries["driver"] = FieldValue("driver", kind, kind)
        self._notes.append(say("stated.driver_from", text=shorten(text), driver=FIELDS["driver"].label_of(kind)))

    def _take(self, text: str, source: str) -> None:
        """`source` is the field whose text it is, if any."""
        said = said_in(text, self._value("driver") == "engine" or "sae" in self.entries, self._catalog)
        left_out = (*(OF_ONE_DRIVE if text in self._titles else ()), "absorbed_power")
        if source and (said.fields or said.open or said.codes):
            self.entries[source] = self.entries[source]._replace(portable=text)  # so that a link keeps what it says
        for name, statement in said.fields.items():
            if name not in (*ATEX_FIELDS, *left_out) and self._applies(name, statement, source):
                self._take_field(name, statement, text, source)
        self._take_marking(said, text, source)
        self._take_traits(said, source)
        for piece in said.open:
            if piece.field not in left_out and not self._is_answered(piece, source):
                self.open.append(OpenPiece(piece.field, text if text == shorten(text) else piece.text))

    def _take_traits(self, said: Said, source: str) -> None:
        named = self.entries.get("application")
        machine = named.machine.machine if named and named.machine else None
        for code in said.codes:
            traits = traits_of_codes(code.typed, machine, self._catalog)
            self._traits |= traits
            if traits and named and not source:
                self.entries["application"] = named._replace(portable=f"{named.text}, {code.typed}")
        if said.is_geared and not source:
            self._traits.add("geared_motor")

    def _applies(self, name: str, statement: Statement, source: str) -> bool:
        if fields_of(self._catalog)[name].title:
            return False  # a maker's own input of that name
        if source and name in ("supply", "quantity"):
            return False  # the driver's words know a steelworks' converter from a motor's
        if self._value("side") == "output":
            return name not in _OF_THE_MOTOR_SIDE and statement.topic not in ("motor_shaft", "frame", "gear_input")
        has_gearbox = self._value("ratio") or self._value("output_speed")
        return not (has_gearbox and statement.topic in ("driven_shaft", "driven_speed"))

    def _take_field(self, name: str, statement: Statement, text: str, source: str) -> None:
        given = self._value(name)
        is_given = given is not None or name in self.entries
        if not is_given and statement.value == FIELDS[name].default and FIELDS[name].choices:
            return
        is_default = name in self._defaults and name not in STRICTER
        if not is_given or is_default or _is_stricter(name, statement, given):
            entry = read_field(FIELDS[name], Typed(statement.typed, "link"), self._catalog)
            earlier = self.entries.get(name, entry._replace(portable=""))
            # A link has a name's own text, and so what it says. It does not have a remark.
            self.entries[name] = entry._replace(portable=earlier.portable if source else entry.portable, ends=earlier.ends)
            shown = FIELDS[name].label_of(statement.typed) if FIELDS[name].choices else text[statement.start : statement.end]
            self._notes.append(say("stated.from_text", field=FIELDS[name].label, value=shown, text=shorten(text)))
        elif given is not None and _contradicts(name, statement, given):
            self.open.append(OpenPiece(name, shorten(text)))

    def _take_marking(self, said: Said, text: str, source: str) -> None:
        """A motor's marking counts only for what the site's leaves out, and not in a stated safe area."""
        pieces = dict.fromkeys(said.fields[name].typed for name in ATEX_FIELDS if name in said.fields)
        if not pieces:
            return
        stated = [each.marking for each in self.entries.values() if each.marking and each.name not in self._defaults]
        if any(not marking.values for marking in stated) and source == "driver":
            return
        marking: Marking | None = read_marking("; ".join(pieces))
        if marking and source == "driver":
            marking = what_a_motor_adds(marking, stated)
        if marking:
            self.entries[f"marking in {text}"] = FieldValue("", None, "", marking=marking)
            if not source:
                self._hold_in_a_link("atex_category", "; ".join(pieces))
            self._notes.append(say("stated.marking_from", text=shorten(text), value=[*marking.values.values()]))

    def _hold_in_a_link(self, name: str, words: str) -> None:
        entry = self.entries.get(name, FieldValue(name, None, ""))
        is_kept = entry.portable and not (entry.marking and not entry.marking.values)
        self.entries[name] = entry._replace(portable=f"{entry.portable}; {words}" if is_kept else words)

    def _is_answered(self, piece: OpenPiece, source: str) -> bool:
        if piece.field == "peak_torque" and source == "application":
            return True  # the machine's factor is for the way that it runs
        if piece.field == "atex_category":
            is_unread = any(each.topic == "unread_marking" for each in piece.candidates)
            return not is_unread and ("atex_category" in self._answered or self._value("atex_category") is not None)
        return not self._answered.isdisjoint(_ANSWERS.get(piece.field, (piece.field,)))

    def _hold_what_is_open(self, pieces: Sequence[OpenPiece]) -> None:
        """For a link, which has neither a remark nor a pasted text. A given field would pass for the answer there."""
        names = [NO_FIELD if piece.field in self._answered else piece.field for piece in pieces]
        if names:
            earlier = self.entries["unsettled"].portable.split(",") if "unsettled" in self.entries else []
            self.entries["unsettled"] = FieldValue("unsettled", None, ",".join(dict.fromkeys([*earlier, *names])))

    def _ask(self, pieces: Sequence[OpenPiece]) -> None:
        """Those that no given field answers."""
        self.open += [piece for piece in pieces if not self._is_answered(piece, "")]


def _is_stricter(name: str, statement: Statement, given: float | str | None) -> bool:
    if name == "supply":
        return statement.value == "converter" != given
    is_comparable = isinstance(given, float) and not statement.is_a_multiple
    return name in STRICTER and is_comparable and STRICTER[name](float(given or 0), statement.number) != given


def _contradicts(name: str, statement: Statement, given: float | str) -> bool:
    """A lighter duty in the text is no question."""
    if (
        name in STRICTER
        or name in ("supply", "side")
        or (statement.rank >= HINTED and name in (*SHAFTS, "speed", "displacement"))
    ):
        return False
    if isinstance(given, str):
        return statement.value not in (given, FIELDS[name].default)
    if are_alike(statement, statement._replace(typed="", value=given), _SAME_SPEED if name == "speed" else 1.03):
        return False
    if name in ("power", "torque"):
        return given < statement.number < _MOST_TIMES_THE_POWER * given
    return True
