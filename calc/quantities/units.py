"""Units: how they are written, and what they are worth in the base unit of their kind."""

import math
import re
from typing import NamedTuple

from calc.language.text import narrow

_LBF = 4.4482216152605
_LBF_FT = _LBF * 0.3048
_LBF_IN = _LBF * 0.0254
_LB = 0.45359237
_KGF = 9.80665
_HP = 0.7457
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
POWER_OF_TEN = r"10 ?(?:\^|\*\*) ?(?:\([-+−–]?\d{1,2}\)|[-+−–]?\d{1,2})|10[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}|1?[eE][-+−]?\d{1,2}(?!\d)"
_MILLIONS = r"(?i:million(?:s|en)?(?: of)?|mio\.?)(?![a-z])"
_FACTOR = re.compile(
    rf"(?:^|(?<=[\s(\[)\]])|(?=[x×*·]))(?:[x×*·] ?)?(?P<power>{POWER_OF_TEN}|(?<=[x×*·]) ?1(?:000)+(?!\d)|{_MILLIONS})"
)
# What data sheets print in place of J. GD² is reckoned with the diameter, not the radius, and so is four times as large.
_INERTIA_NAME = re.compile(r"(?P<flywheel_effect>[gp]d2)|w[kr]2|mr2")


class Unit(NamedTuple):
    base: str
    scale: float = 1.0
    zero: float = 0.0

    def to_base(self, value: float) -> float:
        # Twelve digits drop the noise of the conversion: 104 °F is 40 °C, not a hair above it.
        return value if self.scale == 1 else float(f"{(value - self.zero) * self.scale:.12g}")


_COUNTS = ("", "1", "x", "c", "s", "mal", "times", "start", "starts", "cycles", "anläufe", "anlaeufe", "schaltungen")
_PER_HOUR = ("/h", "/hr", "/hour", "/std", "/stunde", "perhour", "perhr", "perh", "prostunde", "jestunde", "prostd", "proh")

_FLYWHEEL_EFFECT_UNITS = "kgfm2 kpm2"  # only GD² is given in these


def _times_square_seconds(torques: str) -> str:
    return " ".join(f"{torque}s2 {torque}sec2" for torque in torques.split())


