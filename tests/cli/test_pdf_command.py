"""`hfuse pdf`. Every download comes from the test's own server on loopback."""

import io
import os
import random
import signal
import ssl
import subprocess
import tarfile
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from support import command, refusal, result, rows, run


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        if self.server.refusals:
            status, headers = self.server.refusals.pop(0)
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(b"<html>Try later</html>")
        elif self.path.startswith("/moved/"):
            self.send_response(302)
            self.send_header("Location", self.path.replace("/moved/", "/sets/"))
            self.end_headers()
        elif self.path != "/sets/Toy.tar.gz" or self.server.body is None:
            self.send_error(404)
        else:
            self.send_response(200)
            self.send_header("Content-Length", len(self.server.body) + self.server.withheld)
            self.end_headers()
            self.wfile.write(self.server.body)
            self.server.after_body()

    def log_message(self, *_):
        pass


@contextmanager
def serve(tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as httpd:
        httpd.asked, httpd.refusals = [], []
        httpd.body, httpd.withheld, httpd.after_body = None, 0, lambda: None
        httpd.url = f"{'https' if tls else 'http'}://127.0.0.1:{httpd.server_port}"
        if tls:
            httpd.socket = tls.wrap_socket(httpd.socket, server_side=True)
        threading.Thread(target=httpd.serve_forever, args=(0.01,)).start()
        try:
            yield httpd
        finally:
            httpd.shutdown()


@pytest.fixture(autouse=True)
def server(monkeypatch, tmp_path):
    with serve() as httpd:
        monkeypatch.setenv("HFUSE_PDF_SOURCE", httpd.url + "/sets")
        monkeypatch.setenv("HFUSE_DATA", str(tmp_path / "data"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        for name in ("LHAPDF_DATA_PATH", "CURL_CA_BUNDLE", "SSL_CERT_FILE", "SSL_CERT_DIR"):
            monkeypatch.delenv(name, raising=False)
        yield httpd


def install(server, *words, folder="sets", **options):
    return run("pdf install Toy --source", f"{server.url}/{folder}", *words, **options)


def archive(files):
    """A .tar.gz of texts; a pair (type, target) stands for a link."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as tar:
        for name, contents in files.items():
            entry, data = tarfile.TarInfo(name), b""
            if isinstance(contents, tuple):
                entry.type, entry.linkname = contents
            else:
                data = contents.encode()
            entry.size = len(data)
            tar.addfile(entry, io.BytesIO(data))
    return packed.getvalue()


def tree():
    return sorted(str(path) for path in Path().rglob("*") if path != Path("data"))


def test_list_and_show(toy_set):
    (toy_set() / "Toy_0002.dat").unlink()
    (toy_set("Broken") / "Broken.info").write_text("")
    listed = " ".join(run("pdf list", env={"LHAPDF_DATA_PATH": Path.cwd()}).stdout.split())
    assert "Toy 2 of 3 members" in listed and "Broken unusable" in listed and "builtin" in listed
    shown = dict(line.split(None, 1) for line in run("pdf show ./Toy").stdout.splitlines())
    assert (shown["SetDesc"], shown["members_present"]) == ("A toy set", "2")
    assert (float(shown["x_min"]), float(shown["q_max"])) == (1e-7, 1e4)


def test_list_does_not_open_the_sets_of_a_large_folder(toy_set):
    toy_set()
    for number in range(200):
        Path(f"Set{number}").mkdir()
    listed = run("pdf list", env={"LHAPDF_DATA_PATH": Path.cwd()}).stdout
    assert "201 folders" in listed and "Toy not opened" in " ".join(listed.split())


def test_eval(toy_set):
    toy_set()
    table = rows("pdf eval ./Toy --member 1 --x 0.01,0.1 --q 10,1TeV")
    assert [f"{r['x']} {r['q']}" for r in table] == ["0.01 10", "0.01 1000", "0.1 10", "0.1 1000"]
    values = [float(table[0][name]) for name in ("g", "u", "ubar", "d", "alphas")]
    assert values == pytest.approx([3, 0.5, 0.25, 0, 0.18], rel=1e-14)
    assert "extrapolated" in run("pdf eval ./Toy --x 1e-9 --q 10").stderr


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("pdf eval builtin --x 0.1", "--q"),
        ("pdf eval builtin --x 2 --q 10", "x"),
        ("pdf eval builtin --x 0.1:0.9:1e-8 --q 10", "limit of 100000"),
        ("pdf show Absent", "hfuse pdf install Absent"),
        ("pdf show builtin --member 1", "--member 1"),
        ("pdf install", "name"),
        ("pdf install 'a b'", "neither"),
        ("pdf install absent.tar.gz", "No such file"),
        ("pdf remove", "install"),
    ],
)
def test_bad_arguments(line, words):
    assert words in refusal(line)


@pytest.mark.parametrize("folder", ["sets", "sets/", "moved"])
def test_install_from_a_server(server, toy_files, folder):
    server.body = archive(toy_files("Toy"))
    install(server, folder=folder)
    assert tree() == ["data/Toy", *sorted("data/" + name for name in toy_files("Toy"))]
    assert result("ggh --order lo --pdf Toy --errors pdf")["errors"]["pdf"]["up"] > 0


def test_whole_set_is_kept_and_a_damaged_one_mended(server, toy_files):
    server.body = archive(toy_files("Toy"))
    install(server)
    assert "already" in install(server).stderr and len(server.asked) == 1
    Path("data/Toy/Toy_0002.dat").unlink()
    install(server)
    before = tree()
    assert "data/Toy/Toy_0002.dat" in before
    server.body = b"<html>"
    install(server, "--force", status=1)
    assert tree() == before and len(server.asked) == 3


def test_install_from_an_archive_or_a_folder(server, toy_files):
    files = {"./" + name: text for name, text in toy_files("Toy").items()}
    Path("Toy.tar.gz").write_bytes(archive(files | {"Toy/._Toy.info": "from a Mac"}))
    assert "LHAPDF_DATA_PATH" in run("pdf install Toy.tar.gz --dest 'a b/c'").stderr
    run("pdf install Toy --source .")
    assert result("ggh --pdf Toy")["sigma_pb"] == result("ggh --pdf 'a b/c/Toy'")["sigma_pb"]
    assert server.asked == []


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("missing", "404"),
        ("page", "web page"),
        ("empty", "not a whole"),
        ("cut transfer", "check the set's name and the network"),
        ("cut archive", "cut download"),
        ("other set", "holds the set Other"),
        ("member missing", "declares 3 members, but member 2 has no file"),
        ("first member missing", "holds no PDF set"),
        ("first member misnamed", "member 0 has no file"),
        ("info missing", "Toy.info"),
        ("two sets", "more than one set"),
        ("member cut", "not whole: Toy/Toy_0002.dat:"),
    ],
)
def test_bad_download_installs_nothing(server, toy_files, fault, words):
    files = toy_files("Toy")
    whole, last = archive(files), "Toy/Toy_0002.dat"

    def without(path, added=None):
        return archive({name: text for name, text in files.items() if name != path} | (added or {}))

    server.withheld = 100 * (fault == "cut transfer")
    server.body = {
        "missing": None,
        "page": b"<!DOCTYPE html><html><body>Please sign in</body></html>",
        "empty": b"",
        "cut transfer": whole,
        "cut archive": whole[: len(whole) // 2],
        "other set": archive(toy_files("Other")),
        "member missing": without(last),
        "first member missing": without("Toy/Toy_0000.dat"),
        "first member misnamed": without("Toy/Toy_0000.dat", {"Toy/Old_0000.dat": files[last]}),
        "info missing": without("Toy/Toy.info"),
        "two sets": archive(files | toy_files("Other")),
        "member cut": archive(files | {last: files[last][:-30]}),
    }[fault]
    message = install(server, status=1).stderr
    assert words in message and "pdf install" not in message
    assert tree() == []


@pytest.mark.parametrize(
    ("name", "contents", "words"),
    [
        ("../outside", "x", "outside the set's folder"),
        ("Toy/../../outside", "x", "outside the set's folder"),
        ("{here}/outside", "x", "outside the set's folder"),
        ("Toy/Toy_0003.dat", (tarfile.SYMTYPE, "Toy_0002.dat"), "not a plain file"),
        ("Toy/Toy_0003.dat", (tarfile.LNKTYPE, "Toy/Toy.info"), "not a plain file"),
    ],
)
def test_entry_outside_the_folder_installs_nothing(server, toy_files, name, contents, words):
    server.body = archive(toy_files("Toy") | {name.format(here=Path.cwd()): contents})
    assert words in install(server, status=1).stderr
    assert tree() == []


def test_stray_files_are_passed_over(server, toy_files):
    names = ["README", "._Toy", ".DS_Store", "__MACOSX/Toy/._Toy.info", "Other/file"]
    names += ["Toy/notes for me.txt", "Toy/Toy.info~", "Toy/plots/gluon.pdf", "Toy/._Toy_0000.dat"]
    strays = dict.fromkeys(names, "x") | {"Toy/link": (tarfile.SYMTYPE, "Toy.info")}
    for files in (strays | toy_files("Toy"), toy_files("Toy") | strays):
        server.body = archive(files)
        install(server, "--force")
        assert tree() == ["data/Toy", *sorted("data/" + name for name in toy_files("Toy"))]


def test_busy_server_is_asked_again(server, toy_files):
    server.body = archive(toy_files("Toy"))
    server.refusals = [(503, {}), (429, {"Retry-After": "1"})]
    message = install(server).stderr
    assert "503; trying again in 0.5 s" in message and "429; trying again in 1 s" in message
    assert len(server.asked) == 3 and "data/Toy/Toy_0002.dat" in tree()


@pytest.mark.parametrize(
    ("answer", "tries", "words"),
    [
        ((503, {}), 4, "try later"),
        ((503, {"Retry-After": "3600"}), 1, "try later"),
        ((403, {}), 1, "403"),
    ],
)
def test_asking_again_has_an_end(server, answer, tries, words):
    server.refusals = [answer] * 10
    assert words in install(server, status=1).stderr
    assert len(server.asked) == tries and tree() == []


def certificate(name):
    """Writes NAME.pem, which vouches for 127.0.0.1, and NAME.key."""
    words = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
    words += f" -subj /CN={name} -addext subjectAltName=IP:127.0.0.1"
    words += f" -out {name}.pem -keyout {name}.key"
    subprocess.run(words.split(), check=True, capture_output=True)


def test_certificates_named_in_the_environment_are_trusted(toy_files):
    certificate("site")
    certificate("other")
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain("site.pem", "site.key")
    with serve(tls) as secure:
        secure.body = archive(toy_files("Toy"))
        for variables in (
            {},
            {"SSL_CERT_FILE": "other.pem"},
            {"CURL_CA_BUNDLE": "absent.pem"},
            {"CURL_CA_BUNDLE": "other.pem", "SSL_CERT_FILE": "site.pem"},
        ):
            assert "CURL_CA_BUNDLE" in install(secure, env=variables, status=1).stderr
        assert secure.asked == []
        for variables in (
            {"CURL_CA_BUNDLE": "site.pem", "SSL_CERT_FILE": "other.pem"},
            {"CURL_CA_BUNDLE": "", "SSL_CERT_FILE": "site.pem"},
        ):
            assert "installed" in install(secure, "--force", env=variables).stderr


def test_a_flipped_bit_never_changes_a_grid(server, toy_files):
    """The grid's digits are random, so that most flips leave a text that can be read."""
    generator = random.Random(1)
    files = toy_files("Toy")
    for name, text in files.items():
        first, *rest = text.split("0.25 ")
        files[name] = first + "".join(f"0.{generator.randrange(10**17)} {part}" for part in rest)
    whole = archive(files)
    refused = 0
    for _ in range(40):
        damaged = bytearray(whole)
        damaged[generator.randrange(len(whole))] ^= 1 << generator.randrange(8)
        server.body = bytes(damaged)
        done = install(server, "--force", status=None)
        assert done.returncode in (0, 1)
        refused += done.returncode
        for path in Path("data").glob("*/*"):
            assert path.read_text() == files[str(path.relative_to("data"))]
    assert refused > 30


@pytest.mark.parametrize("byte", [-8, -1], ids=["checksum", "length"])
def test_the_trailer_of_gzip_is_verified(toy_files, byte):
    damaged = bytearray(archive(toy_files("Toy")))
    damaged[byte] ^= 1
    Path("Toy.tar.gz").write_bytes(damaged)
    assert "Toy.tar.gz is damaged" in refusal("pdf install Toy.tar.gz")
    assert tree() == ["Toy.tar.gz"]


def test_interrupted_download_leaves_nothing(server):
    started, finished = threading.Event(), threading.Event()
    server.body, server.withheld = b"x", 100
    server.after_body = lambda: (started.set(), finished.wait())
    with subprocess.Popen(command("pdf install Toy --source", server.url + "/sets")) as process:
        started.wait(300)
        process.terminate()
    finished.set()
    assert process.returncode == -signal.SIGTERM and os.listdir("data") == []
