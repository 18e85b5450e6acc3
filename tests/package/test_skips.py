"""A skipped test is counted, is never shown as passed, and fails under CI=true."""

import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT

C_TESTS = """
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <cmocka.h>
static void passes(void **state) {}
static void skips(void **state) { skip(); }
int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(passes), cmocka_unit_test(skips)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
"""
PYTHON_TESTS = "def test_passes(): pass\ndef test_skips(shared): pass\n"


@pytest.mark.parametrize(
    "ci, status, verdict, counts",
    [
        ("", 0, "***Skipped", "2 passed, 0 failed, 2 skipped"),
        ("true", 1, "***Failed", "2 passed, 2 failed, "),
    ],
)
def test_the_last_line(tmp_path, ci, status, verdict, counts):
    folder = tmp_path / "tests"
    folder.mkdir()
    (folder / "toy.c").write_text(C_TESTS)
    (folder / "test_toy.py").write_text(PYTHON_TESTS)
    shutil.copy(ROOT / "tests/conftest.py", folder)
    (tmp_path / "CTestTestfile.cmake").write_text(
        f'add_test(toy "{ROOT}/tests/run_cmocka" "{folder}/toy")\n'
        "set_tests_properties(toy PROPERTIES SKIP_RETURN_CODE 77)\n"
    )
    compile_it = "cc -o toy toy.c $(pkg-config --cflags --libs cmocka)"
    subprocess.run(compile_it, shell=True, cwd=folder, check=True)
    done = subprocess.run(
        [sys.executable, ROOT / "tests/run_all.py", tmp_path, "1", "-n0", folder],
        cwd=tmp_path,
        env=os.environ | {"CI": ci, "HFUSE_TEST_DATA": "", "PYTHONPATH": str(ROOT / "tests")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == status, done.stdout + done.stderr
    assert verdict in done.stdout and "100% tests passed" not in done.stdout
    assert counts in done.stdout.splitlines()[-1]
