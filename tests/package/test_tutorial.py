"""The tutorial prints what its page shows, and its notebook is in step with it."""

import os
import re
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from support import BUILD, ROOT

sys.path.append(str(ROOT / "tools"))

import tutorial

PAGE = tutorial.PAGE.read_text()
JOBS = tutorial.sections(PAGE)[1:]

NUMBER = re.compile(r"([-+]?\d+\.\d+(?:e[-+]\d+)?)")
ERROR_ESTIMATE = re.compile(r"numerical error of \S+")  # follows any tuning of the grid
REAL_SET = re.compile(r"--pdf CT")
STALE = "`make tutorial` rewrites it"


def agree(shown, printed):
    """Results are good to 1e-5, and rounding may tip their last digit.

    A number with a sign is an error, and so a difference of two rates of up to 50 pb.
    """
    last_digit = 10.0 ** Decimal(shown).as_tuple().exponent
    allowed = 2e-5 * (50 if shown[0] in "+-" else float(shown))
    return abs(float(shown) - float(printed)) <= allowed + 1.001 * last_digit


def with_shown_digits(shown, printed):
    """The printed text, with the page's numbers where the two agree."""
    numbers = iter(NUMBER.findall(shown))

    def as_shown(match):
        number = next(numbers, match[0])
        return number if agree(number, match[0]) else match[0]

    return NUMBER.sub(as_shown, printed)


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.split()[1].rstrip("."))
def test_job(job, tmp_path, monkeypatch, request):
    if REAL_SET.search(job):
        request.getfixturevalue("shared")
    monkeypatch.setenv("PATH", str(BUILD), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    assert "```text\n" in job
    printed = tutorial.run_section(job, tmp_path)
    shown, printed = (ERROR_ESTIMATE.sub("", text) for text in (job, printed))
    assert with_shown_digits(shown, printed) == shown, STALE
    for figure in tutorial.FIGURE.findall(job):
        assert (tmp_path / Path(figure).name).read_bytes().startswith(b"\x89PNG")
        assert (tutorial.PAGE.parent / figure).stat().st_size < 60_000


@pytest.mark.parametrize(
    ("printed", "is_same"),
    [
        ("LO 51.53771 +0.2871", True),
        ("LO 51.54758 +0.2869", False),
        ("LO 51.53758 +0.2969", False),
        ("NLO 51.53758 +0.2869", False),
        ("LO 51.53758", False),
    ],
)
def test_a_changed_output_is_found(printed, is_same):
    shown = "LO 51.53758 +0.2869"
    assert (with_shown_digits(shown, printed) == shown) == is_same


def test_the_notebook_has_the_pages_python():
    notebook = tutorial.NOTEBOOK.read_text()
    assert notebook == tutorial.notebook(PAGE), STALE
    assert notebook.count('"cell_type": "code"') == PAGE.count("```python") > 0
