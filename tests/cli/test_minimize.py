"""--minimize, and what is said of a Theorem that does not use its goal."""

import itertools
import json
import random
from pathlib import Path

import jsonschema
import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "tests/samples"
SCHEMA = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/trace.schema.json").read_text()))
LATTICE = SAMPLES / "trace-minimized.p"
CLASH = "fof(a, axiom, p). fof(b, axiom, ~p). fof(g, conjecture, q)."
GOAL_LINE = "% Goal: not used, as the axioms contradict each other\n"
SHOWN = {"model", "saturation"}


def needs(trace):
    return {entry["name"]: entry["without"] for entry in trace["minimized"]["formulas"]}


@pytest.fixture
def minimize(resolvent, tmp_path):
    """The trace, which `check` has verified against the whole problem."""

    def run(text, *flags):
        path = tmp_path / "problem.p"
        path.write_text(text)
        done = resolvent("--json", "--check", "--minimize", *flags, path)
        trace = json.loads(done.stdout)
        SCHEMA.validate(trace)
        assert resolvent("check", path, "-", stdin=done.stdout).stdout.startswith("verified")
        assert sorted(trace["used"]) == sorted(e["name"] for e in trace["minimized"]["formulas"])
        return trace

    return run


def test_dual_distributivity_needs_few_laws(minimize, resolvent):
    trace = minimize(LATTICE.read_text())
    kept = needs(trace)
    assert len(kept) <= 6 and set(kept.values()) == {"model"}
    assert "smaller_search" not in trace["minimized"]
    lines = [line for line in LATTICE.read_text().splitlines() if line[4:].split(",")[0] in kept]
    for line in lines:
        rest = "\n".join(other for other in lines if other != line)
        assert "Satisfiable" in resolvent("-", stdin=rest).stdout.splitlines()[0]


@pytest.mark.parametrize("form", ["tstp", "text", "html", "used", "none"])
def test_every_format_says_what_was_shown(resolvent, form):
    run = resolvent("-q", "--minimize", "--proof", form, "-", stdin=CLASH)
    assert run.stdout.endswith(
        GOAL_LINE + "% Minimized: from 2 formulas to 2, of which none can go\n"
        "% Needed, as a model of the others shows: a, b\n"
        "% Conflict: these contradict each other, and no fewer axioms do\n")


def test_a_formula_may_be_needed_for_its_distinct_objects(minimize):
    trace = minimize('fof(one, axiom, ![X,Y]: X = Y). fof(mention, axiom, p("a","b")).')
    assert needs(trace) == {"one": "model", "mention": "model"}


def test_an_infinite_model_is_shown_by_a_saturation(minimize):
    trace = minimize("fof(infinite, axiom, (![X]: s(X) != z) & ![X]: pre(s(X)) = X)."
                     "fof(g, conjecture, s(s(z)) != s(z)).")
    assert needs(trace) == {"infinite": "model", "g": "saturation"}


def test_an_undecided_formula_holds_up_no_other(minimize, resolvent):
    """Without `first`, there is no finite model and no saturation."""
    text = """fof(first, axiom, p).
        fof(hard, axiom, (p => q) & (![X]: s(X) != z) & (![X]: pre(s(X)) = X)
                         & ![X]: g(h(g(X))) = h(g(h(X))) & ![X,Y]: f(f(X,Y),f(Y,X)) = f(X,f(Y,g(X)))
                         & ![X]: f(g(f(g(X),X)),X) = g(f(g(X),X)) & f(z,z) != g(h(z))).
        fof(g, conjecture, q)."""
    trace = minimize(text, "--ticks", 6000000)
    assert needs(trace) == {"first": "ticks", "hard": "model", "g": "ticks"}
    shown = resolvent("show", "-", stdin=json.dumps(trace)).stdout
    assert "to 3, of which 2 might still go\n" in shown
    assert "% Undecided, as the ticks ran out: first, g\n" in shown


def test_declarations_hold_in_every_part(minimize):
    trace = minimize("""tff(t, type, t: $tType). tff(c, type, c: t). tff(d, type, d: $i).
        tff(p, type, p: t > $o). tff(q, type, q: t > $o).
        tff(single, axiom, ![X: t, Y: t]: X = Y). tff(fact, axiom, ?[X: t]: p(X)).
        tff(idle, axiom, ?[X]: X != d). tff(rule, axiom, ![X: t]: (p(X) => q(X))).
        tff(g, conjecture, q(c)).""")
    assert needs(trace) == dict.fromkeys(["single", "fact", "rule", "g"], "model")


def test_a_need_with_numbers_is_shown(minimize):
    trace = minimize("""tff(x, type, x: $int). tff(low, axiom, $less(0, x)).
        tff(high, axiom, $less(x, 2)). tff(idle, axiom, $less(x, 9)).
        tff(g, conjecture, x = 1).""", "--ticks", 50000000)
    assert needs(trace) == dict.fromkeys(["low", "high", "g"], "model")


def test_conjectures_stay_together_and_names_may_repeat(minimize):
    trace = minimize("fof(a, axiom, p). fof(a, axiom, r). cnf(a, axiom, q(X))."
                     "fof(g, conjecture, p). fof(h, conjecture, q(c)).")
    assert [entry["name"] for entry in trace["minimized"]["formulas"]] == ["a", "a", "g", "h"]
    assert trace["minimized"]["from"] == 4


