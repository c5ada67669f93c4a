"""The one kind of machine that a list is about: in a pump schedule, "Chilled water" and "Plunger" are pumps."""

from collections.abc import Iterable
from functools import lru_cache

from calc.batch.columns.column import ListColumn, column_for
from calc.batch.columns.vocabulary import LIST_WORDS, SUBJECTS
from calc.catalog.collection import Catalog
from calc.duty.words.headings import words_in
from calc.duty.words.machines import names_machine

_SUBJECT_OF = {word: subject for subject, words in SUBJECTS.items() for word in words.split()}


def subject_in(text: str) -> str:
    """Only where nothing else is said: a "pump house motor list" has other machines too.

    >>> [subject_in(text) for text in ("4.2 PUMP SCHEDULE", "Pumpenliste", "Service (fan)", "Pump house list")]
    ['pump', 'pump', 'fan', '']
    """
    words = [word for word in words_in(text) if word not in LIST_WORDS and not word.isdigit()]
    if len(words) != 1:
        return ""
    stems = (words[0].removesuffix(ending) for ending in ("", *LIST_WORDS))
    return next((_SUBJECT_OF[stem] for stem in stems if stem in _SUBJECT_OF), "")


def with_subject(columns: list[ListColumn], titles: Iterable[str], catalog: Catalog) -> list[ListColumn]:
    """It joins the headings of the descriptions, so that the written list still has it."""
    tags = (column.heading for column in columns if "tag" in (column.field, *column.others))
    subjects = {subject_in(text) for text in (*titles, *tags)} - {""}
    if len(subjects) != 1:
        return columns
    (subject,) = subjects
    return [column_for(f"{column.heading} ({subject})", catalog) if _is_description(column) else column for column in columns]


def _is_description(column: ListColumn) -> bool:
    is_plain = all(word in (*LIST_WORDS, "bezeichnung", "benennung") for word in words_in(column.heading))
    return column.field == "application" and is_plain and not column.is_corrected


@lru_cache(maxsize=16)  # every row asks
def _subject_of(heading: str) -> str:
    return subject_in(heading) or next((each for each in SUBJECTS if heading.endswith(f"({each})")), "")


def completed(text: str, column: ListColumn, catalog: Catalog) -> str:
    """A bare type, as "Screw", may be another machine's name too. A text with digits is a model or a tag."""
    subject = _subject_of(column.heading)
    if not subject:
        return text
    words = words_in(text)
    if any(word.isdigit() or word in _SUBJECT_OF for word in words):
        return text
    is_type = len(words) == 1 and not {"type", "typ"}.isdisjoint(words_in(column.heading))
    return f"{text.strip()} {subject}" if is_type or not names_machine(text, catalog) else text
