"""Which of several statements counts, and which of a driver's ratings."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.duty.free_text.statements import DOUBTFUL, PLAIN, REPLACED, Statement

_ROUNDING = 1.02  # between one value's figures in two units
_SAME_MOTOR = 1.025  # between its speeds at two voltages
_AT_60_HZ = (1.17, 1.23)
_OF_THE_MACHINE = ("driven", "in_driven")
_AUXILIARY = 0.1  # a motor of less than this share of another's power only serves the drive


class Rating(NamedTuple):
    """Several powers or speeds are an open question."""

    powers: list[Statement]
    speeds: list[Statement]
    top: Statement | None = None  # the highest speed of several ratings


def best_of(statements: Sequence[Statement]) -> list[Statement]:
    """Those of the newest message that settles anything, and of these the surest."""

    def standing(statement: Statement) -> tuple[bool, bool, int, int]:
        is_idle_doubt = statement.rank == DOUBTFUL and not ("in_a_change" in statement.meanings and _is_a_correction(statement))
        return is_idle_doubt, statement.rank == REPLACED, statement.age, statement.rank

    best = min(map(standing, statements), default=None)
    return _without_the_outdated([each for each in statements if standing(each) == best], statements)


def _is_a_correction(doubt: Statement) -> bool:
    """A temperature of nothing named is none."""
    return not doubt.value or "new" in doubt.meanings


def _without_the_outdated(best: list[Statement], statements: Sequence[Statement]) -> list[Statement]:
    """A correction may repeat the figure that it replaces."""
    older = {each.value for each in statements if each.age > best[0].age} if best else set()
    return [each for each in best if each.value not in older or "in_a_change" not in each.meanings] or best


def are_alike(one: Statement, other: Statement, margin: float = _ROUNDING) -> bool:
    if one.number > 0 and other.number > 0:
        is_converted = one.typed.partition(" ")[2] != other.typed.partition(" ")[2] or margin != _ROUNDING
        return one.number == other.number or (is_converted and 1 / margin <= one.number / other.number <= margin)
    return one.value == other.value


def distinct(statements: Sequence[Statement]) -> list[Statement]:
    """One value in two units is one value. Only a few are compared: more than that are a question anyway."""
    kept: list[Statement] = []
    for statement in statements:
        if not any(are_alike(statement, other) for other in kept[:20]):
            kept.append(statement)
    return kept


def chosen_rating(
    powers: Sequence[Statement], speeds: Sequence[Statement], frequencies: Sequence[Statement], is_engine: bool
) -> Rating:
    powers, speeds = _drivers_powers(powers, is_engine), _drivers_speeds(speeds)
    if len(distinct(speeds)) < 2:
        return Rating(_one_power(powers, is_engine), speeds[:1])
    slowest, fastest = min(speeds, key=_value), max(speeds, key=_value)
    if not slowest.number or not all(_is_a_rating(each, slowest) or is_engine for each in speeds):
        return _of_unlike_speeds(_one_power(powers, is_engine), slowest, fastest, distinct(speeds))
    speeds = _at_the_sites_frequency(speeds, slowest, frequencies) if slowest.number * _SAME_MOTOR < fastest.number else speeds
    pairs = _paired(powers, speeds, is_engine)
    slowest, fastest = min(speeds, key=_value), max(speeds, key=_value)
    top = None if are_alike(fastest, slowest, _SAME_MOTOR) else fastest
    if not pairs:
        return Rating(_one_power(powers, is_engine), [slowest], top)
    power, speed = max(pairs, key=lambda pair: pair[0].number / pair[1].number)
    return Rating([power], [speed], top)


def _value(statement: Statement) -> float:
    return statement.number


def _drivers_powers(powers: Sequence[Statement], is_engine: bool) -> list[Statement]:
    """A plain power that is above the motor's may be the true one. A pump's "BHP" is what it absorbs."""
    best = best_of(powers)
    if not best or best[0].rank > PLAIN:
        return best
    peers = _without_the_outdated(_peers(best[0], powers), powers)
    if not is_engine:
        peers = [each for each in peers if "brake_horsepower" not in each.meanings] or peers
    rank, most = best[0].rank, max(map(_value, best)) * _ROUNDING
    rows = {each.row for each in best} if is_engine else set()
    return _without_lesser_machines(
        [each for each in peers if each.rank == rank or each.number > most or each.row in rows] or peers
    )


def _peers(best: Statement, statements: Sequence[Statement]) -> list[Statement]:
    return [each for each in statements if each.age == best.age and each.rank <= PLAIN]


def _without_lesser_machines(powers: list[Statement]) -> list[Statement]:
    """Less the driven machine's own power below the driver's, and a small motor that only serves the drive."""
    highest = max(powers, key=_value)
    if highest.meanings.isdisjoint(_OF_THE_MACHINE):
        powers = [each for each in powers if each.meanings.isdisjoint(_OF_THE_MACHINE)]
    return [each for each in powers if each.number >= _AUXILIARY * highest.number]


def _drivers_speeds(speeds: Sequence[Statement]) -> list[Statement]:
    best = best_of(speeds)
    if not best or best[0].rank > PLAIN:
        return best
    peers = _peers(best[0], speeds)
    return [each for each in peers if each.rank == best[0].rank or _is_a_rating(each, best[0]) or _is_a_rating(best[0], each)]


def _one_power(powers: list[Statement], is_engine: bool) -> list[Statement]:
    """Of an engine's ratings, the highest."""
    found = distinct(powers)
    return [max(found, key=_value)] if is_engine and found else found


def _is_a_rating(speed: Statement, slowest: Statement) -> bool:
    """Of the same motor, at the same frequency or at 60 Hz."""
    if not slowest.number:
        return False
    return are_alike(speed, slowest, _SAME_MOTOR) or _AT_60_HZ[0] < speed.number / slowest.number < _AT_60_HZ[1]


def _of_unlike_speeds(powers: list[Statement], slowest: Statement, fastest: Statement, speeds: list[Statement]) -> Rating:
    """One figure, as `400/1200 rpm`, names a base speed and a top speed."""
    if len(powers) < 2 and len(speeds) == 2 and "joined_as_pair" in slowest.meanings & fastest.meanings and speeds[0] is slowest:
        return Rating(powers, [slowest], fastest)
    return Rating(powers, speeds)


def _at_the_sites_frequency(speeds: list[Statement], slowest: Statement, frequencies: Sequence[Statement]) -> list[Statement]:
    stated = {each.number for each in frequencies if not each.meanings.isdisjoint(("mains", "site", "operating"))}
    if len(stated) != 1:
        return speeds
    return [each for each in speeds if are_alike(each, slowest, _SAME_MOTOR) == (stated == {50})]


def _paired(powers: list[Statement], speeds: list[Statement], is_engine: bool) -> list[tuple[Statement, Statement]]:
    """Each power with the speed that it is rated at: the one in its row, or in its turn."""
    rows: dict[int, list[Statement]] = {}
    for speed in speeds:
        rows.setdefault(speed.row, []).append(speed)
    in_rows = [(power, rows[power.row][0]) for power in powers if len(rows.get(power.row, ())) == 1 and power.number]
    if len(in_rows) == len(powers) or (
        in_rows and (is_engine or len(rows) == 1 or len({each.row for each in powers}) > len(rows))
    ):
        return in_rows
    return (
        [(power, speed) for power, speed in zip(powers, speeds, strict=True) if power.number]
        if len(powers) == len(speeds)
        else []
    )
