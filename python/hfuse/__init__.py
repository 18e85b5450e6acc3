"""Inclusive Higgs-boson cross sections at hadron colliders.

>>> import hfuse
>>> result = hfuse.ggh(mass=125.09, sqrts=13600)
>>> round(result.sigma_pb)
49

Options have the names of the command's flags, with `_` for `-`. Arrays broadcast.
"""

from hfuse import processes
from hfuse._evaluate import compute
from hfuse._library import VERSION as _VERSION
from hfuse.errors import HfuseError, HfuseWarning, InputError, PDFError, PointError
from hfuse.partonic import channels, coefficient, soft_terms
from hfuse.pdf import PDF
from hfuse.processes import *  # noqa: F403
from hfuse.result import Result

__version__: str = _VERSION

__all__ = [
    "PDF",
    "HfuseError",
    "HfuseWarning",
    "InputError",
    "PDFError",
    "PointError",
    "Result",
    "channels",
    "coefficient",
    "compute",
    "soft_terms",
]
__all__ += processes.__all__
