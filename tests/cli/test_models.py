"""The model finder and the instantiation engine, from the command line."""

import itertools
import json

import pytest

GROUP = "problems/satisfiable/non_commutative_group.p"
INFINITE = [
    "cnf(a,axiom,s(X)!=z). cnf(b,axiom,s(X)!=s(Y) | X=Y).",
    "fof(a,axiom,![X]:?[Y]:less(X,Y) & ![X]:~less(X,X)"
    " & ![X,Y,Z]:((less(X,Y) & less(Y,Z)) => less(X,Z))).",
]


@pytest.fixture
def solve(resolvent):
    def run(strategy, text, *options):
        done = resolvent("--json", "--check", "--strategy", strategy, *options, "-", stdin=text)
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return json.loads(done.stdout)

    return run


def cnf(clauses):
    return "".join(f"cnf(c{i},axiom,{clause}).\n" for i, clause in enumerate(clauses))


def tables(trace):
    return {table["name"]: table for table in trace["model"]["tables"]}


def pigeons(count, holes, atom):
    some = [" | ".join(atom.format(p, h) for h in range(holes)) for p in range(count)]
    alone = [f"~{atom.format(p, h)} | ~{atom.format(q, h)}"
             for p, q in itertools.combinations(range(count), 2) for h in range(holes)]
    return cnf(some + alone)


@pytest.fixture(scope="module")
def group(resolvent):
    return json.loads(resolvent("--json", "--check", "--strategy", "engine=models", GROUP).stdout)


def test_the_smallest_non_commutative_group_has_six_elements(resolvent, group):
    assert (group["status"], group["model"]["size"]) == ("Satisfiable", 6)
    values = tables(group)["times"]["values"]
    rows = [values[start:start + 6] for start in range(0, 36, 6)]
    assert all(sorted(row) == [1, 2, 3, 4, 5, 6] for row in rows)
    assert rows != [list(column) for column in zip(*rows)]
    smaller = resolvent("--strategy", "engine=models,model_limit=5", GROUP)
    assert "SZS status GaveUp" in smaller.stdout


@pytest.mark.parametrize("entry", [0, 8, 22, 35])
def test_a_changed_table_entry_is_rejected(resolvent, group, tmp_path, entry):
    trace = tmp_path / "trace.json"
    trace.write_text(json.dumps(group))
    assert resolvent("check", GROUP, trace).returncode == 0
    forged = json.loads(trace.read_text())
    values = tables(forged)["times"]["values"]
    values[entry] = values[entry] % 6 + 1
    trace.write_text(json.dumps(forged))
    done = resolvent("check", GROUP, trace)
    assert done.returncode == 1
    assert "is false in the model" in done.stdout + done.stderr


def test_the_default_run_finds_the_model(resolvent):
    done = resolvent("--check", "--model", GROUP)
    assert "SZS status Satisfiable" in done.stdout
    assert "SZS output start FiniteModel" in done.stdout


@pytest.mark.parametrize("engine", ["instances", "models"])
@pytest.mark.parametrize("atom", ["in_{}_{}", "in(p{},h{})"])
def test_pigeons_need_as_many_holes(solve, engine, atom):
    refuted = solve(f"engine={engine}", pigeons(6, 5, atom))
    assert refuted["status"] == "Unsatisfiable"
    assert refuted["steps"][-1]["rule"] == "unit_propagation"
    assert "model" in solve(f"engine={engine}", pigeons(5, 5, atom))


def test_propositional_input_takes_one_call_of_the_solver(solve):
    statistics = solve("engine=instances", pigeons(6, 5, "in_{}_{}"))["statistics"]
    assert statistics["sat_calls"] == 1
    assert not statistics.get("instances")


@pytest.mark.parametrize("text", INFINITE)
@pytest.mark.parametrize("strategy", ["engine=models", "engine=models,model_limit=4",
                                      "engine=models,model_arity=1,model_growth=50",
                                      "engine=instances"])
def test_only_infinite_models_is_never_unsatisfiable(solve, text, strategy):
    trace = solve(strategy, text, "--ticks", "2000000")
    assert trace["status"] in ("GaveUp", "ResourceOut", "Satisfiable")
    assert "model" not in trace


@pytest.mark.parametrize("bound", ["X=a | X=b", "X=Y | X=Z | Y=Z"])
def test_a_bound_on_the_domain_ends_the_search_with_a_proof(solve, bound):
    cycle = [bound, "f(X)!=X", "f(f(X))!=X"]
    trace = solve("engine=models", cnf(cycle), "--ticks", "50000000")
    assert trace["status"] == "Unsatisfiable"
    assert trace["statistics"]["model_sizes"] <= 2
    assert solve("engine=models", cnf(cycle[:2]))["model"]["size"] == 2


def test_a_clause_that_only_looks_like_a_bound_is_none(solve):
    clauses = ["X=f(X) | X=a", "X=X | X=Y", "b!=c", "b!=d", "c!=d"]
    assert solve("engine=models", cnf(clauses))["model"]["size"] == 3


@pytest.mark.parametrize("engine", ["instances", "models"])
def test_a_model_covers_the_symbols_that_preprocessing_removed(solve, engine):
    text = """fof(unused,axiom,![X]:(both(X) <=> (p(X) & q(X)))).
              fof(pure,axiom,![X]:(p(X) => tall(X,"eiffel"))).
              fof(defined,axiom,![X]:same(X)=X).
              fof(facts,axiom,p(a) & ~p(b) & (q(a) <=> ~q(b))).
              fof(goal,conjecture,q(b))."""
    trace = solve(f"engine={engine},blocked=on,eliminate=on", text)
    assert trace["status"] == "CounterSatisfiable"
    assert set(tables(trace)) == {"both", "p", "q", "tall", '"eiffel"', "same", "a", "b"}


def test_only_reachable_instances_are_made(solve):
    steps = [f"next(s{i},s{i + 1})" for i in range(300)]
    rule = "~at(X) | ~next(X,Y) | ~next(Y,Z) | at(Z)"
    even = solve("engine=instances", cnf(steps + [rule, "at(s0)", "~at(s300)"]))
    odd = solve("engine=instances", cnf(steps + [rule, "at(s0)", "~at(s299)"]))
    assert (even["status"], odd["status"]) == ("Unsatisfiable", "Satisfiable")
    assert even["statistics"]["instances"] == odd["statistics"]["instances"] == 150


def test_a_wide_clause_gets_few_of_its_instances(solve):
    """Seven different people, of whom no seven all know each other: 7^7 instances."""
    pairs = list(itertools.combinations(range(7), 2))
    clauses = [f"p{i}!=p{j}" for i, j in pairs] + ["knows(p0,p1)", "~knows(X,Y) | knows(Y,X)"]
    clauses.append(" | ".join(f"~knows(X{i},X{j})" for i, j in pairs))
    trace = solve("engine=models,pure=off", cnf(clauses))
    assert trace["model"]["size"] == 7
    assert trace["statistics"]["sat_clauses"] < 1000


@pytest.mark.parametrize("engine", ["instances", "models"])
@pytest.mark.parametrize("limit, status", [(["-t", "0.1"], "Timeout"),
                                           (["--ticks", "3000000"], "ResourceOut")])
def test_limits_hold_inside_the_solver(solve, engine, limit, status):
    assert solve(f"engine={engine}", pigeons(21, 20, "in_{}_{}"), *limit)["status"] == status
