"""The two couplings of a geared drive."""

from collections.abc import Container

from calc.duty.fields import OFFSETS, REPLACEMENT_FIELDS

# What describes one coupling's place or build, and says nothing about the one on the gearbox's other side.
OF_ONE_COUPLING = tuple(
    "shaft1 shaft2 arrangement shaft_gap spacer_length floating_length floating_diameter sae brake_diameter brake_type "
    "max_rim_speed train excitation element stiffness damping size replaces_rating max_diameter max_length".split()
)
# In a calculator each side keeps these too, while a list has columns that say whose they are.
OF_ONE_SIDE = (*OF_ONE_COUPLING, *OFFSETS, *REPLACEMENT_FIELDS, "joint", "inertia2", "tag")


def has_two_sides(stated: Container[str]) -> bool:
    """Whether these fields describe the couplings on both sides of a gearbox.

    >>> has_two_sides({"power", "speed", "ratio"}), has_two_sides({"power", "speed"}), has_two_sides({"power", "output_speed"})
    (True, False, False)
    """
    if "speed" in stated or "standard_motor" in stated:
        return "ratio" in stated or "output_speed" in stated
    return "ratio" in stated and "output_speed" in stated
