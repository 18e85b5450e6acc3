"""Installs with pip into clean environments. Each test builds the library once."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import hfuse
from support import LIBRARY, ROOT, run

EXAMPLE = ROOT / "examples/thdm_plane.py"
SCAN = "gga --mass 100:700:50 --thdm 2 --tanb 1,10 --errors scale --format json"
ALL_DIGITS = "import hfuse; print(hfuse.ggh(errors='scale').to_dict(), hfuse.__version__)"
# Where the way of installing is what is tested, the compiler need not spend time on optimising.
UNOPTIMISED = "-Ccmake.define.CMAKE_C_FLAGS_RELEASE=-O0"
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


def install(folder, *requirement):
    """Installs into a new environment, folder/venv."""
    pip = [sys.executable, "-m", "pip", "--python", folder / "venv/bin/python"]
    call(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=folder)
    call(*pip, "install", "--no-compile", *requirement, cwd=folder)
    packages = call(*pip, "list", "--format=freeze", cwd=folder).split()
    assert [line.partition("==")[0] for line in packages] == ["hfuse", "numpy"]


def compare_with_make(folder):
    python, command = folder / "venv/bin/python", folder / "venv/bin/hfuse"
    for line in ("ggh", "ggh --format json", SCAN):
        assert call(command, *line.split(), cwd=folder) == run(line).stdout
    of_make = {"PYTHONPATH": str(ROOT / "python"), "HFUSE_LIBRARY": os.environ["HFUSE_LIBRARY"]}
    for words in ([EXAMPLE], ["-c", ALL_DIGITS]):
        expected = call(sys.executable, *words, cwd=folder, **of_make)
        assert call(python, *words, cwd=folder) == expected != ""


def test_sdist_and_wheel(source, tmp_path):
    """`build` makes the sdist, and then the wheel from that."""
    call(sys.executable, "-m", "build", UNOPTIMISED, "--outdir", tmp_path / "dist", cwd=source)
    shutil.rmtree(source)
    assert (tmp_path / f"dist/hfuse-{hfuse.__version__}.tar.gz").exists()
    (wheel,) = tmp_path.glob(f"dist/hfuse-{hfuse.__version__}-py3-none-*.whl")
    assert not wheel.name.endswith("-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        files = set(archive.namelist())
    assert {f"hfuse/{LIBRARY.name}", "hfuse/py.typed", "hfuse/dask.py"} < files
    install(tmp_path, wheel)
    compare_with_make(tmp_path)


@pytest.mark.packaging
def test_manylinux_wheel(tmp_path):
    call(ROOT / "tools/portable", "wheel", tmp_path, cwd=ROOT)
    (wheel,) = tmp_path.glob("*manylinux_2_17_*.whl")
    install(tmp_path, wheel)
    compare_with_make(tmp_path)


@pytest.mark.packaging
def test_git_url(source, tmp_path):
    install(tmp_path, f"git+{source.as_uri()}")
    shutil.rmtree(source)
    compare_with_make(tmp_path)


@pytest.mark.packaging
def test_editable(source, tmp_path):
    install(tmp_path, UNOPTIMISED, "--editable", source)
    compare_with_make(tmp_path)
    with open(source / "python/hfuse/__init__.py", "a") as file:
        file.write("EDITED = 'yes'\n")
    show = "import hfuse; print(hfuse.EDITED)"
    assert call(tmp_path / "venv/bin/python", "-c", show, cwd=tmp_path) == "yes\n"
