"""Provers, results, models and errors."""

import copy
import json
import pickle
import weakref
from fractions import Fraction
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.filterwarnings("error", "ignore:.*no axiom mentions")

GREEKS = "fof(men_die, axiom, ![X]: (man(X) => mortal(X))). fof(s, axiom, man(socrates))."


@pytest.fixture
def prover(package):
    with package.Prover(check=True) as prover:
        yield prover


def test_a_result_outlives_its_prover(prover, resolvent, tmp_path):
    problem = tmp_path / "greeks.p"
    problem.write_text(GREEKS + "fof(c, conjecture, mortal(socrates)).")
    prover.add_file(problem)
    result = prover.prove()
    assert "SZS output start CNFRefutation" in prover.render("tstp")
    assert not prover.prove("mortal(zeus)", find_model=True)
    prover.close()
    assert result and result.is_verdict and set(result.used) == {"men_die", "s", "c"}
    assert {step.name for step in result.steps if step.file == str(problem)} == set(result.used)
    assert all(parent < step.id for step in result.steps for parent in step.parents)
    assert all(len(step.parents) == len(step.substitutions) for step in result.steps)
    assert str(result).startswith("Theorem\n") and "men_die" in result.text
    assert pickle.loads(pickle.dumps(result)) == result
    (tmp_path / "trace.json").write_text(json.dumps(result.trace))
    assert resolvent("check", problem, tmp_path / "trace.json").returncode == 0
    with pytest.raises(ValueError, match="closed"):
        prover.prove()


def test_scopes_nest_and_end_on_an_exception(prover):
    with prover.scope():
        prover.add("fof(a, axiom, p).")
        with pytest.raises(KeyError), prover.scope():
            prover.add("fof(b, axiom, q).")
            assert prover.prove("p & q")
            raise KeyError
        assert prover.prove("p") and not prover.prove("q", find_model=True)
    assert not prover.prove("p", find_model=True)


def test_answers(prover):
    prover.add("fof(a, axiom, likes(ann, tea) & (p(a) | p(b))).")
    assert prover.ask("?[X,Y]: likes(X,Y)").answers[0].terms == ("ann", "tea")
    (answer,) = prover.ask("?[X]: p(X)").answers
    assert sorted(answer.tuples) == [("a",), ("b",)] and not answer.is_definite
    with pytest.raises(ValueError, match="disjunction"):
        answer.terms


def test_all_answers_are_streamed(prover):
    prover.add("fof(a, axiom, p(a,b) & p(c,d)). fof(some, axiom, ?[Y]: p(e,Y)).")
    seen = []
    result = prover.ask("?[X,Y]: p(X,Y)", answers="all", on_answer=seen.append)
    *named, last = result.answers
    assert seen == list(result.answers) and result.answer_search == "complete"
    assert {answer.terms for answer in named} == {("a", "b"), ("c", "d")}
    assert str(last) == "[e,sK1], where sK1 stands for the Y of some"
    prover.add("fof(q, question, ?[X]: p(X,b)).")
    assert [answer.terms for answer in prover.ask(answers=1).answers] == [("a",)]
    with pytest.raises(ValueError):
        prover.ask(answers=0)


def test_a_callback_ends_endless_answers(prover):
    prover.add("cnf(z, axiom, n(z)). cnf(s, axiom, ~n(X) | n(s(X))).")
    with pytest.raises(ZeroDivisionError):
        prover.ask("?[X]: n(X)", answers="all", on_answer=lambda _: 1 / 0)
    assert len(prover.ask("?[X]: n(X)", answers=3).answers) == 3


def test_each_conjecture(prover):
    prover.add(GREEKS + "fof(one, conjecture, ![X]: man(X)). fof(two, conjecture, ?[X]: man(X)).")
    results = prover.prove_each(find_model=True)
    assert [(result.conjecture, result.status) for result in results] == [
        ("one", "CounterSatisfiable"), ("two", "Theorem")]


def test_a_verdict_without_a_finite_model_is_certified(prover):
    prover.add("cnf(a, axiom, s(X) != z). cnf(b, axiom, s(X) != s(Y) | X = Y).")
    result = prover.prove(certify=True)
    assert (result.status, result.is_certified, result.model) == ("Satisfiable", True, None)
    assert "certificate" in result.trace and not prover.prove("s(z) != z").is_certified


def test_a_counter_model_says_where_the_goal_fails(prover):
    prover.add(GREEKS)
    model = prover.prove("![X]: (mortal(X) => man(X))", find_model=True).model
    assert model["mortal"](*model.choices["X"]) and not model["man"](*model.choices["X"])


def test_a_smallest_conflict(package, prover):
    prover.add("fof(a, axiom, p). fof(b, axiom, p => q). fof(c, axiom, ~q). fof(d, axiom, r).")
    with pytest.warns(package.ResolventWarning, match="contradict"):
        result = prover.prove("s", minimize=True)
    assert result.ignores_goal and result.minimality.smaller_search == "complete"
    assert set(dict(result.minimality.formulas)) == set(result.used) == {"a", "b", "c"}
    assert result.minimality.undecided == ()


def test_a_model_is_a_group_that_does_not_commute(prover):
    prover.strategy = "engine=models"
    prover.add("cnf(a, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))). cnf(e, axiom, m(e,X) = X)."
               "cnf(i, axiom, m(i(X),X) = e).")
    model = prover.prove("![X,Y]: m(X,Y) = m(Y,X)").model
    m, elements = model["m", 2], range(1, 7)
    assert model.sorts == {"$i": 6} and set(model) == {"m", "e", "i"} and "k" not in model
    assert all(m(model["e"](), x) == x and m(model["i"](x), x) == model["e"]() for x in elements)
    assert any(m(x, y) != m(y, x) for x in elements for y in elements)
    assert len(ElementTree.fromstring(m._repr_html_()).findall("tr")) == 7
    for arguments in [(0, 1), (1, 7), (True, 1), ("a", 1)]:
        with pytest.raises(ValueError):
            m(*arguments)
    with pytest.raises(TypeError):
        m(1)


