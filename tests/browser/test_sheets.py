"""The two sheets on paper."""

import re

import pytest

from tests.support import coupling, flags

PUMP = {"power": 55, "speed": 1480, "application": "pumps/centrifugal-pumps-light-liquid"}
DETAILED = PUMP | {"radial_offset": 0.3, "angular_offset": 0.1, "axial_offset": 0.2, "peak_torque": 900, "temperature": 45}
DETAILED |= {"shaft1": 65, "shaft2": 48, "project": "Plant 2", "language": "de"}
DUTIES = [
    PUMP,
    PUMP | {"driver": "engine", "cylinders": 6, "sae": 14, "shaft2": 60},
    DETAILED | {"shaft_gap": 250, "atex_category": "2G"},
    DETAILED | {"shaft_gap": 1400, "short_circuit_torque": 3000, "units": "us"},
    DETAILED | {"brake_diameter": 315, "application": "cranes/hoists"},
    DETAILED | {"brake_diameter": 400, "application": "cranes/hoists", "atex_category": "2G", "shaft2": 38},
    DETAILED | {"series": "reibo", "radial_offset": 0.1, "angular_offset": 0.02, "shaft_gap": 40, "sae": 14, "cylinders": 6},
]


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_calculation_fits_two_pages_and_the_installation_one(page, tmp_path, paper):
    calculation, installation = tmp_path / "calculation.html", tmp_path / "installation.html"
    for duty in DUTIES:
        assert coupling("select", *flags(duty), "--report", calculation, "--installation", installation).status == 0
        for sheet, most in ((calculation, 2), (installation, 1)):
            page.set_content(sheet.read_text(encoding="utf-8"))
            assert 1 <= len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) <= most, duty
