"""Numbers as Markdown."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Tables = dict[str, str]  # Markdown, by the name of its place in the pages


def percent(fraction: float, digits: int = 1) -> str:
    return f"{100 * fraction:+.{digits}f}%".replace("-", "−")


def band(changes: Array, digits: int = 1) -> str:
    return f"{percent(changes.max(), digits)} / {percent(changes.min(), digits)}"


def span(changes: Array, digits: int = 1) -> str:
    return f"{percent(changes.min(), digits)} to {percent(changes.max(), digits)}"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    first, *others = ("| " + " | ".join(row) + " |" for row in [head, *rows])
    return "\n".join([first, "|---" * len(head) + "|", *others])
