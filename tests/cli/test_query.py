"""query and least-model."""

import itertools
import json
import random
import re
import resource

import pytest

FLIGHTS, LISTS = "docs/examples/flights.pl", "docs/examples/lists.pl"
NUMBERS = "nat(z). nat(s(X)) :- nat(X).\n"


@pytest.fixture
def query(resolvent):
    def run(program, goal, *flags):
        return json.loads(resolvent("query", "--json", *flags, "-", goal, stdin=program).stdout)
    return run


@pytest.fixture
def model(resolvent):
    def run(program, *flags):
        return json.loads(resolvent("least-model", "--json", *flags, "-", stdin=program).stdout)
    return run


def values(answer):
    return sorted(tuple(substitution.values()) for substitution in answer["answers"])


@pytest.mark.parametrize("file", [FLIGHTS, "docs/examples/flights.p"])
def test_flights(resolvent, file):
    done = resolvent("query", "--json", file, "connection(frankfurt,X)")
    answer = json.loads(done.stdout)
    assert (done.returncode, done.stderr, set(answer)) == (0, "", {"answers", "exhausted"})
    assert values(answer) == [("chicago",), ("honolulu",), ("maui",), ("san_francisco",)]
    assert answer["exhausted"]
    for goal in ["connection(frankfurt,X), flight(X,maui)",
                 "connection(frankfurt,X) & flight(X,maui)."]:
        assert resolvent("query", file, goal).stdout == "X = honolulu\n"
    yes, no = (resolvent("query", file, f"connection({city},maui)")
               for city in ("frankfurt", "chicago"))
    assert (yes.returncode, yes.stdout) == (0, "true\n")
    assert (no.returncode, no.stdout) == (1, "no answers\n")


def test_the_least_model_of_propositions(model):
    assert model("a. b :- c, a. c :- d.") == {"atoms": ["a"], "exhausted": True}
    assert model("") == {"atoms": [], "exhausted": True}


def test_lists(resolvent, query):
    assert resolvent("query", LISTS, "append(X,Y,[a,b])").stdout == (
        "X = [], Y = [a,b]\nX = [a], Y = [b]\nX = [a,b], Y = []\n")
    assert resolvent("query", LISTS, "?- append([a],V0,Z).").stdout == "V0 = VV0, Z = [a|VV0]\n"
    long = ",".join(["a"] * 100_000)
    assert values(query(f"p([{long}]).", "p([_|T])")) == [(f"[{long[2:]}]",)]


def test_deep_terms(query, model):
    deep = "f(" * 100_000 + "a" + ")" * 100_000
    program = f"p({deep}). q(X) :- p(f(X))."
    assert values(query(program, "q(X)", "--steps")) == [(deep[2:-1],)]
    assert model(program)["atoms"] == [f"p({deep})", f"q({deep[2:-1]})"]


def test_the_occurs_check(query, model):
    program = "same(X,X). wrong :- same(Y,f(Y))."
    assert query(program, "wrong") == {"answers": [], "exhausted": True}
    assert model(program)["atoms"] == ["same(X0,X0)"]


def test_each_answer_comes_once(query):
    assert values(query("p(a,b). p(a,c). p(a,b). p(X,Y) :- p(X,Y).", "p(X,_)")) == [("a",)]
    assert values(query("p(f(X)). p(f(Y)).", "p(Z)")) == [("f(V0)",)]


def test_the_search_is_fair(query):
    program = NUMBERS + "p(X) :- nat(X), never(X). p(X) :- down(X). p(found)."
    program += " down(X) :- down(s(X))."
    assert query(program, "p(X)", "-n", 1) == {"answers": [{"X": "found"}], "exhausted": False}
    assert ("s(s(z))", "s(s(z))") in values(query(NUMBERS, "nat(X), nat(Y)", "--max-answers", 100))
    assert query(NUMBERS + "p :- nat(X).", "p") == {"answers": [{}], "exhausted": True}


