"""unify, match, subsumes and subst."""

import json
import subprocess

import pytest


@pytest.fixture
def ask(resolvent):
    """The JSON of a command, whose exit status must agree with its result."""

    def run(*arguments, **options):
        done = resolvent(*arguments, "--json", **options)
        answer = json.loads(done.stdout)
        assert done.returncode == (0 if answer["result"] else 1)
        return answer

    return run


@pytest.mark.parametrize("equations, unifier", [
    (["p(X,Y,Y) = p(a,Z,b)"], {"X": "a", "Y": "b", "Z": "b"}),
    (["p(X,f(X,Y),g(f(Y,X))) = p(c,Z,g(Z))"], {"X": "c", "Y": "c", "Z": "f(c,c)"}),
    (["X = f(a)", "g(X,X) = g(X,Y)"], {"X": "f(a)", "Y": "f(a)"}),
    (["X = f(a), g(X,X) = g(X,Y)"], {"X": "f(a)", "Y": "f(a)"}),
    (["a = a"], {}),
    (["X = X"], {}),
    (["f('a=b, c', 'cat') = f(X, cat) % why not"], {"X": "'a=b, c'"}),
])
def test_unifiers(ask, equations, unifier):
    assert ask("unify", *equations) == {"result": True, "substitution": unifier}
    last = ask("unify", "--steps", *equations)["steps"][-1]
    assert dict(equation.split("=", 1) for equation in last["system"]) == unifier


@pytest.mark.parametrize("equation, rule, reason", [
    ("p(a,Y,Y) = p(Z,Z,b)", "clash", "the symbols a and b clash"),
    ("h(g(f(X),a)) = h(g(Y,Y))", "clash", "the symbols a/0 and f/1 clash"),
    ("f(a) = f(a,b)", "clash", "the symbols f/1 and f/2 clash"),
    ('cat = "cat"', "clash", 'the symbols cat and "cat" clash'),
    ("h(f(Y),Y,f(Z)) = h(Z,f(X),X)", "occurs check", "Z occurs in f(f(f(Z)))"),
    ("X = f(X)", "occurs check", "X occurs in f(X)"),
])
def test_failures(ask, equation, rule, reason):
    plain, stepwise = ask("unify", equation), ask("unify", "--steps", equation)
    assert set(plain) == {"result", "reason"} and reason in plain["reason"]
    assert stepwise["steps"][-1]["rule"] == rule


@pytest.mark.parametrize("command", ["unify", "match"])
@pytest.mark.parametrize("left, right, bindings", [
    ("f(X,b)", "f(a,b)", {"X": "a"}),
    ("[H|T]", "[a,b,c]", {"H": "a", "T": "[b,c]"}),
    ("[X,Y|Z]", "[[], [[a] | b] /* ] */ ]", {"X": "[]", "Y": "[[a]|b]", "Z": "[]"}),
    ("[X|Y]", "['[_', -1.5, \"_]\", a_b]", {"X": "'[_'", "Y": '[-1.5,"_]",a_b]'}),
    ("f(_,_,X)", "f(a,b,c)", {"X": "c"}),
    ("f(_X,U_X,U_Xn,UU_X)", "f(a,b,c,d)", {"_X": "a", "U_X": "b", "U_Xn": "c", "UU_X": "d"}),
    ("X", "f(_,_)", {"X": "f(_1,_2)"}),
    ("X", "f(_,_1)", {"X": "f(__1,_1)"}),
    ("X", "'[|]'(a,'[]')", {"X": "'[|]'(a,'[]')"}),
    ("f(_X,_X)", "f(a,b)", None),
    ("[X]", "[]", None),
])
def test_unify_and_match_read_alike(ask, command, left, right, bindings):
    answer = ask(command, left, right)
    assert answer.get("substitution") == bindings
    assert answer == ask(command, f"{left} = {right}")
    assert answer == ask(command, "-", stdin=f"{left} = {right}")
    assert ask(command, "--steps", left, right).get("substitution") == bindings


