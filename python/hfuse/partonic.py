"""The partonic coefficient functions C(z), in the conventions of docs/physics.md."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hfuse._calc import Calc, context, plain, reals
from hfuse._library import lib
from hfuse.errors import InputError

ORDERS = ("lo", "nlo", "nnlo", "n3lo")


def _calc(process: str, options: dict[str, Any]) -> Calc:
    given = {name: plain(name, value) for name, value in options.items() if value is not None}
    return context().calc().configure({"process": process, **given})


def _term(channel: str, order: int | str, logs: int) -> tuple[bytes, int, int]:
    if isinstance(order, str) and order.lower() not in ORDERS:
        raise InputError(f"order: {order!r} is not one of {', '.join(ORDERS)}")
    return channel.encode(), ORDERS.index(order.lower()) if isinstance(order, str) else order, logs


def channels(process: str) -> list[str]:
    """The channels of a process."""
    return _calc(process, {}).strings(lib.hf_channel_name)


def coefficient(
    process: str, channel: str, order: int | str, z: ArrayLike, logs: int = 0, **options: Any
) -> Any:
    """The regular part of the term (alpha_s/pi)^order ln^logs(M^2/mu^2), at one z or an array."""
    calc, term = _calc(process, options), _term(channel, order, logs)
    return np.vectorize(lambda z: calc.number(lib.hf_coefficient, *term, z), "d")(reals("z", z))[()]


def soft_terms(
    process: str, order: int | str, logs: int = 0, **options: Any
) -> tuple[float, list[float]]:
    """The same term's coefficients of delta(1-z) and of [ln^m(1-z)/(1-z)]_+ for m = 0 to 5."""
    term = _term(next(iter(channels(process)), ""), order, logs)
    calc = _calc(process, options)
    delta, *plus = (calc.number(lib.hf_coefficient_soft, *term, m) for m in range(-1, 6))
    return delta, plus
