"""STEP files as OpenCascade reads them, and DXF files as ezdxf does."""

import io
import math
import re

import ezdxf
import ezdxf.bbox
import pytest
from ezdxf.math import BoundingBox
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.collections import DataMap_TCollection_AsciiString_TCollection_AsciiString as Parameters
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPControl import STEPControl_Reader
from OCP.TCollection import TCollection_AsciiString
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer

from calc.browser.calculator import Calculation
from calc.browser.drawings import answer_about_drawing
from calc.geometry.designs import profile_of
from calc.language.errors import RefusalError
from calc.report.drawings.cad import cad_file, size_cad_file
from calc.report.drawings.outline import measures_of, shafts_of
from calc.selection.catalogs import built_in
from sitegen.pages.examples import series_example
from tests.geometry.test_profiles import volume_of
from tests.support import coupling

CATALOG = built_in()
# All are switched off: the file must be right as it is written. The reader still derives each edge's curve on its faces.
REPAIRS = (
    "ShellOrientation FaceOrientation Orientation AddNaturalBound MissingSeam SmallAreaWire IntersectingWires LoopWires "
    "SplitFace Reorder Small Connected Degenerated Lacking SelfIntersection NotchedEdges VertexPosition"
).split()


def trial_for(fragment):
    return Calculation({"fragment": fragment, "language": "en", "units": "si"}, CATALOG).comparison.outcomes[0].chosen


def read_step(content, folder):
    """The volume of each solid, and the bounding box of all."""
    (folder / "a.step").write_bytes(content)
    reader = STEPControl_Reader()
    assert reader.ReadFile(str(folder / "a.step")) == IFSelect_RetDone
    switches = Parameters()
    for fix in REPAIRS:
        switches.Bind(TCollection_AsciiString(f"FixShape.Fix{fix}Mode"), TCollection_AsciiString("0"))
    reader.SetShapeFixParameters(switches)
    assert reader.TransferRoots() == 1
    volumes, box, solids = [], Bnd_Box(), TopExp_Explorer(reader.OneShape(), TopAbs_SOLID)
    while solids.More():
        assert BRepCheck_Analyzer(solids.Current()).IsValid(), "invalid solid"
        properties = GProp_GProps()
        BRepGProp.VolumeProperties_s(solids.Current(), properties)
        volumes.append(properties.Mass())
        solids.Next()
    BRepBndLib.Add_s(reader.OneShape(), box, False)
    return volumes, [high - low for high, low in zip(box.CornerMax().Coord(), box.CornerMin().Coord(), strict=True)]


def read_dxf(content):
    document = ezdxf.read(io.StringIO(content.decode("ascii"), newline=None))
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    return document


def keyway_area(radius, width, depth):
    """A rectangle up to radius + depth, less what of it lies within the bore."""
    half = width / 2
    return width * (radius + depth) - half * math.sqrt(radius**2 - half**2) - radius**2 * math.asin(half / radius)


@pytest.mark.parametrize("series", CATALOG.series.values(), ids=lambda series: series.id)
def test_every_series_gives_valid_solids_and_a_sound_drawing(series, tmp_path):
    trial = trial_for(series_example(series, CATALOG))
    shape, duty = trial.build.shape(), trial.method.duty
    profile = profile_of(measures_of(trial), shafts_of(duty), is_pilot_bored=True)
    expected = []
    for part in profile.parts:
        bore = part.bore
        slot = keyway_area(bore.radius, *bore.shaft.keyway) * abs(bore.end - bore.face) if bore and bore.shaft else 0
        expected.append(volume_of(part) - slot)
    volumes, box = read_step(cad_file(trial, "x", "step"), tmp_path)
    assert volumes == pytest.approx(expected, rel=1e-5)
    diameter = (shape.brake or shape.diameter).value
    assert box == pytest.approx([shape.length.value, diameter, diameter], abs=0.01)

    document = read_dxf(cad_file(trial, "x", "dxf"))
    drawing, limits = document.modelspace(), BoundingBox([document.header["$EXTMIN"], document.header["$EXTMAX"]])
    assert limits.contains(ezdxf.bbox.extents(drawing))
    corners = [point for line in drawing.query('POLYLINE[layer=="SECTION"]') for point in line.points()]
    assert max(point.x for point in corners) - min(point.x for point in corners) == pytest.approx(shape.length.value)
    assert max(point.y for point in corners) == pytest.approx(diameter / 2)
    assert {round(shape.length.value, 2), diameter} <= {round(each.get_measurement(), 2) for each in drawing.query("DIMENSION")}


