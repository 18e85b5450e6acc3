"""The papers' colliders and PDF sets."""

from dataclasses import dataclass, replace
from typing import Any

import hfuse


@dataclass(frozen=True)
class Machine:
    name: str
    sqrts: float
    collider: str


RUN_I = Machine("Tevatron, 1.8 TeV", 1800, "ppbar")
TEVATRON = Machine("Tevatron, 2 TeV", 2000, "ppbar")
LHC = Machine("LHC, 14 TeV", 14000, "pp")

SET_OPTIONS = ("pdf", "pdf_lo", "pdf_nlo")


@dataclass(frozen=True)
class Paper:
    """A preset, with either its real PDF sets or the built-in fits to them."""

    preset: str
    sets: dict[str, str]  # the real ones, by the option that names each
    other_sets: tuple[str, ...] = ()  # those that only some figures use
    builtin: bool = False

    def real_names(self) -> list[str]:
        return [*self.sets.values(), *self.other_sets]

    def set_name(self, real_name: str) -> str:
        return f"builtin-{real_name}" if self.builtin else real_name

    def credit(self) -> str:
        return ("built-in fits to " if self.builtin else "") + ", ".join(self.real_names())

    def compute(self, process: str, machine: Machine | None, **options: Any) -> hfuse.Result[Any]:
        """`options` name a set by its real name."""
        options = self.sets | options
        options |= {name: self.set_name(options[name]) for name in SET_OPTIONS if name in options}
        if machine:
            options |= {"sqrts": machine.sqrts, "collider": machine.collider}
        return hfuse.compute(process, preset=self.preset, threads=1, **options)


DICUS = Paper("dssw1998", {"pdf": "cteq4m"}, other_sets=("cteq4l",))
HARLANDER_KILGORE = Paper(
    "hk2002", {"pdf_lo": "MRST2001lo", "pdf_nlo": "MRST2001nlo", "pdf": "MRST2001nnlo"}
)


def with_sets_at_hand(paper: Paper) -> Paper:
    """The real sets if all of them are on the search path, and else the built-in fits."""
    try:
        for name in paper.real_names():
            hfuse.PDF(name)
    except hfuse.PDFError:
        return replace(paper, builtin=True)
    return paper
