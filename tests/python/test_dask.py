"""Scans on a real scheduler, with two worker processes on loopback."""

import json
import os
import shutil
import signal
from pathlib import Path

import numpy as np
import pandas
import psutil
import pytest
from distributed import Client, LocalCluster

import hfuse
import hfuse.dask
from hfuse._library import PHYSICS_VERSION
from mssm_support import MSSM
from pdf.toy_set import INFO, grid, write_set

GRID = {"mass": np.linspace(100, 300, 120), "tanb": [1.0, 2.0, 3.0]}


@pytest.fixture(scope="module")
def client():
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


def scan(client, folder, **options):
    options = {"grid": GRID, "chunk": 10, "thdm": 2} | options
    return hfuse.dask.scan("gga", client=client, output=folder, **options)


def assert_is_the_local_result(folder):
    local = hfuse.gga(mass=GRID["mass"][:, None], tanb=GRID["tanb"], thdm=2).to_frame()
    pandas.testing.assert_frame_equal(hfuse.dask.load(folder), local, check_exact=True)


def after_each_part(monkeypatch, action):
    write = hfuse._dask_folder.write_whole

    def write_and_act(path, contents):
        write(path, contents)
        if path.suffix == ".parquet":
            action(len(list(path.parent.glob("*.parquet"))))

    monkeypatch.setattr(hfuse._dask_folder, "write_whole", write_and_act)


def test_a_scale_that_follows_q_keeps_its_words_in_every_part(client, tmp_path):
    grid = {"mur": ["M", "2M", "Q/2", "Q"]}
    hfuse.dask.scan("wh", client=client, output=tmp_path / "wh", grid=grid, chunk=2, order="nlo")
    found = hfuse.dask.load(tmp_path / "wh")
    assert found["mur"].tolist() == grid["mur"]
    assert found["sigma_pb"].tolist() == hfuse.wh(order="nlo", **grid).sigma_pb.tolist()