def test_limits_keep_what_was_found(resolvent, query, model):
    answer = query(NUMBERS, "nat(X)", "--ticks", 5000)
    assert answer["answers"][:2] == [{"X": "z"}, {"X": "s(z)"}]
    assert not answer["exhausted"] and "ticks" in answer["stopped"]
    assert model(NUMBERS, "--max-rounds", 2) == {
        "atoms": ["nat(z)", "nat(s(z))"], "exhausted": False,
        "stopped": "the limit of rounds was reached"}
    assert model("a. b :- a.", "--max-rounds", 2)["exhausted"]
    trees = "t(z). t(f(X,Y)) :- t(X), t(Y)."
    assert "memory" in model(trees, "-m", 16)["stopped"]
    done = resolvent("query", "-t", "0.05", "-", "p", stdin=trees + " p :- t(X), t(Y), q(X,Y).")
    assert (done.returncode, done.stdout) == (1, "") and "time limit" in done.stderr


def test_variables_in_heads(model):
    assert sorted(model("p(X,X). q(a). q(b).")["atoms"]) == ["p(a,a)", "p(b,b)", "q(a)", "q(b)"]
    assert model("p(X). p(f(X)) :- p(X).") == {"atoms": ["p(X0)"], "exhausted": True}
    assert model("p(X,f(Y)). q(X,Y) :- p(X,Y), p(Y,X).")["atoms"][1:] == ["q(f(X0),f(X1))"]


@pytest.mark.parametrize("rule", ["path(X,Y), edge(Y,Z)", "edge(X,Y), path(Y,Z)"])
def test_the_closure_of_a_chain_takes_linear_work(resolvent, rule):
    program = "".join(f"edge({i},{i + 1}).\n" for i in range(999))
    program += f"path(X,Y) :- edge(X,Y).\npath(X,Z) :- {rule}.\n"
    for command, facts in ((["least-model", "-"], 999), (["query", "-", "path(X,Y)"], 0)):
        done = resolvent(*command, "--ticks", 100 * 499_500, stdin=program)
        assert (done.returncode, done.stderr, done.stdout.count("\n")) == (0, "", 499_500 + facts)


ARITIES = {"e": 2, "m": 1, "p": 2, "q": 1, "r": 3, "s": 0}


def random_atom(chance, predicates, terms):
    name = chance.choice(predicates)
    return name, tuple(chance.choice(terms) for _ in range(ARITIES[name]))


def text_of(atom):
    return atom[0] + (f"({','.join(atom[1])})" if atom[1] else "")


def ground_instances(atoms):
    for constants in itertools.product("abc", repeat=3):
        value = dict(zip("XYZ", constants))
        yield [text_of((name, tuple(value.get(term, term) for term in terms)))
               for name, terms in atoms]


def naive_rounds(rules):
    """For each atom of the least model, the round of the consequence operator that adds it."""
    rounds = {}
    for number in itertools.count(1):
        new = {head for head, *body in rules
               if head not in rounds and all(a in rounds for a in body)}
        if not new:
            return rounds
        rounds.update(dict.fromkeys(new, number))


def as_tptp(clause):
    head, *body = map(text_of, clause)
    return f"fof(f, axiom, ![X,Y,Z]: (({' & '.join(body) or '$true'}) => {head})).\n"


def as_prolog(clause):
    head, *body = map(text_of, clause)
    return f"{head} :- {', '.join(body)}.\n" if body else f"{head}.\n"


def assert_proves(tree, instances):
    """Each node and its children are an instance of the clause on the line cited."""
    tree = [{**node, "atom": re.sub(r"V\d+", "a", node["atom"])} for node in tree]
    for at, node in enumerate(tree):
        if "clause" not in node:
            assert any(other["atom"] == node["atom"] and "clause" in other for other in tree[:at])
            continue
        below = itertools.takewhile(lambda other: other["depth"] > node["depth"], tree[at + 1:])
        children = [other["atom"] for other in below if other["depth"] == node["depth"] + 1]
        assert [node["atom"], *children] in instances[int(node["clause"].split()[1]) - 1]


