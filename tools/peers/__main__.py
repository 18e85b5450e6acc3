"""Remake the figures of tests/reference/figures with another program.

usage: python tools/peers n3loxs|n3loxs_vector|sushi|ihixs|diagrams PROGRAM WORK

PROGRAM is the peer, built against LHAPDF; for n3loxs it is the folder of run_ggh, and for
diagrams the command hfuse. The built-in sets are exported to the folder WORK, where the runs are
kept too. Use a new WORK whenever a built-in set or a peer has changed.
"""

import argparse
import os
import subprocess
from pathlib import Path

import diagrams
import ihixs
import n3loxs
import n3loxs_vector
import sushi
from figures import Peer, write_figures

PEERS = {
    "n3loxs": n3loxs.cases,
    "n3loxs_vector": n3loxs_vector.cases,
    "sushi": sushi.cases,
    "ihixs": ihixs.cases,
    "diagrams": diagrams.cases,
}
SETS = {"builtin"} | {point.pdf for point in n3loxs.POINTS}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=PEERS)
    parser.add_argument("program", type=Path)
    parser.add_argument("work", type=Path)
    options = parser.parse_args()
    hfuse = Path(os.environ.get("HFUSE_BUILD", "build")) / "hfuse"
    for name in SETS:
        if not (options.work / name).exists():
            subprocess.run([hfuse, "pdf", "export", name, "--dest", options.work], check=True)
    peer = Peer(options.program.resolve(), options.work.resolve())
    write_figures(options.peer, PEERS[options.peer](peer))


if __name__ == "__main__":
    main()
