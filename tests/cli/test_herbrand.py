"""herbrand: the instances are ground and unsatisfiable, and each step is right and is lifted."""

import json
import re
import subprocess

import pytest

PROBLEMS = ["docs/examples/even.p", "docs/examples/lifting.p", "problems/puzzles/barber.p",
            "problems/puzzles/everybody_loves_my_baby.p", "problems/puzzles/grandparent.p",
            "problems/horn/reverse.p", "problems/pigeonhole/three_in_two.p",
            "problems/groups/exponent_two.p", "problems/groups/right_identity.p",
            *(f"problems/pelletier/pelletier_{n}.p" for n in (12, 18, 26, 35, 43, 48, 49, 55, 61))]
VARIABLE = re.compile(r"\b[A-Z]\w*")


def status_by_e(text):
    done = subprocess.run(["eprover", "--auto", "-s", "--cpu-limit=60"], input=text, text=True,
                          capture_output=True)
    return re.search(r"SZS status (\w+)", done.stdout)[1]


def applied(substitution, text):
    return VARIABLE.sub(lambda variable: substitution[variable[0]], text)


def literals(clause):
    """Each as its sign and its atom; an equation's atom is the set of its sides."""
    return {(literal.startswith("~") or "!=" in literal,
             frozenset(re.split("!?=", literal.lstrip("~"))))
            for literal in clause.split(" | ") if literal != "$false"}


@pytest.fixture
def explained(resolvent):
    def run(*arguments, **options):
        done = resolvent("herbrand", "--steps", "--json", *arguments, **options)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)
    return run


TYPED = """tff(s, type, s: $tType). tff(t, type, t: $tType). tff(a, type, a: t).
tff(f, type, f: s > t). tff(p, type, p: (s * t * $i) > $o). tff(g, type, g: $o > t).
tff(l, type, list: $tType > $tType). tff(e, type, e: !>[A: $tType]: (list(A) > $o)).
"""


def test_free_variables_get_constants_of_their_sorts(resolvent, explained):
    text = TYPED + ("tff(x, axiom, ![X: s, Y: t, Z]: p(X,Y,Z))."
                    "tff(y, axiom, ![X: s, Y: t, Z]: ~p(X,Y,Z)).")
    result = explained("-", stdin=text)
    assert [instance["clause"] for instance in result["instances"]] == ["p(c,a,c1)", "~p(c,a,c1)"]
    assert {"c: s", "a: t", "c1: $i"} <= set(result["declarations"])
    assert status_by_e(resolvent("herbrand", "-", stdin=text).stdout) == "Unsatisfiable"


@pytest.mark.parametrize("text", [
    "tff(x, axiom, ![X: s, Y: s, Z]: p(X,f(Y),Z)). tff(y, axiom, ![X: s, Y: t, Z]: ~p(X,Y,Z)).",
    "tff(x, axiom, ![X: t, Y: t]: X = Y). tff(y, conjecture, ![X: s]: f(X) = a).",
    "tff(x, axiom, ![A: $tType, L: list(A)]: e(A,L))."
    "tff(y, axiom, ![A: $tType, L: list(list(A))]: ~e(list(A),L)).",
    "tff(x, axiom, ![A: $tType, X: A, Y: A]: X = Y). tff(y, conjecture, ![X: t]: X = a).",
    "tff(x, axiom, ![A: $tType, L: list(A)]: e(A,L))."
    "tff(y, conjecture, ![B: $tType]: ?[L: list(B)]: e(B,L)).",
    "tff(x, conjecture, g(q) = g(r) | g(q) = g(~r)).",
    "tff(x, axiom, ![B: $o]: g(B) = a). tff(y, conjecture, ?[B: $o]: g(B) = a).",
])
def test_typed_instances_are_ground_well_typed_and_unsatisfiable(resolvent, text):
    done = resolvent("herbrand", "--steps", "-", stdin=TYPED + text)
    clauses = re.findall(r"^tff\(g\d+, axiom, (.*)\)\.", done.stdout, re.M)
    assert done.returncode == 0 and clauses and not VARIABLE.search(" ".join(clauses))
    assert "status Unsatisfiable " in resolvent(stdin=done.stdout).stdout


