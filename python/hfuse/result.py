"""The result of a calculation, for one point or an array of them."""

from collections.abc import Container
from dataclasses import dataclass, field
from os import PathLike
from os.path import expanduser
from typing import TYPE_CHECKING, Any, Generic, NoReturn

import numpy as np
from numpy.typing import NDArray

from hfuse._library import key_id, key_info
from hfuse._messages import with_keywords
from hfuse._tree import Group, flatten, grouped, nest
from hfuse._types import Numbers, Report, ReportSource

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

    class Errors(Group[Group[Numbers]]):
        """For editors. An uncertainty is a group with `up` and `down`, except for these."""

        numerical: Numbers
        scale_by_order: Group[Group[Numbers]]
        budget: Group[Group[Numbers]]


__all__ = ["Group", "Result", "flatten", "nest"]

NOT_NUMBERS = (
    "process",
    "version",
    "inputs",
    "variations",
    "warnings",
    "warning_codes",
    "notes",
    "note_codes",
    "references",
    "bibtex",
    "error",
)
LEADING_INPUTS = ("mass", "sqrts", "scale")
NOT_IN_REPR = ("terms", "channels", "parts", "form", "couplings", "ew", "errors.scale_by_order")


@dataclass
class RowLabels:
    """What a result's rows keep of the table or series that they came from.

    The table's rows lie along the last axis of the result.
    """

    rows: int
    index: "pandas.Index | None" = None
    carried: dict[str, NDArray[Any]] = field(default_factory=dict)

    def spread(self, shape: tuple[int, ...]) -> "RowLabels":
        """With a row for each point of a result."""
        rows = np.broadcast_to(np.arange(self.rows), shape).ravel()
        index = None if self.index is None else self.index[rows]
        return RowLabels(len(rows), index, {name: c[rows] for name, c in self.carried.items()})


def carried_name(name: str, taken: Container[str]) -> str:
    """A column that is carried through gives way to a result of its name."""
    return f"points.{name}" if name in taken else name


