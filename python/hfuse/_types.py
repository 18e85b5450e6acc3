"""The types of arguments and results."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, TypeVar, runtime_checkable

import numpy as np
from numpy.typing import NDArray


class HasArray(Protocol):
    """A NumPy array, a pandas series or the like."""

    def __array__(self) -> NDArray[Any]: ...


@runtime_checkable
class NamedSet(Protocol):
    """A `hfuse.PDF`."""

    name: str
    member: int


class PointTable(Protocol):
    """A data frame, a mapping of columns or a structured array."""

    def __getitem__(self, column: Any, /) -> Any: ...


T = TypeVar("T")
OneOrMany: TypeAlias = T | Sequence[T] | Sequence[Sequence[T]] | HasArray
SetOrPath: TypeAlias = str | int | PathLike[str] | NamedSet
FilePath: TypeAlias = str | PathLike[str]
ColumnMap: TypeAlias = Mapping[str, str | int | None] | str
OnError: TypeAlias = Literal["raise", "nan"]
FloatArray: TypeAlias = NDArray[np.float64]

# What a result's numbers are: floats for one point, arrays for many.
Numbers = TypeVar("Numbers")

# The command's JSON object, or its like for an array, and "bibtex".
Report: TypeAlias = dict[str, Any]
ReportSource: TypeAlias = Callable[[], Report]