def test_a_typed_model(prover):
    prover.strategy = "engine=models"
    prover.add("""tff(s, type, ship: $tType). tff(a, type, a: ship). tff(b, type, b: ship).
        tff(f, type, pick: $o > ship). tff(r, type, r: (ship * $o) > $o).
        tff(x, axiom, a != b & pick($true) = a & pick($false) = b).
        tff(y, axiom, r(a, $false) & ~r(a, $true) & ~r(b, $false)).""")
    model = prover.prove().model
    a, b = model["a"](), model["b"]()
    assert model.sorts["ship"] == 2 and model["pick"].argument_sorts == ("$o",)
    assert (model["pick"](True), model["pick"](False)) == (a, b)
    assert [model["r"](*row) for row in [(a, False), (a, True), (b, False)]] == [True, False, False]


def test_a_typed_proof(prover):
    prover.add("tff(n, type, nat: $tType). tff(z, type, z: nat). tff(p, type, p: nat > $o)."
               "tff(a, axiom, ![N: nat]: p(N)).")
    assert ["nat"] in [list(step.sorts.values()) for step in prover.prove("p(z)").steps]


def test_a_model_with_numbers(prover):
    huge = 10**40
    prover.add(f"tff(f, type, f: $int > $real). tff(c, type, c: $int). tff(a, axiom, c = {huge})."
               "tff(b, axiom, f(c) = -0.25 & f(-1) = 3.0).")
    model = prover.prove("![N: $int]: $less(N, c)").model
    assert (model["c"](), model["f"](huge), model["f"](-1)) == (huge, Fraction(-1, 4), 3)
    assert model["f"](5) == model["f"].default and model.choices["N"][0] >= huge
    with pytest.raises(ValueError):
        model["f"](Fraction(1, 2))


def test_html_is_well_formed_and_escaped(prover):
    prover.add("fof('<b>', axiom, '<script>'(a)).")
    for goal in ["'<script>'(a)", "'<script>'(b)"]:
        result = prover.prove(goal, find_model=True)
        page = ElementTree.fromstring(result._repr_html_())
        text = "".join(page.itertext())
        assert text.startswith(result.status) and "'<script>'" in text


@pytest.mark.parametrize("text, kind, column", [
    ("fof(b, axiom, p &).", "ParseError", 18),
    ("tff(b, axiom, ![X: $int]: X = a).", "SortError", 31),
    ("thf(b, axiom, p).", "UnsupportedError", 1),
    ("include('missing.ax').", "InputError", 9),
])
def test_errors_have_their_place(package, prover, text, kind, column):
    with pytest.raises(package.InputError) as caught:
        prover.add(f"fof(a, axiom, q).\n{text}", source="notes")
    error = pickle.loads(pickle.dumps(caught.value))
    assert type(error).__name__ == kind
    assert (error.file, error.line, error.column) == ("notes", 2, column)
    assert str(error) == f"notes:2:{column}: {error.cause}\n{text}\n{' ' * (column - 1)}^"
    assert prover.prove("q", find_model=True).status == "CounterSatisfiable"


def test_bad_arguments(package, prover):
    with pytest.raises(package.ParseError):
        prover.prove("p(")
    with pytest.raises(ValueError, match="null"):
        prover.prove("p\0 | ~p")
    with pytest.raises(TypeError):
        prover.add(None)
    with pytest.raises(TypeError):
        copy.copy(prover)
    with pytest.raises(package.InputError, match="format"):
        prover.render("braille")
    for option, value in [("time_limit", -1), ("tick_limit", -1), ("cores", 2**32 + 1),
                          ("memory_limit", 2**44), ("strategy", "engine=steam")]:
        before = getattr(prover, option)
        with pytest.raises((ValueError, package.InputError)):
            setattr(prover, option, value)
        assert getattr(prover, option) == before


def test_limits(package, prover):
    prover.add(GREEKS)
    prover.tick_limit = 1
    result = prover.prove("mortal(socrates)")
    assert (result.status, result.is_verdict, result.steps) == ("ResourceOut", False, ())
    prover.memory_limit = 1
    with pytest.raises(package.LimitError) as caught:
        prover.add("".join(f"fof(a, axiom, p{i})." for i in range(100_000)))
    assert caught.value.status == "MemoryOut"


def test_warnings(package, prover):
    with pytest.warns(package.ResolventWarning) as caught:
        prover.add("fof(a, axiom, p(a)).\nfof(b, axiom, p(a,a)).")
    assert (caught[0].message.line, caught[0].filename) == (2, __file__)


def test_terms_and_clauses(package, prover):
    assert prover.clausify().count("cnf(") == 0
    prover.add(GREEKS)
    assert prover.clausify().count("cnf(") == 2
    assert prover.unify("[H|T]", "['é',b]") == {"H": "'é'", "T": "[b]"}
    assert (prover.unify("a", "a"), prover.match("a", "X")) == ({}, None)
    with pytest.raises(package.ParseError):
        prover.unify("f(", "a")


def test_a_dropped_prover_is_freed_at_once(package):
    prover = package.Prover(on_progress=print)
    assert prover.prove("p | ~p")
    handle = weakref.ref(prover._handle)
    del prover
    assert handle() is None