class Result(Generic[Numbers]):
    """Its attributes are the keys of the command's JSON output.

    `sigma_pb`, `orders`, `terms`, `channels`, `errors`, `parts` and the like are in pb. They are
    floats for one point, and arrays of the broadcast shape for arrays of options. With arrays or
    `on_error="nan"`, `warning_codes` is not the JSON's list: it and `error` have a text for each
    point.
    """

    sigma_pb: Numbers
    process: str
    version: str
    orders: Group[Numbers]
    terms: Group[Numbers]
    channels: Group[Numbers]
    parts: Group[Numbers]
    couplings: Group[Numbers]
    errors: "Errors[Numbers]"
    inputs: Group[Any]
    warnings: list[str]
    warning_codes: Any
    error: Any
    notes: list[str]
    note_codes: list[str]
    references: list[str]

    def __init__(
        self,
        report: Report | ReportSource,
        varied: tuple[str, ...] = (),
        sigma_pb: Numbers | None = None,
        labels: RowLabels | None = None,
    ) -> None:
        """`report` may be a function, which is called when more than `sigma_pb` is needed."""
        self._source = report
        self._attributes: Group[Any] | None = None
        self._labels = labels
        self.varied = varied
        if sigma_pb is not None:
            self.sigma_pb = sigma_pb

    def _report(self) -> Report:
        source = self._source
        report = self._source = source() if callable(source) else source
        return report

    def _whole(self) -> Group[Any]:
        if self._attributes is None:
            whole = grouped(self._report())
            for key in ("warnings", "notes"):
                whole[key] = [with_keywords(text) for text in whole[key]]
            self._attributes = whole
        return self._attributes

    # ---- Look-up ----

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._whole(), name)

    def __getitem__(self, path: str) -> Any:
        """By a dotted key, such as "errors.scale.up"."""
        if not isinstance(path, str):
            raise TypeError(
                f"a result takes a key such as 'sigma_pb', not {path!r:.40}; for one point of an "
                "array use result.sigma_pb[0] or result.to_frame().iloc[0]"
            )
        value: Any = self._whole()
        for key in path.split("."):
            if not isinstance(value, dict) or key not in value:
                raise KeyError(path)
            value = value[key]
        return value

    def __contains__(self, path: object) -> bool:
        try:
            self[str(path)]
        except KeyError:
            return False
        return True

    def __iter__(self) -> NoReturn:
        raise TypeError(
            "a result is not a sequence; loop over result.sigma_pb, result.numbers() or "
            "result.to_frame().itertuples()"
        )

    def __dir__(self) -> list[str]:
        return sorted({*self._whole(), *super().__dir__()})

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self._report(), self.varied, None, self._labels)

    # ---- Other forms ----

    def to_dict(self) -> dict[str, Any]:
        """Plain nested dictionaries; for one point, the command's JSON object."""
        flat = flatten(self._report())
        del flat["bibtex"]
        return nest(flat)

    def numbers(self) -> dict[str, Numbers]:
        """The results by their dotted keys, which are the command's CSV columns."""
        report = self._report()
        return flatten({key: value for key, value in report.items() if key not in NOT_NUMBERS})

    def bibtex(self) -> str:
        """What to cite."""
        return "\n".join(self._report()["bibtex"])

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each point: the options that vary, the results, and any warning or error.

        It has the index of the frame or series that gave the points, and a frame's other columns.
        """
        import pandas

        labels = self._labels.spread(np.shape(self.error)) if self._labels else RowLabels(0)
        shown = self.varied or [name for name in LEADING_INPUTS if name in self.inputs]
        inputs = {name: self.inputs[name] for name in shown}
        results: dict[str, Any] = self.numbers()
        if "error" in self:
            results |= {"warnings": self.warning_codes, "error": self.error}
        else:
            results |= {"warnings": " | ".join(self.warnings), "error": ""}
        taken = inputs | results
        carried = {carried_name(name, taken): cells for name, cells in labels.carried.items()}
        columns = {name: np.ravel(cells) for name, cells in (inputs | carried | results).items()}
        return pandas.DataFrame(columns, index=labels.index)

    to_pandas = to_frame

    def plot(self, path: str | PathLike[str] | None = None, title: str | None = None) -> "Figure":
        """Draws it with matplotlib: curves with their ratios and uncertainties, or a map.

        A second option with up to eight values gives a curve for each, and one with more a map.
        """
        from hfuse._plot import draw

        figure = draw(self.process, self.inputs, self.varied, self.numbers(), title)
        if path:
            figure.savefig(expanduser(path))
        return figure

    def __repr__(self) -> str:
        shown = dict.fromkeys([*self.varied, *LEADING_INPUTS, "order", "pdf"])
        arguments = [
            f"{name}={_brief_input(self.inputs[name])}"
            for name in shown
            if self.inputs.get(name) is not None
        ]
        lines = [f"hfuse.{self.process}({', '.join(arguments)})"]
        for key, value in self.numbers().items():
            if not key.startswith(NOT_IN_REPR):
                unit = key_info(key_id(key), "unit")
                lines.append(f"  {key:<24}{_brief_numbers(value)} {unit}".rstrip())
        if "error" in self and (reasons := [text for text in np.ravel(self.error) if text]):
            lines.append(f"  error at {len(reasons)} of {np.size(self.error)} points: {reasons[0]}")
        lines += [f"  warning: {text}" for text in self.warnings]
        lines += [f"  {note}" for note in self.notes]
        return "\n".join(lines)


def _brief_input(value: Any) -> str:
    return f"array{value.shape}" if np.ndim(value) else repr(value)


def _brief_numbers(value: Any) -> str:
    if np.ndim(value) == 0:
        return f"{value:.7g}"
    return np.array2string(value, precision=5, threshold=6, edgeitems=2).replace("\n", "")
