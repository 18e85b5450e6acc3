"""Scans on a dask.distributed cluster, stored as Parquet parts. Needs `pip install hfuse[dask]`."""

import hashlib
import itertools
import json
import math
import os
import sys
import time
import warnings
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
import pandas
from distributed import Client, as_completed
from numpy.typing import ArrayLike, NDArray

from hfuse._evaluate import evaluate
from hfuse._library import OPTIONS, decode, lib
from hfuse._values import plain
from hfuse.errors import HfuseWarning, InputError

FORMAT = 1  # of a scan's folder
MANIFEST = "_hfuse.json"
Columns = dict[str, NDArray[Any]]


class _Points:
    """The rows of a table times the product of a grid's axes, which is never built whole."""

    def __init__(self, points: Any, grid: Mapping[str, ArrayLike] | None) -> None:
        self.rows: Columns = (
            {} if points is None else {str(name): np.asarray(points[name]) for name in points}
        )
        self.axes: Columns = {name: np.ravel(values) for name, values in (grid or {}).items()}
        shapes = {column.shape for column in self.rows.values()} or {(1,)}
        if len(shapes) > 1 or len(min(shapes)) != 1:
            raise InputError("points: the columns must be one-dimensional and equally long")
        self.shape = (*shapes.pop(), *(len(axis) for axis in self.axes.values()))
        self.size = math.prod(self.shape)
        if self.size == 0 or not OPTIONS.keys() & {*self.rows, *self.axes}:
            raise InputError("a scan needs points or a grid, with values of at least one option")
        if self.rows.keys() & self.axes.keys() or self.axes.keys() - OPTIONS.keys():
            raise InputError("grid: each axis must be an option that is not a column of the points")

    def take(self, indices: NDArray[Any]) -> Columns:
        row, *places = np.unravel_index(indices, self.shape)
        own = {
            name: axis[place] for (name, axis), place in zip(self.axes.items(), places, strict=True)
        }
        return {name: column[row] for name, column in self.rows.items()} | own

    def sample(self) -> Columns:
        """Points from all over the scan, to find the columns that every part then has."""
        spread = np.linspace(0, self.size - 1, min(self.size, 101)).astype(np.int64)
        return self.take(np.concatenate([spread, np.arange(min(self.size, 16))]))

    def fingerprint(self) -> str:
        digest = hashlib.sha256(str(self.shape).encode())
        for name, column in (self.rows | self.axes).items():
            digest.update(name.encode())
            digest.update(
                column.astype("<f8").tobytes()
                if column.dtype.kind in "biuf"
                else json.dumps([str(cell) for cell in column]).encode()
            )
        return digest.hexdigest()


def _compute_chunk(process: str, columns: Columns, options: dict[str, Any]) -> pandas.DataFrame:
    """Runs on a worker, whose process loads each set once."""
    varied = {name: column for name, column in columns.items() if name in OPTIONS}
    arguments = {"options": options | varied, "threads": 1, "on_error": "nan"}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HfuseWarning)  # each row has its own
        frame = evaluate(process, arguments).to_frame()
    carried = {
        f"points.{name}" if name in frame else name: column
        for name, column in columns.items()
        if name not in varied
    }
    return pandas.concat(
        [frame[list(varied)], pandas.DataFrame(carried), frame.drop(columns=list(varied))], axis=1
    )


def _write_whole(path: Path, contents: bytes) -> None:
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(contents)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _read_manifest(folder: Path) -> dict[str, Any]:
    try:
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_text())
        newer = manifest["format"] > FORMAT
    except (OSError, ValueError, KeyError, TypeError) as cause:
        raise InputError(f"{folder} is not the folder of a scan: {cause}") from None
    if newer:
        raise InputError(f"{folder} was written by a newer hfuse; upgrade to read it")
    return manifest


def _parts(folder: Path, manifest: dict[str, Any]) -> Iterator[tuple[Path, range]]:
    for number, first in enumerate(range(0, manifest["points"], manifest["chunk"])):
        yield (
            folder / f"part-{number:08d}.parquet",
            range(first, min(first + manifest["chunk"], manifest["points"])),
        )


class _Progress:
    def __init__(self, total: int, shown: bool) -> None:
        self.total, self.shown, self.done, self.started = total, shown, 0, time.monotonic()

    def add(self, points: int) -> None:
        self.done += points
        left = (self.total - self.done) * (time.monotonic() - self.started) / self.done
        if self.shown:
            end = "\n" if self.done == self.total else ""
            print(
                f"\r{self.done} of {self.total} points, {left:.0f} s left ",
                end=end,
                file=sys.stderr,
                flush=True,
            )


