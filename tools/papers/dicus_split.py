"""The corrections to bb -> H of hep-ph/9811492, and its scale variations."""

import numpy as np

from inputs import Machine, Paper
from report import Array

Corrections = dict[str, Array]


def corrections(paper: Paper, machine: Machine, masses: Array, process: str = "bbh") -> Corrections:
    """The parts of `split` as fractions of the LO cross section."""
    split = paper.compute(process, machine, mass=masses, split=True).split
    return {name: values / split.lo for name, values in split.items()}


def scale_changes(paper: Paper, machine: Machine, masses: Array, scale: str) -> dict[str, Array]:
    """By order, the relative change when a scale is M/2 (row 0) and 2M (row 1). LO has cteq4l."""
    scales = np.outer([1, 0.5, 2], masses)
    result = paper.compute("bbh", machine, mass=masses, pdf_lo="cteq4l", **{scale: scales})
    return {order: sigma[1:] / sigma[0] - 1 for order, sigma in result.orders.items()}


def fixed_yukawa_changes(paper: Paper, machine: Machine, masses: Array) -> Array:
    """The like at NLO when both scales move, but the Yukawa coupling keeps its value at M."""
    scales = np.outer([1, 0.5, 2], masses)
    result = paper.compute("bbh", machine, mass=masses, mur=scales, muf=scales)
    sigma: Array = result.sigma_pb / result.inputs.mb_mur**2
    return sigma[1:] / sigma[0] - 1
