"""The benchmark's rows as lines of Markdown, and their places in the docs."""

import platform
import re
from dataclasses import dataclass
from pathlib import Path

from measure import Job

COMPARISON_HEAD = "| work | options | hfuse | against | its time | ratio |"
GROWTH_HEAD = "| work | options | time | memory |"


def shown(job: Job | None) -> str:
    if job is None:
        return "not run"
    timing = job.timing()
    units = [(1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns"), (1e-12, "ps")]
    size, unit = next((u for u in units if timing.seconds >= u[0]), units[-1])
    error = "" if timing.error is None else f" (±{timing.error:.0e})"
    once = ", one run" if len(job.samples) == 1 else ""
    return f"{figure(timing.seconds / size)} {unit}{error}{once}"


def figure(number: float) -> str:
    """Three digits, without an exponent."""
    rounded = float(f"{number:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:g}"


@dataclass
class Row:
    work: str
    ours: Job
    against: str = ""  # none in a row of the table of growth
    theirs: Job | None = None
    target: float = 0  # of the ratio

    def head(self) -> str:
        return COMPARISON_HEAD if self.against else GROWTH_HEAD

    def ratio(self) -> float | None:
        return self.theirs.timing().seconds / self.ours.timing().seconds if self.theirs else None

    def line(self) -> str:
        cells = [self.work, self.ours.options and f"`{self.ours.options}`", shown(self.ours)]
        if self.against:
            ratio = self.ratio()
            cells += [self.against, shown(self.theirs), figure(ratio) if ratio else ""]
        else:
            megabytes = self.ours.timing().megabytes
            cells.append(f"{megabytes:.1f} MB" if megabytes else "")
        return f"| {' | '.join(cells)} |"

    def verdict(self) -> str:
        ratio = self.ratio()
        missed = " missed" if ratio and ratio < self.target else ""
        return f" {figure(self.target)}{missed} |" if self.against else ""


def print_tables(rows: list[Row]) -> None:
    for head, last in (COMPARISON_HEAD, " target |"), (GROWTH_HEAD, ""):
        lines = [row.line() + row.verdict() for row in rows if row.head() == head]
        if lines:
            rule = "|---" * (head + last).count(" |") + "|"
            print("", head + last, rule, *lines, sep="\n")


def processor() -> str:
    info = Path("/proc/cpuinfo")
    found = info.exists() and re.search(r"model name\s*: (.*)", info.read_text())
    return found[1] if found else platform.machine()


def rewrite(page: Path, rows: list[Row], *, adds_rows: bool) -> None:
    """Replaces each row of the page's tables that has the same work. A row whose peer was not run
    changes nothing."""
    lines = page.read_text().splitlines()
    for row in rows:
        if row.head() not in lines or (row.against and not row.theirs):
            continue
        place = lines.index(row.head())
        while place < len(lines) and lines[place].startswith("|"):
            if lines[place].startswith(f"| {row.work} |"):
                lines[place] = row.line()
                break
            place += 1
        else:
            if adds_rows:
                lines.insert(place, row.line())
    machine = f"Processor: {processor()}."
    page.write_text(re.sub(r"(?m)^Processor: .*", machine, "\n".join(lines)) + "\n")
