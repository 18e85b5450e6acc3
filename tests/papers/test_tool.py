"""What `make papers` runs."""

import importlib
import os
import re
import subprocess
import sys

import pytest

from support import ROOT

PAGES = ["papers.md", "papers-tables.md"]


def papers(folder, *options, real_sets=False):
    hidden = () if real_sets else ("LHAPDF_DATA_PATH", "VIRTUAL_ENV", "CONDA_PREFIX")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    return subprocess.run(
        [sys.executable, ROOT / "tools/papers", folder, "--docs", folder, "--points=2", *options],
        env=environment | {"PYTHONPATH": str(ROOT / "python")},
        capture_output=True,
        text=True,
        timeout=300,
    )


def committed(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def write_pages_without_tables(folder):
    for page in PAGES:
        text = re.sub(r"(?s)(<!-- table: .*? -->\n).*?(<!-- end)", r"\1\2", committed(page))
        assert "| hfuse |" not in text and "| printed |" not in text
        (folder / page).write_text(text, encoding="utf-8")


def test_it_gives_the_committed_pages_with_no_set_installed(tmp_path):
    write_pages_without_tables(tmp_path)
    done = papers(tmp_path)
    assert done.returncode == 0, done.stderr
    for page in PAGES:
        assert (tmp_path / page).read_text(encoding="utf-8") == committed(page)
    assert done.stdout.split("\n\n")[0] in committed("papers.md")
    figures = {path.name for path in (ROOT / "docs/figures/papers").iterdir()}
    assert {path.name for path in tmp_path.glob("*.png")} == figures


def test_a_table_without_a_place_is_named_and_no_page_is_changed(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/papers")
    pages = importlib.import_module("pages")
    text = "<!-- table: summary -->\nold\n<!-- end of table -->\n"
    for page in PAGES:
        (tmp_path / page).write_text(text)
    with pytest.raises(pages.PageError, match="do not pair up: mass band$"):
        pages.rewrite(tmp_path, {"summary": "new", "mass band": "new"})
    assert (tmp_path / "papers.md").read_text() == text


def test_the_built_in_fits_meet_the_real_sets_on_all_tables_and_figures(shared, tmp_path):
    done = papers(tmp_path, "--compare", real_sets=True)
    assert done.returncode == 0, done.stdout + done.stderr
    gaps = [float(gap) for gap in re.findall(r"([\d.]+)% \| [\d.]+% \|", done.stdout)]
    assert len(gaps) == 7 and max(gaps) > 0
