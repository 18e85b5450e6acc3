"""A SusHi card of our own, and how the tests run a card and read its output."""

from pathlib import Path

from support import run

CARD = """Block SUSHI
  1  0  # model
  2  11
  3  0
  4  13000.0
  5  2
  6  1
  7  2
Block SMINPUTS
  1  127.934
  2  1.16637e-5
  3  0.118
  4  91.1876
  5  4.18
  6  172.5
  8  1.275
Block MASS
  25  125.0
Block SCALES
  1  0.5
  102  0.5 2 4
Block PDFSPEC
  1  builtin
  2  builtin
  3  builtin
"""
THDM = CARD.replace("1  0  #", "1  2  #").replace("2  11", "2  12")


def entries(text):
    """The first field of each entry, by block and entry number; 0 for a bare number."""
    found = {}
    for line in text.splitlines():
        words = line.partition("#")[0].split()
        if words[:1] == ["Block"]:
            block = words[1]
        elif words:
            if "MIX" in block or block in ("AD", "AU"):  # a row and a column make one number
                words = ["".join(words[:2]), words[2]]
            key, value = words[:2] if len(words) > 1 else (0, words[0])
            try:
                found[block, int(key)] = float(value)
            except ValueError:
                found[block, int(key)] = value
    return found


def output(card):
    Path("card.in").write_bytes(card if isinstance(card, bytes) else card.encode())
    run("sushi card.in card.out")
    return Path("card.out").read_text()