@pytest.mark.parametrize("problem", [*PROBLEMS, "problems/typed/owners.p",
                                     "problems/typed/two_colours.p"])
def test_e_confirms_that_the_instances_are_unsatisfiable(resolvent, problem):
    done = resolvent("herbrand", "--steps", problem)
    clauses = re.findall(r"^(?:cnf|tff)\(g\d+, axiom, (.*)\)\.  %", done.stdout, re.M)
    assert done.returncode == 0 and not any(map(VARIABLE.search, clauses))
    assert done.stdout.startswith(f"% An unsatisfiable set of {len(clauses)} ground instance")
    assert status_by_e(done.stdout) == "Unsatisfiable"


@pytest.mark.parametrize("problem", PROBLEMS)
def test_each_ground_step_follows_and_is_covered(explained, problem):
    answer = explained(problem)
    known, denials = {}, []
    for node in answer["instances"] + answer["proof"]:
        lifted = node["lifted"]
        assert applied(node["substitution"], lifted["clause"]) == node["clause"]
        parents = [known[name] for name in node.get("parents", [])]
        assert [parent["lifted"]["name"] for parent in parents] == lifted.get("parents", [])
        known[node["name"]] = node
        if node.get("rule") in ("resolution", "subsumption_resolution"):
            first, second = (literals(parent["clause"]) for parent in parents)
            assert any((not sign, atom) in second and
                       (first - {(sign, atom)}) | (second - {(not sign, atom)})
                       <= literals(node["clause"]) <= first | second for sign, atom in first)
        elif parents:
            premises = " & ".join(f"({parent['clause']})" for parent in parents)
            denials.append(f"({premises} & ~({node['clause']}))")
    assert node["clause"] == "$false"
    assert status_by_e(f"fof(wrong, axiom, {' | '.join(denials) or '$false'}).") == "Unsatisfiable"


def test_a_clause_may_have_several_instances(explained):
    instances = explained("docs/examples/even.p")["instances"]
    assert [(instance["source"], instance["substitution"]) for instance in instances] == [
        ("zero", {}), ("step", {"X0": "z"}), ("step", {"X0": "s(s(z))"}), ("goal", {})]


@pytest.mark.parametrize("text, clauses", [
    ("cnf(a, axiom, p(X)). cnf(b, axiom, ~p(f(Y))).", ["p(f(c))", "~p(f(c))"]),
    ("cnf(a, axiom, c(X)). cnf(b, axiom, ~c(Y)).", ["c(c1)", "~c(c1)"]),
    ("cnf(a, axiom, p(X,k)). cnf(b, axiom, ~p(Y,Z)).", ["p(k,k)", "~p(k,k)"]),
    ("cnf(a, axiom, $false).", ["$false"]),
    ('cnf(a, axiom, "x" = "y").', ['"x"="y"']),
])
def test_the_herbrand_universe(explained, text, clauses):
    assert [instance["clause"] for instance in explained("-", stdin=text)["instances"]] == clauses


@pytest.mark.parametrize("line", ["split=new", "name_goal=all", "split_general=on",
                                  "split_inequalities=1", "equality_proxy=congruence"])
def test_no_strategy_brings_in_names(explained, line):
    problem = """cnf(a, axiom, p(X,Y) | q(Y,Z) | f(a) = U). cnf(b, axiom, ~p(X,Y)).
                 cnf(c, axiom, ~q(X,Y)). cnf(d, negated_conjecture, f(a) != g(b))."""
    answer = explained("--strategy", line, "-", stdin=problem)
    assert not re.search(r"\bs[PF]\d", json.dumps(answer))


def test_no_refutation(resolvent):
    done = resolvent("herbrand", "--json", "-", stdin="cnf(a, axiom, p(X) | q).")
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["result"]) == (1, False) and "have a model" in answer["reason"]
    done = resolvent("herbrand", "--ticks", 100, "problems/groups/exponent_two.p")
    assert (done.returncode, done.stdout) == (1, "") and "ticks" in done.stderr


def test_bad_input(resolvent):
    for arguments, place in ((["-"], "<stdin>:1:"), (["--strategy=seed=x", "-"], "<strategy>:1:6")):
        done = resolvent("herbrand", *arguments, stdin="cnf(a, axiom")
        assert done.returncode == 2 and done.stderr.startswith(place)
