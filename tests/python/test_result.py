"""What a result can become."""

import pickle
import re

import numpy as np
import pytest

import hfuse


def test_attributes_and_paths():
    own = hfuse.ggh(errors="scale")
    assert own.errors.scale.up == own["errors.scale.up"] == own.errors["scale"]["up"] > 0
    assert own.orders["n3lo"] == own.sigma_pb
    assert "channels" in dir(own) and "nnlo" in dir(own.orders)
    with pytest.raises(AttributeError, match="there is numerical, scale"):
        _ = own.errors.pdf


def test_printing():
    own = hfuse.ggh(errors="scale")
    assert repr(own).startswith("hfuse.ggh(mass=125.09, sqrts=13600,")
    assert re.search(rf"errors.scale.up +{own.errors.scale.up:.7g} pb", repr(own))
    many = repr(hfuse.ggh(mass=np.linspace(100, 200, 50)))
    assert "mass=array(50,)" in many and "..." in many
    assert " pb" not in repr(hfuse.running(scale=[10, 100]))


@pytest.mark.parametrize("mass", [125, [[100], [200]]])
def test_pickle(mass):
    own = hfuse.ggh(mass=mass, errors="scale")
    copy = pickle.loads(pickle.dumps(own))
    np.testing.assert_equal(copy.to_dict(), own.to_dict())
    assert (repr(copy), copy.bibtex()) == (repr(own), own.bibtex())
    assert copy.to_frame().equals(own.to_frame())


@pytest.mark.parametrize("process", ["ggh", "gga", "bbh", "dy"])
@pytest.mark.parametrize("mass", [125, [100, 200]])
def test_inputs_make_the_result_again(process, mass):
    own = hfuse.compute(process, mass=mass, mur="M/3")
    np.testing.assert_equal(hfuse.compute(own.process, **own.inputs).numbers(), own.numbers())


def test_frame():
    own = hfuse.ggh(mass=[[100], [20000]], order=["lo", "nlo"], on_error="nan")
    frame = own.to_frame()
    assert list(frame.columns[:3]) == ["mass", "order", "sigma_pb"]
    assert frame["mass"].tolist() == [100, 100, 20000, 20000]
    assert frame["order"].tolist() == ["lo", "nlo", "lo", "nlo"]
    assert frame["sigma_pb"][1] == hfuse.ggh(mass=100, order="nlo").sigma_pb
    assert (frame["error"] != "").tolist() == [False, False, True, True]
    assert hfuse.dy().to_frame()["sigma_pb"].tolist() == [hfuse.dy().sigma_pb]


def test_bibtex_follows_the_order():
    own = hfuse.ggh()
    keys = re.findall(r"^@\w+\{([^,]+),$", own.bibtex(), re.MULTILINE)
    assert len(set(keys)) == len(own.references)
    assert own.bibtex().count("{") == own.bibtex().count("}")
    assert "1802.00833" in own.bibtex()
    assert "1802.00833" not in hfuse.ggh(order="nnlo").bibtex()
