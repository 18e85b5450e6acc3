"""Tables of points, whose columns feed options by the command's rules."""

import io

import numpy as np
import pandas
import pyarrow
import pytest

import hfuse
from support import rows

pytestmark = pytest.mark.filterwarnings("error")

SCANNER = ",mHl,mHh,mA,mHp,tbeta,m12sq,yuktype\n" + "".join(
    f"{kind},125.09,200,250,450,1.5,30000,{kind}\n" for kind in (1, 2, 3, 4)
)


def read(text):
    return pandas.read_csv(io.StringIO(text))


@pytest.mark.parametrize(
    "process, text, options, same",
    [
        ("gga", "mA,tanb\n200,2\n", {"thdm": 2}, {"mass": 200, "tanb": 2}),
        ("gga", "mass,mC,tanb\n200,450,2\n", {"thdm": 2}, {"mass": 200, "tanb": 2}),
        ("gga", "mass,tbeta\n200,2\n", {"thdm": 2}, {"mass": 200, "tanb": 2}),
        ("gga", "mass,tanb,thdm\n2e2,2,2.0e+00\n", {}, {"mass": 200, "tanb": 2, "thdm": 2}),
        ("gga", "mA,tb\n200,2\n", {"thdm": 2, "mass": 150}, {"tanb": 2}),
        (
            "ggh",
            "mass,tanb,sinba\n125,2,0.99\n",
            {"thdm": 2},
            {"mass": 125, "tanb": 2, "sinba": 0.99},
        ),
        (
            "ggh",
            "mh,tb,alpha\n125,2,-pi/8\n",
            {"thdm": 2},
            {"mass": 125, "tanb": 2, "alpha": "-pi/8"},
        ),
        ("ggh", "mh,mH,tb\n125,200,2\n", {"thdm": 1, "state": "H"}, {"mass": 200, "tanb": 2}),
        ("bbh", "Mass [TeV],mur\n0.1001,M/2\n", {}, {"mass": 100.1, "mur": "M/2"}),
        ("bbh", "mass [TeV]\n100GeV\n", {}, {"mass": 100}),
        ("dy", "mass/TeV,order\n0.1001,nlo\n", {}, {"mass": 100.1, "order": "nlo"}),
    ],
)
def test_columns_feed_what_they_feed_in_the_command(process, text, options, same):
    own = hfuse.compute(process, points=read(text), **options)
    assert own.sigma_pb.tolist() == [hfuse.compute(process, **options, **same).sigma_pb]
    flags = [f"--{name}={value}" for name, value in options.items()]
    (row,) = rows(process, "--points", "-", *flags, input=text)
    assert float(row["sigma_pb"]) == own.sigma_pb[0]


def test_a_scan_programs_table():
    own = hfuse.bba(read(SCANNER))
    types = [1, 2, "lepton-specific", "flipped"]
    assert own.sigma_pb.tolist() == [hfuse.bba(250, tanb=1.5, thdm=t).sigma_pb for t in types]
    assert "the column 'mA' gives mass" in own.notes
    assert own.note_codes[own.notes.index("the column 'mA' gives mass")] == "column_used"
    assert own.to_frame()["yuktype"].tolist() == [1, 2, 3, 4]


@pytest.mark.parametrize("mapping", [{"mass": "m(H,2)"}, {"mass": 0}, "mass=0"])
def test_a_map_names_the_column(mapping):
    table = pandas.DataFrame({0: [200.0], "m(H,2)": [200.0], "mass": [1.0]})
    frame = hfuse.bbh(points=table, map=mapping).to_frame()
    assert frame["sigma_pb"].tolist() == [hfuse.bbh(200).sigma_pb]
    assert (frame["mass"][0], frame["points.mass"][0]) == (200, 1)


TABLE = {"mA": [200.0, 250.0], "tb": [1.0, 2.0]}


@pytest.mark.parametrize(
    "table",
    [
        TABLE,
        pandas.DataFrame(TABLE).astype("Float64"),
        pandas.DataFrame(TABLE).astype(str),
        pandas.DataFrame(TABLE).to_records(index=False),
        pyarrow.table(TABLE),
    ],
    ids=["mapping", "nullable", "text", "records", "arrow"],
)
def test_kinds_of_table(table):
    expected = hfuse.gga(TABLE["mA"], tanb=TABLE["tb"], thdm=2).sigma_pb.tolist()
    assert hfuse.gga(points=table, thdm=2).sigma_pb.tolist() == expected
    assert hfuse.gga(table, thdm=2).sigma_pb.tolist() == expected


