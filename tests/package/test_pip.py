"""Installs with pip into clean environments. Each of the three tests builds the library once."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import hfuse
from support import ROOT, run

EXAMPLE = ROOT / "examples/thdm_plane.py"
SCAN = "gga --mass 100:700:50 --thdm 2 --tanb 1,10 --errors scale --format json"
ALL_DIGITS = "import hfuse; print(hfuse.ggh(errors='scale').to_dict(), hfuse.__version__)"
FOREIGN = ("HFUSE_LIBRARY", "PYTHONPATH", "GIT_", "MAKEFLAGS")


def call(*words, cwd, **variables):
    """Runs a program that knows nothing of the checkout, and gives its output."""
    env = {name: value for name, value in os.environ.items() if not name.startswith(FOREIGN)}
    done = subprocess.run(
        words, cwd=cwd, env=env | variables, capture_output=True, text=True, timeout=1200
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """A new repository of the checkout's files as they are now, committed or not."""
    folder = tmp_path / "source"
    if (ROOT / ".git").exists():
        listed = call("git", "ls-files", "-z", "-co", "--exclude-standard", cwd=ROOT)
        for name in filter(lambda name: (ROOT / name).is_file(), listed.split("\0")):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    else:
        shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns("build", "build-*", ".venv"))
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
        call(*git, *words, cwd=folder)
    return folder


def build(source, kind):
    call(sys.executable, "-m", "build", f"--{kind}", "--outdir", "../dist", cwd=source)
    (file,) = (source.parent / "dist").iterdir()
    return file


def install_and_compare(requirement, source):
    folder = source.parent
    python, command = folder / "venv/bin/python", folder / "venv/bin/hfuse"
    pip = [sys.executable, "-m", "pip", "--python", python]
    call(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=folder)
    call(*pip, "install", "--no-compile", requirement, cwd=folder)
    shutil.rmtree(source)
    packages = call(*pip, "list", "--format=freeze", cwd=folder).split()
    assert [line.partition("==")[0] for line in packages] == ["hfuse", "numpy"]
    for line in ("ggh", "ggh --format json", SCAN):
        assert call(command, *line.split(), cwd=folder) == run(line).stdout
    of_make = {"PYTHONPATH": str(ROOT / "python"), "HFUSE_LIBRARY": os.environ["HFUSE_LIBRARY"]}
    for words in ([EXAMPLE], ["-c", ALL_DIGITS]):
        expected = call(sys.executable, *words, cwd=folder, **of_make)
        assert call(python, *words, cwd=folder) == expected != ""


def test_wheel(source):
    wheel = build(source, "wheel")
    assert wheel.name.startswith(f"hfuse-{hfuse.__version__}-py3-none-")
    assert not wheel.name.endswith("-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert {"hfuse/libhfuse.so", "hfuse/py.typed", "hfuse/dask.py"} < set(archive.namelist())
    install_and_compare(wheel, source)


def test_sdist(source):
    install_and_compare(build(source, "sdist"), source)


def test_git_url(source):
    install_and_compare(f"git+{source.as_uri()}", source)