@pytest.mark.parametrize("seed", range(40))
def test_random_datalog_against_naive_evaluation(query, model, seed):
    chance = random.Random(seed)
    clauses = [[("m", (constant,))] for constant in "ab"] + [[("e", ("b", "c"))]]
    clauses += [[random_atom(chance, "eeeep", "abc")] for _ in range(7)]
    clauses += [[random_atom(chance, "ppqrs", "XYZXYZa"),
                 *(random_atom(chance, "eemppqrs", "XYZXYZb") for _ in range(chance.randint(1, 3)))]
                for _ in range(7)]
    instances = [list(ground_instances(clause)) for clause in clauses]
    rounds = naive_rounds(list(itertools.chain(*instances)))
    prolog = "".join(map(as_prolog, clauses))

    found = model(prolog, "--steps")
    assert sorted(found["atoms"]) == sorted(rounds)
    assert {step["atom"]: step["round"] for step in found["steps"]} == rounds
    for step in found["steps"]:
        assert [step["atom"], *step["from"]] in instances[int(step["clause"].split()[1]) - 1]
    assert sorted(model("".join(map(as_tptp, clauses)))["atoms"]) == sorted(rounds)

    for length in (1, 1, 2):
        goal = [random_atom(chance, "eppqr", "XYZXYZc") for _ in range(length)]
        answer = query(prolog, ", ".join(map(text_of, goal)), "--steps")
        assert answer["exhausted"] and len(set(values(answer))) == len(answer["steps"])
        assert ("failure" in answer) == (not answer["answers"])
        for node in answer.get("failure", []):
            if "atom" in node and "V" not in node["atom"]:
                assert (node["atom"] in rounds) == (node["outcome"] == "holds")
        covered = set()
        for substitution, tree in zip(answer["answers"], answer["steps"], strict=True):
            assert_proves(tree, instances)
            free = {name: dict(V0="X", V1="Y", V2="Z").get(v, v)
                    for name, v in substitution.items()}
            covered |= set(map(tuple, ground_instances(
                [(name, tuple(free.get(term, term) for term in terms)) for name, terms in goal])))
        assert covered == {tuple(atoms) for atoms in ground_instances(goal)
                           if set(atoms) <= set(rounds)}


@pytest.mark.parametrize("text", [
    "p(a). p(b). q(X,Y) :- p(X), Y = f(X). r(X) :- X = c. s :- a = b. s :- X = f(X).",
    """cnf(a, axiom, p(a)). cnf(b, axiom, p(b)). fof(q, axiom, ![X,Y]: ((p(X) & Y=f(X)) => q(X,Y))).
       cnf(r, axiom, r(X) | X != c). cnf(s, axiom, s | a != b). cnf(t, axiom, s | X != f(X)).""",
])
def test_equations(query, model, text):
    for goal, answers in [("X = a", [("a",)]), ("p(X), X = b", [("b",)]), ("X = b, p(X)", [("b",)]),
                          ("q(_,Y)", [("f(a)",), ("f(b)",)]), ("r(X)", [("c",)]), ("s", []),
                          ("X = f(X)", []), ("X = Y", [("V0", "V0")]),
                          ("[H|T] = [a,_]", [("a", "[V0]")])]:
        assert values(query(text, goal)) == values(query(text, goal, "--steps")) == answers
    assert query(text, "X = a", "--steps")["steps"] == [
        [{"depth": 1, "atom": "a=a", "clause": "unification"}]]
    assert model(text)["atoms"] == ["p(a)", "p(b)", "r(c)", "q(a,f(a))", "q(b,f(b))"]


def test_the_constants_of_equations_are_in_the_universe(model):
    assert model("p(X). q :- a = b. r(X,Y) :- X = Y.")["atoms"] == [
        "p(a)", "p(b)", "r(a,a)", "r(b,b)"]


