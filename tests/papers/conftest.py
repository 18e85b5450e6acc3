"""Runs a test of the papers with the built-in fits, and again with the real sets."""

from dataclasses import dataclass

import pytest


@dataclass(frozen=True)
class Sets:
    prefix: str
    slack: float  # in percentage points: what these sets may add to the rounding of a figure

    @property
    def dicus(self):
        return f"--preset dssw1998 --pdf {self.prefix}cteq4m"

    @property
    def harlander_kilgore(self):
        mrst = f"{self.prefix}MRST2001"
        return f"--preset hk2002 --pdf {mrst}nnlo --pdf-nlo {mrst}nlo --pdf-lo {mrst}lo"

    def near(self, percentages, digits=1):
        return pytest.approx(percentages, abs=0.5 / 10**digits + self.slack)


@pytest.fixture(params=["builtin", "real"])
def sets(request):
    if request.param == "builtin":
        return Sets("builtin-", slack=0.1)
    request.getfixturevalue("shared")
    return Sets("", slack=0)
