"""Runs docs/tutorial.md, and rewrites its outputs, its figures, its notebook and README's figure.

`make tutorial` starts it. It needs the sets CT18NNLO and CT18NLO, and `hfuse` on the PATH.

Each section of the page runs in an empty folder that has `examples`, and each block is a program of
its own. A text block holds what the block before it prints: first stderr, then stdout.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/tutorial.md"
NOTEBOOK = ROOT / "examples/tutorial.ipynb"

CODE_AND_OUTPUT = re.compile(
    r"^```(?P<language>sh|python)\n(?P<code>.*?)^```\n(\n```text\n(?P<output>.*?)^```\n)?",
    re.M | re.S,
)
FIGURE = re.compile(r"^!\[.*\]\((figures/.*)\)\n", re.M)
INSTALLS = re.compile(r"^(pip|hfuse pdf) install .*\n", re.M)
# This head reads all of its input, so that a pipe into it fails only if the writer does.
PRELUDE = 'set -euo pipefail; head() { command head "$@"; cat >/dev/null; }\n'
FIGURE_COLOURS = 256

NOTEBOOK_OPENING = """# hfuse from Python

The Python jobs of the [tutorial](../docs/tutorial.md). They need
`pip install '.[plot]' iminuit scipy` in a checkout."""


def sections(page):
    return re.split(r"(?m)^(?=## )", page)


def run_block(language, code, folder):
    """What the block prints. It may warn only if it has the comment "# warns"."""
    words = [sys.executable, "-c", code]
    if language == "sh":
        words = ["bash", "-c", PRELUDE + INSTALLS.sub("", code)]
    environment = os.environ | {"MPLBACKEND": "Agg", "PYTHONUTF8": "1"}
    done = subprocess.run(
        words, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=600
    )
    warned = "warning" in done.stderr.lower()
    if done.returncode != 0 or warned != ("# warns" in code):
        raise RuntimeError(f"this block failed, or did not warn as it says:\n{code}\n{done.stderr}")
    return done.stderr + done.stdout


def run_section(section, folder):
    """The section with its present outputs. Its figures are then in the folder."""
    (folder / "examples").symlink_to(ROOT / "examples")

    def with_output(block):
        output = run_block(block["language"], block["code"], folder)
        if block["output"] is None:
            return block[0]
        return section[block.start() : block.start("output")] + output + "```\n"

    return CODE_AND_OUTPUT.sub(with_output, section)


def notebook(page):
    """The sections that have Python, without their outputs and figures."""
    cells = [("markdown", NOTEBOOK_OPENING)]
    for section in sections(page):
        if "```python" not in section:
            continue
        prose = re.sub(r"\]\((?=[\w-]+\.md)", "](../docs/", FIGURE.sub("", section))
        start = 0
        for block in CODE_AND_OUTPUT.finditer(prose):
            cells += [("markdown", prose[start : block.start()]), ("code", block["code"])]
            start = block.end()
        cells.append(("markdown", prose[start:]))
    content = {
        "cells": [
            {"cell_type": kind, "metadata": {}, "source": source.strip().splitlines(keepends=True)}
            | ({"execution_count": None, "outputs": []} if kind == "code" else {})
            for kind, source in cells
        ],
        "metadata": {
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}
        },
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    return json.dumps(content, indent=1, ensure_ascii=False, sort_keys=True) + "\n"


def keep_figure(source, target):
    """With a palette, which makes the file less than half as large."""
    target.parent.mkdir(exist_ok=True)
    picture = Image.open(source).convert("RGB")
    picture.quantize(FIGURE_COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=1).save(
        target, optimize=True
    )


def remake_readme_figure(folder):
    line = re.search(r"(?m)^hfuse .*--plot (\S+).*", (ROOT / "README.md").read_text())
    run_block("sh", line[0], folder)
    keep_figure(folder / line[1], ROOT / "docs/figures/mass_scan.png")


def main():
    page = ""
    for section in sections(PAGE.read_text()):
        with tempfile.TemporaryDirectory() as folder:
            page += run_section(section, Path(folder))
            for figure in FIGURE.findall(section):
                keep_figure(Path(folder, Path(figure).name), PAGE.parent / figure)
    PAGE.write_text(page)
    NOTEBOOK.write_text(notebook(page))
    with tempfile.TemporaryDirectory() as folder:
        remake_readme_figure(Path(folder))


if __name__ == "__main__":
    try:
        main()
    except RuntimeError as error:
        sys.exit(str(error))
