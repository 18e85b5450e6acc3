"""An installed copy of the build."""

import os
import subprocess

import pytest

from support import BUILD


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    subprocess.run(["cmake", "--install", BUILD, "--prefix", folder], check=True)
    return folder


@pytest.fixture(scope="session")
def libdir(prefix):
    (library,) = prefix.rglob("libhfuse.a")
    return library.parent


@pytest.fixture
def installed(prefix, libdir, tmp_path, monkeypatch):
    """An empty working folder, and the search paths of a user who has installed hfuse."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(prefix / "bin"), prepend=os.pathsep)
    monkeypatch.setenv("PKG_CONFIG_PATH", str(libdir / "pkgconfig"))
    monkeypatch.setenv("LD_LIBRARY_PATH", str(libdir), prepend=os.pathsep)
    monkeypatch.setenv("DYLD_LIBRARY_PATH", str(libdir), prepend=os.pathsep)
    monkeypatch.delenv("MAKEFLAGS", raising=False)
