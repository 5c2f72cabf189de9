"""Counter-models name the values at which the conjecture fails, and the symbols no axiom has."""

import json
import random

import pytest

FACTS = """fof(a,axiom,![X]:(X="a"|X="b"|X="c") & p("a") & ~p("b") & p("c")).
fof(b,axiom,![X]:(q(X)<=>X!="c")).
"""
TYPED = """tff(s,type,s:$tType). tff(a,type,a:s). tff(b,type,b:s). tff(p,type,p:(s*$o)>$o).
tff(x,axiom,![X:s]:(X=a|X=b) & a!=b & ![X:s,B:$o]:(p(X,B) <=> (X=a | ~B))).
tff(g,conjecture,![X:s,B:$o]: p(X,B)).
"""


@pytest.fixture
def solve(resolvent):
    def run(text, strategy="engine=models"):
        done = resolvent("--json", "--check", "--strategy", strategy, "-", stdin=text)
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return json.loads(done.stdout)

    return run


def named_choices(model):
    names = {table["values"][0]: table["name"].strip('"')
             for table in model["tables"] if not table["arity"]}
    return {choice["variable"]: sorted(names[value] for value in choice["values"])
            for choice in model.get("choices", [])}


@pytest.mark.parametrize("strategy", ["engine=models", "engine=instances"])
@pytest.mark.parametrize("goal, expected", [
    ("fof(g,conjecture,![X]:p(X)).", {"X": ["b"]}),
    ("fof(g,conjecture,![X,Y]:(p(X)|q(Y))).", {"X": ["b"], "Y": ["c"]}),
    ("fof(g,conjecture,(?[X]:~p(X)) => ![Y]:q(Y)).", {"X": ["b"], "Y": ["c"]}),
    ("fof(g,conjecture,(![X]:p(X)) | ![X]:q(X)).", {"X": ["b", "c"]}),
    ("fof(g,conjecture,(![X]:X=X) & ![Y]:q(Y)).", {"Y": ["c"]}),
    ("fof(g,conjecture,![X]:?[Y]:![Z]:(Y=X & (p(X) | Z!=Z))).", {"X": ["b"]}),
    ("fof(g,conjecture,(![X]:p(X)) <=> $true).", {}),
    ("fof(g,conjecture,![X]:(p(X)|q(X))). fof(h,conjecture,![Y]:q(Y)).", {"Y": ["c"]}),
    ("cnf(g,conjecture,p(X)|q(Y)).", {"X": ["b"], "Y": ["c"]}),
    ("fof(g,question,?[X]:(~p(X)&~q(X))).", {}),
])
def test_the_values_at_which_the_goal_fails(solve, goal, expected, strategy):
    assert named_choices(solve(FACTS + goal, "engine=models" if "question" in goal else strategy)
                         ["model"]) == expected


def test_many_variables_are_not_tried_in_all_combinations(solve):
    names = [f"X{i}" for i in range(40)]
    goal = f"fof(g,conjecture,![{','.join(names)}]:({'|'.join(f'q({x})' for x in names)}))."
    assert named_choices(solve(FACTS + goal)["model"]) == {name: ["c"] for name in names}


def test_every_format_shows_them_also_from_a_stored_trace(resolvent, root):
    trace = root / "tests/samples/trace-choices.json"
    for form, words in [("text", "The conjecture fails for X = 1, Y = 2, Z = 1."),
                        ("tstp", '% The conjecture fails for X = "1", Y = "2", Z = "1".'),
                        ("html", "fails for <code>X = 1, Y = 2, Z = 1</code>")]:
        assert words in resolvent("show", "--proof", form, trace).stdout
        assert words in resolvent("--strategy", "engine=models", "--proof", form,
                                  trace.with_suffix(".p")).stdout


def test_typed_values(solve, check):
    trace = solve(TYPED)
    b = next(table["values"] for table in trace["model"]["tables"] if table["name"] == "b")
    assert trace["model"]["choices"] == [{"variable": "X", "sort": "s", "values": b},
                                         {"variable": "B", "sort": "$o", "values": [True]}]
    trace["model"]["choices"][1]["values"] = [False]
    assert "do not make the conjecture false" in check(TYPED, trace)[1]
    trace["model"]["choices"][1]["values"] = [2]
    assert "not of its sort" in check(TYPED, trace)[1]


