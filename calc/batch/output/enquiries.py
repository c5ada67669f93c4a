"""One enquiry for each maker of a list's couplings."""

from collections.abc import Iterator
from pathlib import Path

from calc.batch.output.changes import order_changes
from calc.batch.output.naming import marks_of, name_of, names_of
from calc.batch.project.order import OrderLine
from calc.batch.project.project import Project
from calc.batch.project.sizing import Sizing
from calc.language.language import Languages
from calc.language.text import Text, fold, say
from calc.quantities.wording import Wording, spellings
from calc.report.card import Card, inputs_of
from calc.report.enquiry import Enquiry, torsional_lines


def enquiries(project: Project) -> dict[str, Enquiry]:
    """By maker: their order lines, and each open question with its duty."""
    # The names of our fields and flags mean nothing to a maker.
    words = Wording(project.words.language, project.words.units, is_for_page=True)
    changes, name = order_changes(project), project.stated("project")
    makers = [*(line.maker for line in project.order), *(row.maker for row in project.rows if row.verdict == "consult")]
    made = {}
    for maker in dict.fromkeys([*makers, *(change.maker for change in changes if change.maker)]):
        subject = words.t("enquiry.subject", name=f"{maker}, {name}" if name else maker)
        changed = [change.sentence for change in changes if change.maker == maker]
        made[maker] = Enquiry(subject, "\n\n".join(_paragraphs(project, maker, changed, words)))
    return made


def _paragraphs(project: Project, maker: str, changed: list[Text], words: Wording) -> Iterator[str]:
    yield words.t("project.enquiry_opening", maker=maker)
    if name := project.stated("project"):
        yield f"{words.t('field.project')}: {name}"
    yield from (_item(line, words) for line in project.order if line.maker == maker)
    if lost := list(project.last.lost_items):
        changed = [*changed, say("revised.lost_items", items=lost)]
    if changed:
        yield "\n- ".join([f"{words.t('revised.heading')}:", *map(words, changed)])
    if questions := list(_questions(project, maker, words)):
        yield f"{words.t('enquiry.questions')}:"
        yield from questions
    yield f"{words.t('enquiry.closing')}\n{project.stated('author')}".rstrip()


def _item(line: OrderLine, words: Wording) -> str:
    tags = words.t("project.for", tags=names_of(line.rows, words))
    return f"{line.item}. {line.quantity} × {line.text}\n   {tags} {marks_of(line, words)}".rstrip()


def _questions(project: Project, maker: str, words: Wording) -> Iterator[str]:
    for place, row in enumerate(project.rows):
        if row.verdict == "consult" and row.maker == maker and (asked := list(_question(project.sized_again(place), words))):
            coupling = row.designation or project.table.catalog.series[row.series].name
            yield "\n- ".join([f"{name_of(row, words)}, {coupling}:", *asked])


def _question(sizing: Sizing, words: Wording) -> Iterator[str]:
    if (outcome := sizing.outcome) is None:
        return
    card, given = Card(outcome, words), sizing.drive.duty
    yield from map(words, card.reasons)
    yield f"{words.t('enquiry.duty')}: " + "; ".join(f"{label}: {value}" for label, value in inputs_of(given, words))
    if assumed := [*(words(premise.text) for premise in card.premises), *(f"{each}." for each in card.defaults)]:
        yield f"{words.t('recommended.assumed')}: {' '.join(assumed)}"
    if card.vibration:
        yield from map(words, card.conditions)
    yield from torsional_lines(card, words)


def as_files(made: dict[str, Enquiry], words: Wording) -> dict[str, str]:
    """Each one's text, by a name that suits any file system."""
    files: dict[str, str] = {}
    for number, (maker, enquiry) in enumerate(made.items(), 1):
        stem = f"{fold(words.t('project.enquiry'))}-{fold(maker)[:40]}"
        files[f"{stem}-{number}.txt" if f"{stem}.txt" in files else f"{stem}.txt"] = f"{enquiry.subject}\n\n{enquiry.body}\n"
    return files


def is_an_enquiry(path: Path, languages: Languages) -> bool:
    """One that we wrote, by its name and its first words."""
    stems = tuple(f"{fold(each)}-" for each in spellings(say("project.enquiry"), languages))
    subjects = tuple(each.partition("\0")[0].encode() for each in spellings(say("enquiry.subject", name="\0"), languages))
    return path.name.startswith(stems) and path.read_bytes().startswith(subjects)
