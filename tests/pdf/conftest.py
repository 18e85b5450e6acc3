"""Writes toy sets for the tests of the reader."""

import pytest

from pdf.toy_set import write_set


@pytest.fixture
def write(tmp_path):
    """write(info, *members) makes a set named toy, each time in a new folder."""
    return lambda *files: write_set(tmp_path / str(len(list(tmp_path.iterdir()))) / "toy", *files)
