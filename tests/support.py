"""Runs the command for the tests, and says where outside test data are."""

import csv
import io
import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("HFUSE_BUILD", "build")
HFUSE = BUILD / "hfuse"
MACOS = sys.platform == "darwin"
LIBRARY = BUILD / ("libhfuse.dylib" if MACOS else "libhfuse.so")

# Test data that are not part of the project: real PDF sets in pdfsets/, tables in reference/.
# A relative HFUSE_TEST_DATA starts at the project's root. Without the variable, this is None.
SHARED = (ROOT / folder).resolve() if (folder := os.environ.get("HFUSE_TEST_DATA")) else None


def command(line, *words):
    """The argument list for `hfuse LINE WORDS`: LINE is split as a shell would, WORDS are not."""
    return [str(HFUSE), *shlex.split(line), *map(str, words)]


def run(line, *words, status=0, env=None, **options):
    """Runs the command and checks its exit status, unless that is None."""
    done = subprocess.run(
        command(line, *words),
        capture_output=True,
        text=True,
        errors="replace",
        timeout=300,
        env=os.environ | {k: str(v) for k, v in (env or {}).items()},
        **options,
    )
    assert status is None or done.returncode == status, done.stderr
    return done


def refusal(line, *words, **options):
    """The message of a run that must fail in good order, not by a signal or a sanitizer."""
    done = run(line, *words, status=None, **options)
    assert 0 < done.returncode < 4 and "Sanitizer" not in done.stderr, done
    return done.stderr


def result(line, *words, **options):
    return json.loads(run(line, *words, "--format", "json", **options).stdout)


def rows(line, *words, **options):
    text = run(line, *words, "--format", "csv", **options).stdout
    return list(csv.DictReader(io.StringIO(text)))
