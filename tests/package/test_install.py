"""What `cmake --install` gives, and the examples built against it."""

import os
import re
import shlex
import subprocess
import sys

import pytest

import hfuse
from support import ROOT, result, run

EXAMPLES = ROOT / "examples"
pytestmark = pytest.mark.usefixtures("installed")


def shell(line):
    done = subprocess.run(["bash", "-ec", line], stdout=subprocess.PIPE, text=True, timeout=300)
    assert done.returncode == 0, done.stdout
    return done.stdout


def example(name):
    return shlex.quote(str(EXAMPLES / name))


def with_scale_error(mass):
    own = result("ggh --errors scale --mass", mass)
    return "{:.4f} +{up:.4f} -{down:.4f} pb".format(own["sigma_pb"], **own["errors"]["scale"])


def expected(name):
    """What an example prints, from the command's numbers."""
    if name == "mass_scan":
        return "".join(f"{mass} GeV: {with_scale_error(mass)}\n" for mass in (125, 250, 500))
    if name == "thdm":
        sigmas = {t: result("gga --thdm 2 --mass 500 --tanb", t)["sigma_pb"] for t in (1, 5, 30)}
        return "".join(f"tan(beta) = {tanb}: {sigma:g} pb\n" for tanb, sigma in sigmas.items())
    return f"{result('bbh --mass 125')['sigma_pb']:.6f} pb\n"


def test_files(prefix, libdir):
    assert (prefix / "include/hfuse.h").read_bytes() == (ROOT / "include/hfuse.h").read_bytes()
    assert (libdir / "libhfuse.so").resolve().name == f"libhfuse.so.{hfuse.__version__}"
    assert "soname: [libhfuse.so.1]" in shell(f"LC_ALL=C readelf -d '{libdir}/libhfuse.so.1'")
    assert shell("pkg-config --modversion hfuse").strip() == hfuse.__version__
    assert shell("hfuse ggh --format json") == run("ggh --format json").stdout
    page = (prefix / "share/man/man1/hfuse.1").read_text()
    assert ".TH" in page and "--sqrts" in page.replace("\\", "")


@pytest.mark.parametrize("library, flag", [("libhfuse.so", "-D"), ("libhfuse.a", "-g")])
def test_only_the_headers_functions_are_exported(libdir, library, flag):
    table = shell(f"nm {flag} --defined-only '{libdir / library}'")
    declared = re.findall(r"^HF_API .*?(hf_\w+)\(", (ROOT / "include/hfuse.h").read_text(), re.M)
    assert set(re.findall(r"^\w+ \w (\S+)$", table, re.M)) == set(declared) > {"hf_compute"}


@pytest.mark.parametrize(
    "compiler, source, flags",
    [
        ("cc -std=c99 -pedantic", "mass_scan.c", "--cflags"),
        ("cc -static", "mass_scan.c", "--cflags --static"),
        ("c++ -std=c++11 -pedantic", "thdm.cpp", "--cflags"),
        ("gfortran -std=f2008", "bottom_fusion.f90", ""),
    ],
)
def test_examples_with_pkg_config(compiler, source, flags):
    shell(f"{compiler} -Wall -Wextra -Werror {example(source)} $(pkg-config {flags} --libs hfuse)")
    assert shell("./a.out") == expected(source.partition(".")[0])


def test_examples_with_the_cmake_package(prefix, monkeypatch):
    monkeypatch.delenv("LD_LIBRARY_PATH")
    shell(f"cmake -S {example('.')} -B . -DCMAKE_PREFIX_PATH='{prefix}'; cmake --build .")
    for name in ("mass_scan", "thdm", "bottom_fusion"):
        assert shell(f"./{name}") == expected(name)


def test_python_example(libdir, monkeypatch):
    monkeypatch.setenv("HFUSE_LIBRARY", str(libdir / "libhfuse.so.1"))
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    first, *plane = shell(f"'{sys.executable}' {example('thdm_plane.py')}").splitlines()
    assert first == with_scale_error(125.09) and len(plane) == 5


def test_batch_examples(tmp_path):
    """Runs what each job would, without a batch system."""
    (tmp_path / "points.csv").write_text("mass\n" + "".join(f"{m}\n" for m in range(100, 107)))
    whole = run("gga --points points.csv --format csv").stdout
    (arguments,) = re.findall(r"^arguments = (.*)", (EXAMPLES / "scan.condor").read_text(), re.M)
    for macro, value in (("$(ProcId)", "$i"), ("$(shards)", "3"), ("$INT(ProcId,%04d)", "000$i")):
        arguments = arguments.replace(macro, value)
    slurm = f"SLURM_ARRAY_TASK_ID=$i SLURM_ARRAY_TASK_COUNT=3 sh {example('scan.slurm')}"
    for job in (slurm, f"hfuse {arguments}"):
        shell(f"rm -f shard-*; for i in 0 1 2; do {job}; done")
        assert shell("awk 'NR == 1 || FNR > 1' shard-*.csv") == whole


def complete(prefix, line):
    words = line.split(" ")
    script = prefix / "share/bash-completion/completions/hfuse"
    return shell(
        f"set +e; . '{script}'; COMP_WORDS=({shlex.join(words)}); COMP_CWORD={len(words) - 1}\n"
        'read -r _ _ _ _ function _ < <(complete -p hfuse); $function hfuse; echo "${COMPREPLY[@]}"'
    ).split()


@pytest.mark.parametrize(
    "line, words",
    [
        ("hfuse gg", "ggh gga"),
        ("hfuse ggh --sq", "--sqrts"),
        ("hfuse ggh --spl", ""),
        ("hfuse bbh --spl", "--split --split-mass"),
        ("hfuse ggh --order n", "nlo nnlo n3lo"),
        ("hfuse ggh --format ", "table json csv"),
        ("hfuse ggh --pdf ", "builtin"),
        ("hfuse ggh --points ", ""),
        ("hfuse pdf ", "list show eval install"),
        ("hfuse pdf show ", "builtin"),
        ("hfuse pdf install ", ""),
        ("hfuse pdf install --d", "--dest"),
        ("hfuse pdf eval builtin --format j", "json"),
        ("hfuse coefficients b", "bbh bba"),
        ("hfuse coefficients ggh --order l", "lo"),
        ("hfuse sushi --ex", "--explain"),
    ],
)
def test_completion(prefix, monkeypatch, line, words):
    monkeypatch.setenv("LHAPDF_DATA_PATH", os.getcwd())
    offered = complete(prefix, line)
    if words == "builtin":  # the machine may have sets of its own
        offered = offered[:1]
    assert offered == words.split()
