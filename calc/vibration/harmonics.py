"""The harmonics of one four-stroke diesel cylinder.

From a single-zone cycle: compression ratio 16, rod ratio 0.28, a Wiebe burn from −6° over 65°.
"""

from typing import NamedTuple


class Coefficients(NamedTuple):
    a: float  # combustion, in phase and
    b: float  # in quadrature, per indicated torque
    s: float  # compression
    m: float  # the reciprocating masses


HARMONICS = {
    0.5: Coefficients(1.717, 0.861, 0.01855, 0),
    1.0: Coefficients(1.047, 1.341, 0.05599, 0.071),
    1.5: Coefficients(0.375, 1.346, 0.03893, 0),
    2.0: Coefficients(-0.034, 1.095, 0.04260, -0.5),
    2.5: Coefficients(-0.205, 0.852, 0.03573, 0),
    3.0: Coefficients(-0.300, 0.690, 0.03098, -0.217),
    3.5: Coefficients(-0.384, 0.538, 0.02635, 0),
    4.0: Coefficients(-0.415, 0.374, 0.02219, -0.02),
    4.5: Coefficients(-0.392, 0.245, 0.01861, 0),
    5.0: Coefficients(-0.358, 0.162, 0.01548, 0),
    5.5: Coefficients(-0.331, 0.095, 0.01282, 0),
    6.0: Coefficients(-0.295, 0.035, 0.01060, 0),
    6.5: Coefficients(-0.252, -0.005, 0.00873, 0),
    7.0: Coefficients(-0.215, -0.031, 0.00717, 0),
    7.5: Coefficients(-0.180, -0.050, 0.00587, 0),
    8.0: Coefficients(-0.147, -0.059, 0.00481, 0),
    8.5: Coefficients(-0.122, -0.062, 0.00393, 0),
    9.0: Coefficients(-0.101, -0.065, 0.00320, 0),
    9.5: Coefficients(-0.079, -0.066, 0.00261, 0),
    10.0: Coefficients(-0.061, -0.061, 0.00213, 0),
    10.5: Coefficients(-0.050, -0.055, 0.00173, 0),
    11.0: Coefficients(-0.041, -0.052, 0.00140, 0),
    11.5: Coefficients(-0.031, -0.048, 0.00114, 0),
    12.0: Coefficients(-0.024, -0.042, 0.00092, 0),
}
