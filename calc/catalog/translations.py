"""A publisher's own languages: `CODE.toml` with the messages, and beside it a folder `CODE` with the pages' prose."""

import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from calc.catalog.drives import Machine
from calc.catalog.findings import CatalogError, Finding
from calc.catalog.loading import Folder
from calc.catalog.settings import Section
from calc.catalog.voice_phrases import PHRASES, VoicePhrases
from calc.language.built_in import SETTINGS, built_in_languages
from calc.language.language import AS_MAKER, CODE, ENGLISH, Language
from calc.language.text import Localized, Text, say, shorten

_GROUPINGS = ("\u202f", "\xa0", " ", "", "'", "’", ".", ",")
_MOST_NAMED = 20
# The links of a form with US units end in this.
_RESERVED = ("us",)


def machine_names(machines: Mapping[str, Machine]) -> dict[str, str]:
    """The driven machines and their groups in English, by their keys in a translation."""
    groups = {_group_key(machine): machine.group.pick(ENGLISH) for machine in machines.values()}
    return groups | {f"machine.{key}": machine.name.pick(ENGLISH) for key, machine in machines.items()}


def _group_key(machine: Machine) -> str:
    return f"machine.{machine.key.partition('/')[0]}"


def translated(machine: Machine, languages: Iterable[Language]) -> Machine:
    def extended(words: Localized, key: str) -> Localized:
        return Localized.of(dict(words.texts) | {each.code: each.messages[key] for each in languages if key in each.messages})

    return machine._replace(
        group=extended(machine.group, _group_key(machine)), name=extended(machine.name, f"machine.{machine.key}")
    )


def fingerprint() -> str:
    """Of this release's keys and placeholders. It tells a translator's slip from a text that a later release has changed."""
    keys = sorted((key, placeholders(text)) for key, text in built_in_languages()[ENGLISH].messages.items())
    return f"{zlib.crc32(repr(keys).encode()):08x}"


def why_no_code(code: str) -> Text | None:
    """None if a new language may be called so."""
    if code in built_in_languages():
        return say("translation.shipped", code=code)
    return None if CODE.fullmatch(code) and code not in _RESERVED else say("translation.bad_code", text=shorten(code))


def language_files(folder: Folder) -> list[Path]:
    return sorted(path for path in Path(folder).glob("*.toml") if path.stem not in ("site", "catalog", "errata", "examples"))


def read_translations(folder: Folder, machines: Mapping[str, Machine]) -> tuple[list[Language], list[Finding]]:
    """A folder's languages, and all that is wrong with their messages."""
    languages, paths = [], language_files(folder)
    findings = [] if paths else [Finding(str(folder), 1, "", say("translation.none"), True)]
    english = {**built_in_languages()[ENGLISH].messages, **machine_names(machines)}
    for path in paths:
        try:
            languages.append(_read_language(path, english, findings))
        except CatalogError as error:
            findings += error.findings
    return languages, findings


def _read_language(path: Path, english: Mapping[str, str], findings: list[Finding]) -> Language:
    if cause := why_no_code(path.stem):
        raise CatalogError([Finding(str(path), 1, "", cause, True)])
    file = Section.read(path)
    settings = file.child(SETTINGS)
    settings.allow(["name", "decimal", "grouping", "written_for"])
    name, decimal = settings.need("name", str), settings.one_of("decimal", settings.need("decimal", str), (".", ","))
    grouping = settings.choice("grouping", _GROUPINGS, _GROUPINGS[0])
    if grouping == decimal:
        raise settings.fault("grouping", say("translation.same_marks"))
    is_current = settings.get("written_for", str) == fingerprint()
    own = _read_messages(file, english, is_current, findings)
    phrases = {f"{PHRASES}{key}": file.child("voice").need(key, str) for key in file.child("voice").values}
    own = VoicePhrases(phrases).as_messages(own) | own
    findings += _untranslated(file, own, english)
    # Better the translated message in the wrong voice than the English one in the right voice.
    stand_ins = {
        key: text for key, text in built_in_languages()[ENGLISH].messages.items() if key.removeprefix(AS_MAKER) not in own
    }
    return Language(path.stem, name, decimal, grouping, stand_ins | own | phrases)


def _read_messages(file: Section, english: Mapping[str, str], is_current: bool, findings: list[Finding]) -> dict[str, str]:
    """Those that can be used."""
    messages = {}
    for table in (table for table in file.values if table not in (SETTINGS, "voice")):
        section = file.child(table)
        for name in section.values:
            key, text = f"{table}.{name}", section.need(name, str)
            original = english.get(key.removeprefix(AS_MAKER))
            if original is None:
                findings.append(section.finding(name, say("translation.unknown"), is_error=False))
            elif placeholders(text) == placeholders(original) and text.strip():
                messages[key] = text
            elif text.strip():
                cause = say("translation.placeholders", wanted=placeholders(original) or "–", found=placeholders(text) or "–")
                findings.append(section.finding(name, cause, is_error=is_current))
    return messages


def placeholders(text: str) -> list[str]:
    """As they are written. A brace without its fellow counts as one.

    >>> placeholders("{b} × {a!r}, {{c}}, {b} {")
    ['{', '{a!r}', '{b}']
    """
    return sorted(set(re.findall(r"\{\{|\}\}|\{[^{}]*\}|[{}]", text)) - {"{{", "}}"})


def _untranslated(file: Section, own: Mapping[str, str], english: Mapping[str, str]) -> Iterator[Finding]:
    by_table: dict[str, list[str]] = {}
    for key in (key for key in english if key not in own):
        by_table.setdefault(key.partition(".")[0], []).append(key)
    for table, keys in by_table.items():
        names = [*keys[:_MOST_NAMED], "…"] if len(keys) > _MOST_NAMED else keys
        yield file.finding(table, say("translation.missing", names=names), is_error=False)
    # Many short texts are the same in any language.
    same = sum(text == english.get(key) for key, text in own.items())
    if same > len(english) / 5:
        yield file.finding(SETTINGS, say("translation.still_english", count=same, all=len(english)), is_error=False)
