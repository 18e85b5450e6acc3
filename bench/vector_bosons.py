"""The Z, the W and Higgs-strahlung beside n3loxs, at N3LO and 13.6 TeV with mu = Q."""

from collections.abc import Iterator

from measure import Bench
from report import Row

NEUTRAL = "CT18NNLO 0 80.379 91.1876 2.4952 172.5 137.035999084"
PEAK = f"run_dy_nc {{}} 1 {{}} 0 1 13.6 91.1876 1 -1 1 -1 {NEUTRAL}"
WINDOW = f"run_dy_nc_bins {{}} 1 {{}} 0 1 13.6 66 116 1 -1 1 -1 {NEUTRAL}"
W = "run_dy_w {} 1 {} 0 13.6 80.379 1 1 -1 1 -1 CT18NNLO 0 80.379 2.085 91.1876 246.21965"
ZH = "run_zh_dyn {} 1 {} 0 13.6 1 1 CT18NNLO 0 80.379 91.1876 125.09 172.5 246.21965"


def vector_bosons(b: Bench) -> Iterator[Row]:
    """Each point has a new mass, near that of the peer's run."""
    both = "process dy exchange both order n3lo"
    for work, options, count, masses, peer, target in [
        ("γ + Z N3LO point", both, 1000, "66 116", PEAK, 3e5),
        ("W⁺ N3LO point", "process wplus", 1000, "60 100", W, 3e5),
        ("γ + Z N3LO window", f"{both} mass-max 116", 30, "63 69", WINDOW, 3e4),
        ("ZH N3LO point", "process zh", 30, "120 130", ZH, 3e4),
    ]:
        ours = b.points(options, count, f"mass {masses}")
        yield Row(work, ours, "n3loxs", b.n3loxs(peer, 3), target)
