"""The folder of a scan: a manifest, and a Parquet part for each chunk. See docs/clusters.md."""

import io
import json
import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow
import pyarrow.parquet

from hfuse._points import Indices
from hfuse._values import Options
from hfuse.errors import InputError

FORMAT = 2
MANIFEST = "_hfuse.json"


@dataclass
class Manifest:
    format: int
    process: str
    options: Options
    points: int
    fingerprint: str
    chunk: int
    columns: list[str]
    # Format 1 lacks these.
    map: dict[str, str] = field(default_factory=dict)
    version: str = ""
    physics: str = ""
    sets: dict[str, str] = field(default_factory=dict)


class Part(NamedTuple):
    path: Path
    points: range

    def indices(self) -> Indices:
        return np.arange(self.points.start, self.points.stop)

    def types(self) -> dict[str, pyarrow.DataType] | None:
        """Those of its columns; None if it is missing or cut short."""
        try:
            with pyarrow.parquet.ParquetFile(self.path) as file:
                is_whole = file.metadata.num_rows == len(self.points)
                return types_of(file.schema_arrow) if is_whole else None
        except (OSError, pyarrow.ArrowException):
            return None

    def write(self, table: pyarrow.Table) -> None:
        contents = io.BytesIO()
        pyarrow.parquet.write_table(table, contents)
        write_whole(self.path, contents.getvalue())


def types_of(schema: pyarrow.Schema) -> dict[str, pyarrow.DataType]:
    """With one type for text, of which Arrow has two."""
    return {
        column.name: pyarrow.string() if column.type == pyarrow.large_string() else column.type
        for column in schema
    }


def whole_number(name: str, value: object) -> int:
    """1e4 is one too."""
    if isinstance(value, (int, float, np.number)) and value >= 1 and float(value).is_integer():
        return int(value)
    raise InputError(f"{name}: {value!r:.40} is not a positive whole number")


def is_unused(folder: Path) -> bool:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"output: {folder} is a file; a scan is written to a folder")
    return not folder.exists() or all(path.name.startswith(".") for path in folder.iterdir())


def write_whole(path: Path, contents: bytes) -> None:
    """The file appears whole or not at all, even if the machine goes down."""
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with open(partial, "wb") as file:
            file.write(contents)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_manifest(folder: Path, manifest: Manifest) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_whole(folder / MANIFEST, json.dumps(asdict(manifest), indent=1).encode())


def read_manifest(folder: Path) -> Manifest:
    try:
        stored = json.loads((folder / MANIFEST).read_text())
        if stored["format"] <= FORMAT:
            counts = {key: whole_number(key, stored[key]) for key in ("points", "chunk")}
            return Manifest(**stored | counts)
    except (OSError, ValueError, KeyError, TypeError) as cause:
        raise InputError(f"{folder} is not the folder of a scan: {cause}") from None
    raise InputError(f"{folder} was written by a newer hfuse; upgrade to read it")


def parts(folder: Path, manifest: Manifest) -> Iterator[Part]:
    for number, first in enumerate(range(0, manifest.points, manifest.chunk)):
        points = range(first, min(first + manifest.chunk, manifest.points))
        yield Part(folder / f"part-{number:08d}.parquet", points)
