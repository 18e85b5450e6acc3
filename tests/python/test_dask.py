"""Scans on a real scheduler, with two worker processes on loopback."""

import json
import os
import signal

import numpy as np
import pandas
import psutil
import pytest
from distributed import Client, LocalCluster

import hfuse
import hfuse.dask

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
    write = hfuse.dask._write_whole

    def write_and_act(path, contents):
        write(path, contents)
        if path.suffix == ".parquet":
            action(len(list(path.parent.glob("*.parquet"))))

    monkeypatch.setattr(hfuse.dask, "_write_whole", write_and_act)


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
    assert manifest == {
        "format": 1,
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
    assert len(submitted) == 31
    scan(client, tmp_path)
    assert len(submitted) == 31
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
    for text, message in (('{"format": 2}', "newer hfuse"), ("[]", "not the folder of a scan")):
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
        ({"threads": 2}, "does not apply"),
        ({"pdf": "absent"}, "not found"),
    ],
)
def test_bad_input_writes_nothing(client, tmp_path, options, message):
    with pytest.raises(hfuse.InputError, match=message):
        scan(client, tmp_path, **options)
    assert not os.listdir(tmp_path)
