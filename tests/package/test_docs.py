"""Runs the sh, python and c blocks of the README and the docs.

The blocks of a page run in order in one folder, which has `build` and `examples` as the checkout
does. Its python blocks share their variables. A c block is a whole program. No block may give a
warning, unless it has the comment "# warns".
"""

import os
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

import hfuse
from support import BUILD, ROOT

BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.M | re.S)
NOT_RUN = re.compile(
    r"^(make|pip|git|cmake|sbatch|condor_submit|hfuse pdf install)(?!\S)(.*\\\n)*.*\n", re.M
)
REAL_SET = re.compile(r"CT\d\d|cteq\d|MSTW|MRST|MSHT|NNPDF|PDF4LHC")
WARNS = "# warns"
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
            with warnings.catch_warnings():
                warnings.simplefilter("ignore" if WARNS in code else "error", hfuse.HfuseWarning)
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
        warned = "warning" in done.stderr
        assert warned == (WARNS in code), f"{page.name}:{line}\n{code}\n{done.stderr}"


@pytest.fixture
def folder(installed, tmp_path, monkeypatch):
    (tmp_path / "build").symlink_to(BUILD)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    monkeypatch.setenv("MPLBACKEND", "Agg")
    return tmp_path


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PAGES.remove(ROOT / "docs/tutorial.md")  # test_tutorial.py runs it, and compares its output


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(blocks(page.read_text()))], ids=lambda page: page.name
)
def test_page(page, folder, request):
    run_page(page, request)


@pytest.mark.parametrize(
    "language, code",
    [
        ("sh", "make all \\\n  install\nhfuse ggh --mass heavy | head -1\ntrue"),
        ("sh", "hfuse ggh --mur 2"),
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


def test_every_code_of_a_warning_or_note_is_in_the_manual():
    declared = re.compile(r'(?:WARNING\(|NOTE\(|"warning", |"note", )\s*"([a-z0-9_]+)"')
    sources = [*ROOT.glob("src/**/*.c"), *ROOT.glob("cli/**/*.c")]
    codes = {code for path in sources for code in declared.findall(path.read_text())}
    manual = (ROOT / "docs/warnings.md").read_text() + (ROOT / "docs/usage.md").read_text()
    assert len(codes) > 40
    assert not [code for code in sorted(codes) if f"`{code}`" not in manual]
