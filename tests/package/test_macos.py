"""Cross-compiles for macOS on arm64. What that makes cannot be run here."""

import struct
import subprocess

import pytest

from support import ROOT

MACH_O_64_BIT, ARM64 = 0xFEEDFACF, 0x0100000C
PROGRAM, SHARED_LIBRARY = 2, 6


@pytest.mark.packaging
def test_the_library_and_the_command_build():
    subprocess.run([ROOT / "tools/portable", "macos"], check=True)
    for name, kind in (("hfuse", PROGRAM), ("libhfuse.dylib", SHARED_LIBRARY)):
        head = (ROOT / "build-macos" / name).read_bytes()[:16]
        assert struct.unpack("<II4xI", head) == (MACH_O_64_BIT, ARM64, kind)
