"""Rewrites the tables in the manual's pages. A table NAME stands between two comments:

<!-- table: NAME -->
<!-- end of table -->
"""

import re
from pathlib import Path

from report import Tables

PAGES = ["papers.md", "papers-tables.md"]
PLACE = re.compile(r"<!-- table: ([^\n]+) -->\n.*?<!-- end of table -->", re.DOTALL)


class PageError(Exception):
    """The pages and the tool do not have the same tables."""


def rewrite(docs: Path, tables: Tables) -> None:
    texts = {docs / name: (docs / name).read_text(encoding="utf-8") for name in PAGES}
    places = {name for text in texts.values() for name in PLACE.findall(text)}
    if unmatched := places ^ tables.keys():
        raise PageError(
            f"{' and '.join(PAGES)} in {docs} must have a place for each table, and no other; "
            f"these do not pair up: {', '.join(sorted(unmatched))}"
        )

    def filled(place: re.Match[str]) -> str:
        return f"<!-- table: {place[1]} -->\n\n{tables[place[1]]}\n\n<!-- end of table -->"

    for path, text in texts.items():
        if (new_text := PLACE.sub(filled, text)) != text:
            path.write_text(new_text, encoding="utf-8")
