"""The partonic coefficient functions C(z), in the conventions of docs/physics.md."""

from typing import Any, Literal, TypeAlias, overload

from numpy.typing import ArrayLike

from hfuse._calc import Calc
from hfuse._library import lib, strings
from hfuse._recent import workspace
from hfuse._types import FloatArray
from hfuse._values import at_each, plain_options
from hfuse.errors import InputError

Order: TypeAlias = int | Literal["lo", "nlo", "nnlo", "n3lo"]

ORDERS = ("lo", "nlo", "nnlo", "n3lo")
DELTA = -1  # for hf_coefficient_soft, in place of a power of the logarithm
PLUS_POWERS = range(6)


def _calc(process: str, options: dict[str, Any]) -> Calc:
    calc = workspace().spare()
    calc.configure(plain_options({"process": process, **options}))
    return calc


def _power_of_alphas(order: Order) -> int:
    if not isinstance(order, str):
        return order
    if order.lower() not in ORDERS:
        raise InputError(f"order: {order!r} is not one of {', '.join(ORDERS)}")
    return ORDERS.index(order.lower())


def _calc_at_order(process: str, order: Order, options: dict[str, Any]) -> Calc:
    """A process may have other channels at a higher order. The library names a bad order later."""
    power = _power_of_alphas(order)
    return _calc(process, options | ({"order": power} if power in range(len(ORDERS)) else {}))


def channels(process: str, **options: Any) -> list[str]:
    """The channels of a process."""
    calc = _calc(process, options)
    return strings(lambda index: lib.hf_channel_name(calc.handle, index))


@overload
def coefficient(
    process: str, channel: str, order: Order, z: float, logs: int = 0, **options: Any
) -> float: ...
@overload
def coefficient(
    process: str, channel: str, order: Order, z: ArrayLike, logs: int = 0, **options: Any
) -> FloatArray: ...
def coefficient(
    process: str, channel: str, order: Order, z: ArrayLike, logs: int = 0, **options: Any
) -> float | FloatArray:
    """The regular part of the term (alpha_s/pi)^order ln^logs(M^2/mu^2), at one z or an array."""
    calc = _calc_at_order(process, order, options)
    term = (channel.encode(), _power_of_alphas(order), logs)
    return at_each(lambda z: calc.number(lib.hf_coefficient, *term, z), z=z)


def soft_terms(
    process: str, order: Order, logs: int = 0, *, channel: str | None = None, **options: Any
) -> tuple[float, list[float]]:
    """The same term's coefficients of delta(1-z) and of [ln^m(1-z)/(1-z)]_+ for m = 0 to 5, by
    default in the channel of LO."""
    calc = _calc_at_order(process, order, options)
    name = channel.encode() if channel else lib.hf_channel_name(calc.handle, 0) or b""
    term = (name, _power_of_alphas(order), logs)
    delta = calc.number(lib.hf_coefficient_soft, *term, DELTA)
    return delta, [calc.number(lib.hf_coefficient_soft, *term, m) for m in PLUS_POWERS]
