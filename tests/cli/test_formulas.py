"""Full formulas from the input to a checked verdict, and questions to their answers."""

import json

import pytest


def solve(resolvent, problem, *options):
    run = resolvent("--json", "--check", "-t", 60, *options, "-", stdin=problem)
    assert run.returncode == 0, run.stdout[-1000:] + run.stderr
    return json.loads(run.stdout)


SOME_FOR_ALL = "(?[Y]: ![X]: p(X,Y))"
ALL_HAVE_SOME = "(![X]: ?[Y]: p(X,Y))"


@pytest.mark.parametrize("problem, status", [
    (f"fof(c,conjecture,{SOME_FOR_ALL} => {ALL_HAVE_SOME}).", "Theorem"),
    (f"fof(c,conjecture,{ALL_HAVE_SOME} => {SOME_FOR_ALL}).", "CounterSatisfiable"),
    ("fof(a,axiom,p). fof(c,conjecture,p). fof(d,conjecture,q).", "CounterSatisfiable"),
    ("cnf(a,axiom,p(a)). cnf(c,conjecture,p(X)).", "CounterSatisfiable"),
    ("fof(a,axiom,![X]: p(X)). cnf(c,conjecture,p(X) | q(Y)).", "Theorem"),
    ("fof(a,axiom,?[X]: p(X)). fof(b,axiom,~p(sK1) & ~p(sK2)).", "Satisfiable"),
    ('fof(a,axiom,![X,Y]: X=Y). fof(b,axiom,p("a") & p("b")).', "Unsatisfiable"),
    ("fof(a,axiom,c=d). fof(q,question,?[X]: r(X)).", "CounterSatisfiable"),
])
@pytest.mark.parametrize("options", [(), ("--strategy", "naming=1,miniscoping=off")])
def test_status(resolvent, problem, status, options):
    assert solve(resolvent, problem, *options)["status"] == status


def test_only_the_formulas_used_are_in_the_proof(resolvent):
    trace = solve(resolvent, "fof(spare,axiom,?[X]: q(X)). fof(needed,axiom,![X]: p(X)). "
                             "fof(goal,conjecture,![Y]: p(f(Y))).")
    assert sorted(trace["used"]) == ["goal", "needed"]
    assert [step["variable"] for step in trace["steps"] if step["rule"] == "skolemize"] == ["Y"]


def test_200_nested_equivalences(resolvent):
    chain = "".join(f"(p{i} <=> " for i in range(200)) + "q" + ")" * 200
    facts = " & ".join(f"p{i}" for i in range(200))
    trace = solve(resolvent, f"fof(a,axiom,{chain}). fof(b,axiom,{facts}). fof(c,conjecture,q).")
    assert trace["status"] == "Theorem" and trace["evidence"] == "refutation"


@pytest.mark.parametrize("problem, answers", [
    ("fof(a,axiom,r(a,f(b))). fof(q,question,?[X,Y]: r(X,Y)).", [["a", "f(b)"]]),
    ("fof(a,axiom,p(a) | p(b)). fof(q,question,?[X]: p(X)).", [["a"], ["b"]]),
    ("fof(a,axiom,![X]: r(X,f(X))). fof(q,question,?[X,Y]: r(X,Y)).", [["X0", "f(X0)"]]),
    ("fof(a,axiom,![X]: (p(f(X)) | p(g(X)))). fof(q,question,?[X]: p(X)).", [["f(X0)"], ["g(X0)"]]),
    ("fof(a,axiom,?[X]: p(X)). fof(q,question,?[X]: p(X)).", [["sK1"]]),
    ("""fof(a,axiom,r('a, (b | c',"X \\" y")). fof(q,question,?[X,Y]: r(X,Y)).""",
     [["'a, (b | c'", '"X \\" y"']]),
    ("fof(a,axiom,f(a)=b). fof(q,question,?[X]: (f(X)=b & ![Y]: (p(Y) | ~p(Y)))).", [["a"]]),
    ("fof(a,axiom,p(a) & q(b) & r). fof(q,question,?[X]: p(X)). fof(c,conjecture,r). "
     "fof(q,question,?[X]: q(X)).", [["a", "b"]]),
])
def test_answers(resolvent, problem, answers):
    trace = solve(resolvent, problem)
    assert trace["status"] == "Theorem"
    assert [sorted(answer) for answer in trace["answers"]] == [answers]


def test_contradictory_axioms_give_no_answer(resolvent):
    trace = solve(resolvent, "fof(a,axiom,q & ~q). fof(q,question,?[X]: p(X)).")
    assert trace["status"] == "Theorem" and not trace.get("answers")
