"""The digests by which a resumed scan knows a set's data."""

import random
import re

import pytest

import hfuse
from pdf.toy_set import INFO, grid

THREE = INFO.replace("NumMembers: 1", "NumMembers: 3")


def digests(folder, member=0):
    pdf = hfuse.PDF(folder, member)
    return pdf.info("fingerprint"), pdf.info("set_fingerprint")


def test_a_copy_has_the_same_digests(write):
    assert digests(write(THREE, grid(), grid())) == digests(write(THREE, grid(), grid()))


def test_the_method_stays_since_scans_store_its_digests(write):
    member = "---\n0.1 1\n10 100\n21\n1\n2\n0\n0\n---\n"
    info = "AlphaS_Type: ode\nAlphaS_MZ: 0.118\n"
    assert digests(write(info, member))[0] == "a9d2073f9ea6cda9"


def test_a_digest_follows_the_files_that_it_covers(write):
    member, whole = digests(write(THREE, grid(), grid()))
    other_info = digests(write(THREE.replace("0.142", "0.143"), grid(), grid()))
    assert other_info[0] != member and other_info[1] != whole
    for others in ([grid(scale=2)], [], [grid(), grid()]):
        found = digests(write(THREE, grid(), *others))
        assert found[0] == member and found[1] != whole
    assert digests(write(THREE, grid(), grid(scale=2)), 1)[0] != member


def test_any_changed_digit_changes_the_digest(write):
    text = grid()
    places = [found.start() for found in re.finditer(r"\de", text)]
    found = {digests(write())[0]}
    for at in [*random.Random(1).sample(places[100:-1], 19), places[-1]]:
        changed = text[:at] + str((int(text[at]) + 1) % 10) + text[at + 1 :]
        found.add(digests(write(INFO, changed))[0])
    assert len(found) == 21


@pytest.mark.parametrize("file", ["toy.info", "toy_0000.dat"])
def test_a_digest_is_never_of_other_data_than_those_in_use(write, file):
    folder = write()
    pdf = hfuse.PDF(folder)
    pdf.xf(21, 0.1, 100)
    (folder / file).write_text((folder / file).read_text() + "# new\n")
    with pytest.raises(hfuse.PDFError, match=f"{file}: the file changed"):
        pdf.info("fingerprint")


def test_each_built_in_set_has_its_own_digest():
    names = hfuse.PDF().info("builtin_sets").split()
    found = {digests(name)[0] for name in names}
    assert len(found) == len(names)
    assert all(re.fullmatch("[0-9a-f]{16}", digest) for digest in found)
