"""The shared library and its prototypes. ctypes releases the GIL during each call."""

import ctypes
import functools
import os
import sys
from collections.abc import Callable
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

_handle, _text, _array = c_void_p, c_char_p, c_void_p
_double_out, _text_out = POINTER(c_double), POINTER(c_char_p)

# The functions of include/: the type of the result, then those of the arguments.
_PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "hf_version": (_text,),
    "hf_physics_version": (_text,),
    "hf_process_info": (_text, c_int, _text),
    "hf_context_new": (_handle,),
    "hf_context_free": (None, _handle),
    "hf_calc_new": (_handle, _handle),
    "hf_calc_free": (None, _handle),
    "hf_message": (_text, _handle),
    "hf_reset": (None, _handle),
    "hf_set_by_id": (c_int, _handle, c_int, _text),
    "hf_set_number_by_id": (c_int, _handle, c_int, c_double),
    "hf_parse_number": (c_int, _handle, c_int, _text, _double_out, POINTER(c_int)),
    "hf_option_info": (_text, c_int, _text),
    "hf_option_applies": (c_int, c_int, _text),
    "hf_option_suggest": (_text, _text),
    "hf_check": (c_int, _handle),
    "hf_compute": (c_int, _handle),
    "hf_key_id": (c_int, _text),
    "hf_key_info": (_text, c_int, _text),
    "hf_keys": (POINTER(c_int), _handle, c_int, POINTER(c_size_t)),
    "hf_get_by_id": (c_double, _handle, c_int),
    "hf_warning": (_text, _handle, c_int),
    "hf_warning_code": (_text, _handle, c_int),
    "hf_reference": (_text, _handle, c_int, _text),
    "hf_json": (_text, _handle),
    "hf_compute_array": (
        c_int,
        _handle,
        c_size_t,  # points
        c_size_t,  # option_count
        _array,  # options
        _array,  # values
        c_size_t,  # key_count
        _array,  # keys
        _array,  # results
        _array,  # statuses
        _array,  # warnings
        c_int,  # threads
    ),
    "hf_pdf_folder": (_text, _handle, c_int),
    "hf_pdf_xf": (c_int, _handle, c_int, c_double, c_double, _double_out),
    "hf_pdf_alphas": (c_int, _handle, c_double, _double_out),
    "hf_pdf_info": (c_int, _handle, _text, _text_out),
    "hf_channel_name": (_text, _handle, c_int),
    "hf_coefficient": (c_int, _handle, _text, c_int, c_int, c_double, _double_out),
    "hf_coefficient_soft": (c_int, _handle, _text, c_int, c_int, c_int, _double_out),
    "hf_columns_new": (_handle, _handle, c_size_t, _array, _text, c_size_t, _array),
    "hf_columns_free": (None, _handle),
    "hf_columns_status": (c_int, _handle),
    "hf_columns_message": (_text, _handle),
    "hf_columns_option": (c_int, _handle, c_int),
    "hf_columns_column": (c_int, _handle, c_int),
    "hf_columns_unit": (_text, _handle, c_int),
    "hf_columns_choice": (_text, _handle, c_int, _text),
    "hf_columns_is_carried": (c_int, _handle, c_int),
    "hf_columns_remark": (_text, _handle, c_int, _text),
}
for _name, (_result, *_arguments) in _PROTOTYPES.items():
    getattr(lib, _name).restype = _result
    getattr(lib, _name).argtypes = _arguments


def decode(string: bytes) -> str:
    return string.decode(errors="replace")


def strings(string_at: Callable[[int], bytes | None]) -> list[str]:
    """A list that the library gives from index 0 until NULL."""
    found: list[str] = []
    while (string := string_at(len(found))) is not None:
        found.append(decode(string))
    return found


def option_info(option: int, field: str) -> str:
    return decode(lib.hf_option_info(option, field.encode()) or b"")


@functools.cache
def key_info(key: int, field: str) -> str:
    return decode(lib.hf_key_info(key, field.encode()) or b"")


def process_info(process: str, field: str) -> str:
    names = strings(lambda index: lib.hf_process_info(index, b"name"))
    return decode(lib.hf_process_info(names.index(process), field.encode()) or b"")


@functools.cache
def key_id(key: str) -> int:
    """-1 if there is no such key."""
    return int(lib.hf_key_id(key.encode()))


_FLAGS = strings(lambda option: lib.hf_option_info(option, b"name"))

# Each option's id and kind, by its keyword.
OPTIONS = {flag.replace("-", "_"): option for option, flag in enumerate(_FLAGS)}
KINDS = {name: option_info(option, "kind") for name, option in OPTIONS.items()}


def options_of_kind(*kinds: str) -> frozenset[str]:
    return frozenset(name for name, kind in KINDS.items() if kind in kinds)


def suggestion(name: str) -> str:
    """The end of a message about a name that is no option."""
    nearest = lib.hf_option_suggest(name.encode(errors="replace"))
    return f"; did you mean {decode(nearest).replace('-', '_')}?" if nearest else ""


NUMERIC = options_of_kind("number", "energy", "scale", "integer", "derived")
DERIVED = options_of_kind("derived")  # reported among the inputs, but never read
SCALES = options_of_kind("scale") | {"mt_scale", "mb_scale", "mc_scale"}
COUPLINGS = frozenset(
    name for name in options_of_kind("number") if option_info(OPTIONS[name], "group") == "Couplings"
)
PATHS = options_of_kind("text")
SETS = frozenset(name for name in PATHS if name.startswith("pdf"))
FILES = PATHS - SETS
CHOOSE_SETS = SETS | {"preset"}

VERSION = decode(lib.hf_version())
PHYSICS_VERSION = decode(lib.hf_physics_version())
SIGMA = key_id("sigma_pb")
ALL_KEYS = 0  # HF_KEYS_ALL
