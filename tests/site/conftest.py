"""Serves the site of `make docs` on loopback, and opens it in headless Chromium."""

import functools
import shutil
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from support import BUILD


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def site():
    """The site's address. It is not the server's root, as on most hosts."""
    assert (BUILD / "site/index.html").exists(), "run `make docs` first"
    handler = functools.partial(QuietHandler, directory=BUILD)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/site/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright  # `make test` collects this file without it

    chromium = shutil.which("chromium")
    assert chromium, "run `tools/setup chromium` first"
    loopback_only = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[loopback_only])


@pytest.fixture
def page(browser, site):
    """A tab. A script's error, a missing file or a request to another host fails the test."""
    faults = []

    def on_request(request):
        if not request.url.startswith((site, "blob:", "data:")):
            faults.append(f"request for {request.url}")

    context = browser.new_context(viewport={"width": 1280, "height": 900})
    context.set_default_timeout(120_000)
    context.on("request", on_request)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda line: line.type == "error" and faults.append(line.text))
    yield context.new_page()
    context.close()
    assert not faults
