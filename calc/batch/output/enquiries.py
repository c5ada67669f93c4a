"""One enquiry for each maker of a list's couplings."""

from collections.abc import Iterator
from pathlib import Path

from calc.batch.output.ordering import OrderLine, names_of, order_lines
from calc.batch.project.project import Project
from calc.batch.project.sizing import Sizing, name_of
from calc.language.language import Languages
from calc.language.text import fold, say
from calc.quantities.wording import Wording, spellings
from calc.report.card import Card, inputs_of
from calc.report.enquiry import Enquiry, torsional_lines
from calc.sizing.likely_values import about_assumed


def enquiries(project: Project) -> dict[str, Enquiry]:
    """By maker: their order lines, and each open question with its duty."""
    # The names of our fields and flags mean nothing to a maker.
    words, lines = Wording(project.words.language, project.words.units, is_for_page=True), order_lines(project)
    asking = [(place, row) for place, row in enumerate(project.rows) if row.verdict == "consult"]
    name, author = project.stated("project"), project.stated("author")
    made = {}
    for maker in dict.fromkeys([*(line.maker for line in lines), *(project.family_of(row).maker for _, row in asking)]):
        items = [_item(number, line, words) for number, line in enumerate((line for line in lines if line.maker == maker), 1)]
        questions = [
            "\n- ".join([f"{name_of(row, words)}, {row.designation or project.table.catalog.series[row.series].name}:", *asked])
            for place, row in asking
            if project.family_of(row).maker == maker and (asked := list(_question(project.sized_again(place), words)))
        ]
        paragraphs = [
            words.t("project.enquiry_opening", maker=maker),
            *([f"{words.t('field.project')}: {name}"] if name else []),
            *items,
            *([f"{words.t('enquiry.questions')}:", *questions] if questions else []),
            f"{words.t('enquiry.closing')}\n{author}".rstrip(),
        ]
        made[maker] = Enquiry(words.t("enquiry.subject", name=", ".join(filter(None, (maker, name)))), "\n\n".join(paragraphs))
    return made


def _item(number: int, line: OrderLine, words: Wording) -> str:
    tags = words.t("project.for", tags=names_of(line.rows, words))
    return f"{number}. {len(line.rows)} × {line.text}\n   {tags} {line.marks(words)}".rstrip()


def _question(sizing: Sizing, words: Wording) -> Iterator[str]:
    if (outcome := sizing.outcome) is None:
        return
    card, given = Card(outcome, words), sizing.drive.duty
    yield from map(words, card.reasons)
    yield f"{words.t('enquiry.duty')}: " + "; ".join(f"{label}: {value}" for label, value in inputs_of(given, words))
    if assumed := [*map(words, about_assumed(outcome.duty, outcome.assumed)), *(f"{each}." for each in card.defaults)]:
        yield f"{words.t('recommended.assumed')}: {' '.join(assumed)}"
    if card.vibration:
        yield from map(words, card.cautions)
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
