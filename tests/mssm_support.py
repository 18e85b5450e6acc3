"""Spectra of our own: the M_h^125 scenario at MA = 1 TeV and tan(beta) = 10, and an NMSSM point."""

from pathlib import Path

from support import ROOT

MSSM = """Block SMINPUTS
  1  127.934
  2  1.16637e-5
  3  0.118
  4  91.1876
  5  4.18
  6  172.5
Block MINPAR
  3  10.0
Block EXTPAR
  3  2500.0
  11  2900.0
  12  2900.0
  23  1000.0
  43  1500.0
  46  1500.0
  49  1500.0
Block ALPHA
  -0.101945825
Block MASS
  25  123.4
  35  1000.0
  36  1000.0
"""
NMSSM = (ROOT / "tests/model/nmssm.slha").read_text()


def changed(text, block, **entries):
    """Later entries replace earlier ones: changed(MSSM, "EXTPAR", _23=500)."""
    lines = (f" {key.replace('_', ' ')} {value!r}\n" for key, value in entries.items())
    return f"{text}Block {block}\n{''.join(lines)}"


def saved(text, name="point.slha"):
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return name
