"""Finding catalogue folders, and reading them against the schemas of the methods."""

import os
from collections.abc import Mapping
from pathlib import Path

from calc.catalog.drives import Machine
from calc.catalog.findings import CatalogError, Finding, Findings
from calc.catalog.model import Family
from calc.catalog.schema import Schemas
from calc.catalog.settings import Section
from calc.language.text import fold, say

Folder = str | os.PathLike[str]

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it beside.
BUILT_IN = _PACKAGE / "_catalogs" if (_PACKAGE / "_catalogs").is_dir() else _PACKAGE.parent / "catalogs"


def read_built_in(name: str, schemas: Schemas, machines: Mapping[str, Machine]) -> Family:
    """Unchecked: `coupling check`, every build of the site and the tests check the built-in folders."""
    from calc.catalog.reading.family import read_family  # noqa: PLC0415 - the browser reads no folder

    folder, names = BUILT_IN / name, {key: machine.name for key, machine in machines.items()}
    family = read_family(Section.read(folder / "catalog.toml"), folder, schemas, names, Findings())
    family.is_own = False
    return family


def read_folder(
    folder: Folder, schemas: Schemas, present: list[Family], machines: Mapping[str, Machine]
) -> tuple[list[Family], list[Finding]]:
    """Read a catalogue's folder, or a folder of such folders, and say all that is wrong with it."""
    from calc.catalog.reading.checking import checked_family  # noqa: PLC0415 - only a folder of the user's own pays for the checks

    root = Path(folder)
    folders = [root] if (root / "catalog.toml").is_file() else [path.parent for path in sorted(root.glob("*/catalog.toml"))]
    findings = Findings()
    if not folders:
        findings.add(Finding(str(root), 1, "", say("catalog.no_folder"), True))
    families = []
    for path in folders:
        try:
            families.append(checked_family(path, schemas, {key: each.name for key, each in machines.items()}, findings))
        except CatalogError as error:
            findings.all += error.findings
    return families, findings.all + _clashes(present, families)


def names_taken(family: Family) -> set[str]:
    """Its ids, and the fields of its inputs."""
    return {fold(name) for name in (family.id, *(series.id for series in family.series), *family.inputs)}


def _clashes(present: list[Family], added: list[Family]) -> list[Finding]:
    """An id may be used once, so that a link or a drive list never means two things."""
    taken = {fold(name) for family in present for name in (family.id, *(series.id for series in family.series))}
    fields = {name for family in present for name in family.inputs}
    found = []
    for family in added:
        file = str(Path(family.folder) / "catalog.toml")
        ids = [series.id for series in family.series]
        for name in ids if ids == [family.id] else [family.id, *ids]:
            if fold(name) in taken:
                found.append(Finding(file, 1, "id", say("catalog.id_taken", text=name), True))
            taken.add(fold(name))
        for name in family.inputs.keys() & fields:
            found.append(Finding(file, 1, "inputs", say("catalog.name_taken", text=name), True))
        fields |= family.inputs.keys()
    return found