def test_where_each_attempt_fails(query):
    program = "e(a).\ne(b).\np(X) :- e(X), q(X).\np(X) :- p(X).\np(X) :- X = f(X).\n"
    program += "q(b) :- r.\np(c) :- q(a).\n"
    answer = query(program, "p(X)", "--steps")
    assert (answer["answers"], answer["exhausted"], answer["steps"]) == ([], True, [])
    assert [tuple(node.values()) for node in answer["failure"]] == [
        (1, "p(V0)", "fails"),
        (2, "line 3", "fits"),
        (3, "e(a)", "holds"),
        (4, "q(a)", "fails"),
        (5, "line 6", "does not fit", "the symbols b and a clash"),
        (3, "e(b)", "holds"),
        (4, "q(b)", "fails"),
        (5, "line 6", "fits"),
        (6, "r", "fails", "its predicate has no clause"),
        (2, "line 4", "fits"),
        (3, "p(V0)", "fails", "it needs itself"),
        (2, "line 5", "fits"),
        (3, "V0=f(V0)", "fails", "the occurs check fails"),
        (2, "line 7", "fits"),
        (3, "q(a)", "fails", "as above"),
    ]
    assert "failure" not in query(program, "p(X)") | query(program, "e(X)", "--steps")


def test_a_long_failure_is_cut_short(query):
    program = "".join(f"e({i}).\n" for i in range(30))
    assert "25 more" in query(program, "e(x)", "--steps")["failure"][-1]["reason"]
    answer = query(program, "e(_), e(_), e(_), e(_), e(_), e(_), e(_), e(_), e(x)", "--steps")
    assert answer["steps_cut_short"] and len(answer["failure"]) == 1000


TYPED = """tff(n, type, nat: $tType). tff(l, type, list: $tType > $tType). tff(z, type, z: nat).
tff(nil, type, nil: !>[A: $tType]: list(A)).
tff(cons, type, cons: !>[A: $tType]: ((A * list(A)) > list(A))).
tff(first, type, first: !>[A: $tType]: ((list(A) * A) > $o)). tff(any, type, any: nat > $o).
tff(a, axiom, ![A: $tType, X: A, L: list(A)]: first(A, cons(A, X, L), X)).
tff(b, axiom, ![N: nat]: any(N)). tff(c, axiom, p(c))."""


def test_a_typed_program(query, model):
    assert values(query(TYPED, "first(nat, cons(nat, z, _), X)")) == [("z",)]
    assert values(query(TYPED, "?[N: nat]: (any(N) & N = z)")) == [("z",)]
    assert values(query(TYPED, "first(A, nil(A), X)")) == []
    flat = "tff(n, type, n: $tType). tff(q, type, q: n > $o). tff(a, axiom, p(c) & ![N: n]: q(N))."
    assert model(flat)["atoms"] == ["p(c)", "q(X0)"]


@pytest.mark.parametrize("goal, cause", [
    ("any(c)", "`c` is of the sort $i, but stands where nat is needed"),
    ("any(X), p(X)", "`X` is of the sort nat"),
    ("X = Y, Y = Z, any(X), p(Z)", "is of the sort"),
    ("?[X]: any(X)", "`X` is of the sort $i"),
    ("first(nat, nil($i), X)", "list($i), but stands where list(nat)"),
    ("first(A, L, z)", "where A is needed"),
    ("first(z, L, X)", "`z` is not a declared sort"),
    ("z = c", "`c` is of the sort $i"),
    ("p(p(c) & p(c))", "a conjunction of atoms"),
])
def test_ill_sorted_goals(query, goal, cause):
    assert cause in query(TYPED, goal)["error"]["message"]


def test_a_proof_tree_shares_what_it_has_proved(query):
    program = "p0.\n" + "".join(f"p{i + 1} :- p{i}, p{i}.\n" for i in range(100))
    assert len(query(program, "p100", "--steps")["steps"][0]) == 201


