"""The result of a calculation, for one point or an array of them."""

from collections.abc import Callable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, Any, Generic

import numpy as np

from hfuse._types import Numbers

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

NOT_NUMBERS = (
    "process",
    "version",
    "note_codes",
    "inputs",
    "warnings",
    "notes",
    "references",
    "bibtex",
    "variations",
    "warning_codes",
    "error",
)


def flatten(tree: Mapping[str, Any], head: str = "") -> dict[str, Any]:
    """Nested dictionaries as one, with dotted keys."""
    flat: dict[str, Any] = {}
    for key, value in tree.items():
        flat |= (
            flatten(value, f"{head}{key}.") if isinstance(value, Mapping) else {head + key: value}
        )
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


class Group(dict[str, Any]):
    """A dictionary whose items are also attributes, as in `errors.scale.up`."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"no {name!r} here; there is {', '.join(self)}")
        return self[name]

    def __dir__(self) -> list[str]:
        return [*self, *super().__dir__()]


def _grouped(value: Any) -> Any:
    """A report's dictionaries as groups."""
    return (
        Group({key: _grouped(item) for key, item in value.items()})
        if isinstance(value, dict)
        else value
    )


class Result(Generic[Numbers]):
    """Its attributes are the keys of the command's JSON output.

    `sigma_pb`, `orders`, `channels`, `errors`, `parts` and the like are in pb. They are floats for
    one point, and arrays of the broadcast shape for arrays of options. Such a result also has
    `warning_codes` and `error`, with a text for each point.
    """

    sigma_pb: Numbers
    process: str
    orders: Group
    channels: Group
    errors: Group
    inputs: Group
    warnings: list[str]
    notes: list[str]
    references: list[str]

    def __init__(
        self,
        report: dict[str, Any] | Callable[[], dict[str, Any]],
        varied: tuple[str, ...] = (),
        sigma_pb: Any = np.nan,
    ) -> None:
        # A loop that reads only sigma_pb never pays for the rest, which is then a function.
        self._report = report
        self.varied = varied
        if sigma_pb == sigma_pb:
            self.sigma_pb = sigma_pb

    def _whole(self) -> Group:
        if not isinstance(self._report, Group):
            self._report = _grouped(self._report() if callable(self._report) else self._report)
        assert isinstance(self._report, Group)
        return self._report

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._whole(), name)

    def __getitem__(self, path: str) -> Any:
        value: Any = self._whole()
        for key in path.split("."):
            value = value[key]
        return value

    def __dir__(self) -> list[str]:
        return sorted({*self._whole(), *super().__dir__()})

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self.to_dict() | {"bibtex": self["bibtex"]}, self.varied)

    def to_dict(self) -> dict[str, Any]:
        """Plain nested dictionaries; for one point, the command's JSON object."""
        return nest(
            {key: value for key, value in flatten(self._whole()).items() if key != "bibtex"}
        )

    def numbers(self) -> dict[str, Any]:
        """The results by their dotted keys, which are the command's CSV columns."""
        return flatten(
            {key: value for key, value in self._whole().items() if key not in NOT_NUMBERS}
        )

    def bibtex(self) -> str:
        """What to cite."""
        return "\n".join(self["bibtex"])

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each point: the options that vary, the results, and any warning or error."""
        import pandas

        whole = self._whole()
        shown = self.varied or [name for name in ("mass", "sqrts", "scale") if name in self.inputs]
        columns = {name: self.inputs[name] for name in shown} | self.numbers()
        columns["warnings"] = self.warning_codes if "error" in whole else " | ".join(self.warnings)
        columns["error"] = whole.get("error", "")
        return pandas.DataFrame({name: np.ravel(column) for name, column in columns.items()})

    to_pandas = to_frame

    def plot(self, path: str | PathLike[str] | None = None) -> "Figure":
        """Draws it with matplotlib: curves and K-factors for one axis, a colour map for two."""
        from hfuse._plot import draw

        figure = draw(self)
        if path:
            figure.savefig(path)
        return figure

    def __repr__(self) -> str:
        def show(value: Any) -> str:
            if np.ndim(value) == 0:
                return f"{value:.7g}"
            return np.array2string(value, precision=5, threshold=6, edgeitems=2).replace("\n", "")

        shown = dict.fromkeys([*self.varied, "mass", "sqrts", "scale", "order", "pdf"])
        inputs = [
            f"{name}={'array' + str(value.shape) if np.ndim(value) else repr(value)}"
            for name in shown
            if (value := self.inputs.get(name)) is not None
        ]
        lines = [f"hfuse.{self.process}({', '.join(inputs)})"]
        heads = ("sigma_pb", "orders.", "errors.", "split.", "running.")
        for key, value in self.numbers().items():
            if key.startswith(heads) and "by_order" not in key:
                lines.append(
                    f"  {key:<24}{show(value)}{'' if key.startswith('running') else ' pb'}"
                )
        lines += [f"  warning: {text}" for text in self.warnings]
        return "\n".join([*lines, *(f"  {note}" for note in self.notes)])
