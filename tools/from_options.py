"""Write the files that repeat the table of options: Python's signatures and the list in the docs.

usage: from_options.py [--check] [LIBRARY]   (by default build/libhfuse.so)
"""

import ctypes
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROCESSES = {
    "ggh": "Gluon fusion to a scalar, through N3LO.",
    "gga": "Gluon fusion to a pseudoscalar, through NNLO.",
    "bbh": "Bottom-quark annihilation to a scalar, through N3LO.",
    "bba": "Bottom-quark annihilation to a pseudoscalar, through N3LO.",
    "dy": "Q^2 dsigma/dQ^2 of Drell-Yan production through a photon, through NNLO.",
    "running": "alpha_s and the quark masses at a scale, in the result's `running`.",
}
FIELDS = ("name", "kind", "help", "default", "group", "choices", "unit")
OWN = [
    ("threads", "int | None = None", "threads for arrays. Default: all cores."),
    (
        "on_error",
        'Literal["raise", "nan"] = "raise"',
        '"nan" gives NaN, and a reason in `error`, at a point that fails.',
    ),
]
MODULE = '''\
"""The processes. Made by tools/from_options.py from the table of options."""

from collections.abc import Sequence
from os import PathLike
from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from hfuse._evaluate import evaluate
from hfuse.result import Result

Value: TypeAlias = ArrayLike | str | None
Set: TypeAlias = str | PathLike[str] | Sequence[str] | None
'''
FUNCTION = '''

def {process}(
    *,
{signature}    **options: Any,
) -> Result:
    """{summary}

    None is the default. Arrays broadcast.

    Args:
{described}
    """
    return evaluate("{process}", locals())
'''
PAGE = """\
# Options

Made by `tools/from_options.py`. In Python and in JSON a name has `_` for `-`. Energies are in
GeV unless a unit follows (`1.2TeV`). The flags for scans and output are in [usage](usage.md).
"""
TABLE_HEAD = "| option | meaning | default | for |\n|---|---|---|---|\n"
Option = dict[str, str]


def read_options(path: str) -> list[Option]:
    library = ctypes.CDLL(path)
    library.hf_option_info.restype = ctypes.c_char_p
    options: list[Option] = []
    while library.hf_option_info(index := len(options), b"name"):
        option = {field: library.hf_option_info(index, field.encode()).decode() for field in FIELDS}
        option["processes"] = " ".join(
            name for name in PROCESSES if library.hf_option_applies(index, name.encode())
        )
        options.append(option)
    return [
        option for option in options if option["name"] != "process" and option["kind"] != "derived"
    ]


def python_function(process: str, options: list[Option]) -> str:
    parameters = [
        (
            option["name"].replace("-", "_"),
            {"text": "Set", "choices": "str | Sequence[str] | None"}.get(option["kind"], "Value")
            + " = None",
            "".join(
                [
                    option["help"],
                    f" ({option['unit']})" * bool(option["unit"]),
                    f": {option['choices']}" * bool(option["choices"]),
                    f". Default: {option['default']}.",
                ]
            ).replace("--", ""),
        )
        for option in options
        if process in option["processes"].split()
    ] + OWN
    signature = "".join(f"    {name}: {kind},\n" for name, kind, _ in parameters)
    described = "\n".join(
        textwrap.fill(f"{name}: {text}", 100, initial_indent=" " * 8, subsequent_indent=" " * 12)
        for name, _, text in parameters
    )
    return FUNCTION.format(
        process=process, signature=signature, summary=PROCESSES[process], described=described
    )


def python_module(options: list[Option]) -> str:
    return MODULE + "".join(python_function(process, options) for process in PROCESSES)


def options_page(options: list[Option]) -> str:
    page = PAGE
    for index, option in enumerate(options):
        if index == 0 or option["group"] != options[index - 1]["group"]:
            page += f"\n## {option['group']}\n\n{TABLE_HEAD}"
        choices = ", ".join(f"`{choice}`" for choice in option["choices"].split("|") if choice)
        meaning = option["help"] + (f": {choices}" if choices and option["kind"] != "flag" else "")
        processes = (
            "all" if len(option["processes"].split()) == len(PROCESSES) else option["processes"]
        )
        page += f"| `--{option['name']}` | {meaning} | {option['default']} | {processes} |\n"
    return page


def main() -> None:
    arguments = [word for word in sys.argv[1:] if word != "--check"]
    options = read_options(arguments[0] if arguments else str(ROOT / "build/libhfuse.so"))
    for name, contents in (
        ("python/hfuse/processes.py", python_module(options)),
        ("docs/options.md", options_page(options)),
    ):
        if "--check" not in sys.argv:
            (ROOT / name).write_text(contents)
        elif (ROOT / name).read_text() != contents:
            sys.exit(f"{name} is out of date; run tools/from_options.py")


if __name__ == "__main__":
    main()