@pytest.mark.parametrize("text, atoms", [
    ("p('a'). p(a). p('A b'). p('it''s'). p('it\\'s').", ["p(a)", "p('A b')", "p('it\\'s')"]),
    ('p(007). p(7). p(7.0). p("7"). p(\'7\'). p(-0).',
     ["p(7)", "p(7.0)", 'p("7")', "p('7')", "p(0)"]),
    ("\ufeff:- dynamic p/1, q/2.\r\n/* p(a). */ p([a|[b]]). % p(b).", ["p([a,b])"]),
    ("e(a,b). p :- e(_,_). q :- e(_X,_X).", ["e(a,b)", "p"]),
    ("member(a,b). p :- member(a,b).", ["member(a,b)", "p"]),
    ("fof(a, axiom, (p <=> q) & p & ~(r & ~s) & (t <= q)).", ["p", "q", "t"]),
    ("cnf(a, axiom, p(a)). fof(b, axiom, (?[X]: p(X)) => q). cnf(c, axiom, ~q | r | r).",
     ["p(a)", "q", "r"]),
])
def test_reading(model, text, atoms):
    assert model(text)["atoms"] == atoms


@pytest.mark.parametrize("text, place, cause", [
    ("p.\nq :- p, !.", "2:9", "the cut"),
    ("p(X) :- X is 1 + 2.", "1:11", "built-in operator `is`"),
    ("p(X) :- X \\= a.", "1:11", "built-in operator `\\=`"),
    ("a = b.", "1:3", "`=` may stand only"),
    ("p :- q(a = b).", "1:10", "`=` may stand only"),
    ("p :- a = b = c.", "1:12", "`=` may stand only"),
    ("tff(a, axiom, ![B: $o]: B).", "1:1", "formula as a term"),
    ("p :- \\+ q.", "1:6", "built-in operator `\\+`"),
    ("p :- not(q).", "1:6", "built-in `not/1`"),
    ("p :- q ; r.", "1:8", "disjunction"),
    ("p :- write(a).", "1:6", "built-in `write/1`"),
    (":- use_module(library(lists)).", "1:4", "directive"),
    ("p ; q.", "1:3", "`resolvent prove` with a question"),
    ("p(a)\nq(b).", "2:1", "full stop"),
    ("p('a).", "1:3", "not closed"),
    ("p. /* q.", "1:4", "not closed"),
    ("p.\nq\0.", "2:2", "binary"),
    ("P(a).", "1:1", "small letter"),
    ("p(0x10).", "1:3", "decimal"),
    ("cnf(a, axiom, p).\ncnf(b, axiom, p | q).", "2:1", "`resolvent prove` with a question"),
    ("cnf(a, axiom, ~p).", "1:1", "no positive literal"),
    ("cnf(a, axiom, a = b).", "1:1", "equality"),
    ("fof(a, axiom, ?[X]: p(X)).", "1:1", "exists"),
])
def test_refusals(resolvent, text, place, cause):
    for command in (["least-model", "-"], ["query", "-", "p"]):
        done = resolvent(*command, stdin=text)
        assert (done.returncode, done.stdout) == (2, "")
        assert done.stderr.startswith(f"<stdin>:{place}: error: ") and cause in done.stderr


@pytest.mark.parametrize("file, goal", [
    (FLIGHTS, ""), (FLIGHTS, "flight(X,Y), !"), (FLIGHTS, "X"), (FLIGHTS, "length(X,Y)"),
    ("docs/examples/flights.p", ""), ("docs/examples/flights.p", "~flight(X,Y)")])
def test_bad_goals(resolvent, file, goal):
    done = resolvent("query", file, goal)
    assert done.returncode == 2 and done.stderr.startswith("<goal>:1:")


