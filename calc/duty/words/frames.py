"""Motors by their frame: "IEC 250M", "250M-4", "M3BP 90SLB", "326TC"."""

import re
from typing import NamedTuple

from calc.catalog.collection import Catalog
from calc.catalog.drives import Motor
from calc.quantities.terms import exceeds

_NEMA = re.compile(
    r"(?P<prefix>nema)?[\s-]*(?:frame\s*)?(?P<number>\d{2,3})(?:/\d{1,3})?\s*(?P<shaft>ts|t)?(?P<flange>[cd])?(?:\s*frame)?"
)
_IEC = re.compile(
    r"(?P<prefix>(?:(?:iec|bg|baugröße|frame)[\s.-]*)+)?(?P<height>\d{2,3})\s*(?:(?P<length>s/?m(?:/?l)?|m/?l|[sml])[a-cx]?)?"
    r"(?:(?:(?<=[a-z])[\s/-]*|[\s/-]+)(?P<poles>[2468])(?:\s*p|[\s-]*pol(?:e|ig))?)?(?:[\s,]*(?:im\s*)?[bv]\d{1,2})?"
)
# With a maker's type code before it, or letters for the core's length after it. In capitals only, since "90 sec" is no frame.
_OF_A_MAKER = re.compile(
    r"(?P<prefix>(?i:(?:iec|bg|baugröße|frame)[\s.:-]*)+)?"
    r"(?!DN|PN|DIA)(?:(?=[A-Z]*\d)(?=\d*[A-Z])[A-Z\d]{2,6}[\s-]+|(?:[A-Z]{1,3}-)?[A-Z]{1,4}|[A-Z]{2,3}\s)?"
    r"(?P<height>\d{2,3})\s?(?P<length>S/?M(?:/?L)?|M/?L|SL|[SML])(?:K?[A-HNRUXZ]|K|[12](?=-))?"
    r"(?:[\s/-]*(?P<poles>[2468])(?i:\s*p|[\s-]*pol(?:e|ig))?)?(?:[\s,]*(?:IM\s*)?[BV]\d{1,2})?"
)
USUAL_SLIP = 0.04
_SLIP = 0.9  # an induction motor runs above this share of its synchronous speed
_AT_60_HZ = 1.2
_MAINS = 6000  # 1/min times poles, at 50 Hz
# Between the speeds of neighbouring pole counts, at 50 and at 60 Hz.
_SYNCHRONOUS_ABOVE = ((2000, 3000), (1250, 1500), (900, 1000), (0, 750))


def runs_at(speed: float, synchronous: float) -> bool:
    """At 50 or at 60 Hz.

    >>> runs_at(1480, 1500), runs_at(1775, 1500), runs_at(1550, 1500)
    (True, True, False)
    """
    return slips_from(speed, synchronous) or slips_from(speed, synchronous * _AT_60_HZ)


def slips_from(speed: float, synchronous: float) -> bool:
    return not (exceeds(_SLIP * synchronous, speed) or exceeds(speed, synchronous))


def rated_speed(poles: int, mains: float) -> float:
    """
    >>> rated_speed(4, 50)
    1440.0
    """
    return float(round(120 * mains / poles * (1 - USUAL_SLIP)))


def is_a_motors_speed(speed: float) -> bool:
    return any(runs_at(speed, synchronous) for _, synchronous in _SYNCHRONOUS_ABOVE)


class Frame(NamedTuple):
    name: str
    motors: list[Motor]  # all of its shaft height
    synchronous: float | None = None  # if the text names the poles

    def at(self, speed: float | None) -> list[Motor]:
        """From frame 225 on, two-pole motors have thinner shafts."""
        wanted = self.synchronous or (speed and next(each for above, each in _SYNCHRONOUS_ABOVE if speed > above))
        return [motor for motor in self.motors if motor.speed == wanted] or self.motors

    def shaft(self, speed: float | None) -> float:
        return max(motor.shaft for motor in self.at(speed))

    def motor(self, speed: float | None, power: float | None) -> Motor | None:
        """The listed motor of this frame: the smallest that has the power, else the largest."""
        motors = sorted((motor for motor in self.at(speed) if motor.frame == self.name), key=lambda motor: motor.power or 0)
        if len({motor.speed for motor in motors}) != 1 or not motors[0].key:
            return None
        return next((motor for motor in motors if power and (motor.power or 0) >= power), motors[-1])


def find_frame(text: str, catalog: Catalog) -> Frame | None:
    """A bare number is no frame: it may be a diameter."""
    plain = text.strip().lower()
    nema = _NEMA.fullmatch(plain)
    if nema and (nema["prefix"] or nema["shaft"] or nema["flange"]):
        motor = catalog.motors.get(f"nema-{nema['number']}{nema['shaft'] or ''}")
        return Frame(motor.frame, [motor]) if motor else None
    iec = _IEC.fullmatch(plain) or _OF_A_MAKER.fullmatch(text.strip())
    return _iec_frame(iec, catalog) if iec and (iec["prefix"] or iec["length"]) else None


def _iec_frame(iec: re.Match[str], catalog: Catalog) -> Frame | None:
    height = f"IEC {iec['height']}"
    motors = [motor for motor in catalog.motors.values() if f"{motor.frame} ".startswith(f"{height} ")]
    small = [row for row in catalog.standards.tables["iec-motors"].rows if row.key == iec["height"]]
    motors += [Motor("", height, row.need("shaft").value, row.printed["shaft"]) for row in small]
    # Of a combined frame, as 280 S/M, the longer one has the higher power.
    name = f"{height} {(iec['length'] or '')[-1:].upper()}".strip()
    return Frame(name, motors, _MAINS / int(iec["poles"]) if iec["poles"] else None) if motors else None
