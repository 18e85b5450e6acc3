"""Checks that each fitting tool still gives what is committed. It writes nothing."""

import os
import sys
from pathlib import Path

import fit_builtin_pdf
import fit_electroweak
import fit_paper_pdfs
import fit_partonic
import fit_top_mass
import fit_two_loop
from fitting import NO_DATA, ROOT, FitError, Generator, parse_folder

TOOLS = [fit_partonic, fit_two_loop, fit_electroweak, fit_top_mass, fit_builtin_pdf, fit_paper_pdfs]


def faults_of(generator: Generator, data: Path) -> list[str]:
    try:
        return [
            f"{path}: {difference}"
            for path, made in generator.sources(data).items()
            for difference in generator.differences(data, made, (ROOT / path).read_text())
        ]
    except (FitError, OSError) as error:
        return [str(error)]


def main() -> int:
    data = parse_folder(__doc__)
    if data is None:
        print(f"SKIPPED: {NO_DATA}")
        return 1 if os.environ.get("CI") == "true" else 0
    status = 0
    for tool in TOOLS:
        faults = faults_of(tool.GENERATOR, data)
        print(f"tools/{tool.__name__}.py: {'FAILED' if faults else 'gives what is committed'}")
        for fault in faults:
            print(f"  {fault}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
