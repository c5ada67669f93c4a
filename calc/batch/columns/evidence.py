"""What a column's cells say: whether they bear out its heading, and in which unit they are."""

import re
from collections.abc import Iterator
from itertools import islice

from calc.batch.columns.cells import cell_at, is_empty, is_quantity, is_tag, poles_in, read_alone, says_no, typed
from calc.batch.columns.column import HELPERS, Column, near_miss
from calc.batch.columns.heading_rules import GUESSED
from calc.batch.columns.headings import read_heading, unit_in
from calc.batch.columns.subject import completed
from calc.batch.columns.vocabulary import TRANSMISSIONS
from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, FREE_TEXT, SHAFTS, fields_of
from calc.duty.machines import names_machine
from calc.files.grid import Line, text_of
from calc.language.errors import RefusalError
from calc.language.text import fold
from calc.quantities.numbers import Range, read_number
from calc.quantities.units import find_unit

_SAMPLE = 40
_ANY_NUMBER = Range("", 0, 1e12)
_HAZARD = re.compile(r"\bzone ?(?:[012]|2[012])\b|\bII ?[123] ?[GD]|\bE?Ex ?[a-z]{1,2} II", re.IGNORECASE)
_STATED_UNIT = re.compile(r"\b(?:in|In|IN) ([^\s,;.)]{2,10})")
_WORTH_A_WARNING = ("brake_type", "orientation", "driver", "load_class")
_MOTORS_SERVICE_FACTOR = 1.15  # on its nameplate, which asks nothing of the coupling
_RATIOS, _PERCENTAGES = (0.3, 10), (30, 600)  # in which a starting torque is stated
_PEAK_IN_NOMINALS = (1, 6)