def test_match_takes_a_system(ask):
    assert ask("match", "X = Y", "f(Y) = f(a)")["substitution"] == {"X": "Y", "Y": "a"}
    assert not ask("match", "X = a, X = b")["result"]


def test_lists_in_clauses_and_substitutions(ask):
    assert ask("subsumes", "p([X|_]) | q(X)", "p([a,b]) | q(a)")["substitution"] == {"X": "a"}
    assert ask("subst", "apply", "{T/[b]}", "~p([a|T]) | T != []")["term"] == "~p([a,b]) | [b]!=[]"


def test_a_long_list(ask):
    items = ",".join(f"a{i}" for i in range(50_000))
    assert ask("unify", stdin=f"[_|T] = [b,{items}]")["substitution"] == {"T": f"[{items}]"}


@pytest.mark.parametrize("equation, ending", [
    ("h(f(Y),Y,f(Z)) = h(Z,f(X),X)", "X occurs in f(f(f(X))), which it must equal"),
    ("X = f(Y), Y = g(X)", "Y occurs in g(f(Y)), which it must equal"),
    ("p(X,a) = p(f(X),b)", "X occurs in f(X), which it must equal"),
    ("p(a,c) = p(b,d)", "the symbols a and b clash"),
])
def test_the_last_line_follows_the_steps(resolvent, ask, equation, ending):
    assert resolvent("unify", "--steps", equation).stdout.endswith(f": {ending}\n")
    assert ask("unify", "--steps", equation)["reason"] == ask("unify", equation)["reason"]


def test_the_measure_falls(ask):
    steps = ask("unify", "--steps", "p(X,f(X,Y),g(f(Y,X))) = p(c,Z,g(Z))")["steps"]
    rules = {step["rule"] for step in steps}
    assert rules == {"start", "decompose", "eliminate", "orient", "delete"}
    assert all(after["measure"] < before["measure"] for before, after in zip(steps, steps[1:]))


def doubling(n):
    return [f"X{i + 1}" for i in range(n)], [f"g(X{i},X{i})" for i in range(n)]


def equation_of(left, right):
    return f"f({','.join(left)}) = f({','.join(right)})"


@pytest.mark.parametrize("n", [2000, 100_000])
@pytest.mark.parametrize("order", ["forward", "swapped", "backward"])
def test_a_unifier_of_exponential_size_is_shared(resolvent, n, order):
    left, right = doubling(n)
    sides = {"forward": (left, right), "swapped": (right, left),
             "backward": (left[::-1], right[::-1])}
    # The limit on work holds it to linear time.
    done = resolvent("unify", "--ticks", 200 * n, stdin=equation_of(*sides[order]))
    heading, *bindings = done.stdout.splitlines()
    assert done.returncode == 0 and "shared (triangular) form" in heading
    assert bindings == [f"  {variable} = {term}" for variable, term in zip(left, right)]


@pytest.mark.parametrize("n", [2000, 100_000])
def test_only_the_final_occurs_check_fails(ask, n):
    left, right = doubling(n)
    cyclic = equation_of([*left, "X0"], [*right, f"X{n}"])
    answer = ask("unify", "--ticks", 200 * n, "-", stdin=cyclic)
    assert "the occurs check fails" in answer["reason"] and len(answer["reason"]) < 500


def test_two_terms_of_exponential_size_are_compared_in_shared_form(ask):
    n = 2000
    left, right = doubling(n)
    left, right = ([*side, *(term.replace("X", "Y") for term in side)] for side in (left, right))
    answer = ask("unify", "--ticks", 1000 * n, equation_of([*left, f"X{n}"], [*right, f"Y{n}"]))
    assert answer["form"] == "triangular" and len(answer["substitution"]) == 2 * n + 1


def test_forms(ask, resolvent):
    small, large = equation_of(*doubling(2)), equation_of(*doubling(60))
    assert ask("unify", small)["substitution"]["X2"] == "g(g(X0,X0),g(X0,X0))"
    assert ask("unify", "--form=triangular", small)["substitution"]["X2"] == "g(X1,X1)"
    assert ask("unify", "--steps", large)["steps_cut_short"]
    done = resolvent("unify", "--form=solved", large)
    assert (done.returncode, done.stdout) == (1, "") and "written out" in done.stderr


