"""Scans on a dask.distributed cluster, stored as Parquet parts. Needs `pip install hfuse[dask]`."""

import itertools
import os
import sys
import time
import uuid
import warnings
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
import pandas
import pyarrow
from distributed import Client, as_completed
from numpy.typing import ArrayLike

from hfuse._dask_folder import (
    FORMAT,
    Manifest,
    Part,
    is_unused,
    parts,
    read_manifest,
    types_of,
    whole_number,
    write_manifest,
)
from hfuse._dask_points import ScanPoints
from hfuse._dask_worker import FILE_MARK, Chunk, compute_chunk
from hfuse._library import CHOOSE_SETS, FILES, VERSION
from hfuse._messages import Remark, Tally, with_keywords
from hfuse._points import Indices
from hfuse._types import ColumnMap, PointTable
from hfuse._values import Options, plain_options
from hfuse.errors import HfuseWarning, InputError
from hfuse.result import carried_name

__all__ = ["load", "scan"]

CHUNKS_FOR_EACH_THREAD = 4  # in flight, so that memory stays bounded
# A folder of format 1 has no fingerprints of its sets, so some of its rows are computed again.
ROWS_RECHECKED = 8
RECHECK_TOLERANCE = 3e-5  # three times the default precision


class _Progress:
    def __init__(self, total: int, shown: bool) -> None:
        self.total, self.shown = total, shown
        self.done, self.started = 0, time.monotonic()

    def add(self, points: int) -> None:
        self.done += points
        if not self.shown:
            return
        seconds_left = (self.total - self.done) * (time.monotonic() - self.started) / self.done
        line = f"\r{self.done} of {self.total} points, {seconds_left:.0f} s left "
        print(line, end="\n" if self.done == self.total else "", file=sys.stderr, flush=True)


class _Summary:
    """What to warn of when all chunks are in."""

    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        self.failed, self.raised = 0, Tally()
        self.not_stored: set[str] = set()

    def add(self, chunk: Chunk) -> None:
        self.failed += sum(map(bool, chunk.reasons))
        self.raised.add(chunk.warnings)
        # A folder of format 1 lacks all keys that are younger than it.
        if self.manifest.format == FORMAT and not all(chunk.reasons):
            self.not_stored |= chunk.results.keys() - self.manifest.columns

    def warnings(self) -> list[Remark]:
        remarks = [
            Remark(code, f"{text}; see the column 'warnings' for its points")
            for code, text in self.raised.distinct()
        ]
        if self.failed:
            text = f"{self.failed} points could not be computed; see the column 'error'"
            remarks.append(Remark("failed", text))
        if self.not_stored:
            text = f"the folder has no columns for {', '.join(sorted(self.not_stored))}"
            remarks.append(Remark("not_stored", text))
        return remarks


