"""The two couplings of a geared drive."""

from collections.abc import Mapping

# What describes one coupling's place or build, and says nothing about the one on the gearbox's other side.
OF_ONE_COUPLING = tuple(
    "shaft1 shaft2 arrangement shaft_gap spacer_length floating_length floating_diameter sae brake_diameter brake_type "
    "max_rim_speed train excitation element stiffness damping size".split()
)


def other_side(portable: Mapping[str, str]) -> dict[str, str]:
    """The same drive's other coupling, with the fields as a link holds them. Nothing for a direct drive.

    >>> other_side({"power": "15", "speed": "1460", "ratio": "25", "shaft1": "42"})
    {'power': '15', 'speed': '1460', 'ratio': '25', 'side': 'output'}
    """
    if sum(name in portable for name in ("speed", "ratio", "output_speed")) + ("standard_motor" in portable) < 2:
        return {}
    if portable.keys().isdisjoint(("ratio", "output_speed")):
        return {}
    shared = {name: value for name, value in portable.items() if name not in (*OF_ONE_COUPLING, "series")}
    return shared | {"side": "motor" if portable.get("side") == "output" else "output"}
