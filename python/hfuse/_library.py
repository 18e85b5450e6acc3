"""The shared library and its prototypes. ctypes releases the GIL during each call."""

import ctypes
import os
import sys
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any

# A wheel holds the library under one of these names.
_FILE_NAMES = ("libhfuse.so", "libhfuse.dylib")


def _load() -> ctypes.CDLL:
    """An editable install has two folders for the package: the source and what was built."""
    advice = "install hfuse with pip, or set HFUSE_LIBRARY to the shared library in build/"
    folders = sys.modules["hfuse"].__path__
    places = (Path(folder, name) for folder in folders for name in _FILE_NAMES)
    path = os.environ.get("HFUSE_LIBRARY") or next(filter(Path.exists, places), None)
    if path is None:
        raise ImportError(f"hfuse's shared library is not in {', '.join(folders)}; {advice}")
    try:
        return ctypes.CDLL(os.path.abspath(path))
    except OSError as cause:
        raise ImportError(f"{cause}; {advice}") from cause


lib = _load()

_calc, _text, _number, _array = c_void_p, c_char_p, POINTER(c_double), c_void_p
_PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "hf_version": (_text,),
    "hf_context_new": (c_void_p,),
    "hf_calc_new": (_calc, c_void_p),
    "hf_calc_free": (None, _calc),
    "hf_message": (_text, _calc),
    "hf_reset": (None, _calc),
    "hf_set_by_id": (c_int, _calc, c_int, _text),
    "hf_set_number_by_id": (c_int, _calc, c_int, c_double),
    "hf_option_id": (c_int, _text),
    "hf_option_info": (_text, c_int, _text),
    "hf_option_applies": (c_int, c_int, _text),
    "hf_option_suggest": (_text, _text),
    "hf_check": (c_int, _calc),
    "hf_compute": (c_int, _calc),
    "hf_key_id": (c_int, _text),
    "hf_get_by_id": (c_double, _calc, c_int),
    "hf_warning": (_text, _calc, c_int),
    "hf_warning_code": (_text, _calc, c_int),
    "hf_reference": (_text, _calc, c_int, _text),
    "hf_json": (_text, _calc),
    "hf_compute_array": (
        c_int,
        _calc,
        c_size_t,
        c_size_t,
        _array,
        _array,
        c_size_t,
        _array,
        _array,
        _array,
        _array,
        c_int,
    ),
    "hf_pdf_xf": (c_int, _calc, c_int, c_double, c_double, _number),
    "hf_pdf_alphas": (c_int, _calc, c_double, _number),
    "hf_pdf_info": (c_int, _calc, _text, POINTER(c_char_p)),
    "hf_channel_name": (_text, _calc, c_int),
    "hf_coefficient": (c_int, _calc, _text, c_int, c_int, c_double, _number),
    "hf_coefficient_soft": (c_int, _calc, _text, c_int, c_int, c_int, _number),
}
for _name, (_result, *_arguments) in _PROTOTYPES.items():
    getattr(lib, _name).restype = _result
    getattr(lib, _name).argtypes = _arguments


def decode(string: bytes) -> str:
    return string.decode(errors="replace")


def option_info(option: int, field: str) -> str:
    return decode(lib.hf_option_info(option, field.encode()))


def _list_options() -> dict[str, int]:
    options: dict[str, int] = {}
    while lib.hf_option_info(len(options), b"name"):
        name = option_info(len(options), "name").replace("-", "_")
        options[name] = len(options)
    return options


OPTIONS = _list_options()
