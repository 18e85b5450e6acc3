"""The structure that docs/architecture.md describes, read off the includes and imports."""

import ast
import graphlib
import re
from pathlib import PurePosixPath

import pytest

from hfuse._library import lib
from support import ROOT

# The folders of src/. Each may use those before it.
LAYERS = ["base", "math", "qcd", "pdf", "grid", "model", "process", "uncertainty", "run"]
PROCESS_LIST = "src/process/list.c"
KNOW_NO_PROCESS = ("src/uncertainty/", "src/run/", "cli/scan/", "python/")
GENERATED = {"python/hfuse/processes.py"}


def read(*patterns):
    """The text of each file, by its path from the root."""
    paths = (path for pattern in patterns for path in ROOT.glob(pattern))
    return {path.relative_to(ROOT).as_posix(): path.read_text() for path in paths}


C_FILES = read("include/*.h", "src/**/*.[ch]", "cli/**/*.[ch]")
PYTHON_FILES = read("python/hfuse/*.py")


def includes(files):
    """Pairs of a file and one that it includes, looked up as the compiler does."""
    for name, text in files.items():
        for included in re.findall(r'^\s*#\s*include "(.*)"', text, re.M):
            tops = ("cli", "src") if name.startswith("cli/") else ("src", "cli")
            folders = (PurePosixPath(name).parent, "include", *tops)
            found = [path for folder in folders if (path := f"{folder}/{included}") in files]
            assert found, f"{name} includes {included}, which is not in include/, src/ or cli/"
            yield name, found[0]


def imports(files):
    """Pairs of a module and one that it imports, also in a function or only for its types."""
    for name, text in files.items():
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Import):
                modules = [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom):
                origin = ".".join(filter(None, ["hfuse" if node.level else "", node.module]))
                modules = [f"{origin}.{alias.name}" for alias in node.names]
            else:
                continue
            for package, *inner in (module.split(".") for module in modules):
                if package == "hfuse":
                    path = f"python/hfuse/{inner[0] if inner else '__init__'}.py"
                    yield name, path if path in files else "python/hfuse/__init__.py"


def process_folder(name):
    match = re.match(r"src/process/(\w+)/", name)
    return match and match[1]


def may_include(name, included):
    if included.startswith("include/"):
        return True
    if name.startswith("cli/"):
        return included.startswith(("cli/", "src/base/", "src/math/"))  # and no physics
    if not (name.startswith("src/") and included.startswith("src/")):
        return False
    if process_folder(included):
        return name == PROCESS_LIST or process_folder(name) == process_folder(included)
    return LAYERS.index(included.split("/")[1]) <= LAYERS.index(name.split("/")[1])


def circle(pairs):
    """Files that use each other in a circle, if any do. A .c file and its .h count as one."""
    order = graphlib.TopologicalSorter()
    for pair in pairs:
        user, used = (name.rpartition(".")[0] for name in pair)
        if user != used:
            order.add(user, used)
    try:
        order.prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return None


def process_names():
    """One without a cross section, as "running" is, has a common word: it counts only in quotes."""
    names = []
    while name := lib.hf_process_info(len(names), b"name"):
        has_cross_section = lib.hf_process_info(len(names), b"symbol")
        names.append(name.decode() if has_cross_section else f'"{name.decode()}"')
    assert "ggh" in names
    return names


def mentions(files, names):
    """The lines that have one of the names as a word, or as a part of an identifier."""
    word = re.compile(rf"(?<![a-z])({'|'.join(names)})(?![a-z])", re.I)
    for file, text in files.items():
        for number, line in enumerate(text.splitlines(), 1):
            if word.search(line) and ">>>" not in line:  # an example has to call something
                yield f"{file}:{number}: {line.strip()}"


def test_each_layer_includes_only_those_above_it():
    assert {name.split("/")[1] for name in C_FILES if name.startswith("src/")} == set(LAYERS)
    assert [pair for pair in includes(C_FILES) if not may_include(*pair)] == []


def test_no_files_include_each_other_in_a_circle():
    assert circle(includes(C_FILES)) is None


def test_no_modules_import_each_other_in_a_circle():
    assert circle(imports(PYTHON_FILES)) is None


def test_the_general_code_names_no_process():
    files = {
        name: text
        for name, text in (C_FILES | PYTHON_FILES).items()
        if name.startswith(KNOW_NO_PROCESS) and name not in GENERATED
    }
    assert all(any(name.startswith(folder) for name in files) for folder in KNOW_NO_PROCESS)
    assert list(mentions(files, process_names())) == []


@pytest.mark.parametrize(
    "name, included",
    [
        ("src/grid/a.c", "src/model/b.h"),
        ("src/run/a.c", "src/process/one/b.h"),
        ("src/process/one/a.c", "src/process/other/b.h"),
        ("src/base/a.c", "cli/b.h"),
        ("cli/a.c", "src/qcd/b.h"),
        ("include/a.h", "src/base/b.h"),
    ],
)
def test_a_wrong_include_is_found(name, included):
    assert not may_include(name, included)


def test_a_circle_and_a_name_are_found():
    c = {"src/a.c": '#include "b.h"', "src/a.h": "", "src/b.c": '#include "a.h"', "src/b.h": ""}
    assert set(circle(includes(c))) == {"src/a", "src/b"}
    python = {"python/hfuse/a.py": "from . import b", "python/hfuse/b.py": "from hfuse.a import f"}
    assert set(circle(imports(python))) == {"python/hfuse/a", "python/hfuse/b"}
    assert list(mentions({"a.c": "baggage\nPROCESS_GGA"}, ["gga"])) == ["a.c:2: PROCESS_GGA"]
