"""Prover.models: the counts, and what is said when a search ends early."""

import itertools
import pickle
from xml.etree import ElementTree

import pytest

ASSOCIATIVE = "cnf(associative, axiom, f(f(X,Y),Z) = f(X,f(Y,Z)))."
THREE = "fof(three, axiom, a != b & b != c & a != c)."
MAGMA = "cnf(any, axiom, f(X,Y) = f(X,Y))."  # has more models of size 5 than anybody waits for


@pytest.fixture
def prover(package):
    with package.Prover(check=True) as prover:
        yield prover


def test_the_semigroups_of_up_to_three_elements(prover):
    prover.add(ASSOCIATIVE)
    streamed = []
    found = prover.models(max_size=3, all=True, on_model=streamed.append)
    assert [model.size for model in found] == [1] + [2] * 5 + [3] * 24
    assert (found.status, found.exhausted, found.none_up_to) == ("Satisfiable", True, 0)
    assert list(found) == streamed and pickle.loads(pickle.dumps(found)) == found
    for model in found:
        f = model["f"]
        assert all(f(f(x, y), z) == f(x, f(y, z))
                   for x, y, z in itertools.product(range(1, model.size + 1), repeat=3))
    assert "".join(ElementTree.fromstring(found._repr_html_()).itertext()).startswith("30 models")


def test_a_smallest_counter_model_has_sorts(prover):
    prover.add("tff(t, type, t: $tType). tff(c, conjecture, ![X: t, Y: t]: X = Y).")
    found = prover.models()
    assert (found.status, len(found), found.none_up_to) == ("CounterSatisfiable", 1, 1)
    assert found[0].sorts["t"] == 2


def test_no_model(prover):
    prover.add(THREE)
    found = prover.models(max_size=2, all=True)
    assert not found and found.exhausted and found.none_up_to == 2
    assert (found.status, found.note) == ("GaveUp", "no model of size 2 or less")
    assert prover.models(size=4)[0].size == 4


@pytest.mark.parametrize("option, value, status", [("time_limit", 0.3, "Timeout"),
                                                   ("tick_limit", 300000, "ResourceOut")])
def test_a_limit_is_for_all_the_models_together(prover, option, value, status):
    prover.add(MAGMA)
    setattr(prover, option, value)
    found = prover.models(size=5, all=True)
    assert found.status == status and not found.exhausted
    assert prover.prove("p | ~p")  # with the whole limit again


def test_what_was_found_before_a_cancel_is_kept(prover):
    prover.add(MAGMA)
    found = prover.models(size=5, all=True, on_model=lambda _: prover.cancel())
    assert (len(found), found.status, found.exhausted) == (1, "User", False)
    assert repr(found) == "<Models: 1 model, and there may be more>"


def test_the_callback_may_only_cancel(prover):
    prover.add(MAGMA)
    with pytest.raises(RuntimeError, match="only cancel"):
        prover.models(size=5, all=True, on_model=lambda _: prover.prove("p"))
    assert len(prover.models(size=2, all=True)) == 10


@pytest.mark.parametrize("sizes", [{"size": 0}, {"max_size": 0}, {"size": -1}, {"size": 1 << 32},
                                   {"size": 2, "max_size": 3}])
def test_bad_sizes_are_refused(prover, sizes):
    with pytest.raises(ValueError):
        prover.models(**sizes)


def test_what_the_library_refuses_is_an_exception(package, prover):
    with pytest.raises(package.InputError, match="no range of sizes"):
        prover.models(size=2000000)
    prover.add("tff(a, axiom, $less(1, 2)).")
    with pytest.raises(package.UnsupportedError, match="arithmetic"):
        prover.models()
