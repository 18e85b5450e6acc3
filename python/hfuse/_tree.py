"""Nested dictionaries of results, and their flat form with dotted keys."""

from collections.abc import Mapping
from typing import Any, TypeVar

Item = TypeVar("Item")


def flatten(tree: Mapping[str, Any], head: str = "") -> dict[str, Any]:
    """Nested dictionaries as one, with dotted keys."""
    flat: dict[str, Any] = {}
    for key, value in tree.items():
        if isinstance(value, Mapping):
            flat |= flatten(value, f"{head}{key}.")
        else:
            flat[head + key] = value
    return flat


def nest(flat: Mapping[str, Any]) -> dict[str, Any]:
    """The inverse of `flatten`."""
    tree: dict[str, Any] = {}
    for path, value in flat.items():
        *heads, last = path.split(".")
        branch = tree
        for head in heads:
            branch = branch.setdefault(head, {})
        branch[last] = value
    return tree


class Group(dict[str, Item]):
    """A dictionary whose items are also attributes, as in `errors.scale.up`."""

    def __getattr__(self, name: str) -> Item:
        if name not in self:
            raise AttributeError(f"no {name!r} here; there is {', '.join(self)}")
        return self[name]

    def __dir__(self) -> list[str]:
        return [*self, *super().__dir__()]


def grouped(tree: Mapping[str, Any]) -> Group[Any]:
    """A copy with groups for dictionaries."""
    return Group(
        {key: grouped(item) if isinstance(item, dict) else item for key, item in tree.items()}
    )
