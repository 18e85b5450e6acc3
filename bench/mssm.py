"""An MSSM card in a folder of cards, against SusHi's run of it."""

import re
from collections.abc import Iterator

from measure import CARDS, Bench
from report import Row

CARD = CARDS.parent / "mssm/mssm_mh125_H1000_tb10.in"
COUNT = 300


def mssm_cards(b: Bench) -> Iterator[Row]:
    """Every card has its own mass, so that none reuses another's integrals."""
    if not CARD.is_file():
        return
    card = CARD.read_text()

    def with_mass(i: int) -> str:
        return re.sub(r"(?m)^  35 +\S+", f"  35   {400.05 + 2 * i:.2f}", card)

    cards = b.cards("mssm", with_mass, COUNT)
    yield Row(f"one of {COUNT} MSSM cards", cards, "SusHi", b.sushi(card), 1000)
