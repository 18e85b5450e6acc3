"""The manual as a site: it is whole, needs no other host, finds words and typesets formulas."""

import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest

import hfuse
from support import BUILD, ROOT

pytestmark = pytest.mark.site
SITE = BUILD / "site"


class Links(HTMLParser):
    """The addresses that a page loads, and those to which it only leads."""

    def __init__(self, text):
        super().__init__()
        self.loaded, self.followed = [], []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        kind = self.followed if tag == "a" else self.loaded
        kind += [urlsplit(value) for name, value in attributes if name in ("href", "src")]


def test_every_page_is_there_and_loads_only_files_of_the_site():
    for source in (ROOT / "docs").glob("*.md"):
        assert (SITE / source.stem / "index.html").exists()
    for page in SITE.rglob("index.html"):
        links = Links(page.read_text())
        assert links.loaded and not any(address.netloc for address in links.loaded), page
        for address in links.loaded + links.followed:
            assert address.scheme or (page.parent / unquote(address.path)).exists(), (page, address)
    for style in SITE.rglob("*.css"):
        assert not re.search(r"(url\(|@import )['\"]?(https?:)?//", style.read_text()), style


def test_search_finds_a_function(page, site):
    page.goto(site)
    page.click(".md-search__input")
    page.wait_for_selector(".md-search-result__meta:has-text('Type to start')")
    page.keyboard.type("hf_compute_array")
    page.click(".md-search-result__link[href*='c-reference'] >> nth=0")
    page.wait_for_url("**/c-reference/**")


def test_every_formula_is_typeset(page, site):
    pages = [path for path in SITE.rglob("index.html") if 'class="arithmatex"' in path.read_text()]
    assert pages
    for path in pages:
        page.goto(site + path.relative_to(SITE).as_posix())
        assert page.locator(".arithmatex .katex").count() == page.locator(".arithmatex").count()
        assert page.locator(".katex-error").count() == 0, path


def test_the_references_have_every_public_name():
    headers = "".join(path.read_text() for path in ROOT.glob("include/*.h"))
    functions = re.findall(r"HF_API [^(]*\b(hf_\w+)\(", headers)
    c_reference = (SITE / "c-reference/index.html").read_text()
    assert functions and all(f"<code>{name}</code>" in c_reference for name in functions)
    python_reference = (SITE / "python-reference/index.html").read_text()
    for name in hfuse.__all__:
        assert re.search(rf'id="hfuse\.(\w+\.)?{name}"', python_reference), name