@pytest.mark.parametrize("series", [each for each in CATALOG.series.values() if each.family.rules], ids=lambda series: series.id)
def test_every_size_with_a_choice_of_hubs_gives_valid_files(series, tmp_path):
    for size in series.sizes:
        diameter = size["D_A"].value
        length = size["length"].value if size.get("length") else 2 * size["hub_length"].value + size["gap_1"].value
        _, box = read_step(size_cad_file(series, size, "step"), tmp_path)
        assert box == pytest.approx([length, diameter, diameter], abs=0.01), size.name
        measured = {round(each.get_measurement(), 2) for each in read_dxf(size_cad_file(series, size, "dxf")).query("DIMENSION")}
        assert {length, diameter} <= measured, size.name


@pytest.mark.parametrize(
    ("fragment", "lengths"),
    [
        ("series=rathi-rfc&size=13&rathi_rfc_hub2=F", (55, 36, 26.5)),  # the sheet's L2 of 117.5
        ("series=rathi-rrj&size=55&rathi_rrj_hub1=III", (90, 30, 65)),
        ("series=rathi-tyre&size=14&rathi_tyre_hub1=H", (65, 23, 89)),
        ("series=rathi-rsk&size=75&rathi_rsk_hub1=II&shaft_gap=205", (55, 205, 55)),
    ],
)
def test_two_different_hubs_are_drawn_at_their_true_length(fragment, lengths, tmp_path):
    trial = trial_for(f"{fragment}&torque=100&speed=980&load_class=G&hours=24")
    assert read_step(cad_file(trial, "x", "step"), tmp_path)[1][0] == pytest.approx(sum(lengths), abs=0.01)
    measured = {round(each.get_measurement(), 2) for each in read_dxf(cad_file(trial, "x", "dxf")).query("DIMENSION")}
    assert {*lengths, sum(lengths)} <= measured


@pytest.mark.parametrize(
    ("shaft", "radius", "width", "depth"), [("65", 32.5, 18, 4.4), ("2.375 in", 30.1625, 15.875, 7.9375), ("", 20, 0, 0)]
)
def test_a_hub_has_its_bore_and_keyway(shaft, radius, width, depth, tmp_path):
    """RB 225: a hub Ø145 × 130 with a flange Ø225 × 25, pre-bored Ø40. Keys to DIN 6885-1, and 5/8 in to ASME B17.1."""
    trial = trial_for("series=reibo&size=225&torque=100&speed=980&load_class=G" + (f"&shaft1={shaft}" if shaft else ""))
    blank = math.pi / 4 * (145**2 * 105 + 225**2 * 25)
    volumes, _ = read_step(cad_file(trial, "RB 225", "step"), tmp_path)
    assert volumes[0] == pytest.approx(blank - 130 * (math.pi * radius**2 + keyway_area(radius, width, depth)))


def test_the_reader_heals_nothing(tmp_path):
    content = cad_file(trial_for("series=reibo&power=10&speed=980&load_class=G"), "x", "step")
    one_face_turned = re.sub(rb"(ADVANCED_FACE.*)\.T\.", rb"\1.F.", content, count=1)
    with pytest.raises(AssertionError, match="invalid solid"):
        read_step(one_face_turned, tmp_path)