class Evidence:
    def __init__(self, lines: list[Line], convention: str, catalog: Catalog) -> None:
        self._lines, self._catalog, self._fields = lines, catalog, fields_of(catalog)
        self._convention = "." if convention == "undecided" else convention

    def sample(self, index: int) -> list[object]:
        """The first different values."""
        cells = dict.fromkeys(line.cells[index] for line in self._lines if index < len(line.cells))
        return list(islice((cell for cell in cells if not is_empty(cell)), _SAMPLE))

    def _value(self, cell: object, column: Column) -> dict[str, float | str] | None:
        return read_alone(column.field, typed(cell, column, self._convention, self._catalog), self._catalog)

    def _reads(self, cell: object, column: Column) -> bool:
        match column.field:
            case "application":
                return isinstance(cell, str) and names_machine(completed(cell, column, self._catalog), self._catalog)
            case "poles" | "pole_pairs":
                return poles_in(cell, column.field) is not None
            case "frequency":
                return text_of(cell).strip()[:2] in ("50", "60")
            case "tag":
                return is_tag(cell)
            case "load_class" if column.trust == "maybe" and len(text_of(cell).strip()) == 1:
                return False  # "S" is standby in a load list, and "M" a motor
            case "size":
                return any(fold(text_of(cell)[:40]) in series.by_name for series in self._catalog.series.values())
        return self._value(cell, column) is not None

    def judged(self, index: int, column: Column, all_columns: list[Column]) -> Column:
        """The column as its cells allow it to be read."""
        if not column.is_corrected and (own := self._own_input(index, column)):
            return Column(column.heading, own)
        if column.is_corrected or (column.trust == "sure" and column.is_named):
            return column
        cells = self.sample(index)
        if not column.field:
            return self._with_machines(self._unused(column, cells, index), cells, all_columns)
        if column.trust == "sure":
            has_digits = not cells or any(char.isdigit() for cell in cells for char in text_of(cell)[:80])
            is_words = is_number_column(column, self._catalog) and not has_digits and not any(map(is_quantity, cells))
            return Column(column.heading, resembles=column.field) if is_words else column
        if not cells:
            return column if column.is_named else Column(column.heading)
        for field in (column.field, *column.others):
            candidate = column._replace(field=field, rank=5 if field == "tag" != column.field else column.rank)
            if self._bears_out(cells, candidate, all_columns):
                is_strict = column.is_named or field in (*ATEX_FIELDS, "power", "speed", "hours", *SHAFTS)
                return candidate._replace(trust="sure" if is_strict else "likely")
        is_requirement = (column.trust == "likely" and column.field not in ("application", "service_factor")) or (
            column.field in _WORTH_A_WARNING and column.is_named
        )
        if is_requirement or (column.field == "atex_category" and "atex" in read_heading(column.heading).meanings):
            return Column(column.heading, resembles=column.field)
        # A machine's name that we lack must be pointed out, row by row.
        is_machine = column.field == "application" and column.trust == "likely" and column.rank < 3
        return column if is_machine else self._unused(Column(column.heading), cells, index)

    def _own_input(self, index: int, column: Column) -> str | None:
        """The heading "Load" is the maker's `acme_load` where its cells are that maker's choices."""
        named = [name for name in self._catalog.inputs if name.endswith(f"_{fold(column.heading)}")]
        cells = self.sample(index) if named and column.field not in self._catalog.inputs else []
        built_in = sum(self._reads(cell, column) for cell in cells) if column.field else 0
        # "Medium" may be either. The built-in field serves the other makers too, if there are any.
        needed = max(1, built_in if self._catalog.is_own else built_in + 1)
        fitting = [name for name in named if sum(self._reads(cell, Column("", name)) for cell in cells) >= needed]
        return fitting[0] if len(fitting) == 1 else None

    def _bears_out(self, cells: list[object], column: Column, all_columns: list[Column]) -> bool:
        if column.field == "size" and not any(each.field == "series" for each in all_columns):
            return any(self._value(cell, column) is not None for cell in cells)
        if column.field == "series" and column.is_named and column.heading == "series":
            return True
        if column.field == "service_factor" and all((self._number(cell) or 0) <= _MOTORS_SERVICE_FACTOR for cell in cells):
            return False
        is_under_drive = column.field == "application" and "motor" in read_heading(column.heading).meanings
        if is_under_drive and any(fold(text_of(cell)[:40]) in TRANSMISSIONS for cell in cells):
            return False
        if column.field == "driver" and "starter" in read_heading(column.heading).meanings:  # engines start electrically too
            return any(value["driver"] != "electric_motor" for cell in cells if (value := self._value(cell, column)))
        readable = sum(self._reads(cell, column) for cell in cells)
        if column.field == "supply":  # it also heads voltages
            return readable == len(cells) if column.is_named else readable > 0
        if column.field == "atex_category":  # "Zone" also numbers the parts of a building
            numbers = [cell for cell in cells if is_quantity(cell)]
            return readable * 2 > len(cells) and all(self._reads(cell, column) for cell in numbers)
        if column.field in ("hours", "power", "speed", "tag", "series", "arrangement", "poles") and not column.is_named:
            return readable * 2 > len(cells)
        return readable * 2 >= len(cells) if column.field == "hours" else readable > 0

    def _unused(self, column: Column, cells: list[object], index: int) -> Column:
        heading = read_heading(column.heading)
        if not cells:
            return Column(column.heading)
        if column.resembles:
            is_alike = column.resembles == "orientation" or any(map(is_quantity, cells))
            return column if is_alike else Column(column.heading)
        if sum(bool(_HAZARD.match(text_of(cell))) for cell in cells) * 2 >= len(cells) and "foreign" not in heading.meanings:
            candidate = Column(column.heading, "atex_category")
            if all(self._reads(cell, candidate) for cell in cells):
                return candidate
        if heading.meanings <= {"?", "motor", "rated", "size"} and (field := _field_by_unit(cells)):
            return Column(column.heading, field, rank=GUESSED if "?" in heading.meanings else 1)
        field = near_miss(column.heading, self._catalog) if heading.meanings == {"?"} else ""
        if field and field not in FREE_TEXT and any(self._reads(cell, Column("", field)) for cell in cells if not says_no(cell)):
            return Column(column.heading, resembles=field)
        if index == 0 and heading.meanings <= {"?"} and all(map(is_tag, cells)):
            return Column(column.heading, "tag", rank=6)
        return column

    def _with_machines(self, column: Column, cells: list[object], all_columns: list[Column]) -> Column:
        """Under an unknown heading they may as well name the plant's sections, so they are pointed out and not read."""
        if column.field or column.resembles or any(each.field == "application" for each in all_columns):
            return column
        is_unknown = read_heading(column.heading).meanings == {"?"} and "application" in self._fields
        are_machines = is_unknown and sum(self._reads(cell, Column("", "application")) for cell in cells) * 2 > len(cells)
        return column._replace(resembles="application") if are_machines else column

    def with_unit_columns(self, columns: list[Column]) -> list[Column]:
        found = list(columns)
        for index, column in enumerate(columns):
            is_free = not column.is_corrected and (not column.field or "unit" in read_heading(column.heading).meanings)
            if is_free and not column.is_named and self.owner_of_units(index, columns) is not None:
                found[index] = Column(column.heading, "unit")
        return found

    def owner_of_units(self, index: int, columns: list[Column]) -> int | None:
        """The column whose units stand in this one."""
        cells, meanings = self.sample(index), read_heading(columns[index].heading).meanings
        units = [find_unit(unit_in(cell)) for cell in cells if isinstance(cell, str) and not is_quantity(cell)]
        bases = [unit.base for unit in units if unit]
        is_announced = "unit" in meanings or columns[index].field == "unit"
        if not bases or not (is_announced or (len(bases) == len(cells) and not meanings - {"?"})):
            return None
        for place in (index - 1, index + 1, *range(index - 2, -1, -1), *range(index + 2, len(columns))):
            field = self._fields.get(columns[place].field) if 0 <= place < len(columns) else None
            # A unit belongs to the number before it, even if that is not read.
            before = self.sample(place) if place == index - 1 >= 0 and not field and meanings <= {"unit", "?"} else []
            if before and all(map(is_quantity, before)):
                return None
            is_near = abs(place - index) == 1 or (is_announced and "foreign" not in meanings)
            if field and field.unit in bases and is_near and not all(map(is_empty, self.sample(place))):
                return place
        return None

    def has_scaled_units(self, index: int) -> bool:
        return any((unit := find_unit(unit_in(text_of(cell)))) is None or unit.scale != 1 for cell in self.sample(index))

    def with_stated_units(self, columns: list[Column], remarks: list[Line]) -> Iterator[Column]:
        """Units that only a title or a note gives, as in "All powers in hp", and inches in a list of horsepowers."""
        texts = (text_of(cell)[:400] for line in remarks[:200] for cell in line.cells)
        stated = {found.base: name for text in texts for name in _STATED_UNIT.findall(text) if (found := find_unit(name))}
        is_american = any(column.field == "power" and column.unit.lower() in ("hp", "bhp") for column in columns)
        for index, column in enumerate(columns):
            unit = ""
            if column.field in ("power", "torque", "temperature", *SHAFTS) and not (column.unit or column.is_corrected):
                unit = stated.get(self._fields[column.field].unit, "")
                if column.field in SHAFTS and is_american and not unit and self._are_inches(index):
                    unit = "in"
            yield column._replace(heading=f"{column.heading} [{unit}]", unit=unit) if unit else column

    def _are_inches(self, index: int) -> bool:
        cells = self.sample(index)
        sizes = self._numbers(index)
        is_fraction = any("/" in text_of(cell) for cell in cells) or any(size % 1 for size in sizes)
        return is_fraction and all(size < 12 for size in sizes)

    def _number(self, cell: object) -> float | None:
        """Of a cell without a unit."""
        try:
            return read_number(cell, _ANY_NUMBER, self._convention).value
        except RefusalError:
            return None

    def _numbers(self, index: int) -> list[float]:
        return list(filter(None, map(self._number, self.sample(index))))

    def as_multiple(self, index: int, column: Column, nominal: dict[int, float]) -> Column:
        """A starting or peak torque without a unit may be a multiple or a percentage of the nominal torque, given by line."""
        pairs = [
            (number, nominal[line.number])
            for line in self._lines
            if line.number in nominal and (number := self._number(cell_at(line, index)))
        ]
        if not pairs:
            return column
        are_torques = all(_within(number / torque, _PEAK_IN_NOMINALS) for number, torque in pairs)
        if all(_within(number, _RATIOS) for number, _ in pairs) and not (are_torques and column.is_named):
            return column._replace(field="peak_torque", unit="x", part="starting", rank=0)
        is_starting = column.part == "starting" or column.field == "start_torque"
        if not (is_starting and all(_within(number, _PERCENTAGES) for number, _ in pairs)):
            return column
        # Where both readings are plausible, the one that gives more torque.
        if are_torques and (column.is_named or all(torque <= 100 for _, torque in pairs)):
            return column
        return column._replace(field="peak_torque", unit="%", part="starting", rank=0)


def _field_by_unit(cells: list[object]) -> str:
    """Where every cell is a power, or every cell a speed, with its unit."""
    units = (find_unit(text_of(cell).strip().lstrip("0123456789., ")) if is_quantity(cell) else None for cell in cells)
    bases = {unit.base if unit and text_of(cell).strip()[0].isdigit() else "" for unit, cell in zip(units, cells, strict=True)}
    return {"kW": "power", "1/min": "speed"}.get(bases.pop(), "") if len(bases) == 1 else ""


def _within(number: float, bounds: tuple[float, float]) -> bool:
    return bounds[0] <= number <= bounds[1]


def is_number_column(column: Column, catalog: Catalog) -> bool:
    return bool(column.field and column.field not in HELPERS and fields_of(catalog)[column.field].range)