# Base unit: (kind, {spellings: scale}). Spellings are compared in lower case, without spaces and dots.
_KINDS: dict[str, tuple[str, dict[str, float]]] = {
    "kW": (
        "power",
        {
            "kw kwm kwb bkw kwmech kilowatt kilowatts": 1,
            "w watt watts": 1e-3,
            "mw": 1e3,
            "hp bhp shp horsepower": _HP,
            "ps cv mhp": 0.73549875,
        },
    ),
    "Nm": (
        "torque",
        {
            "nm": 1,
            "knm": 1e3,
            "danm": 10,
            "ncm": 0.01,
            "lbfft lbft lbfoot lbfeet ftlb ftlbf ftlbs lbsft footpounds footpound": _LBF_FT,
            "lbfin lbin inlb inlbf inlbs lbsin inchpounds inchpound": _LBF_IN,
            "kgfm kgm kpm mkg mkp mkgf": _KGF,
            "kgfcm kpcm": _KGF / 100,
            "ozin ozfin inoz": _LBF_IN / 16,
        },
    ),
    "1/min": (
        "speed",
        {"1/min /min min1 rpm u/min umin upm umin1 r/min rev/min revs/min tr/min": 1, "rad/s rad/sec": 30 / math.pi},
    ),
    "mm": (
        "length",
        {
            "mm": 1,
            "cm": 10,
            "m": 1e3,
            "μm um": 1e-3,
            'in inch inches " zoll': 25.4,
            "ft feet": 304.8,
            "thou mil mils": 0.0254,
            "hundredths hundertstel": 0.01,
        },
    ),
    "°C": ("temperature", {"°c c degc gradc celsius": 1}),
    "°": ("angle", {"° deg degree degrees grad": 1, "mrad": 0.18 / math.pi, "rad": 180 / math.pi}),
    "kg m²": (
        "inertia",
        {
            "kgm2 nms2 nmsec2": 1,
            "tm2": 1e3,
            "kgcm2": 1e-4,
            "kgmm2": 1e-6,
            "gcm2": 1e-7,
            "lbft2 lbsft2 lbmft2": _LB * 0.3048**2,
            "lbin2 lbsin2 lbmin2": _LB * 0.0254**2,
            "ozin2": _LB / 16 * 0.0254**2,
            _times_square_seconds("lbin lbfin lbsin inlb inlbf inlbs"): _LBF_IN,
            _times_square_seconds("lbft lbfft lbsft ftlb ftlbf ftlbs") + " slugft2": _LBF_FT,
            _times_square_seconds("ozin inoz"): _LBF_IN / 16,
            _times_square_seconds("kgfm kgm kpm"): _KGF,
            _times_square_seconds("kgfcm kgcm kpcm"): _KGF / 100,
            _FLYWHEEL_EFFECT_UNITS: 0.25,
        },
    ),
    "Nm/rad": (
        "stiffness",
        {
            "nm/rad": 1,
            "knm/rad nm/mrad": 1e3,
            "kgfm/rad kpm/rad": _KGF,
            "kgfcm/rad kpcm/rad": _KGF / 100,
            "nm/° nm/deg nm/degree nm/grad": 180 / math.pi,
            "lbfin/° lbfin/deg lbin/deg inlb/deg": _LBF_IN * 180 / math.pi,
            "lbfin/rad lbin/rad inlb/rad inlbf/rad inlbs/rad": _LBF_IN,
            "lbfft/rad lbft/rad ftlb/rad ftlbf/rad ftlbs/rad": _LBF_FT,
        },
    ),
    "rad/Nm": (
        "flexibility",
        {"rad/nm": 1, "mrad/nm rad/knm": 1e-3, "μrad/nm urad/nm": 1e-6, "nrad/nm": 1e-9, "rad/lbfin rad/lbin": 1 / _LBF_IN},
    ),
    "m/s": ("velocity", {"m/s": 1, "ft/min fpm": 0.00508, "ft/s": 0.3048}),
    "Hz": ("frequency", {"hz": 1}),
    "h": (
        "time",
        {
            "h h/d h/day h/tag hr hrs hours std stunden "
            "hr/d hr/day hrs/d hrs/day hours/day hoursperday hoursaday std/tag std/d stunden/tag stundenprotag": 1
        },
    ),
    "1/h": ("rate", {" ".join(count + hour for count in _COUNTS for hour in _PER_HOUR) + " h1 sph": 1}),
    "kg": ("mass", {"kg": 1, "g": 1e-3, "t": 1e3, "lb lbs": _LB}),
    "l": (
        "volume",
        {
            "l liter litre liters litres ltr dm3 dm³": 1,
            "ml cc ccm cm3 cm³": 1e-3,
            "in3 in³ cuin cid ci cubicinch cubicinches": 0.016387064,
        },
    ),
    "%": ("share", {"%": 1}),
    "kW·min": ("other", {"kwmin": 1}),
    "kg/m": ("other", {"kg/m": 1, "kg/mm": 1e3, "lb/ft": _LB / 0.3048, "lb/in": _LB / 0.0254}),
    "kN": ("other", {"kn": 1, "n": 1e-3, "lbf": _LBF / 1e3}),
    "N/mm": ("other", {"n/mm": 1}),
    "Nm·mm/rad": ("other", {"nmmm/rad": 1}),
}
_SPELLINGS = {
    spelling: Unit(base, scale)
    for base, (_, scales) in _KINDS.items()
    for spellings, scale in scales.items()
    for spelling in spellings.split()
} | dict.fromkeys(["°f", "f", "degf", "fahrenheit"], Unit("°C", 5 / 9, 32))

