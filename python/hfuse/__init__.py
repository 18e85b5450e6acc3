"""Inclusive Higgs-boson cross sections at hadron colliders.

>>> import hfuse
>>> result = hfuse.ggh(mass=125.09, sqrts=13600)
>>> round(result.sigma_pb)
49

Options have the names of the command's flags, with `_` for `-`. Arrays broadcast.
"""

from hfuse._evaluate import compute
from hfuse._library import lib as _lib
from hfuse.errors import HfuseError, HfuseWarning, InputError, PDFError, PointError
from hfuse.partonic import channels, coefficient, soft_terms
from hfuse.pdf import PDF
from hfuse.processes import bba, bbh, dy, gga, ggh, running
from hfuse.result import Result

__version__: str = _lib.hf_version().decode()

__all__ = [
    "PDF",
    "HfuseError",
    "HfuseWarning",
    "InputError",
    "PDFError",
    "PointError",
    "Result",
    "bba",
    "bbh",
    "channels",
    "coefficient",
    "compute",
    "dy",
    "gga",
    "ggh",
    "running",
    "soft_terms",
]
