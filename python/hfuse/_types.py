"""The types of arguments and results."""

from collections.abc import Sequence
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray


class HasArray(Protocol):
    """A NumPy array, a pandas series or the like."""

    def __array__(self) -> NDArray[Any]: ...


class NamedSet(Protocol):
    """A `hfuse.PDF`."""

    name: str
    member: int


T = TypeVar("T")
OneOrMany: TypeAlias = T | Sequence[T] | Sequence[Sequence[T]] | HasArray
SetOrPath: TypeAlias = str | PathLike[str] | NamedSet
OnError: TypeAlias = Literal["raise", "nan"]
FloatArray: TypeAlias = NDArray[np.float64]

# What a result's numbers are: floats for one point, arrays for many.
Numbers = TypeVar("Numbers")
