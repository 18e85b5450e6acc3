"""Parton distributions."""

import os
from ctypes import c_char_p
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hfuse._calc import Calc, context, plain, reals
from hfuse._library import decode, lib


class PDF:
    """A member of an LHAPDF6 set, by its name or folder. Its values are those that LHAPDF gives."""

    def __init__(self, name: str | os.PathLike[str] = "builtin", member: int = 0) -> None:
        self.name, self.member = plain("pdf", name), member
        self.info("name")

    def _calc(self) -> Calc:
        return (
            context().calc().configure({"pdf": self.name, "member": plain("member", self.member)})
        )

    def xf(self, parton: ArrayLike, x: ArrayLike, q: ArrayLike) -> Any:
        """x f(x, Q) for a PDG code, of which 21 is the gluon. The arguments broadcast."""
        calc = self._calc()
        return np.vectorize(lambda p, x, q: calc.number(lib.hf_pdf_xf, int(p), x, q), "d")(
            reals("parton", parton), reals("x", x), reals("q", q)
        )[()]

    def alphas(self, q: ArrayLike) -> Any:
        """The set's own alpha_s(Q)."""
        calc = self._calc()
        return np.vectorize(lambda q: calc.number(lib.hf_pdf_alphas, q), "d")(reals("q", q))[()]

    def info(self, key: str) -> str | None:
        """A key of the set's metadata, or `members_present`, `x_min`, `q_max` and the like."""
        calc, text = self._calc(), c_char_p()
        calc.check(lib.hf_pdf_info(calc.handle, key.encode(), text))
        return None if text.value is None else decode(text.value)

    def __repr__(self) -> str:
        return f"hfuse.PDF({self.name!r}, member={self.member})"
