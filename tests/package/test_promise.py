"""The names that users rely on. Each file of promise/ lists some; removing a name fails.

To add new names to the lists: PYTHONPATH=python:tests HFUSE_LIBRARY=build/libhfuse.so \\
    .venv/bin/python tests/package/test_promise.py
"""

import ctypes
import inspect
import itertools
import subprocess
import textwrap
from pathlib import Path

import pytest

import hfuse
import hfuse.dask
from hfuse._library import OPTIONS, option_info
from hfuse.result import flatten
from support import LIBRARY, result, rows, run

LISTS = Path(__file__).with_name("promise")
PROCESSES = ("ggh", "gga", "bbh", "bba", "dy", "running")
RUNS = (
    *PROCESSES,
    "ggh --errors all --variations --ew sm --soft-virtual --cg 0.1",
    "bbh --split",
    "coefficients ggh --order nlo",
    "coefficients ggh --order nlo --channel gg --z 0.5",
    "pdf eval builtin --x 0.1 --q 100",
)
# Flags that `hfuse --flags` does not list. One is there if the command does not call it unknown.
OTHER_FLAGS = {
    "coefficients ggh": "z channel order logs format",
    "pdf eval": "x q member format",
    "pdf install": "source dest force",
    "pdf show": "member",
    "sushi": "explain list output-dir threads",
}


def symbols():
    nm = ["nm", "-D", "--defined-only", LIBRARY]
    return [line.split()[-1] for line in subprocess.check_output(nm, text=True).splitlines()]


def options():
    for option in OPTIONS.values():
        name, choices = option_info(option, "name"), option_info(option, "choices")
        yield from [name, *(f"{name}={choice}" for choice in choices.split("|") if choice)]


def flags():
    for process in PROCESSES:
        for line in run("--flags", process).stdout.splitlines():
            yield f"{process}: {line.split()[0]}"
    for command, names in OTHER_FLAGS.items():
        assert "unknown option" in run(command, "--absent", status=2).stderr
        for flag in (f"--{name}" for name in names.split()):
            if "unknown option" not in run(command, flag, status=None).stderr:
                yield f"{command}: {flag}"


def python_names():
    public = {name: getattr(hfuse, name) for name in hfuse.__all__}
    public |= {f"dask.{name}": getattr(hfuse.dask, name) for name in ("scan", "load")}
    for kind in (hfuse.PDF, hfuse.Result):
        public |= {f"{kind.__name__}.{n}": v for n, v in vars(kind).items() if n[0] != "_"}
    for name, value in public.items():
        yield f"hfuse: {name}"
        if inspect.isfunction(value) or value is hfuse.PDF:
            for place, parameter in enumerate(inspect.signature(value).parameters.values()):
                positional = parameter.kind is parameter.POSITIONAL_OR_KEYWORD
                if parameter.name != "self":
                    yield f"{name}: {parameter.name}" + f"@{place}" * positional


def json_keys():
    key_name = ctypes.CDLL(str(LIBRARY)).hf_key_name
    key_name.restype = ctypes.c_char_p
    for key in itertools.takewhile(bool, map(key_name, itertools.count())):
        yield f"hf_get: {key.decode()}"
    for line in RUNS:
        yield from (f"{line}: {key}" for key in flatten(result(line)))


def csv_columns():
    for line in (*RUNS, "ggh --mass 100,200 --columns parts,inputs.mur"):
        yield from (f"{line}: {column}" for column in rows(line)[0])


KINDS = [symbols, options, flags, python_names, json_keys, csv_columns]


def promised(kind):
    """A list has headings in brackets, and under each the names that belong to it."""
    head = ""
    for line in (LISTS / f"{kind.__name__}.txt").read_text().splitlines():
        if line.startswith("["):
            head = f"{line[1:-1]}: "
        else:
            yield from (head + name for name in line.split())


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_is_removed(kind):
    names = set(promised(kind))
    assert names and not sorted(names - set(kind()))


def extend(kind):
    groups = {}
    for entry in sorted({*promised(kind), *kind()}):
        head, _, name = entry.rpartition(": ")
        groups.setdefault(head, []).append(name)
    with open(LISTS / f"{kind.__name__}.txt", "w") as file:
        for head, names in groups.items():
            words = textwrap.fill(" ".join(names), 100, break_on_hyphens=False)
            print(f"[{head}]\n{words}" if head else words, file=file)


if __name__ == "__main__":
    for each in KINDS:
        extend(each)
