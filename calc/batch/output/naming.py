"""What the outputs say of a list's rows."""

from collections import Counter
from collections.abc import Iterable, Iterator

from calc.batch.project.order import OrderLine
from calc.batch.project.sizing import SizedRow
from calc.language.text import Text, say
from calc.quantities.wording import Wording

_VERDICTS = ("ok", "consult", "fail", "none", "incomplete", "refused")
_MOST_NAMES = 500  # a cell holds 32,767 characters


def name_of(row: SizedRow, words: Wording) -> str:
    """One that tells it from the same drive's other coupling."""
    tag = " ".join(row.tag.split()) if row.tag else words.t("project.line", line=row.line)
    return f"{tag} ({words.t(f'choice.side.{row.side}')})" if row.side else tag


def names_of(rows: list[SizedRow], words: Wording) -> str:
    names = ", ".join(name_of(row, words) for row in rows[:_MOST_NAMES])
    return f"{names}, …" if len(rows) > _MOST_NAMES else names


def history_of(row: SizedRow, words: Wording) -> list[str]:
    """What it had before, and what it would have had."""
    return list(map(words, _history(row)))


def _history(row: SizedRow) -> Iterator[Text]:
    if row.was:
        yield say("project.was", designation=row.was)
    elif row.was_order:
        yield say("project.was", designation=row.was_order)
    elif row.is_new:
        yield say("revised.new_row")
    if row.instead_of and row.is_picked:
        yield say("project.picked_instead", designation=row.instead_of)
    elif row.instead_of:
        yield say("project.moved_instead" if row.wish else "revised.kept_instead", designation=row.instead_of)


def marks_of(line: OrderLine, words: Wording) -> str:
    """What must be settled before it is ordered."""
    by_key: dict[str, list[SizedRow]] = {}
    for row in line.rows:
        for key in row.to_settle:
            by_key.setdefault(key, []).append(row)
    return " ".join(words.t(key, tags=names_of(rows, words)) for key, rows in by_key.items())


def shared_assumptions(rows: Iterable[SizedRow]) -> list[str]:
    """They stand once: those of every row with a result, and the defaults that several rows rely on."""
    sized = [row for row in rows if row.assumptions]
    counts = Counter(text for row in sized for text in row.assumptions)
    defaults = {text for row in sized for text in row.defaults}
    return [text for text, count in counts.items() if count > 1 and (count == len(sized) or text in defaults)]


def own_assumptions(row: SizedRow, shared: list[str]) -> str:
    return " ".join(text for text in row.assumptions if text not in shared)


def notes_of(row: SizedRow, shared: list[str], words: Wording) -> str:
    return " ".join(text for text in (*history_of(row, words), row.notes, own_assumptions(row, shared)) if text)


def count_verdicts(rows: Iterable[SizedRow]) -> dict[str, int]:
    counts = Counter(row.verdict for row in rows)
    return {verdict: counts[verdict] for verdict in _VERDICTS if counts[verdict]}