@pytest.mark.parametrize("forge, reason", [
    (lambda x, y: [{**x, "values": y["values"]}, y], "do not make the conjecture false"),
    (lambda x, y: [x], "do not make the conjecture false"),
    (lambda x, y: [{**x, "values": [1, 2, 3]}, y], "plays no part"),
    (lambda x, y: [x, y, {**y, "variable": "W"}], "plays no part"),
    (lambda x, y: [x, y, y], "two choices"),
    (lambda x, y: [x, {**y, "values": [4]}], "out of range"),
    (lambda x, y: [x, {**y, "values": []}], "no values"),
    (lambda x, y: [x, {**y, "sort": "s"}], "no domain"),
    (lambda x, y: [x, {**y, "variable": "y"}], "no variable"),
    (lambda x, y: [x, {**y, "formula": 0}], "conjecture alone"),
])
def test_forged_choices_are_rejected(solve, check, forge, reason):
    text = FACTS + "fof(g,conjecture,![X,Y]:(p(X)|q(Y)))."
    trace = solve(text)
    assert check(text, trace)[0] == 0
    trace["model"]["choices"] = forge(*trace["model"]["choices"])
    status, said = check(text, trace)
    assert status == 1 and reason in said


def random_formula(generator, bound, depth):
    if not depth:
        terms = [*bound, '"a"']
        return f"{generator.choice('pq')}({generator.choice(terms)})"
    kind = generator.choice(["!", "!", "?", "~", "&", "|", "=>", "<=", "<=>", "~|", "~&"])
    if kind in "!?":
        name = generator.choice("XY")
        return f"({kind}[{name}]:{random_formula(generator, [*bound, name], depth - 1)})"
    if kind == "~":
        return f"(~{random_formula(generator, bound, depth - 1)})"
    return "(" + kind.join(random_formula(generator, bound, depth - 1) for _ in "12") + ")"


def test_the_checker_accepts_the_choices_for_random_goals(solve):
    generator = random.Random(1)
    traces = [solve(f"{FACTS}fof(g,conjecture,{random_formula(generator, [], 4)}).")
              for _ in range(120)]
    assert sum("choices" in trace.get("model", {}) for trace in traces) > 15


MEN = "fof(a,axiom,![X]:(man(X)=>mortal(X))). fof(b,axiom,man(socrates)).\n"


@pytest.mark.parametrize("goal, expected", [
    ("mortla(socrates)", ["no axiom mentions `mortla`: did you mean `mortal`?"]),
    ("wise(sokrates)", ["no axiom mentions `sokrates`: did you mean `socrates`?",
                        "no axiom mentions `wise`"]),
    ("r(a,b,c,d)", [f"no axiom mentions `{name}`" for name in "rab"]),
    ("mortal(socrates) | wise(plato)", []),
    ("![X]: mortal(X)", []),
])
def test_symbols_that_no_axiom_mentions(resolvent, goal, expected):
    text = f"{MEN}fof(g,conjecture,{goal})."
    done = resolvent("--json", "-", stdin=text)
    warnings = json.loads(done.stdout).get("warnings", [])
    assert [warning.split(":2:1: ")[1] for warning in warnings] == expected
    assert [line.split(":2:1: warning: ")[1] for line in done.stderr.splitlines()] == expected
    assert not resolvent("-q", "-", stdin=text).stderr


def test_the_warning_comes_at_a_limit_too_and_on_typed_input(resolvent):
    done = resolvent("--ticks", 1, "-", stdin=MEN + "fof(g,conjecture,mortl(socrates)).")
    assert "ResourceOut" in done.stdout and "did you mean `mortal`?" in done.stderr
    done = resolvent("-", stdin="tff(t,type,size:$int). tff(t,type,sise:$int).\n"
                     "tff(a,axiom,$less(size,3)). tff(g,conjecture,$lesseq(sise,7)).")
    assert done.stderr.count("warning") == 1 and "`sise`: did you mean `size`?" in done.stderr


def test_a_goal_without_axioms_gets_no_warning(resolvent):
    done = resolvent("-", stdin="fof(g,conjecture,p(a)).")
    assert "CounterSatisfiable" in done.stdout and not done.stderr