class _Run:
    """One call of `scan`."""

    def __init__(self, client: Client, fixed: Options, points: ScanPoints, folder: Path) -> None:
        self.client, self.fixed, self.points, self.folder = client, fixed, points, folder
        self.token = uuid.uuid4().hex
        self.warnings_of_folder: list[Remark] = []
        self.manifest: Manifest

    def submit(self, indices: Indices, sets: Iterable[str] = ()) -> Any:
        varied = self.points.options(indices)
        return self.client.submit(
            compute_chunk, self.token, self.fixed, varied, list(sets), pure=False
        )

    def table(self, indices: Indices, chunk: Chunk, names: list[str] | None) -> pyarrow.Table:
        """With the columns of these names, or with all that the chunk has."""
        options, carried = self.points.stored(indices)
        options |= {n: gev for n, gev in chunk.scales.items() if n not in self.points.may_follow_q}
        outcome = chunk.results | {
            "warnings": pyarrow.array(chunk.codes, pyarrow.string()),
            "error": pyarrow.array(chunk.reasons, pyarrow.string()),
        }
        if names is None:
            carried = {carried_name(n, options | outcome): cells for n, cells in carried.items()}
            return pyarrow.table(options | carried | outcome)
        renamed = {n for n in carried if f"points.{n}" in names and f"points.{n}" not in carried}
        carried = {carried_name(name, renamed): cells for name, cells in carried.items()}
        columns, absent = outcome | options | carried, np.full(len(indices), np.nan)
        return pyarrow.table({name: columns.get(name, absent) for name in names})

    # ---- The folder holds one scan, of one physics ----

    def describe(self, chunk_size: int) -> Manifest:
        """The manifest of this scan, but for what only a worker can tell."""
        options = dict(self.fixed)
        return Manifest(
            format=FORMAT,
            process=str(options.pop("process")),
            options=options,
            points=self.points.size,
            fingerprint=self.points.fingerprint(),
            chunk=chunk_size,
            columns=[],
            map=self.points.feeds.sources,
            version=VERSION,
        )

    def start(self, wanted: Manifest) -> list[Part]:
        sample = self.points.sample()
        trial = self.submit(sample).result()
        wanted.columns = self.table(sample, trial, None).column_names
        wanted.physics, wanted.sets = trial.physics, trial.sets
        self.manifest = wanted
        write_manifest(self.folder, wanted)
        return list(parts(self.folder, wanted))

    def resume(self, wanted: Manifest) -> list[Part]:
        """The parts that are still to do."""
        stored = self.manifest = read_manifest(self.folder)
        self.check_same_scan(wanted)
        sample = self.points.sample()
        trial = self.submit(sample, stored.sets).result()
        if stored.format == 1:
            stored.physics, stored.sets = trial.physics, trial.sets
        self.check_same_physics(trial)
        types = types_of(self.table(sample, trial, stored.columns).schema)
        done, to_do = [], []
        for part in parts(self.folder, stored):
            if part.types() == types:
                done.append(part)
            else:
                to_do.append(part)
        if stored.format == 1 and done and to_do:
            self.recheck(done, next(iter(trial.results)))
        return to_do

    def check_same_scan(self, wanted: Manifest) -> None:
        stored = self.manifest
        if stored.format == 1:  # a column then fed only the option of its own name
            stored.map = {name: name for name, column in wanted.map.items() if name == column}
        for key in ("process", "options", "points", "fingerprint"):
            if getattr(stored, key) != getattr(wanted, key):
                raise InputError(
                    f"{self.folder} holds a scan with other points or options; "
                    "choose another folder"
                )
        if stored.map != wanted.map:
            raise InputError(
                f"{self.folder} holds a scan whose options came from the columns {stored.map}, "
                f"not {wanted.map}; choose another folder, or give `map` to match"
            )

    def note_new_sets(self, chunk: Chunk) -> None:
        """The sample may have missed a set that only a few points use."""
        manifest = self.manifest
        sets_vary = not (CHOOSE_SETS | FILES).isdisjoint(self.points.varied)
        if chunk.sets.keys() - manifest.sets.keys() and (sets_vary or not manifest.sets):
            manifest.sets = chunk.sets | manifest.sets
            if manifest.format == FORMAT:
                write_manifest(self.folder, manifest)

    def check_same_physics(self, chunk: Chunk) -> None:
        """Every chunk is checked, since one worker may see other files than the rest."""
        manifest, advice = self.manifest, "mend that, or choose another folder"
        if chunk.physics != manifest.physics:
            raise InputError(
                f"{self.folder} was computed with version {manifest.physics} of hfuse's physics, "
                f"but a worker has {chunk.physics}; {advice}"
            )
        for name, fingerprint in chunk.sets.items():
            if manifest.sets.get(name) != fingerprint:
                kind = "spectrum" if name.startswith(FILE_MARK) else "PDF set"
                raise InputError(
                    f"{self.folder} was computed with another {kind} than the {name} that a "
                    f"worker finds now; {advice}"
                )

    def recheck(self, done: list[Part], key: str) -> None:
        """Compares one number at the first point of some parts with what it is today."""
        if key not in self.manifest.columns:
            return
        chosen = done[:: -(-len(done) // ROWS_RECHECKED)]
        then = [pandas.read_parquet(part.path, columns=[key])[key].iloc[0] for part in chosen]
        now = self.submit(np.array([part.points.start for part in chosen])).result().results[key]
        if not np.allclose(then, now, rtol=RECHECK_TOLERANCE, atol=0, equal_nan=True):
            text = (
                f"the parts that were in {self.folder} differ from what the same points give now: "
                "a set has changed, or hfuse has been corrected; use another folder"
            )
            self.warnings_of_folder.append(Remark("mixed", text))

    # ---- Computing ----

    def compute(self, to_do: list[Part], show_progress: bool) -> list[Remark]:
        """Returns the warnings."""
        progress = _Progress(sum(len(part.points) for part in to_do), show_progress)
        waiting, finished = iter(to_do), as_completed(loop=self.client.loop)
        in_flight: dict[Any, Part] = {}
        summary = _Summary(self.manifest)
        try:
            for _ in to_do:
                threads = max(1, sum(self.client.nthreads().values()))
                room = max(0, CHUNKS_FOR_EACH_THREAD * threads - len(in_flight))
                for part in itertools.islice(waiting, room):
                    future = self.submit(part.indices())
                    in_flight[future] = part
                    finished.add(future)
                future = next(finished)
                chunk, part = future.result(), in_flight.pop(future)
                self.note_new_sets(chunk)
                self.check_same_physics(chunk)
                part.write(self.table(part.indices(), chunk, self.manifest.columns))
                summary.add(chunk)
                progress.add(len(part.points))
        finally:
            self.client.cancel(list(in_flight))
        return summary.warnings()


def _warn(remarks: list[Remark]) -> None:
    for code, text in remarks:
        warnings.warn(f"{code}: {with_keywords(text)}", HfuseWarning, stacklevel=3)


def scan(
    process: str,
    *,
    output: str | os.PathLike[str],
    client: Client | str,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    grid: Mapping[str, ArrayLike] | None = None,
    chunk: int | float = 10_000,
    progress: bool | None = None,
    **options: Any,
) -> Path:
    """Computes a scan in chunks and writes each as a Parquet part. A rerun skips those it finds.

    Args:
        output: the scan's folder. Only this process writes to it.
        client: a `distributed.Client`, or a scheduler's address.
        points: a frame or a mapping of columns, one point a row. Columns that are not options are
            carried through.
        map: which column feeds an option, as in {"mass": "mHh"}.
        grid: options and their values, whose product is taken; the last varies fastest.
        chunk: the points in a part. A rerun keeps that of the first run.
        progress: whether to show it; by default on a terminal or in a notebook.
        options: those that all points share. The workers must find the sets that they name.
    """
    folder, chunk_size = Path(output).expanduser(), whole_number("chunk", chunk)
    if of_one_machine := options.keys() & {"threads", "on_error"}:
        raise InputError(f"{min(of_one_machine)} does not apply to a scan on a cluster")
    fixed = {"process": process, **plain_options(options)}
    source = ScanPoints(points, map, grid, fixed)
    _warn(source.feeds.warnings)
    if progress is None:
        progress = sys.stderr.isatty() or "ipykernel" in sys.modules
    for note in source.feeds.notes if progress else ():
        print(with_keywords(note.text), file=sys.stderr)
    with ExitStack() as stack:
        if isinstance(client, str):
            client = stack.enter_context(Client(client, set_as_default=False))
        run = _Run(client, fixed, source, folder)
        wanted = run.describe(chunk_size)
        to_do = run.start(wanted) if is_unused(folder) else run.resume(wanted)
        _warn(run.warnings_of_folder)
        warnings_of_points = run.compute(to_do, progress)
    _warn(warnings_of_points)
    return folder


def load(output: str | os.PathLike[str]) -> pandas.DataFrame:
    """A finished scan as one frame, in the order of its points."""
    folder = Path(output).expanduser()
    all_parts = list(parts(folder, read_manifest(folder)))
    if missing := sum(part.types() is None for part in all_parts):
        raise InputError(
            f"{folder} lacks {missing} of its {len(all_parts)} parts, or has them cut short; "
            "run the scan again"
        )
    return pandas.concat([_read(part) for part in all_parts], ignore_index=True)


def _read(part: Part) -> pandas.DataFrame:
    try:
        return pandas.read_parquet(part.path)
    except (OSError, pyarrow.ArrowException) as cause:
        raise InputError(f"{part.path} is damaged; delete it and run the scan again") from cause
