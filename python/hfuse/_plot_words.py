"""What a figure says about its calculation. cli/scan/plot/words.c has the same for the command."""

import math
import os
import re
from typing import Any

import numpy as np

from hfuse._calc import Calc, Context
from hfuse._library import DERIVED, KINDS, NUMERIC, OPTIONS, option_info, process_info
from hfuse._plot_data import ROUNDING, SCALE_ERROR, Axis, PlotData
from hfuse._values import is_real

GEV_PER_TEV = 1000
PHRASES = {
    "masses": "quark loops: {}",
    "ew": "electroweak term: {}",
    "scale_points": "{}-point scale variation",
    "thdm": "2HDM type {}",
    "state": "state {}",
}
IN_TITLE = ("order", "mass", "collider", "sqrts")
STATED_OR_IDLE = {*IN_TITLE, *PHRASES, *DERIVED, "pdf", "mur", "muf", "tanb", "cosba", "slha"}
STATED_OR_IDLE |= {"errors", "variations", "precision"}


def typeset(symbol: str) -> str:
    """The library's `μ_R` for matplotlib."""
    return re.sub(r"([_^])(\{.*?\}|.)", r"$\1\\mathrm{\2}$", symbol)


def verbatim(text: str) -> str:
    return text.replace("$", r"\$")


def _with_arrow_and_bar(plain: str) -> str:
    return plain.replace("->", "→").replace("bar", "\u0304")


def _symbol(name: str) -> str:
    return typeset(option_info(OPTIONS[name], "symbol")) or name.replace("_", "-")


def axis_label(axis: Axis) -> str:
    unit = option_info(OPTIONS[axis.name], "unit")
    if axis.in_multiples:
        return f"{_symbol(axis.name)} / M"
    return _symbol(axis.name) + (f" [{unit}]" if unit else "")


def result_label(data: PlotData) -> str:
    """An option may change what the result is, as the end of a window does."""
    given = (name for name, value in data.inputs.items() if value is not None)
    symbols = [option_info(OPTIONS[name], "symbol_of_result") for name in given]
    return typeset(next(filter(None, symbols), process_info(data.process, "symbol"))) + " [pb]"


# ---- One option's value ----


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) <= ROUNDING * value


def _multiple(multiple: float) -> str:
    if abs(multiple - 1) <= ROUNDING:
        return "M"
    return f"M/{1 / multiple:g}" if _is_whole(1 / multiple) else f"{multiple:g} M"


def _set(name: str) -> str:
    """A set that is given by its folder goes by the folder's name."""
    if name == "builtin":
        return "built-in PDF"
    is_path = name.startswith(("/", "."))
    return verbatim(os.path.basename(name.rstrip("/")) if is_path else name)


def _phrase(name: str, value: Any) -> str:
    if name in PHRASES:
        return PHRASES[name].format(value)
    if name == "sqrts" and not isinstance(value, str):
        return f"{_symbol(name)} = {value / GEV_PER_TEV:g} TeV"
    if name in NUMERIC:
        if isinstance(value, str):
            return f"{_symbol(name)} = {value}"
        return f"{_symbol(name)} = {value:g} {option_info(OPTIONS[name], 'unit')}".rstrip()
    if name == "order":
        return str(value).upper()
    if name == "collider":
        return _with_arrow_and_bar(value)
    if name == "pdf":
        return _set(value)
    word = str(value).lower() if KINDS[name] == "flag" else _set(str(value))
    return f"{name.replace('_', '-')}: {word}"


def place_label(axis: Axis, value: Any) -> str:
    """One value of an option that varies, such as `√s = 13 TeV` or `state H`."""
    if axis.in_multiples:
        return f"{_symbol(axis.name)} = {_multiple(round(value, 9))}"
    return _phrase(axis.name, value)


# ---- The heading ----


def _common(values: Any) -> Any:
    """What all points have, or else None."""
    if np.ndim(values) == 0:
        return values
    cells = np.ravel(values)
    if cells.dtype.kind != "f":
        return cells[0] if len(set(map(str, cells))) == 1 else None
    cells = cells[~np.isnan(cells)]
    return cells[0] if cells.size and np.allclose(cells, cells[0], ROUNDING, 0) else None


def _stated(data: PlotData, *names: str) -> list[str]:
    values = {name: _common(data.inputs.get(name)) for name in names}
    return [_phrase(name, value) for name, value in values.items() if value is not None]


def title(data: PlotData) -> str:
    process = _with_arrow_and_bar(process_info(data.process, "title"))
    return ", ".join([process, *_stated(data, *IN_TITLE)])


def _scale(data: PlotData, name: str) -> list[str]:
    if any(axis.name == name for axis in data.axes):
        return []
    scale, mass = np.asarray(data.inputs[name]), np.asarray(data.inputs["mass"])
    if not (is_real(scale) and is_real(mass)):
        return _stated(data, name)
    gev, multiple = _common(data.inputs[name]), _common(scale / mass)
    if multiple is not None and (gev is None or _is_whole(multiple) or _is_whole(1 / multiple)):
        return [f"{_symbol(name)} = {_multiple(multiple)}"]
    if gev is None:
        return [] if name in data.varied else [f"{_symbol(name)} = each curve's default"]
    return [_phrase(name, gev)]


def _chosen(data: PlotData) -> list[str]:
    """The options that vary, or differ from what the process and the preset make of them."""
    calc = Calc(Context())
    preset = _common(data.inputs["preset"]) or "none"
    calc.compute({"process": data.process, "preset": preset, "pdf": "builtin", "order": "lo"})
    usual = calc.snapshot().report()["inputs"] | {"preset": "none"}
    for name in ("pdf_lo", "pdf_nlo"):
        usual[name] = _common(data.inputs["pdf"])

    def differs(name: str) -> bool:
        value = _common(data.inputs[name])
        is_absent = value is None or (isinstance(value, float) and math.isnan(value))
        return not is_absent and value != usual.get(name)

    return [name for name in data.inputs if name in data.varied or differs(name)]


def _model(data: PlotData, chosen: list[str]) -> list[str]:
    if "thdm" in chosen:
        mixing = [] if {"sinba", "alpha"} & set(chosen) else ["cosba"]
        return _stated(data, "thdm", "state", "tanb", *mixing)
    if "slha" in chosen:
        return _stated(data, "slha", "state")
    couplings = option_info(OPTIONS["thdm"], "group")
    groups = {option_info(OPTIONS[name], "group") for name in chosen if name != "ew"}
    return ["SM-like couplings"] if "thdm" in data.inputs and couplings not in groups else []


def setup(data: PlotData, with_errors: bool) -> list[str]:
    """The set, the scales, the model and each other option that is not at its default."""
    chosen = _chosen(data)
    phrases = _stated(data, "pdf") + _scale(data, "mur") + _scale(data, "muf")
    if with_errors and data.band(SCALE_ERROR):
        phrases += _stated(data, "scale_points")
    phrases += _model(data, chosen) + _stated(data, "masses", "ew")
    phrases += _stated(data, *(name for name in chosen if name not in STATED_OR_IDLE))
    on_axes = {axis.name for axis in data.axes}
    for name in data.varied:
        is_stated = _common(data.inputs[name]) is not None or (
            name in ("mur", "muf") and _scale(data, name)
        )
        if name not in on_axes and not is_stated:
            phrases.append(f"{_symbol(name)} varies too")
    return phrases