def _run(
    client: Client, points: _Points, folder: Path, manifest: dict[str, Any], shown: bool
) -> None:
    """Keeps a few chunks in flight for each thread of the cluster, so that memory stays bounded."""
    progress = _Progress(
        sum(len(span) for path, span in _parts(folder, manifest) if not path.exists()), shown
    )
    waiting = ((path, span) for path, span in _parts(folder, manifest) if not path.exists())
    paths: dict[Any, Path] = {}
    running, failed, codes = as_completed(loop=client.loop), 0, set()
    try:
        while True:
            room = 4 * max(1, sum(client.nthreads().values())) - len(paths)
            for path, span in itertools.islice(waiting, max(0, room)):
                columns = points.take(np.arange(span.start, span.stop))
                future = client.submit(
                    _compute_chunk, manifest["process"], columns, manifest["options"], pure=False
                )
                paths[future] = path
                running.add(future)
            if not paths:
                break
            future = next(running)
            frame = future.result().reindex(columns=manifest["columns"])
            _write_whole(paths.pop(future), frame.to_parquet(index=False))
            failed += int((frame["error"] != "").sum())
            codes.update(" ".join(frame["warnings"].unique()).split())
            progress.add(len(frame))
    finally:
        client.cancel(list(paths))
    if failed:
        warnings.warn(
            f"failed: {failed} points could not be computed; see the column 'error'",
            HfuseWarning,
            stacklevel=3,
        )
    for code in sorted(codes):
        warnings.warn(
            f"{code}: see the column 'warnings' for its points", HfuseWarning, stacklevel=3
        )


def scan(
    process: str,
    *,
    output: str | os.PathLike[str],
    client: Client | str,
    points: Any = None,
    grid: Mapping[str, ArrayLike] | None = None,
    chunk: int = 10_000,
    progress: bool | None = None,
    **options: Any,
) -> Path:
    """Computes a scan in chunks and writes each as a Parquet part. A rerun skips those it finds.

    Args:
        output: the scan's folder. Only this process writes to it.
        client: a `distributed.Client`, or a scheduler's address.
        points: a frame or a mapping of columns, one point a row. Columns that are not options are
            carried through.
        grid: options and their values, whose product is taken; the last varies fastest.
        chunk: the points in a part. A rerun keeps that of the first run.
        progress: whether to show it; by default on a terminal or in a notebook.
        options: those that all points share. The workers must find the sets that they name.
    """
    folder, source = Path(output), _Points(points, grid)
    if chunk < 1 or options.keys() & {*source.rows, *source.axes}:
        raise InputError("chunk must be positive, and an option cannot be both fixed and scanned")
    if own := options.keys() & {"threads", "on_error"}:
        raise InputError(f"{min(own)} does not apply to a scan on a cluster")
    for name in source.rows.keys() - OPTIONS.keys():
        if nearest := lib.hf_option_suggest(name.encode()):
            warnings.warn(
                f"column: {name!r} is only carried through; did you mean {decode(nearest)}?",
                HfuseWarning,
                stacklevel=2,
            )
    fixed = {name: plain(name, value) for name, value in options.items() if value is not None}
    wanted = {
        "process": process,
        "options": fixed,
        "points": source.size,
        "fingerprint": source.fingerprint(),
    }
    with ExitStack() as stack:
        if isinstance(client, str):
            client = stack.enter_context(Client(client, set_as_default=False))
        if not (
            folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir())
        ):
            sample = client.submit(
                _compute_chunk, process, source.sample(), fixed, pure=False
            ).result()
            manifest = {"format": FORMAT, **wanted, "chunk": chunk, "columns": list(sample.columns)}
            folder.mkdir(parents=True, exist_ok=True)
            _write_whole(folder / MANIFEST, json.dumps(manifest, indent=1).encode())
        manifest = _read_manifest(folder)
        if any(manifest[key] != value for key, value in wanted.items()):
            raise InputError(
                f"{folder} holds a scan with other points or options; choose another folder"
            )
        _run(
            client,
            source,
            folder,
            manifest,
            sys.stderr.isatty() or "ipykernel" in sys.modules if progress is None else progress,
        )
    return folder


def load(output: str | os.PathLike[str]) -> pandas.DataFrame:
    """A finished scan as one frame, in the order of its points."""
    paths = [path for path, _ in _parts(Path(output), _read_manifest(Path(output)))]
    if missing := sum(not path.exists() for path in paths):
        raise InputError(f"{output} lacks {missing} of its {len(paths)} parts; run the scan again")
    return pandas.concat(map(pandas.read_parquet, paths), ignore_index=True)
