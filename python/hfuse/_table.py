"""A table of points: which of its columns feed which options."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from hfuse._calc import Calc
from hfuse._library import OPTIONS, suggestion
from hfuse._messages import Remark
from hfuse._types import ColumnMap
from hfuse._values import Arrays, Options, as_array
from hfuse.errors import InputError


def _column_labels(points: Any) -> list[Any]:
    if isinstance(points, (str, os.PathLike)):
        raise InputError("points: give a table, not a file's name; pandas.read_csv reads a file")
    if isinstance(points, Mapping):
        return list(points)
    if names := getattr(getattr(points, "dtype", None), "names", None):  # a structured array
        return list(names)
    for attribute in ("column_names", "columns"):  # Arrow; pandas and Polars
        if hasattr(points, attribute):
            return list(getattr(points, attribute))
    raise InputError(f"points: {points!r:.60} is not a frame or a mapping of columns")


def read_columns(points: Any) -> Arrays:
    columns: Arrays = {}
    for label in _column_labels(points):
        if str(label) in columns:
            raise InputError(f"points: two columns are called {str(label)!r}")
        columns[str(label)] = as_array(f"points: {label}", points[label])
    shapes = {cells.shape for cells in columns.values()}
    if len(shapes) > 1 or any(len(shape) != 1 for shape in shapes):
        raise InputError("points: the columns must be one-dimensional and equally long")
    return columns


@dataclass
class Feeds:
    """What a table's columns are for."""

    options: Arrays = field(default_factory=dict)  # each option's values, as the library takes them
    sources: dict[str, str] = field(default_factory=dict)  # each option's column
    carried: Arrays = field(default_factory=dict)  # the columns to put beside the results
    notes: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)


def match_columns(
    calc: Calc, columns: Arrays, mapping: ColumnMap | None, fixed: Options, varied: Iterable[str]
) -> Feeds:
    """`fixed` and `varied` are the options that are given by other means than the table."""
    feeds = Feeds()
    for name, cells in columns.items():
        if name in fixed or name in varied:
            raise InputError(f"{name} is both a column and an option")
        if name in OPTIONS:
            feeds.options[name], feeds.sources[name] = cells, name
            continue
        feeds.carried[name] = cells
        if hint := suggestion(name):
            feeds.warnings.append(Remark("column", f"{name!r} is only carried through{hint}"))
    return feeds