def test_warnings(resolvent):
    assert "no clauses" in resolvent("least-model", "-", stdin="% nothing").stderr
    assert "no clause for flight/1" in resolvent("query", FLIGHTS, "flight(X)").stderr
    done = resolvent("least-model", "-", stdin="fof(a, axiom, p). fof(b, conjecture, q).")
    assert done.stdout == "p\n" and "`b` is a goal, and is left out" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r", "\r\n"])
def test_encodings_and_line_ends(resolvent, tmp_path, encoding, line_end):
    file = tmp_path / "cities.pl"
    file.write_text("% cities\ncity('Z\u00fcrich').\n", encoding=encoding, newline=line_end)
    assert "  city('Z\u00fcrich')  by line 2\n" in resolvent("least-model", "--steps", file).stdout


def test_files(resolvent, tmp_path):
    (tmp_path / "facts.ax").write_text("cnf(a, axiom, p(a)).")
    for name, text in (("one.txt", "p(a)."), ("two.txt", "% TPTP\ninclude('facts.ax').")):
        (tmp_path / name).write_text(text)
        assert resolvent("least-model", tmp_path / name).stdout == "p(a)\n"
    done = resolvent("least-model", "--language=prolog", tmp_path / "facts.ax")
    assert done.stdout == "cnf(a,axiom,p(a))\n"
    for unreadable in (tmp_path / "missing.pl", tmp_path):
        done = resolvent("least-model", unreadable)
        assert done.returncode == 2 and "cannot read" in done.stderr


@pytest.mark.parametrize("fact", ["f(rec(k{0},v{0}))", "f(rec(k{0},w(v{0},_)))"])
@pytest.mark.parametrize("size", [400, 4000])
def test_a_join_on_a_key_inside_a_term_is_linear(query, model, fact, size):
    program = "".join(f"{fact}. k(k{{0}}).\n".format(i) for i in range(size))
    program += "g(V) :- k(K), f(rec(K,V))."
    assert len(query(program, "g(V)", "--ticks", 1000 * size)["answers"]) == size
    assert len(model(program, "--ticks", 1000 * size)["atoms"]) == 3 * size


def test_the_index_misses_no_row(query):
    rows = ["r(a,b)", "r(a,_)", "r(_,b)", "_", "r(s(a),b)", "r(s(_),c)", "r(a)", "a", "q(a,b)",
            "r(s(a),_)"]
    program = "".join(f"f({row},{number}).\n" for number, row in enumerate(rows))
    for pattern, numbers in {"r(a,_)": "0123", "r(a,b)": "0123", "r(_,c)": "1359", "a": "37",
                             "r(s(a),b)": "2349", "r(s(b),_)": "235", "r(s(_),b)": "2349"}.items():
        assert values(query(program, f"f({pattern},N)")) == [(number,) for number in numbers]


@pytest.mark.parametrize("arguments", [("least-model", "/dev/zero"), ("query", "/dev/zero", "p")])
def test_endless_binary_input_is_refused(resolvent, arguments):
    done = resolvent(*arguments, "-m", 16)
    assert done.returncode == 2 and "/dev/zero:1:1: error: this is a binary" in done.stderr


@pytest.mark.parametrize("hard", [1, 100])
def test_a_limit_on_processor_time_keeps_what_was_found(resolvent, hard):
    program = "".join(f"d(c{i}). " for i in range(300)) + "p :- d(A), d(B), d(C), d(D), d(E)."
    done = resolvent("least-model", "--json", "-", stdin=program,
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (1, hard)))
    answer = json.loads(done.stdout)
    assert len(answer["atoms"]) == 301 and "processor time" in answer["stopped"]


def test_long_json_is_written_as_it_grows(query, model):
    """The atoms and answers are 22 MB long, which is more than the memory allowed."""
    assert len(model(NUMBERS, "-n", 3800, "-m", 16)["atoms"]) == 3800
    assert len(query(NUMBERS, "nat(X)", "-n", 3800, "-m", 16)["answers"]) == 3800
    answer = model(NUMBERS, "-n", 400, "--steps")
    assert [step["atom"] for step in answer["steps"]] == answer["atoms"]