def test_a_single_value_stands_for_a_column():
    row = np.genfromtxt(io.StringIO("mass tanb thdm\n2e2 2.0e+00 2.0e+00\n"), names=True)
    expected = hfuse.gga(200, tanb=2, thdm=2).sigma_pb
    assert hfuse.gga(row).sigma_pb.tolist() == [expected]
    assert hfuse.gga({"mA": [250, 200], "tb": 2, "type": 2}).sigma_pb[1] == expected


def test_the_frame_keeps_the_index_and_the_other_columns():
    table = pandas.DataFrame(TABLE | {"sigma_pb": [7, 8]}, index=pandas.Index([9, 4], name="id"))
    frame = hfuse.gga(table, thdm=2).to_frame()
    assert frame.index.equals(table.index) and frame.index.name == "id"
    assert list(frame)[:6] == ["mass", "tanb", "mA", "tb", "points.sigma_pb", "sigma_pb"]
    both = hfuse.gga(table, thdm=2, sqrts=[[8000], [13600]]).to_frame()
    assert both.index.tolist() == [9, 4, 9, 4] and both["mA"].tolist() == [200, 250] * 2
    assert both["sigma_pb"].tolist()[2:] == frame["sigma_pb"].tolist()
    assert hfuse.gga(table[:0], thdm=2).to_frame().empty


@pytest.mark.parametrize("empty", [None, np.nan, pandas.NA, "", "#N/A"])
@pytest.mark.parametrize("name, value", [("tanb", 2.0), ("order", "nlo"), ("pdf", "builtin")])
def test_an_empty_cell_fails_its_row(name, value, empty):
    table = {"mass": [200, 200], name: np.array([empty, value], object)}
    own = hfuse.gga(table, thdm=2, on_error="nan")
    assert np.isnan(own.sigma_pb[0]) and own.error[0]
    assert own.sigma_pb[1] == hfuse.gga(200, thdm=2, **{name: value}).sigma_pb
    with pytest.raises(hfuse.InputError, match=r"at index \(0,\)"):
        hfuse.gga(table, thdm=2)


def test_a_mass_left_at_its_default_gets_a_warning():
    with pytest.warns(hfuse.HfuseWarning, match="^default_mass: .*map={'mass': 'mH'}") as caught:
        own = hfuse.gga({"mH": [200], "tanb": [2]}, thdm=2)
    assert [w.filename for w in caught] == [__file__] and "no column gives mass" in own.warnings[0]


@pytest.mark.parametrize(
    "options, message",
    [
        ({"points": {"mA": [1], "MA": [2]}}, "map={'mass': 'mA'} or map={'mass': 'MA'}"),
        ({"points": {"mass": [100]}, "mass": 100}, "mass is also a column"),
        ({"points": {"mass": [100]}, "mass": [100]}, "mass is also a column"),
        ({"points": {"mass": [100]}, "map": {"mass": "x"}}, "no column 'x'"),
        ({"points": {"mass": [100]}, "map": ["mass"]}, "not a mapping"),
        ({"points": {"mass": [100]}, "mas": [1]}, "did you mean mass"),
        ({"points": {"mass": [100], "process": ["bbh"]}}, "another process"),
        ({"points": {"mass": [100], "kt": [1, 2]}}, "equally long"),
        ({"points": {"label": [1]}}, "none of the columns"),
        ({"points": {"label": [1]}, "mass": [100]}, "no column feeds"),
        ({"points": pandas.DataFrame([[1, 2]], columns=["mass"] * 2)}, "points"),
        ({"points": "scan.csv"}, "pandas.read_csv"),
        ({"points": [100, 200]}, "not a frame"),
        ({"map": {"mass": "x"}}, "map needs points"),
        ({"mA": [100]}, "points=frame"),
    ],
)
def test_bad_tables(options, message):
    with pytest.raises(hfuse.InputError, match=message):
        hfuse.gga(**options)