def test_the_cluster_is_two_processes_on_loopback(client):
    workers = set(client.run(os.getpid).values())
    assert len(workers - {os.getpid()}) == 2
    sockets = [s for pid in {os.getpid(), *workers} for s in psutil.Process(pid).net_connections()]
    assert {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_equal_to_the_local_result(client, tmp_path, capsys):
    scan(client.scheduler.address, tmp_path, chunk=50, progress=True)
    assert_is_the_local_result(tmp_path)
    assert "360 of 360 points" in capsys.readouterr().err
    assert sorted(os.listdir(tmp_path)) == ["_hfuse.json"] + [
        f"part-{number:08d}.parquet" for number in range(8)
    ]
    assert pandas.read_parquet(tmp_path).equals(hfuse.dask.load(tmp_path))
    manifest = json.loads((tmp_path / "_hfuse.json").read_text())
    assert manifest.pop("columns")[:3] == ["mass", "tanb", "sigma_pb"]
    assert len(manifest.pop("fingerprint")) == 64
    assert manifest.pop("sets").keys() == {"builtin"}
    assert manifest == {
        "format": 2,
        "version": hfuse.__version__,
        "physics": PHYSICS_VERSION,
        "map": {},
        "process": "gga",
        "options": {"thdm": 2},
        "points": 360,
        "chunk": 50,
    }


def test_a_worker_is_killed_midway(client, tmp_path, monkeypatch):
    client.wait_for_workers(2)
    workers, killed = client.run(os.getpid), []

    def kill_one_that_has_work(parts):
        if parts >= 3 and not killed:
            held, busy = client.has_what(), client.processing()
            for address in [a for a in workers if held.get(a) or busy.get(a)][:1]:
                os.kill(workers[address], signal.SIGKILL)
                killed.append(parts)

    after_each_part(monkeypatch, kill_one_that_has_work)
    scan(client, tmp_path)
    assert killed and killed[0] < 30
    assert_is_the_local_result(tmp_path)


def test_a_rerun_skips_what_is_done(client, tmp_path, monkeypatch):
    def interrupt(parts):
        if parts == 5:
            raise KeyboardInterrupt

    after_each_part(monkeypatch, interrupt)
    with pytest.raises(KeyboardInterrupt):
        scan(client, tmp_path)
    with pytest.raises(hfuse.InputError, match="lacks 31 of its 36 parts"):
        hfuse.dask.load(tmp_path)
    submit, submitted = client.submit, []
    monkeypatch.setattr(client, "submit", lambda *a, **k: submitted.append(a) or submit(*a, **k))
    scan(client, tmp_path, chunk=7)
    assert len(submitted) == 1 + 31  # a sample, by which the physics is compared, and the parts
    scan(client, tmp_path)
    assert len(submitted) == 1 + 31 + 1
    assert_is_the_local_result(tmp_path)


def test_a_table_with_labels_warnings_and_failures(client, tmp_path):
    points = pandas.DataFrame(
        {"label": list("abcd"), "mass": [20000, 125, 2000, 125], "order": [*["nnlo"] * 3, "lo"]}
    )
    with pytest.warns(hfuse.HfuseWarning) as caught:
        hfuse.dask.scan("ggh", client=client, output=tmp_path, points=points, chunk=1)
    assert {str(w.message).split(":")[0] for w in caught} == {"failed", "heavy_top"}
    frame = pandas.read_parquet(tmp_path)
    assert frame["label"].tolist() == list("abcd")
    assert frame["warnings"].tolist() == ["", "", "heavy_top", ""]
    assert "not below" in frame["error"][0]
    assert frame["orders.nnlo"].isna().tolist() == [True, False, False, True]
    assert frame["sigma_pb"][3] == hfuse.ggh(mass=125, order="lo").sigma_pb


def test_a_real_set(client, tmp_path, shared):
    options = {"pdf": "CT18NNLO", "errors": "scale"}
    masses = [100.0, 150.0, 200.0]
    hfuse.dask.scan("bbh", client=client, output=tmp_path, grid={"mass": masses}, **options)
    assert hfuse.dask.load(tmp_path).equals(hfuse.bbh(mass=masses, **options).to_frame())


def test_a_folder_of_something_else_is_left_alone(client, tmp_path):
    scan(client, tmp_path, grid={"mass": [100]})
    for other in ({"grid": {"mass": [101]}}, {"grid": {"mass": [100]}, "thdm": 1}):
        with pytest.raises(hfuse.InputError, match="other points or options"):
            scan(client, tmp_path, **other)
    for text, message in (('{"format": 3}', "newer hfuse"), ("[]", "not the folder of a scan")):
        (tmp_path / "_hfuse.json").write_text(text)
        with pytest.raises(hfuse.InputError, match=message):
            scan(client, tmp_path, grid={"mass": [100]})


@pytest.mark.parametrize(
    "options, message",
    [
        ({"grid": None}, "needs points or a grid"),
        ({"grid": {"mass": [100], "colour": [1]}}, "must be an option"),
        ({"points": {"kt": [1, 2], "kb": [1]}}, "equally long"),
        ({"mass": 100}, "both fixed and scanned"),
        ({"chunk": 0}, "positive"),
        ({"chunk": 2.5}, "whole number"),
        ({"chunk": float("inf")}, "whole number"),
        ({"sqrts": -1}, "out of range"),
        ({"threads": 2}, "does not apply"),
        ({"pdf": "absent"}, "not found"),
    ],
)
def test_bad_input_writes_nothing(client, tmp_path, options, message):
    with pytest.raises(hfuse.InputError, match=message):
        scan(client, tmp_path, **options)
    assert not os.listdir(tmp_path)


def test_a_chunk_may_be_a_float_and_the_folder_start_with_a_tilde(client, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    assert scan(client, "~/scan", chunk=2e2) == tmp_path / "scan"
    assert os.listdir(tmp_path) == ["scan"] and len(os.listdir(tmp_path / "scan")) == 3
    assert_is_the_local_result("~/scan")


def test_a_part_that_is_cut_short_is_computed_again(client, tmp_path):
    scan(client, tmp_path, chunk=100)
    first, second, third, last = sorted(tmp_path.glob("*.parquet"))
    first.write_bytes(first.read_bytes()[:-100])
    second.write_bytes(b"")
    shutil.copy(last, third)  # whole, but with too few rows
    with pytest.raises(hfuse.InputError, match="lacks 3 of its 4 parts"):
        hfuse.dask.load(tmp_path)
    scan(client, tmp_path)
    assert_is_the_local_result(tmp_path)


def test_carried_columns_have_one_type_in_all_parts(client, tmp_path):
    points = pandas.DataFrame(
        {
            "mass": [100, 110, 120, 130],
            "mixed": [1, 2.5, "x", None],
            "late_text": [None, None, "a", "b"],
            "late_number": pandas.Series([None, None, 3, 4], dtype=object),
            "empty": [None] * 4,
            "sigma_pb": [1.0, 2.0, 3.0, 4.0],
        }
    )
    scan(client, tmp_path, grid=None, points=points, chunk=1, thdm=None)
    for frame in (pandas.read_parquet(tmp_path), hfuse.dask.load(tmp_path)):
        assert frame["mixed"].fillna("").tolist() == ["1", "2.5", "x", ""]
        assert frame["late_text"].fillna("").tolist() == ["", "", "a", "b"]
        assert frame["late_number"].fillna(0).tolist() == [0, 0, 3, 4]
        assert frame["empty"].isna().all()
        assert frame["points.sigma_pb"].tolist() == [1, 2, 3, 4]


def test_a_scan_programs_table_feeds_options_as_in_a_local_call(client, tmp_path):
    points = pandas.DataFrame({"x": [200.0, 300.0], "mA": [250.0, 260.0], "tbeta": [2.0, 5.0]})
    for name, mapping in {"plain": None, "mapped": {"mass": "x"}}.items():
        scan(client, tmp_path / name, grid=None, points=points, map=mapping)
        local = hfuse.gga(points=points, map=mapping, thdm=2).to_frame()
        pandas.testing.assert_frame_equal(hfuse.dask.load(tmp_path / name), local, check_exact=True)
        assert local["mass"].equals(points["x" if mapping else "mA"])
    with pytest.raises(hfuse.InputError, match="options came from the columns"):
        scan(client, tmp_path / "mapped", grid=None, points=points)
    with pytest.warns(hfuse.HfuseWarning, match="^default_mass:"):
        scan(client, tmp_path / "no mass", grid=None, points=points[["tbeta"]])


def edit_manifest(folder, **changes):
    path = folder / "_hfuse.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | changes))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_number_without_a_column_gets_a_warning(client, tmp_path):
    masses = np.full(400, 50.0)
    masses[[0, 201]] = 2000, 125  # the sample has the extremes, but misses the one with ew.sm_delta
    options = {"grid": {"mass": masses}, "order": "lo", "masses": "born"}
    with pytest.warns(hfuse.HfuseWarning) as caught:
        hfuse.dask.scan("ggh", client=client, output=tmp_path, **options)
    assert "not_stored: the folder has no columns for ew.sm_delta" in [
        str(w.message) for w in caught
    ]


def test_other_physics_is_refused(client, tmp_path):
    scan(client, tmp_path, chunk=200)
    (tmp_path / "part-00000001.parquet").unlink()
    edit_manifest(tmp_path, physics="earlier")
    before = contents(tmp_path)
    with pytest.raises(hfuse.InputError, match="version earlier of hfuse's physics"):
        scan(client, tmp_path)
    assert contents(tmp_path) == before


def scan_with_toy_set(client, folder, **options):
    """Leaves the last of two parts to do."""
    options = {
        "grid": {"mass": [100, 200]},
        "chunk": 1,
        "order": "nlo",
        "masses": "heavy",
    } | options
    scan(client, folder, thdm=None, **options)
    (folder / "part-00000001.parquet").unlink()


@pytest.mark.parametrize("option", ["pdf", "pdf_lo"])
def test_another_set_behind_the_same_name_is_refused(client, tmp_path, option):
    toy, folder = write_set(tmp_path / "toy"), tmp_path / "scan"
    scan_with_toy_set(client, folder, **{option: toy})
    before = contents(folder)
    write_set(toy, INFO, grid(scale=1.01))
    with pytest.raises(hfuse.InputError, match="another PDF set than the .*toy"):
        scan_with_toy_set(client, folder, **{option: toy})
    assert contents(folder) == before
    write_set(toy)
    scan_with_toy_set(client, folder, **{option: toy})


def test_a_changed_spectrum_file_is_refused(client, tmp_path):
    files, folder = [tmp_path / "a.slha", tmp_path / "b.slha"], tmp_path / "scan"
    for file in files:
        file.write_text(MSSM)
    options = {"grid": {"slha": [str(file) for file in files]}, "masses": "exact"}
    scan_with_toy_set(client, folder, **options)
    files[0].write_text(MSSM.replace("10.0", "11.0"))
    with pytest.raises(hfuse.InputError, match="another spectrum than the .*a.slha"):
        scan_with_toy_set(client, folder, **options)
    files[0].write_text(MSSM)
    scan_with_toy_set(client, folder, **options)


def test_other_members_count_where_they_are_used(client, tmp_path):
    info = INFO.replace("NumMembers: 1", "NumMembers: 3")
    toy = write_set(tmp_path / "toy", info, grid(), grid(scale=1.1), grid(scale=0.9))
    uses = {
        "central": {"pdf": toy},
        "member": {"pdf": toy, "member": 1},
        "named": {"pdf": hfuse.PDF(toy, 1)},
        "errors": {"pdf": toy, "errors": "pdf"},
    }
    for name, options in uses.items():
        scan_with_toy_set(client, tmp_path / name, **options)
    write_set(toy, info, grid(), grid(scale=1.2))
    scan_with_toy_set(client, tmp_path / "central", **uses.pop("central"))
    for name, options in uses.items():
        with pytest.raises(hfuse.InputError, match="another PDF set"):
            scan_with_toy_set(client, tmp_path / name, **options)


# ---- Folders of format 1 ----

# dask_format_1/ is this scan as release 1.0.0 wrote it, with its last part then deleted. That
# release gave the empty labels of the first part no type.
OLD_SCAN = {
    "points": {"mass": [100, 120, 140, 160, 180], "label": [None, None, "c", "d", "e"]},
    "chunk": 2,
    "order": "lo",
    "mur": "M",
}


@pytest.fixture
def old_folder(tmp_path):
    return shutil.copytree(Path(__file__).with_name("dask_format_1"), tmp_path / "old")


def go_on(client, folder):
    hfuse.dask.scan("bbh", client=client, output=folder, **OLD_SCAN)


@pytest.mark.filterwarnings("error::hfuse.HfuseWarning")
@pytest.mark.parametrize("stored_chunk", [2, 2.0])
def test_a_folder_of_format_1_goes_on(client, old_folder, stored_chunk):
    edit_manifest(old_folder, chunk=stored_chunk)
    with pytest.raises(hfuse.InputError, match="lacks 1 of its 3 parts"):
        hfuse.dask.load(old_folder)
    before = contents(old_folder)
    go_on(client, old_folder)
    assert contents(old_folder)["part-00000001.parquet"] == before["part-00000001.parquet"]
    expected = hfuse.bbh(mass=OLD_SCAN["points"]["mass"], order="lo", mur="M").sigma_pb
    for frame in (hfuse.dask.load(old_folder), pandas.read_parquet(old_folder)):
        assert list(frame) == json.loads(before["_hfuse.json"])["columns"]
        assert frame["label"].fillna("").tolist() == ["", "", "c", "d", "e"]
        assert frame["sigma_pb"].tolist() == pytest.approx(expected, rel=1e-9)


def test_rows_of_format_1_that_differ_from_todays_get_a_warning(client, old_folder):
    part = old_folder / "part-00000001.parquet"
    frame = pandas.read_parquet(part)
    frame.assign(sigma_pb=1.001 * frame["sigma_pb"]).to_parquet(part, index=False)
    with pytest.warns(hfuse.HfuseWarning, match="^mixed:"):
        go_on(client, old_folder)
