"""What a worker of a cluster does with a chunk of points."""

import functools
import hashlib
import os
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hfuse._array_report import array_report
from hfuse._arrays import Scan
from hfuse._library import FILES, PHYSICS_VERSION, SCALES, SETS
from hfuse._messages import Remark
from hfuse._points import Points
from hfuse._recent import Workspace
from hfuse._types import Report
from hfuse._values import Arrays, Options, is_real, plain
from hfuse.result import Result

SCANS_KEPT = 4
FILE_MARK = "file:"  # before the path of a spectrum file, among the names of the sets


@dataclass
class Chunk:
    results: Arrays  # by their dotted keys
    scales: Arrays  # in GeV, for the options that had words such as "M/2"
    codes: list[str]  # of each point's warnings
    reasons: list[str]  # for each point's failure
    warnings: list[Remark]
    physics: str
    sets: dict[str, str]  # the fingerprint of each set and file that was used, by its name


@functools.lru_cache(maxsize=SCANS_KEPT)
def _workspace(run: str) -> Workspace:
    """Each run loads its sets afresh: a worker may outlive a change of them."""
    return Workspace()


def _fingerprint_of_file(path: str) -> str:
    if not os.path.isfile(path):
        return "missing"
    with open(path, "rb") as file:
        return hashlib.blake2b(file.read(), digest_size=8).hexdigest()


@functools.lru_cache(maxsize=256)
def _fingerprint(run: str, name: str, of_all_members: bool) -> str:
    if name.startswith(FILE_MARK):
        return _fingerprint_of_file(name.removeprefix(FILE_MARK))
    calc = _workspace(run).spare()
    calc.configure({"pdf": name})
    return str(calc.pdf_info("set_fingerprint" if of_all_members else "fingerprint"))


def _may_use_other_members(fixed: Options, varied: Arrays) -> bool:
    """If not, a set need not be read whole, and the rest of it may be installed later."""
    if "member" in fixed or not varied.keys().isdisjoint({"member", "errors"}):
        return True
    return fixed.get("errors", "none") not in ("none", "scale")


def _sets_used(report: Report) -> set[str]:
    """By the points that were computed."""
    inputs, computed = report["inputs"], report["error"] == ""
    return {
        (FILE_MARK if option in FILES else "") + str(plain(option, name))
        for option in (SETS | FILES) & inputs.keys()
        for name in set(np.broadcast_to(inputs[option], computed.shape)[computed])
        if name is not None
    }


def compute_chunk(run: str, fixed: Options, varied: Arrays, sets: Iterable[str] = ()) -> Chunk:
    """`run` tells one call of `scan` from another. `sets` are fingerprinted even if not used."""
    calc = _workspace(run).spare()
    calc.configure(fixed)  # a shared number that is out of range stops the scan
    report, warnings = array_report(Scan(calc, Points(fixed, varied), threads=1, keep_going=True))
    inputs, size = report["inputs"], len(report["error"])
    of_all_members = _may_use_other_members(fixed, varied)
    names = sorted(_sets_used(report).union(sets))
    scales = {
        name: inputs[name] if is_real(inputs[name]) else np.full(size, np.nan)
        for name, cells in varied.items()
        if name in SCALES and not is_real(cells)
    }
    return Chunk(
        results=Result(report).numbers(),
        scales=scales,
        codes=report["warning_codes"].tolist(),
        reasons=report["error"].tolist(),
        warnings=warnings.distinct(),
        physics=PHYSICS_VERSION,
        sets={name: _fingerprint(run, name, of_all_members) for name in names},
    )
