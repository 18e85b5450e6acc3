"""A table of points. The library says which column feeds which option, as for the command."""

import ctypes
import math
import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hfuse._calc import Calc, check_names
from hfuse._library import KINDS, NUMERIC, OPTIONS, decode, lib, strings
from hfuse._messages import Remark, with_keywords
from hfuse._points import alike
from hfuse._types import ColumnMap
from hfuse._values import Arrays, Options, as_array, is_real
from hfuse.errors import InputError

OPTION_NAMES = list(OPTIONS)  # by id


# ---- Columns ----


def _labels(points: Any) -> list[Any] | None:
    """Those of a table's columns; None if it is no table."""
    if isinstance(points, Mapping):
        return list(points)
    if names := getattr(getattr(points, "dtype", None), "names", None):  # a structured array
        return list(names)
    for attribute in ("column_names", "columns"):  # Arrow; pandas and Polars
        if hasattr(type(points), attribute):
            return list(getattr(points, attribute))
    return None


def is_table(value: Any) -> bool:
    return not isinstance(value, (float, int, str)) and _labels(value) is not None


def read_columns(points: Any) -> Arrays:
    """A single value stands for a whole column: NumPy reads a file of one row so."""
    if isinstance(points, (str, os.PathLike)):
        raise InputError("points: give a table, not a file's name; pandas.read_csv reads a file")
    labels = _labels(points)
    if labels is None:
        raise InputError(f"points: {points!r:.60} is not a frame or a mapping of columns")
    columns: Arrays = {}
    for label in labels:
        if str(label) in columns:
            raise InputError(f"points: two columns are called {str(label)!r}")
        columns[str(label)] = as_array(f"points: {label}", points[label])
    shapes = {cells.shape for cells in columns.values() if cells.ndim} or {(1,)}
    shape = shapes.pop()
    if shapes or len(shape) != 1:
        raise InputError("points: the columns must be one-dimensional and equally long")
    return {name: np.broadcast_to(cells, shape) for name, cells in columns.items()}


# ---- Cells ----


def _quantity(calc: Calc, option: str, cell: Any, unit: str) -> Any:
    """The library shifts the digits for a unit, so that 0.3 in TeV is exactly 300."""
    try:
        number = float(cell)
    except (TypeError, ValueError):
        may_be_a_word = KINDS[option] in ("scale", "integer")  # M/2, off
        return cell if may_be_a_word else calc.parse_number(option, str(cell))
    return calc.parse_number(option, f"{number!r}{unit}") if unit else number


def _value(calc: Calc, option: str, cell: Any, unit: str) -> Any:
    """An empty cell becomes NaN, which fails its row where None would give it the default."""
    if isinstance(cell, bytes):
        cell = decode(cell)
    if cell is None or str(cell).strip() in ("", "<NA>"):
        return math.nan
    return _quantity(calc, option, cell, unit) if option in NUMERIC else cell


def _values(calc: Calc, option: str, cells: NDArray[Any], unit: str) -> NDArray[Any]:
    if is_real(cells) and unit in ("", "GeV"):
        return cells
    values = [_value(calc, option, cell, unit) for cell in cells.tolist()]
    only_numbers = all(isinstance(value, float) for value in values)
    return np.fromiter(values, float if only_numbers else object)


def _as_choices(columns: int, feed: int, cells: NDArray[Any]) -> NDArray[Any]:
    """A scan program may number the choices in its own way."""
    choices = cells
    for rows in alike([cells], len(cells)):
        text = _c_text(str(cells[rows[0]]))
        if (choice := lib.hf_columns_choice(columns, feed, text)) != text:
            choices = choices.astype(object)
            choices[rows] = decode(choice)
    return choices


# ---- Matching ----


@dataclass
class Feeds:
    """What a table's columns are for."""

    options: Arrays = field(default_factory=dict)  # each option's values, as the library takes them
    sources: dict[str, str] = field(default_factory=dict)  # each option's column
    carried: Arrays = field(default_factory=dict)  # the columns to put beside the results
    notes: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)


def _c_text(text: str) -> bytes:
    return text.replace("\0", " ").encode(errors="replace")


def _without_commas(column: object) -> str:
    """In the library's map a comma ends a column's name."""
    return str(column).replace(",", ";")


def _map_text(mapping: ColumnMap | None) -> bytes | None:
    if mapping is None:
        return None
    if isinstance(mapping, str):
        return _c_text(mapping)
    if not isinstance(mapping, Mapping):
        raise InputError(f"map: {mapping!r:.60} is not a mapping such as {{'mass': 'mA'}}")
    names = {option: "" if c is None else _without_commas(c) for option, c in mapping.items()}
    return _c_text(",".join(f"{option}={name}" for option, name in names.items()))


def _remarks(columns: int, wanted: str) -> list[Remark]:
    def all_of(field: bytes) -> list[str]:
        return strings(lambda index: lib.hf_columns_remark(columns, index, field))

    remarks = zip(all_of(b"kind"), all_of(b"code"), all_of(b"text"), strict=True)
    return [Remark(code, text) for kind, code, text in remarks if kind == wanted]


def _feeds(calc: Calc, columns: int, table: Arrays) -> Feeds:
    """From an hf_columns."""
    if lib.hf_columns_status(columns):
        raise InputError(with_keywords(decode(lib.hf_columns_message(columns))))
    feeds = Feeds(notes=_remarks(columns, "note"), warnings=_remarks(columns, "warning"))
    names, feed = list(table), 0
    while (option_id := lib.hf_columns_option(columns, feed)) >= 0:
        option, name = OPTION_NAMES[option_id], names[lib.hf_columns_column(columns, feed)]
        cells = _values(calc, option, table[name], decode(lib.hf_columns_unit(columns, feed)))
        if KINDS[option] == "choice":
            cells = _as_choices(columns, feed, cells)
        feeds.options[option], feeds.sources[option] = cells, name
        feed += 1
    for index, name in enumerate(names):
        if lib.hf_columns_is_carried(columns, index) or name not in feeds.sources.values():
            feeds.carried[name] = table[name]
    return feeds


def _keep_to_one_process(feeds: Feeds, process: object) -> None:
    if "process" in feeds.options:
        name, cells = feeds.sources.pop("process"), feeds.options.pop("process")
        if any(cell != process for cell in cells.tolist()):
            raise InputError(
                f"points: the column {name!r} names another process than {process}; make a call "
                "for each, or add map={'process': None}"
            )
        feeds.carried[name] = cells


def match_columns(
    calc: Calc, table: Arrays, mapping: ColumnMap | None, fixed: Options, varied: Collection[str]
) -> Feeds:
    """`fixed` and `varied` are the options that are given by other means than the table."""
    check_names(varied)
    calc.try_configure(fixed)  # a number that is out of range fails the points later
    names = [_c_text(_without_commas(name)) for name in table]
    varied_ids = [OPTIONS[name] for name in varied]
    columns = lib.hf_columns_new(
        calc.handle,
        len(names),
        (ctypes.c_char_p * len(names))(*names),
        _map_text(mapping),
        len(varied_ids),
        (ctypes.c_int * len(varied_ids))(*varied_ids),
    )
    if not columns:
        raise MemoryError
    try:
        feeds = _feeds(calc, columns, table)
    finally:
        lib.hf_columns_free(columns)
    _keep_to_one_process(feeds, fixed["process"])
    if not feeds.options and not varied_ids:
        raise InputError(
            f"points: none of the columns {list(table)!r:.200} feeds an option; name one as in "
            "map={'mass': 'COLUMN'}"
        )
    return feeds
