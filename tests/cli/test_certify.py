"""--certify, and `check` and `show` on its traces. test_check_saturation.py has the forgeries."""

import json
import re
from pathlib import Path

import jsonschema
import pytest

ROOT = Path(__file__).resolve().parent.parent.parent
SAMPLES = ROOT / "tests" / "samples"
SCHEMA = json.loads((ROOT / "docs" / "trace.schema.json").read_text())

INFINITE = "cnf(a,axiom,s(X)!=z). cnf(b,axiom,s(X)!=s(Y)|X=Y)."
TYPED_INFINITE = """tff(n,type,n:$tType). tff(z,type,z:n). tff(s,type,s:n>n).
    tff(a,axiom,![X:n]:s(X)!=z). tff(b,axiom,![X:n,Y:n]:(s(X)=s(Y)=>X=Y))."""
GROUP = """cnf(a,axiom,mult(e,X)=X). cnf(b,axiom,mult(inverse(X),X)=e).
    cnf(c,axiom,mult(mult(X,Y),Z)=mult(X,mult(Y,Z)))."""
COMMUTING = INFINITE + "cnf(c,axiom,f(X,Y)=f(Y,X)). cnf(d,axiom,f(f(X,Y),Z)=f(X,f(Y,Z)))."

# None has a finite model, so each needs a certified saturation.
PROBLEMS = {
    "successor": (INFINITE, "default"),
    "nothing selected": (INFINITE + "fof(c,axiom,![X]:(even(X)<=>~even(s(X)))).",
                         "select=never,ordering=lpo"),
    "names": (INFINITE + """
        fof(c,axiom,![X]:((p(X)&q(X))|(r(X)&?[Y]:t(X,Y))|(p(X)<=>(q(X)<=>r(X))))).
        fof(d,conjecture,![X]:(p(X)<=>(q(X)|?[Y]:t(Y,X)))).""", "naming=1"),
    "splitting": (INFINITE + "cnf(c,axiom,p(X)|q(Y)|f(Z)=Z). cnf(d,axiom,~p(a)|~q(f(a))).",
                  "split=new"),
    "pure predicates": (INFINITE + "cnf(c,axiom,~p(X)|p(s(X))|q(X)). cnf(d,axiom,~p(z)).",
                        "default"),
    "definitions": (INFINITE + "fof(c,axiom,![X]:two(X)=s(s(X))). fof(d,axiom,u<=>two(z)=z).",
                    "unfold=all,eliminate=on,blocked=on"),
    "trivial formulas": (INFINITE + """cnf(c,axiom,$true|p). cnf(d,axiom,$false|q|q|a!=a).
        cnf(d,axiom,$false|q|q|a!=a). fof(e,axiom,$true). fof(f,axiom,![X]:(r(X)|~r(X))).
        cnf(g,axiom,X!=s(Y)|~q|r(X)). cnf(h,axiom,~r(z)).""", "default"),
    "unorientable": (INFINITE + "cnf(c,axiom,f(X,Y)=f(Y,X)). cnf(d,axiom,f(a,b)!=f(b,c)).",
                     "default"),
    "factors": (INFINITE + "cnf(c,axiom,p(X)|p(Y)|f(X)=a|f(Y)=b). cnf(d,axiom,~p(z)).", "default"),
    "distinct objects": (INFINITE + 'cnf(c,axiom,p("a")|"a"="b"). cnf(d,axiom,~p("b")|~p(1)).',
                         "default"),
    "question": (INFINITE + "fof(c,question,?[X]:s(X)=X).", "default"),
    "several goals": (INFINITE + "fof(c,conjecture,s(z)!=z). cnf(d,conjecture,s(X)=X).", "default"),
    "sorts": ((SAMPLES / "trace-certified-sorts.p").read_text(), "default"),
    "type arguments": (TYPED_INFINITE + """tff(l,type,list:$tType>$tType).
        tff(e,type,nil:!>[A:$tType]:list(A)). tff(p,type,p:!>[A:$tType]:(list(A)>$o)).
        tff(c,axiom,p(n,nil(n))). tff(d,axiom,?[A:$tType]:~p(A,nil(A))).""", "default"),
    "booleans": (TYPED_INFINITE + """tff(g,type,g:$o>n). tff(p,type,p:n>$o).
        tff(c,axiom,g(p(z))!=g(p(s(z)))). tff(d,axiom,$ite(p(z),s(z),z)!=z).
        tff(e,axiom,$let(f:n>n,f(X):=s(X),$let(k:n,k:=z,f(z)!=z))).""", "default"),
}


