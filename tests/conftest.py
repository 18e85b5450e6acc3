"""Points the tests at the build, and makes a skip a failure under CI=true."""

import os

import pytest

from support import BUILD, LIBRARY, SHARED

os.environ.setdefault("HFUSE_LIBRARY", str(LIBRARY))
for name in ("HFUSE_KERNEL", "HFUSE_PDF_SOURCE", "LHAPATH", "LHAPDF_DATA_PATH"):
    os.environ.pop(name, None)
os.environ["HFUSE_DATA"] = str(BUILD / "no-installed-sets")
if SHARED:
    if not (SHARED / "pdfsets").is_dir():
        raise pytest.UsageError(f"HFUSE_TEST_DATA: there is no folder {SHARED / 'pdfsets'}")
    os.environ["HFUSE_TEST_DATA"] = str(SHARED)
    os.environ["LHAPDF_DATA_PATH"] = str(SHARED / "pdfsets")


@pytest.fixture
def shared():
    """The folder of reference values and PDF sets, which are then on the search path."""
    if not SHARED:
        pytest.skip("needs the outside data that HFUSE_TEST_DATA names")
    return SHARED


def without_skip_in_ci(report):
    if report.skipped and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"a skip is a failure under CI=true: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return without_skip_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return without_skip_in_ci((yield))
