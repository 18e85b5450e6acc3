"""The shape of the package: what its hand-written files know, and what a type checker sees."""

import ast
import graphlib
import re
import subprocess
import sys

import hfuse
from support import ROOT

PACKAGE = ROOT / "python/hfuse"
MODULES = {path.stem: ast.parse(path.read_text()) for path in PACKAGE.glob("*.py")}


def test_hand_written_code_names_no_process():
    name = re.compile(rf"\b({'|'.join(hfuse.processes.__all__)})\b")
    for module in MODULES.keys() - {"processes"}:
        nodes = list(ast.walk(MODULES[module]))
        docstrings = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            if isinstance(node, ast.Constant) and id(node) not in docstrings:
                assert not name.search(str(node.value)), f"{module}.py:{node.lineno}"


def test_no_modules_import_each_other_in_a_circle():
    imports = {
        module: {
            node.module.removeprefix("hfuse.")
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and node.module.startswith("hfuse.")
        }
        for module, tree in MODULES.items()
    }
    assert set(graphlib.TopologicalSorter(imports).static_order()) == MODULES.keys()


TYPED = """
from typing import assert_type
import numpy as np
from numpy.typing import NDArray
import hfuse

one = hfuse.ggh(125, order="nlo", pdf=hfuse.PDF(), errors=["scale"])
assert_type(one.sigma_pb, float)
assert_type(one.errors.scale.up, float)
assert_type(one.notes, list[str])
assert_type(hfuse.ggh(mass=[100, 200]).orders.nlo, NDArray[np.float64])
assert_type(hfuse.gga(np.ones(3), thdm=2).sigma_pb, NDArray[np.float64])
assert_type(hfuse.PDF().alphas(100), float)
hfuse.ggh(mas=125)  # type: ignore[call-overload]
hfuse.ggh(order=3.5)  # type: ignore[call-overload]
"""


def test_a_type_checker_knows_arguments_and_results(tmp_path):
    """--strict also fails on an `ignore` that is not needed."""
    (tmp_path / "typed.py").write_text(TYPED)
    mypy = [sys.executable, "-m", "mypy", "--python-version=3.11", PACKAGE, tmp_path / "typed.py"]
    done = subprocess.run(mypy, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
