"""Numbers as Markdown."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def percent(fraction: float, digits: int = 1) -> str:
    return f"{100 * fraction:+.{digits}f}%".replace("-", "−")


def band(changes: Array) -> str:
    return f"{percent(changes.max())} / {percent(changes.min())}"


def span(changes: Array, digits: int = 1) -> str:
    return f"{percent(changes.min(), digits)} to {percent(changes.max(), digits)}"


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in [head, *rows]]
    return "\n".join([f"### {title}", "", lines[0], "|---" * len(head) + "|", *lines[1:]])
