"""What `make papers` runs, where the papers' sets are missing."""

import os
import shutil
import subprocess
import sys

from support import ROOT


def test_falls_back_on_the_builtin_pdf(tmp_path):
    tool, folder = tmp_path / "repository/tools/papers", tmp_path / "made"
    shutil.copytree(ROOT / "tools/papers", tool)
    hidden = ("LHAPDF_DATA_PATH", "VIRTUAL_ENV", "CONDA_PREFIX")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    done = subprocess.run(
        [sys.executable, tool, folder, "--points", "2"],
        env=environment | {"PYTHONPATH": str(ROOT / "python")},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("falling back on the built-in PDF") == 2

    figures = {path.name for path in (ROOT / "docs/figures/papers").iterdir()}
    assert {path.name for path in folder.glob("*.png")} == figures
    pages = [path.read_text(encoding="utf-8") for path in folder.glob("*.md")]
    assert len(pages) == 4
    for page in pages:
        assert page.startswith("Computed with the built-in PDF")
        assert "nan" not in page
