"""Which of a row's cells belong to the coupling on this side of a gearbox."""

from calc.batch.cells import parsed
from calc.batch.columns.column import ListColumn
from calc.batch.rows.entries import RowCells
from calc.duty.fields import SHAFTS
from calc.duty.reading.field_value import Typed
from calc.duty.words.drivers import mentions_a_gearbox
from calc.duty.words.heading_rules import OF_A_GEARBOX, Owner
from calc.language.notes import NoteKind
from calc.language.text import note, say

_GEARBOX = ("ratio", "output_speed")


def _is_of_a_gearbox(column: ListColumn) -> bool:
    """By its heading's own words. A plain "Output shaft" may be a direct drive's."""
    return column.owner in OF_A_GEARBOX and (column.is_corrected or "gear" in column.meanings)


def _has_ratio(row: RowCells) -> bool:
    return any(name in row.entries or name in row.layout.defaults for name in _GEARBOX)


def keep_this_side(row: RowCells) -> dict[str, Typed]:
    """Leave out what belongs to the other coupling of a geared drive. Returns the defaults that apply."""
    entries, defaults = row.entries, dict(row.layout.defaults)
    side = entries["side"][0].typed if "side" in entries else defaults.get("side")
    wanted = read.value if side and (read := parsed("side", side, row.layout.catalog)) else None
    has_ratio = _has_ratio(row)
    if wanted is None and row.has_only_an_output_speed:
        wanted, entries["side"] = "output", [entries["output_speed"][0].holding("side", "output")]
        row.assumptions.append(say("batch.only_output_speed"))
    if not (has_ratio or _shows_a_gearbox(row, is_wanted_behind=side is not None)):
        defaults.pop("side", None)  # a direct drive has one coupling
        _place_shafts_of_a_direct_drive(row)
        if wanted == "output" and not row.is_said_to_be_direct:
            row.warnings.append(note(NoteKind.DOUBT, "batch.taken_as_direct", wants=("ratio",)))
    elif wanted == "output":
        _leave_out(row, SHAFTS, (Owner.MOTOR, Owner.GEARBOX_INPUT))
        _leave_out(row, ("sae", "excitation"), (None,))
    else:
        _leave_out(row, SHAFTS, (Owner.MACHINE, Owner.GEARBOX_OUTPUT))
        if not has_ratio or _has_another_load(row):
            _leave_out(row, ("torque",), (Owner.MACHINE,))
    return defaults


def _has_another_load(row: RowCells) -> bool:
    """Beside an output torque, from which the motor side must otherwise be sized."""
    known = {*row.entries, *row.layout.defaults}
    return len(row.entries.get("torque", ())) > 1 or not known.isdisjoint(("power", "absorbed_power", "standard_motor"))


def has_two_couplings(row: RowCells) -> bool:
    """And does not say which of them it is about."""
    if "side" in row.entries or "side" in row.problems or row.has_only_an_output_speed:
        return False
    return _has_ratio(row) or _shows_a_gearbox(row, is_wanted_behind=True)


def _shows_a_gearbox(row: RowCells, is_wanted_behind: bool) -> bool:
    """Although it has no ratio: by one that is still to come, by a gearbox's shaft, or in its words."""
    entries, catalog = row.entries, row.layout.catalog
    if row.is_said_to_be_direct:
        return False
    has_shaft = any(_is_of_a_gearbox(entry.column) for name in SHAFTS for entry in entries.get(name, ()))
    texts = (row.text(entry.place) for name in ("application", "driver") for entry in entries.get(name, ()))
    is_mentioned = is_wanted_behind and any(mentions_a_gearbox(text, catalog) for text in texts)
    return has_shaft or is_mentioned or any(name in known for name in _GEARBOX for known in (row.open_cells, row.problems))


def _place_shafts_of_a_direct_drive(row: RowCells) -> None:
    """Under "Output shaft" it has its driven shaft, and under "Input shaft" its driving one, unless it names the motor's."""
    shafts = [entry for name in SHAFTS for entry in row.entries.pop(name, ())]
    has_motors = any(entry.column.owner is Owner.MOTOR for entry in shafts)
    fields: dict[Owner | None, str] = {Owner.GEARBOX_OUTPUT: "shaft2", Owner.GEARBOX_INPUT: "shaft2" if has_motors else "shaft1"}
    for entry in shafts:
        row.entries.setdefault(fields.get(entry.column.owner, entry.column.field), []).append(entry)


def _leave_out(row: RowCells, fields: tuple[str, ...], owners: tuple[Owner | None, ...]) -> None:
    for field in fields:
        # In a list with a gearbox's own shafts it goes without saying.
        is_plain = field in SHAFTS and any(map(_is_of_a_gearbox, row.layout.columns))
        entries = row.entries.pop(field, [])
        if kept := [entry for entry in entries if entry.column.owner not in owners]:
            row.entries[field] = kept
        others = (entry for entry in entries if entry.column.owner in owners and not is_plain)
        row.assumptions += [say("batch.other_side", column=row.heading(entry.place)) for entry in others]
