"""Every TSTP refutation has the structure that GDV asks for."""

import pytest
from structure import structure_faults
from tstp import read_refutation

TWO_GOALS = "fof(a,axiom,p & q). fof(c1,conjecture,p). fof(c2,conjecture,q)."


def faults_of(output):
    proof = read_refutation(output)
    assert proof
    return structure_faults(proof)


@pytest.mark.parametrize("problem", [
    TWO_GOALS,
    "fof(a,assumption,p). fof(c,conjecture,p).",
    "cnf(a,assumption,$false).",
    "fof(a,axiom,p(a)). fof(q,question,?[X]: p(X)).",
    "fof(a,axiom,p). fof(q,question,p).",
    "cnf(a,axiom,p(X)). cnf(c,conjecture,p(f(Y))).",
    "cnf(a,axiom,p(X)). cnf(c,conjecture,p(Y)). fof(q,question,?[X]: p(X)).",
    'fof(one,axiom,![X,Y]: X=Y). fof(mention,axiom,p("a","b")).'])
def test_goals_and_roles(resolvent, problem):
    assert not faults_of(resolvent("-", stdin=problem).stdout)


def test_the_problems(resolvent, root):
    outputs = {path: resolvent("--ticks", 1000000, path).stdout
               for folder in ("problems", "tests/samples") for path in (root / folder).rglob("*.p")}
    faults = {path: faults_of(output) for path, output in outputs.items()
              if "CNFRefutation" in output}
    assert len(faults) > 50
    assert not {path: found for path, found in faults.items() if found}


def test_the_stored_traces(resolvent, root):
    paths = [path for path in (root / "tests/samples").rglob("*.json")
             if '"steps"' in path.read_text() and '"certificate"' not in path.read_text()]
    assert paths
    for path in paths:
        assert not faults_of(resolvent("show", "--proof", "tstp", path).stdout), path


@pytest.mark.parametrize("before, after, fault", [
    ("[g6]", "[f4,f5]", "not the negation of one conjecture"),
    ("fof(g6,conjecture", "fof(g6,plain", "assumes a conjecture"),
    ("fof(g6", "cnf(g6", "negates a clause"),
    ("status(cth)", "status(thm)", "assumes a conjecture"),
    ("[f4,f5]", "[f4,f5,f1]", "a parent that is none"),
    ("[f4,f5]", "[f4]", "is a root"),
    ("[f4,f5]", "[f4,f5,f7]", "no earlier step"),
    ("f1,axiom", "f1,assumption", "has the role assumption"),
    ("f4,conjecture", "f4,question", "has the role question")])
def test_a_broken_rule_is_noticed(resolvent, before, after, fault):
    output = resolvent("--strategy", "default", "-", stdin=TWO_GOALS).stdout
    assert fault in " ".join(faults_of(output.replace(before, after)))
