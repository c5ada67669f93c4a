"""STEP and DXF files of a size: envelopes for layout, not for manufacture. Imported only when one is asked for."""

from calc.catalog.model import Series, Size
from calc.checks.keys import needs_two_keys
from calc.geometry.designs import is_to_scale, profile_of
from calc.geometry.measures import Measures
from calc.language.errors import RefusalError
from calc.language.language import ENGLISH, Language
from calc.quantities.terms import Symbol
from calc.quantities.wording import Wording
from calc.report.drawings.dxf import dxf_text
from calc.report.drawings.outline import Shafts, fitting, measures_of, shafts_of
from calc.report.drawings.step import step_text
from calc.sizing.trial import Trial

_WRITERS = {"step": step_text, "dxf": dxf_text}


def cad_file(trial: Trial, name: str, kind: str, language: Language | str = ENGLISH) -> bytes:
    """`kind` is "step" or "dxf". Raises `RefusalError` for a size without dimensions, or one that cannot take a shaft."""
    notes = ["cad.two_keys"] if any(map(needs_two_keys, trial.checks)) else []
    return _file(measures_of(trial), shafts_of(trial.method.duty), name, kind, language, notes)


def size_cad_file(series: Series, size: Size, kind: str, language: Language | str = ENGLISH) -> bytes:
    """The size as the catalogue lists it, pilot bored."""
    return _file(Measures(series, size), (None, None), series.full_name_of(size), kind, language, [])


def _file(measures: Measures, shafts: Shafts, name: str, kind: str, language: Language | str, remarks: list[str]) -> bytes:
    if not is_to_scale(measures):
        raise RefusalError("cad.no_dimensions", size=name)
    if measures.series.arrangement == "flywheel":
        shafts = None, shafts[1]
    bored = fitting(measures, shafts)
    for side, shaft, fitted in zip((-1, 1), shafts, bored, strict=True):
        if shaft and not fitted and measures.largest_bore(side):
            raise RefusalError("cad.shaft_does_not_fit", size=name, shaft=Symbol("", shaft.diameter, "mm"))
    profile, words = profile_of(measures, bored, is_pilot_bored=True), Wording(language)
    notes = [*map(words.t, ["cad.note", *remarks]), *(words.t(f"outline.open_{point}") for point in profile.open_points)]
    if not all(bore.shaft for bore in profile.bores):
        notes.append(words.t("cad.pilot_bored"))
    maker = measures.series.family.maker
    return _WRITERS[kind](profile, name if name.startswith(maker) else f"{maker} {name}", notes).encode("ascii")
