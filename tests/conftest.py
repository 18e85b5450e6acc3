"""Points the tests at the build, and makes a skip a failure under CI=true."""

import os

import pytest

from support import BUILD, SHARED

os.environ.setdefault("HFUSE_LIBRARY", str(BUILD / "libhfuse.so"))
for name in ("HFUSE_KERNEL", "HFUSE_PDF_SOURCE", "LHAPATH", "LHAPDF_DATA_PATH"):
    os.environ.pop(name, None)
os.environ["HFUSE_DATA"] = str(BUILD / "no-installed-sets")
if SHARED.is_dir():
    os.environ["LHAPDF_DATA_PATH"] = str(SHARED / "pdfsets")


@pytest.fixture
def shared():
    """The folder of reference values and PDF sets, which are then on the search path."""
    if not SHARED.is_dir():
        cause = f"no outside test data in {SHARED}; HFUSE_TEST_DATA names their folder"
        if os.environ.get("CI") == "true":
            pytest.fail(f"{cause}, and a skip is a failure under CI=true")
        pytest.skip(f"SKIPPED: {cause}")
    return SHARED
