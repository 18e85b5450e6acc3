"""An MSSM card in a folder of cards, against SusHi's run of it."""

import re

from measure import CARDS, Bench, Timing

CARD = CARDS.parent / "mssm/mssm_mh125_H1000_tb10.in"
COUNT = 300


def mssm_card(b: Bench) -> tuple[Timing, Timing | None] | None:
    """Every card has its own mass, so that none reuses another's integrals."""
    if not CARD.is_file():
        return None
    card, folder = CARD.read_text(), b.scratch / "mssm"
    folder.mkdir()
    for i in range(COUNT):
        mass = f"  35   {400.05 + 2 * i:.2f}"
        (folder / f"{i}.in").write_text(re.sub(r"(?m)^  35 +\S+", mass, card))
    whole = b.process(b.build / "hfuse", "sushi", folder, "--threads=1", runs=3)
    return Timing(whole.seconds / COUNT), b.sushi(card)
