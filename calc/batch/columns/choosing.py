"""Of several columns for one field, those that count."""

from collections import defaultdict

from calc.batch.columns.column import ListColumn
from calc.catalog.collection import Catalog
from calc.duty.fields import ATEX_FIELDS, SHAFTS, fields_of
from calc.duty.words.heading_rules import GUESSED, INDIRECT, OF_A_GEARBOX, Owner
from calc.language.errors import RefusalError
from calc.quantities.units import find_unit

# All their columns are read, and each row takes what it needs.
_GATHERED = (*ATEX_FIELDS, "application", "peak_torque", "unit")


def chosen(columns: list[ListColumn], catalog: Catalog) -> list[ListColumn]:
    columns = _with_shafts_placed(_with_output_speed(_without_needless_guesses(columns)))
    rivals: dict[tuple[str, Owner | None], list[int]] = defaultdict(list)
    corrections = {_contest(column) for column in columns if column.is_corrected and column.field not in _GATHERED}
    for index, column in enumerate(columns):
        if column.field and (column.is_corrected or _contest(column) not in corrections):
            rivals[_contest(column)].append(index)
    kept = {index for places in rivals.values() for index in _winners(places, columns, catalog)}
    return [column if index in kept or not column.field else column.unread() for index, column in enumerate(columns)]


def _contest(column: ListColumn) -> tuple[str, Owner | None]:
    """A gearbox's shafts are no rivals of the motor's and the machine's."""
    return column.field, column.owner if column.owner in OF_A_GEARBOX else None


def _winners(places: list[int], columns: list[ListColumn], catalog: Catalog) -> list[int]:
    field, best = columns[places[0]].field, min(columns[index].rank for index in places)
    winners = [index for index in places if columns[index].rank == best]
    named = [index for index in winners if columns[index].is_named or columns[index].is_corrected]
    _refuse_twins(named, columns, catalog)
    if field in _GATHERED:
        return places
    # A column under the field's own name is never set aside for one in other words.
    own = [] if named else [index for index in places if columns[index].is_named]
    if field == "tag":
        return (own or named or winners)[:1]
    if field == "power":
        return winners + own + _other_ratings(places, winners, columns)
    return winners + own


def _refuse_twins(named: list[int], columns: list[ListColumn], catalog: Catalog) -> None:
    """Two columns under a field's own name and in one unit: nothing says which is meant."""
    field = fields_of(catalog).get(columns[named[0]].field) if named else None
    if field and len({columns[index].unit for index in named}) < len(named):
        raise RefusalError("batch.same_field", first=named[0] + 1, second=named[1] + 1, field=field.label)


def _other_ratings(places: list[int], winners: list[int], columns: list[ListColumn]) -> list[int]:
    """A list may give some drives in kW and others in hp, and an engine's standby power beside its rated one."""
    units = {columns[index].unit.lower() or "kw" for index in winners}
    ratings = (index for index in places if columns[index].rank < INDIRECT)
    return [each for each in ratings if "rated" in columns[each].meanings or (columns[each].unit.lower() or "kw") not in units]


def _without_needless_guesses(columns: list[ListColumn]) -> list[ListColumn]:
    fields = {column.field for column in columns}
    is_given = {
        "power": not fields.isdisjoint(("torque", "absorbed_power")),
        "speed": not fields.isdisjoint(("poles", "pole_pairs")),
    }
    return [each.unread(each.field) if is_guess(each) and is_given.get(each.field) else each for each in columns]


def is_guess(column: ListColumn) -> bool:
    """A power or a speed by no more than a symbol, or by its unit beside a word that we do not know."""
    return column.rank == GUESSED and column.field in ("power", "speed") and not find_unit(column.heading)


def _with_output_speed(columns: list[ListColumn]) -> list[ListColumn]:
    """Beside the motor's speed, the machine's may be that behind a gearbox."""
    speeds = [
        column for column in columns if column.field == "speed" and column.owner is not Owner.MACHINE and column.rank < GUESSED
    ]
    fields = {column.field for column in columns}
    if not speeds and fields.isdisjoint(("poles", "pole_pairs", "ratio")):
        # The only speed is the coupling's.
        is_alone = "speed" not in fields
        return [
            each._replace(field="speed", owner=Owner.MACHINE) if each.field == "output_speed" and is_alone else each
            for each in columns
        ]
    return [
        each._replace(field="output_speed") if (each.field, each.owner) == ("speed", Owner.MACHINE) else each for each in columns
    ]


def _with_shafts_placed(columns: list[ListColumn]) -> list[ListColumn]:
    """An input or output shaft is a gearbox's if there is one."""
    has_gearbox = any(column.field in ("ratio", "output_speed") for column in columns)
    has_motor = any((column.field, column.owner) == ("shaft1", Owner.MOTOR) for column in columns)
    placed = list(columns)
    for index, column in enumerate(columns):
        if column.owner is Owner.INPUT and (has_gearbox or has_motor):
            placed[index] = column._replace(field="shaft2", owner=Owner.GEARBOX_INPUT)
        elif column.owner is Owner.OUTPUT and has_gearbox:
            placed[index] = column._replace(field="shaft1", owner=Owner.GEARBOX_OUTPUT)
    return _with_plain_shafts_placed(placed)


def _with_plain_shafts_placed(columns: list[ListColumn]) -> list[ListColumn]:
    """Each is the first shaft that has no column yet."""
    placed = list(columns)
    for index, column in enumerate(columns):
        if column.owner is Owner.EITHER:
            taken = {each.field for each in placed if each.owner not in (Owner.EITHER, *OF_A_GEARBOX)}
            free = next((name for name in SHAFTS if name not in taken), "")
            placed[index] = column._replace(field=free, owner=None, resembles="" if free else "shaft2")
    return placed