def test_a_long_spacer_is_not_shortened(tmp_path):
    """SBL 90: two halves of C = 126."""
    trial = trial_for("series=renk-sbl&size=90&power=10&speed=300&k1=1.25&spacer_length=2500")
    assert read_step(cad_file(trial, "SBL 90", "step"), tmp_path)[1][0] == pytest.approx(2500 + 2 * 126, abs=0.01)


def test_a_name_stays_text(tmp_path):
    trial, name = trial_for("series=reibo&power=10&speed=980&load_class=G"), "Größe '5'\\\n  0\nEOF"
    assert len(read_step(cad_file(trial, name, "step"), tmp_path)[0]) == 2
    title = read_dxf(cad_file(trial, name, "dxf")).modelspace().query("TEXT")[0].dxf.text
    assert ezdxf.decode_dxf_unicode(title) == f"REICH {name}"


def test_a_file_says_what_is_only_an_example():
    series = CATALOG.series["renk-sbg"]
    assert b"length between the halves is only an example" in size_cad_file(series, series.sizes[0], "step")
    spacer = "series=renk-sbl&power=380&speed=1490&k1=1.25"
    said = [b"only an example" in cad_file(trial_for(duty), "x", "step") for duty in (spacer, f"{spacer}&shaft_gap=250")]
    assert said == [True, False]
    with_two_keys = trial_for("series=renk-sbk&power=380&speed=1490&k1=1.25&shaft1=100&shaft2=60")
    assert b"two keyways" in cad_file(with_two_keys, "SBk 90", "dxf")


@pytest.mark.parametrize(
    ("fragment", "key"),
    [
        ("series=itok-f2k&size=600&power=10&speed=1500", "cad.no_dimensions"),
        ("series=reibo&size=120&power=1&speed=980&load_class=G&shaft2=46", "cad.shaft_does_not_fit"),
        ("series=reibo&size=225&power=1&speed=980&load_class=G&shaft2=30", "cad.shaft_does_not_fit"),
        ("series=reibo&power=x", "cad.no_size"),
    ],
)
def test_what_cannot_be_drawn_is_refused(fragment, key):
    with pytest.raises(RefusalError, match=key):
        answer_about_drawing({"action": "cad", "kind": "step", "fragment": fragment, "language": "en", "units": "si"}, CATALOG)


def test_the_command_line_writes_the_recommended_size(tmp_path):
    # RB 180 W, for the standard motor's 65 mm shaft: 180 mm across and 204 mm long.
    files = ("--step", tmp_path / "rb.step", "--dxf", tmp_path / "rb.dxf")
    assert coupling("select", "--power", 55, "--speed", 1480, "--application", "centrifugal pump", *files).status == 0
    assert read_step((tmp_path / "rb.step").read_bytes(), tmp_path)[1] == pytest.approx([204, 180, 180], abs=0.01)
    assert read_dxf((tmp_path / "rb.dxf").read_bytes()).modelspace().query("TEXT")[0].dxf.text == "REICH RB 180"


def test_the_command_line_writes_no_file_of_a_size_that_fails(tmp_path):
    run = coupling("select", "--series", "reibo", "--size", 120, "--torque", 9000, "--speed", 980, "--dxf", tmp_path / "rb.dxf")
    assert (run.status, list(tmp_path.iterdir())) == (1, [])
    assert "was not written" in run.err


def test_two_series_with_one_name_for_their_sizes_get_different_files():
    requests = ({"action": "cad", "kind": "step", "series": id, "size": "65", "language": "en"} for id in ("mcf-w", "mcf-f"))
    assert len({answer_about_drawing(request, CATALOG)["fileName"] for request in requests}) == 2


def test_reibo_has_its_drum(tmp_path):
    trial = trial_for("series=reibo&power=55&speed=1480&load_class=G&shaft1=65&shaft2=60&brake_diameter=315")
    volumes, box = read_step(cad_file(trial, "RB 180", "step"), tmp_path)
    assert (len(volumes), box) == (3, pytest.approx([204, 315, 315], abs=0.01))