@pytest.fixture
def problem(tmp_path):
    def write(text):
        path = tmp_path / "problem.p"
        path.write_text(text)
        return path

    return write


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_certified_trace_verifies_and_reads_back(resolvent, problem, name):
    text, strategy = PROBLEMS[name]
    path = problem(text)
    run = resolvent("--certify", "--json", "--strategy", strategy, path)
    trace = json.loads(run.stdout)
    assert run.returncode == 0 and "certificate" in trace and "note" not in trace
    jsonschema.validate(trace, SCHEMA)
    checked = resolvent("check", path, "-", stdin=run.stdout)
    assert re.match(r"verified: (Counter)?Satisfiable, by a saturated set of", checked.stdout)
    assert json.loads(resolvent("show", "--json", "-", stdin=run.stdout).stdout) == trace
    for form in "tstp", "text", "dot", "html":
        assert resolvent("show", "--proof", form, "-", stdin=run.stdout).returncode == 0


@pytest.mark.parametrize("name", ["trace-certified", "trace-certified-sorts"])
def test_the_samples_verify(resolvent, name):
    run = resolvent("check", SAMPLES / f"{name}.p", SAMPLES / f"{name}.json")
    assert run.returncode == 0 and "by a saturated set" in run.stdout


def test_the_schedule_certifies_without_a_warning(resolvent, problem):
    run = resolvent("--certify", "--check", problem(INFINITE))
    assert (run.returncode, run.stderr) == (0, "")
    assert "SZS output start Saturation" in run.stdout and "% Note" not in run.stdout


def test_a_finite_model_may_come_first(resolvent, problem):
    path = problem("cnf(c,axiom,f(X,Y)=f(Y,X)). cnf(d,axiom,f(f(X,Y),Z)=f(X,f(Y,Z))).")
    assert "start Saturation" in resolvent("--strategy", "default", path).stdout
    run = resolvent("--certify", "--strategy", "default", path)
    assert run.returncode == 0 and "start FiniteModel" in run.stdout


def test_a_refutation_is_only_checked(resolvent, problem):
    run = resolvent("--certify", problem("cnf(a,axiom,p). cnf(b,axiom,~p)."))
    assert run.returncode == 0 and "start CNFRefutation" in run.stdout


@pytest.mark.parametrize("limit", [("--ticks", 300000), ("-t", 1)])
@pytest.mark.parametrize("options", [("-q",), ("-q", "--proof", "none"), ("-q", "--model"),
                                     ("--json",)])
def test_a_verdict_without_a_certificate_stands(resolvent, problem, limit, options):
    run = resolvent("--certify", "--strategy", "default", *limit, *options, problem(COMMUTING))
    assert run.returncode == 1 and "the verdict is uncertified" in run.stdout
    if "--json" in options:
        assert json.loads(run.stdout)["status"] == "Satisfiable"
    else:
        assert re.findall(r"SZS status (\w+)", run.stdout) == ["Satisfiable"]


def test_each_conjecture_is_certified(resolvent, problem):
    path = problem(INFINITE + 'fof(c,conjecture,s(z)!=z). fof(d,conjecture,s(z)=z).'
                   'fof(e,conjecture,p("a","b")).')
    run = resolvent("--certify", "--each-conjecture", "--json", "--strategy", "default", path)
    traces = run.stdout.splitlines()
    assert run.returncode == 0 and [trace.count('"certificate"') for trace in traces] == [0, 1, 1]
    assert all(resolvent("check", path, "-", stdin=trace).returncode == 0 for trace in traces)


def test_the_group_axioms_complete_to_the_ten_rules(resolvent, problem):
    run = resolvent("--certify", "--proof", "text", "--strategy", "ordering=lpo,precedence=unary",
                    problem(GROUP))
    assert "normal forms of the ground terms are the elements of a model" in run.stdout
    assert set(re.findall(r"\d+\. (.*)", run.stdout)) == {
        "mult(e,X0) -> X0", "mult(X0,e) -> X0", "inverse(e) -> e", "inverse(inverse(X0)) -> X0",
        "mult(inverse(X0),X0) -> e", "mult(X0,inverse(X0)) -> e",
        "mult(mult(X0,X1),X2) -> mult(X0,mult(X1,X2))",
        "mult(inverse(X0),mult(X0,X1)) -> X1", "mult(X0,mult(inverse(X0),X1)) -> X1",
        "inverse(mult(X0,X1)) -> mult(inverse(X1),inverse(X0))"}


def test_a_stored_rewrite_system_shows_what_it_refutes(resolvent, problem):
    path = problem(GROUP + "fof(commutes,conjecture,![X,Y]:mult(X,Y)=mult(Y,X)).")
    trace = resolvent("--certify", "--json", "--strategy", "ordering=lpo,precedence=unary", path)
    shown = resolvent("show", "--proof", "text", "-", stdin=trace.stdout).stdout
    assert shown.count(" -> ") == 10
    assert re.search(r"different normal forms:\n *\d+\. mult\(sK\d,sK\d\) != mult\(sK", shown)


def test_an_unorientable_equation_is_no_rule(resolvent, problem):
    run = resolvent("--certify", "--proof", "text", "--strategy", "default",
                    problem("cnf(c,axiom,f(X,Y)=f(Y,X))."))
    assert run.returncode == 0 and "->" not in run.stdout and "f(X0,X1)=f(X1,X0)" in run.stdout
