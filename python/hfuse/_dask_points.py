"""The points of a scan on a cluster: a table's rows times a grid, which is never built whole."""

import hashlib
import io
import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas
import pyarrow
import pyarrow.parquet
from numpy.typing import ArrayLike, NDArray

from hfuse._library import NUMERIC, OPTIONS, SCALES
from hfuse._points import Indices, alike
from hfuse._recent import workspace
from hfuse._table import Feeds, match_columns, read_columns
from hfuse._types import ColumnMap
from hfuse._values import Arrays, Options, as_array, is_real
from hfuse.errors import InputError

# A sample has points spread evenly, the first few, and for each option its extremes or its words.
SAMPLE_SPREAD, SAMPLE_FIRST, SAMPLE_WORDS = 101, 16, 16


def _storable(cells: NDArray[Any]) -> pyarrow.Array:
    """A whole column with one type, which all parts then share. It is text if no other fits."""
    try:
        array = pyarrow.array(cells, from_pandas=cells.dtype.kind != "f")
        pyarrow.parquet.write_table(pyarrow.table({"trial": array[:0]}), io.BytesIO())
        if not pyarrow.types.is_null(array.type):
            return array
    except (pyarrow.ArrowException, TypeError, ValueError, OverflowError):
        pass
    texts = [None if empty else str(c) for c, empty in zip(cells, pandas.isna(cells), strict=True)]
    return pyarrow.array(texts, pyarrow.string())


def _telling_rows(name: str, cells: NDArray[Any]) -> list[int]:
    if name in NUMERIC and is_real(cells):
        values = np.nan_to_num(cells.astype(float))
        return [int(values.argmin()), int(values.argmax())]
    return [int(rows[0]) for rows in alike([cells], len(cells))[:SAMPLE_WORDS]]


class ScanPoints:
    """The table's row varies slowest, and the grid's last axis fastest."""

    def __init__(
        self,
        points: Any,
        mapping: ColumnMap | None,
        grid: Mapping[str, ArrayLike] | None,
        fixed: Options,
    ) -> None:
        self.axes = {name: as_array(name, values).ravel() for name, values in (grid or {}).items()}
        for name in self.axes:
            if name not in OPTIONS or name == "process":
                raise InputError(f"grid: each axis must be an option, and {name!r} is not")
            if name in fixed:
                raise InputError(f"{name} cannot be both fixed and scanned")
        self.table: Arrays = {}
        self.feeds = Feeds()
        if points is not None:
            self.table = read_columns(points)
            self.feeds = match_columns(workspace().spare(), self.table, mapping, fixed, self.axes)
        elif mapping:
            raise InputError("map needs points, whose columns it names")
        rows = min((len(cells) for cells in self.table.values()), default=1)
        self.shape = (rows, *(len(axis) for axis in self.axes.values()))
        self.size = math.prod(self.shape)
        self.varied = self.feeds.options | self.axes
        if self.size == 0 or not self.varied:
            raise InputError("a scan needs points or a grid, with at least one point")
        # Which number of a point's place in `shape` picks each option's value.
        self._dimension = dict.fromkeys(self.feeds.options, 0)
        self._dimension |= {name: 1 + number for number, name in enumerate(self.axes)}
        # Such a scale may have no value in GeV, so all parts keep its words.
        self.may_follow_q = {
            name
            for name, cells in self.varied.items()
            if name in SCALES and not is_real(cells) and any("q" in str(c).lower() for c in cells)
        }
        self._stored_options = {name: _storable(cells) for name, cells in self.varied.items()}
        self._stored_carried = {name: _storable(c) for name, c in self.feeds.carried.items()}

    def options(self, indices: Indices) -> Arrays:
        place = np.unravel_index(indices, self.shape)
        return {name: cells[place[self._dimension[name]]] for name, cells in self.varied.items()}

    def stored(self, indices: Indices) -> tuple[dict[str, Any], dict[str, Any]]:
        """The options and the carried columns at these points, as Arrow arrays."""
        place = np.unravel_index(indices, self.shape)
        options = {n: a.take(place[self._dimension[n]]) for n, a in self._stored_options.items()}
        return options, {name: a.take(place[0]) for name, a in self._stored_carried.items()}

    def sample(self) -> Indices:
        """Points from all over the scan, to find the columns that every part then has."""
        indices = np.linspace(0, self.size - 1, min(self.size, SAMPLE_SPREAD)).astype(int).tolist()
        indices += range(min(self.size, SAMPLE_FIRST))
        for name, cells in self.varied.items():
            stride = math.prod(self.shape[self._dimension[name] + 1 :])
            indices += [row * stride for row in _telling_rows(name, cells)]
        return np.unique(indices)

    def fingerprint(self) -> str:
        """It is stored, so it must stay as it is."""
        digest = hashlib.sha256(str(self.shape).encode())
        for name, cells in (self.table | self.axes).items():
            digest.update(name.encode())
            if is_real(cells):
                digest.update(cells.astype("<f8").tobytes())
            else:
                digest.update(json.dumps([str(cell) for cell in cells]).encode())
        return digest.hexdigest()
