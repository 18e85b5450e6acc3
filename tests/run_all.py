"""Runs the C tests and pytest, and ends with one count of both.

usage: run_all.py BUILD JOBS [ARGUMENT OF PYTEST]...
"""

import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

CMOCKA_OUTCOMES = {"OK": "passed", "FAILED": "failed", "SKIPPED": "skipped"}
# ctest's own "100% tests passed" takes no account of what was skipped.
CTEST_CHATTER = re.compile(r" +Start +\d+:|\d+% tests passed")


def count_cmocka(log):
    """The cases of one program. One that began and never ended has failed."""
    counts = Counter()
    for case in log.split("[ RUN      ]")[1:]:
        ending = re.search(r"\[ +(OK|FAILED|SKIPPED) +\]", case)
        counts[CMOCKA_OUTCOMES[ending[1]] if ending else "failed"] += 1
    if not log.endswith(("exit status 0\n", "exit status 77\n")) and not counts["failed"]:
        counts["failed"] = 1
    return counts


def count_pytest(report):
    counts = Counter()
    for case in ElementTree.parse(report).iter("testcase"):
        tags = {child.tag for child in case}
        if tags & {"failure", "error"}:
            counts["failed"] += 1
        else:
            counts["skipped" if "skipped" in tags else "passed"] += 1
    return counts


def with_status(counts, status):
    """A suite that ends badly counts as a failure even if it names no test."""
    if status != 0 and not counts["failed"]:
        counts["failed"] = 1
    return counts


def run_c_tests(build, jobs):
    for log in build.glob("tests/*.log"):
        log.unlink()
    words = ["ctest", "-j", jobs, "--output-on-failure", "--no-tests=error"]
    options = {"stdout": subprocess.PIPE, "text": True, "errors": "replace"}
    with subprocess.Popen(words, cwd=build, **options) as ctest:
        for line in ctest.stdout:
            if not CTEST_CHATTER.match(line):
                print(line, end="", flush=True)
    logs = (log.read_text(errors="replace") for log in build.glob("tests/*.log"))
    return with_status(sum(map(count_cmocka, logs), Counter()), ctest.returncode)


def run_pytest(build, jobs, arguments):
    report = build / "pytest.xml"
    report.unlink(missing_ok=True)
    words = [sys.executable, "-m", "pytest", "-n", jobs, "--dist=worksteal", f"--junitxml={report}"]
    status = subprocess.run([*words, *arguments]).returncode
    return with_status(count_pytest(report) if report.exists() else Counter(), status)


def main(build, jobs, *pytest_arguments):
    build = Path(build).absolute()
    os.environ["HFUSE_BUILD"] = str(build)
    counts = run_c_tests(build, jobs) + run_pytest(build, jobs, pytest_arguments)
    line = ", ".join(f"{counts[outcome]} {outcome}" for outcome in ("passed", "failed", "skipped"))
    if counts["skipped"] and not os.environ.get("HFUSE_TEST_DATA"):
        line += " (HFUSE_TEST_DATA is not set: see docs/install.md)"
    print(f"\nC and Python tests: {line}")
    return counts["failed"] > 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