# Milli or mega: here the letter case is the meaning.
_CASE_MATTERS = {
    "mW": Unit("kW", 1e-6),
    "mNm": Unit("Nm", 1e-3),
    "MNm": Unit("Nm", 1e6),
    "MNm/rad": Unit("Nm/rad", 1e6),
    "MNM/RAD": Unit("Nm/rad", 1e6),
    "rad/MNm": Unit("rad/Nm", 1e-6),
}
_LOOKALIKES = str.maketrans({"²": "2", "¹": "1", "º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "℃": "°c", "℉": "°f"})
_FILLERS = re.compile(r"[\s·⋅•*×.^⁻−_()\[\]-]")

US_UNITS = {
    "kW": ("hp", Unit("kW", _HP)),
    "Nm": ("lbf·ft", Unit("Nm", _LBF_FT)),
    "mm": ("in", Unit("mm", 25.4)),
    "°C": ("°F", _SPELLINGS["°f"]),
    "kg": ("lb", Unit("kg", _LB)),
    "kg m²": ("lb·ft²", _SPELLINGS["lbft2"]),
    "Nm/rad": ("lbf·ft/rad", Unit("Nm/rad", _LBF_FT)),
    "m/s": ("ft/min", _SPELLINGS["fpm"]),
    "l": ("US qt", Unit("l", 0.946352946)),
    "N/mm²": ("psi", Unit("N/mm²", _LBF / 25.4**2)),
    "1/min": ("rpm", Unit("1/min")),
}


def find_unit(spelling: str) -> Unit | None:
    """The unit that a spelling means.

    >>> find_unit("ft-lbs").base, find_unit("min⁻¹").base, find_unit("furlong")
    ('Nm', '1/min', None)
    >>> find_unit("10^6 Nm/rad").scale, find_unit("kg m² × 10⁻³").scale, find_unit("kgm² (GD²)").scale
    (1000000.0, 0.001, 0.25)
    """
    exponent, rest = split_power_of_ten(narrow(spelling))
    plain = _FILLERS.sub("", rest.translate(_LOOKALIKES)).replace("''", '"')
    unit = _CASE_MATTERS.get(plain) or _SPELLINGS.get(plain.casefold()) or _named_inertia(plain.casefold())
    return unit._replace(scale=unit.scale * 10.0**exponent) if unit and exponent else unit


def _named_inertia(plain: str) -> Unit | None:
    """A unit beside GD² or WK². A GD² without one is in kg m², but a WK² may be in pounds."""
    name = _INERTIA_NAME.match(plain) or _INERTIA_NAME.fullmatch(plain[-3:])
    if name is None:
        return None
    rest = plain.replace(name[0], "", 1)
    if not name["flywheel_effect"]:
        return _SPELLINGS.get(rest) if rest in ("kgm2", "kgcm2", "lbft2", "lbsft2", "lbin2", "lbsin2") else None
    if rest in ("", "kgm2", *_FLYWHEEL_EFFECT_UNITS.split()):
        return Unit("kg m²", 0.25)
    return {"tm2": Unit("kg m²", 250), "kgcm2": Unit("kg m²", 0.25e-4), "nm2": Unit("kg m²", 0.25 / _KGF)}.get(rest)


def split_power_of_ten(text: str) -> tuple[int, str]:
    """The exponent of a factor that stands in a unit or a heading, or 0; and the text without that factor.

    >>> split_power_of_ten("Nm/rad x1000"), split_power_of_ten("E-9 rad/Nm"), split_power_of_ten("min^-1")
    ((3, 'Nm/rad'), (-9, 'rad/Nm'), (0, 'min^-1'))
    """
    factor = _FACTOR.search(text)
    if factor is None:
        return 0, text
    return exponent_of(factor["power"]), f"{text[: factor.start()]} {text[factor.end() :]}".strip()


def exponent_of(power: str) -> int:
    if re.fullmatch(_MILLIONS, power):
        return 6
    plain = power.strip().translate(_SUPERSCRIPTS)
    if power.strip().isdecimal():
        return plain.count("0")
    return int(re.sub(r"^1?[eE]|^10|[\s^*()]", "", plain))


def is_inches(spelling: str) -> bool:
    return find_unit(spelling) == _SPELLINGS["in"]


def is_horsepower(spelling: str) -> bool:
    return find_unit(spelling) == _SPELLINGS["hp"]


def kind_of(base: str) -> str:
    return _KINDS[base][0] if base else "number"
