"""Options that are arrays, seen as a flat list of points."""

import math
from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hfuse._calc import check_names
from hfuse._library import NUMERIC
from hfuse._types import FloatArray
from hfuse._values import Arrays, Options, broadcast_shape, is_real, plain, plain_options

Indices: TypeAlias = NDArray[np.intp]


def alike(columns: list[NDArray[Any]], size: int) -> list[Indices]:
    """The rows in classes that agree in every column, in the order of their first rows."""
    columns = [_comparable(column) for column in columns if size]
    columns = [column for column in columns if (column != column[0]).any()]
    if not columns:
        return [np.arange(size)] if size else []
    order = np.lexsort(columns)
    starts = np.any([column[order][1:] != column[order][:-1] for column in columns], axis=0)
    return sorted(np.split(order, np.flatnonzero(starts) + 1), key=lambda rows: rows[0])


def _comparable(column: NDArray[Any]) -> NDArray[Any]:
    """Something that sorts and is equal where the cells are, be they NaN or of mixed types."""
    if column.dtype.kind == "f":
        return column.astype(float).view(np.int64)
    if column.dtype.kind == "O":
        return np.array([repr(cell) for cell in column])
    return column


def _holds_only_floats(cells: NDArray[Any]) -> bool:
    return cells.dtype.kind == "O" and all(isinstance(cell, float) for cell in cells)


class Points:
    """The broadcast arrays, flattened, and the options that all points share.

    The library loops over `numbers`. It takes the other arrays, `words`, one value at a time.
    """

    def __init__(self, fixed: Options, arrays: Arrays) -> None:
        check_names(arrays, of_arrays=True)
        self.fixed = fixed
        self.shape = broadcast_shape(arrays)
        self.size = math.prod(self.shape)
        self.given = {name: np.broadcast_to(cells, self.shape) for name, cells in arrays.items()}
        self.numbers: dict[str, FloatArray] = {}
        self.words: Arrays = {}
        for name, array in self.given.items():
            cells = array.ravel()
            if name in NUMERIC and (is_real(cells) or _holds_only_floats(cells)):
                self.numbers[name] = cells.astype(float)
            else:
                self.words[name] = cells

    def shared_with(self, index: int) -> Options:
        """A point's options but for the arrays of numbers."""
        return self.fixed | plain_options({n: cells[index] for n, cells in self.words.items()})

    def options(self, index: int) -> Options:
        own = {name: plain(name, cells[index]) for name, cells in self.numbers.items()}
        return self.shared_with(index) | own

    def groups(self) -> list[Indices]:
        """The points that share their words."""
        return alike(list(self.words.values()), self.size)

    def with_the_same_zeros(self, group: Indices) -> Iterator[Indices]:
        """A coupling that is not zero may add keys to a result."""
        zeros = [cells[group] == 0 for cells in self.numbers.values()]
        return (group[rows] for rows in alike(zeros, len(group)))

    def shaped(self, column: NDArray[Any]) -> Any:
        return column.reshape(self.shape)