@pytest.mark.parametrize("equation, bindings", [
    ("X = f(X)", {"X": "f(X)"}),
    ("p(X,Y,X) = p(f(X),f(f(Y)),Y)", {"X": "f(X)", "Y": "f(f(Y))"}),
])
def test_without_the_occurs_check(resolvent, equation, bindings):
    done = resolvent("unify", "--no-occurs-check", "--json", equation)
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["form"], answer["substitution"]) == (0, "cyclic", bindings)
    assert "unsound" in done.stderr and "unsound" in answer["warning"]


def test_without_the_occurs_check_all_else_is_the_same(resolvent):
    assert resolvent("unify", "--no-occurs-check", "X = f(X), X = f(a)").returncode == 1
    done = resolvent("unify", "--no-occurs-check", "X = f(Y)")
    assert (done.stdout, done.stderr) == ("most general unifier:\n  X = f(Y)\n", "")


def test_deep_terms(ask):
    def nest(term):
        return "f(" * 100_000 + term + ")" * 100_000
    answer = ask("unify", stdin=f"{nest('X')} = {nest('a')}\nY = {nest('X')}\n")
    assert answer["substitution"] == {"X": "a", "Y": nest("a")}
    assert "occurs" in ask("unify", stdin=f"X = {nest('X')}")["reason"]


@pytest.mark.parametrize("pattern, term, matcher, variants", [
    ("f(X,Y)", "f(g(Z),X)", {"X": "g(Z)", "Y": "X"}, False),
    ("X", "f(X)", {"X": "f(X)"}, False),
    ("f(X,Y)", "f(Y,X)", {"X": "Y", "Y": "X"}, True),
    ("f(X,Y)", "f(Z,Z)", {"X": "Z", "Y": "Z"}, False),
    ("a", "a", {}, True),
])
def test_matches(ask, pattern, term, matcher, variants):
    answer = ask("match", "--steps", pattern, term)
    assert [step["rule"] for step in answer.pop("steps")] == ["freeze", "unify", "thaw"]
    assert answer == ask("match", pattern, term)
    assert answer == {"result": True, "substitution": matcher, "variants": variants}


@pytest.mark.parametrize("pattern, term, reason", [
    ("f(a)", "f(X)", "the variable X, which is frozen"),
    ("f(X,X)", "f(X,Y)", "X would have to be both X and Y"),
    ("f(g(X),b)", "f(a,b)", "g/1 and a/0 clash"),
])
def test_mismatches(ask, pattern, term, reason):
    assert reason in ask("match", "--steps", pattern, term)["reason"]


@pytest.mark.parametrize("general, special, matcher", [
    ("p(X) | q(X)", "p(a) | p(b) | q(b)", {"X": "b"}),
    ("p(X,Y)", "p(Y,X) | r", {"X": "Y", "Y": "X"}),
    ("f(X) = a", "a = f(b)", {"X": "b"}),
    ("$false", "p", {}),
    ("p(X) | p(Y)", "p(a)", None),
    ("p(X)", "~p(a)", None),
    ("p(X) | q(X)", "p(a) | q(b)", None),
    ("p(a)", "p(X)", None),
    ("~p(X) | p(f(X))", "~p(X) | p(f(f(X)))", None),
])
def test_subsumption(ask, general, special, matcher):
    answer = ask("subsumes", "--steps", general, special)
    assert answer.get("substitution") == matcher
    assert answer["steps"][0]["rule"] == "freeze"
    assert (answer["steps"][-1]["rule"] == "thaw") == (matcher is not None)


