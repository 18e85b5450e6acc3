"""Parton distributions."""

import os
from typing import overload

from numpy.typing import ArrayLike

from hfuse._calc import Calc
from hfuse._library import lib
from hfuse._recent import workspace
from hfuse._types import FloatArray
from hfuse._values import Options, at_each, plain
from hfuse.errors import InputError


class PDF:
    """A member of an LHAPDF6 set, by its name, id or folder, with the values that LHAPDF gives.

    It can be given for `pdf` and the other options that name a set.
    """

    def __init__(self, name: str | int | os.PathLike[str] = "builtin", member: int = 0) -> None:
        self.name, self.member = str(plain("pdf", name)), member
        member_in_use = int(str(self.info("member")))
        self.name, self.member = self._lasting_name(), member_in_use

    def _lasting_name(self) -> str:
        """One that says nothing of the member, and is this set even after a change of folder."""
        name, folder = self.name, self.info("folder")
        head, _, tail = name.rpartition("/")
        if tail.isdigit() and not os.path.isdir(name):
            name = head or str(self.info("name"))
        return folder if os.path.realpath(name) == folder else name

    def _calc(self) -> Calc:
        options: Options = {"pdf": self.name}
        if self.member != 0:
            options["member"] = plain("member", self.member)
        calc = workspace().spare()
        calc.configure(options)
        return calc

    @overload
    def xf(self, parton: int, x: float, q: float) -> float: ...
    @overload
    def xf(self, parton: ArrayLike, x: ArrayLike, q: ArrayLike) -> FloatArray: ...
    def xf(self, parton: ArrayLike, x: ArrayLike, q: ArrayLike) -> float | FloatArray:
        """x f(x, Q) for a PDG code, of which 21 is the gluon. The arguments broadcast."""
        calc = self._calc()

        def at(code: float, x: float, q: float) -> float:
            if not (abs(code) < 2**31 and code == int(code)):
                raise InputError(f"parton: {code:g} is not a PDG code")
            return calc.number(lib.hf_pdf_xf, int(code), x, q)

        return at_each(at, parton=parton, x=x, q=q)

    @overload
    def alphas(self, q: float) -> float: ...
    @overload
    def alphas(self, q: ArrayLike) -> FloatArray: ...
    def alphas(self, q: ArrayLike) -> float | FloatArray:
        """The set's own alpha_s(Q)."""
        calc = self._calc()
        return at_each(lambda q: calc.number(lib.hf_pdf_alphas, q), q=q)

    def info(self, key: str) -> str | None:
        """A key of the set's metadata, or `members_present`, `x_min`, `q_max` and the like."""
        return self._calc().pdf_info(key)

    def __repr__(self) -> str:
        return f"hfuse.PDF({self.name!r}, member={self.member})"