@pytest.mark.parametrize("idle", [0, 3000])
def test_each_conjecture_is_minimized_by_itself(resolvent, tmp_path, idle):
    """Among many idle axioms, the first proof comes from an excerpt of the problem."""
    path = tmp_path / "two.p"
    path.write_text("".join(f"fof(i{i}, axiom, i{i}(c{i}))." for i in range(idle))
                    + """fof(a, axiom, p(c)). fof(b, axiom, ![X]: (p(X) => q(X))).
                      fof(g, conjecture, q(c)). fof(h, conjecture, p(c)).""")
    lines = resolvent("--each-conjecture", "--minimize", "--check", "--json", path).stdout
    assert [needs(json.loads(line)) for line in lines.splitlines()] == [
        dict.fromkeys("abg", "model"), dict.fromkeys("ah", "model")]
    for line in lines.splitlines():
        assert resolvent("check", path, "-", stdin=line).returncode == 0


def test_a_goal_that_can_go_is_reported(minimize, resolvent):
    text = """fof(a, axiom, n(z) & ~n(s(s(s(z)))) & ![X]: (n(X) => n(s(X)))).
        fof(g, conjecture, n(z))."""
    assert "uses_goal" not in json.loads(resolvent("--json", "-", stdin=text).stdout)
    trace = minimize(text)
    assert trace["status"] == "Theorem" and trace["uses_goal"] is False
    assert set(needs(trace)) == {"a"} and "contradict" in trace["warnings"][0]


def test_a_smaller_conflict_is_found_elsewhere(minimize, resolvent):
    text = """cnf(a, axiom, p). cnf(b, axiom, ~p | q). cnf(c, axiom, ~q).
        fof(d, axiom, n(z) & ![X]: (n(X) => n(s(X)))). fof(e, axiom, ~n(s(s(s(s(z))))))."""
    assert json.loads(resolvent("--json", "-", stdin=text).stdout)["used"] == ["a", "b", "c"]
    trace = minimize(text)
    assert set(needs(trace)) == {"d", "e"} and trace["minimized"]["smaller_search"] == "complete"


def is_satisfiable(clauses):
    return any(all(any(values[atom] == sign for atom, sign in clause) for clause in clauses)
               for values in itertools.product([False, True], repeat=5))


def test_random_conflicts_are_smallest(minimize):
    chance, shrunk = random.Random(1), 0
    for _ in range(80):
        clauses = [[(atom, chance.random() < 0.5)
                    for atom in chance.sample(range(5), chance.choice([1, 2, 2, 2, 2, 3]))]
                   for _ in range(14)]
        if is_satisfiable(clauses):
            continue
        text = " ".join(f"cnf({i}, axiom, {'|'.join('~' * (not s) + f'p{a}' for a, s in clause)})."
                        for i, clause in enumerate(clauses))
        trace = minimize(text)
        kept = needs(trace)
        assert set(kept.values()) <= SHOWN and trace["minimized"]["smaller_search"] == "complete"
        assert all(map(is_satisfiable, itertools.combinations(clauses, len(kept) - 1))), text
        shrunk += len(kept) < trace["minimized"]["from"]
    assert shrunk > 5


def test_without_a_proof_there_is_nothing_to_shrink(resolvent):
    run = resolvent("--json", "--minimize", "-", stdin="fof(a, axiom, p).")
    assert run.returncode == 0 and "minimized" not in json.loads(run.stdout)


@pytest.mark.parametrize("form", ["tstp", "text", "dot", "used", "none"])
@pytest.mark.parametrize("role", ["conjecture", "question"])
def test_an_unused_goal_is_said_under_quiet_too(resolvent, form, role):
    run = resolvent("-q", "--proof", form, "-", stdin=CLASH.replace("conjecture", role))
    assert run.stdout.count(GOAL_LINE) == 1 and not run.stderr
    used = resolvent("-q", "--proof", form, "-", stdin="fof(a, axiom, p). fof(g, conjecture, p).")
    assert "% Goal" not in used.stdout


def test_an_unused_goal_is_in_the_trace(resolvent):
    for flags in [], ["--proof", "none"]:
        trace = resolvent("-q", "--json", *flags, "-", stdin=CLASH).stdout
        assert json.loads(trace)["uses_goal"] is False
        assert GOAL_LINE in resolvent("show", "-", stdin=trace).stdout


@pytest.mark.parametrize("change, complaint", [
    ({}, "verified"),
    ({"uses_goal": False}, "`uses_goal` is false, but the steps have g"),
    ({"minimized": {"from": 8, "formulas": [{"name": "mc", "without": "model"}]}},
     "`minimized` lacks"),
])
def test_the_sample_verifies_and_forgeries_of_it_do_not(resolvent, change, complaint):
    trace = json.loads((SAMPLES / "trace-minimized.json").read_text()) | change
    assert complaint in resolvent("check", LATTICE, "-", stdin=json.dumps(trace)).stdout


@pytest.mark.parametrize("change", [
    {"answer_search": "model"}, {"uses_goal": 0}, {"minimized": {"formulas": []}},
    {"minimized": {"from": 1, "formulas": [{"name": "a", "without": "complete"}]}}])
def test_show_refuses_a_malformed_field(resolvent, change):
    trace = json.loads((SAMPLES / "trace-minimized.json").read_text()) | change
    run = resolvent("show", "-", stdin=json.dumps(trace))
    assert run.returncode == 2 and "error" in run.stderr