@pytest.mark.parametrize("operation, first, second, key, value", [
    ("apply", "{X/Y,Y/f(X)}", "p(X,Y,Z)", "term", "p(Y,f(X),Z)"),
    ("apply", "X=a", "~p(X) | X != Y", "term", "~p(a) | a!=Y"),
    ("compose", "{X/f(Y),Y/Z}", "{X/a,Y/b,Z/Y}", "substitution", {"X": "f(b)", "Z": "Y"}),
    ("compose", "{}", "{X -> a}", "substitution", {"X": "a"}),
    ("restrict", "{X/a,Y/b,Z/c}", "{X,Z,U}", "substitution", {"X": "a", "Z": "c"}),
    ("compare", "{X/Y}", "{X/a,Y/a}", "substitution", {"Y": "a"}),
    ("compare", "{X/Y}", "{X/a,Y/a}", "relation", "more general"),
    ("compare", "{X/Y}", "{X/a}", "result", False),
    ("compare", "{X/Y}", "{X/a}", "relation", "incomparable"),
    ("compare", "{X/a}", "{}", "relation", "less general"),
    ("compare", "{X/Y}", "{Y/X}", "relation", "equivalent"),
])
def test_substitutions(ask, operation, first, second, key, value):
    answer = ask("subst", operation, "--steps", first, second)
    assert answer.pop("steps") and answer == ask("subst", operation, first, second)
    assert answer[key] == value


@pytest.mark.parametrize("arguments, place, cause", [
    (["unify", "f(X"], "<equation 1>:1:4", "`)`"),
    (["unify", "a = a", "f(X)"], "<equation 2>:1:5", "expected `=`"),
    (["unify", "a != b"], "<equation 1>:1:3", "expected `=`"),
    (["unify", "X ="], "<equation 1>:1:4", "expected a term"),
    (["unify", "X = a = b"], "<equation 1>:1:7", "expected"),
    (["unify"], "<stdin>:1:1", "expected an equation"),
    (["match", "f(X)", "f(,)"], "<term>:1:3", "expected"),
    (["subsumes", "p & q", "p"], "<clause 1>:1:3", "`&`"),
    (["subst", "apply", "{X/a,X/b}", "X"], "<substitution>:1:6", "X is bound twice"),
    (["subst", "apply", "{a/X}", "X"], "<substitution>:1:2", "expected a variable"),
    (["subst", "apply", "{X/a", "X"], "<substitution>:1:5", "expected `}`"),
    (["subst", "invert", "{}", "X"], "<operation>:1:1", "expected apply"),
    (["match"], "resolvent", "PATTERN TERM"),
    (["match", "a"], "<equation 1>:1:2", "expected `=`"),
    (["unify", "a", "b", "c"], "<equation 1>:1:2", "expected `=`"),
    (["unify", "a", "[a,b"], "<term 2>:1:5", "expected `,`, `|` or `]`"),
    (["unify", "[a b]", "X"], "<term 1>:1:4", "expected `,`, `|` or `]`"),
    (["unify", "X = [a|b,c]"], "<equation 1>:1:9", "expected `]`"),
    (["unify", "X = [a,]"], "<equation 1>:1:8", "expected a term"),
    (["unify", "X = [|a]"], "<equation 1>:1:6", "expected a term"),
    (["unify", "X = [f(a]"], "<equation 1>:1:9", "`)`"),
    (["unify", "X = [](a)"], "<equation 1>:1:7", "a list takes no arguments"),
    (["unify", "X = _(a)"], "<equation 1>:1:6", "a variable takes no arguments"),
    (["unify", "X = f([_,_],[a],,)"], "<equation 1>:1:17", "expected a term"),
    (["subst", "apply", "{_/a}", "X"], "<substitution>:1:2", "with a name"),
])
def test_bad_input(resolvent, arguments, place, cause):
    done = resolvent(*arguments, "--json")
    assert done.returncode == 2 and done.stderr.startswith(f"{place}: error: ")
    assert cause in json.loads(done.stdout)["error"]["message"]


def test_an_error_is_json_whatever_the_bytes(program):
    done = subprocess.run([program, "least-model", "--json", b"caf\xe9.pl"], capture_output=True)
    assert json.loads(done.stdout.decode())["error"]["file"] == "caf\ufffd.pl"
