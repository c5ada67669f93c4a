"""A text file's encoding and separator."""

import pytest

from calc.files.decoding import decoded
from calc.files.reading import read_grid
from calc.language.errors import RefusalError

WESTERN = [
    "Tag;kW;rpm;Temp °C\nP1;55;980;40\n",
    "Tag,kW,rpm\nLüfter,55,980\n",
    "Tag;Ø Welle;Preis €\nA – B;55;3\n",
    "Masse;J [kgm²];µrad/Nm\nA;1;2\n",
    "Tag,Zone\nP1,II 2D T80°C\nP2,II 3D T125°C\n",
    'Tag;d\nPompe à eau;1½"\nB;±0,5\n',
]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_short_western_files_are_read_without_a_notice(encoding):
    assert [tuple(decoded(text.encode(encoding))) for text in WESTERN] == [(text, "") for text in WESTERN]


def test_two_encodings_in_one_file_give_a_notice():
    assert decoded("Tag;kW\nRührwerk Süd;5\nMühle;3\n".encode() + "Förderband;3\n".encode("cp1252")).guess


def test_a_picture_is_no_text():
    with pytest.raises(RefusalError):
        decoded(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0\x01")


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("kW;rpm\n7,5;1480,5\n5,5;980,5", ["5,5", "980,5"]),
        ("Leistung, kW\tDrehzahl, 1/min\n7,5\t1480,5\n5,5\t980,5", ["5,5", "980,5"]),
        ("Plant 2, drives\nname;k1\nPumps, fans, mills;1,25\nCranes, hoists, winches;1,6", ["Cranes, hoists, winches", "1,6"]),
        ("kW,remark\n55,old; noisy\n75,new; quiet", ["75", "new; quiet"]),
    ],
)
def test_the_separator_is_told_from_decimal_commas_and_from_prose(text, last):
    assert read_grid(text.encode()).lines[-1].cells == last
