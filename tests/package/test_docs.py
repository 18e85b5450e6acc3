"""Runs the sh, python and c blocks of the README and the docs.

The blocks of a page run in order in one folder, which has `build` and `examples` as the checkout
does. Its python blocks share their variables. A c block is a whole program.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import BUILD, ROOT

BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.M | re.S)
NOT_RUN = re.compile(
    r"^(make|pip|git|cmake|sbatch|condor_submit|hfuse pdf install)(?!\S)(.*\\\n)*.*\n", re.M
)
REAL_SET = re.compile(r"CT\d\d|cteq\d|MSTW|MRST|MSHT|NNPDF|PDF4LHC")
# This head reads all of its input, so that a pipe into it fails only if the writer does.
PRELUDE = 'set -euo pipefail; head() { command head "$@"; cat >/dev/null; }\n'
COMPILE = "cc -Wall -Wextra -Werror -o block block.c $(pkg-config --cflags --libs hfuse) -lm"


def blocks(text):
    for match in BLOCK.finditer(text):
        indent, language, code = match.groups()
        code = re.sub(f"(?m)^{indent}", "", code)
        if language == "sh":
            code = NOT_RUN.sub("", code)
        if language in ("sh", "python", "c") and code.strip():
            yield text.count("\n", 0, match.end(2)) + 1, language, code


def run_page(page, request):
    variables = {"__name__": "docs"}
    for line, language, code in blocks(page.read_text()):
        if REAL_SET.search(code):
            request.getfixturevalue("shared")
        if language == "python":
            exec(compile("\n" * line + code, page, "exec"), variables)
            continue
        if language == "c":
            Path("block.c").write_text(code)
            code = f"{COMPILE}\n./block"
        done = subprocess.run(
            ["bash", "-c", PRELUDE + code],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert done.returncode == 0, f"{page.name}:{line}\n{code}\n{done.stderr}"


@pytest.fixture
def folder(installed, tmp_path, monkeypatch):
    (tmp_path / "build").symlink_to(BUILD)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    monkeypatch.setenv("MPLBACKEND", "Agg")
    return tmp_path


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.filterwarnings("ignore::hfuse.HfuseWarning")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(blocks(page.read_text()))], ids=lambda page: page.name
)
def test_page(page, folder, request):
    run_page(page, request)


@pytest.mark.parametrize(
    "language, code",
    [
        ("sh", "make all \\\n  install\nhfuse ggh --mass heavy | head -1\ntrue"),
        ("python", "assert False"),
        ("c", "int main(void) { return 1; }"),
    ],
)
def test_a_wrong_block_fails(folder, request, language, code):
    page = folder / "page.md"
    page.write_text(f"```text\nfalse\n```\n\n```sh\ntouch ran\n```\n\n```{language}\n{code}\n```\n")
    with pytest.raises(AssertionError):
        run_page(page, request)
    assert (folder / "ran").exists()
