"""Finite models of typed problems: found, printed, read back, checked and forged."""

import json
import random
import shutil
import subprocess

import pytest

ENGINE = "engine=models"


def tff(declarations, *axioms):
    types = "".join(f"tff(t,type,{one}).\n" for one in declarations.split(";") if one)
    return types + "".join(f"tff(a{i},axiom,{axiom}).\n" for i, axiom in enumerate(axioms))


PETS = tff("person:$tType; pet:$tType; ann:person; tom:pet; rex:pet; ada:pet;"
           "owner:pet>person; feeds:(person*pet)>$o",
           "![X:person,Y:person]: X=Y", "$distinct(tom,rex,ada)",
           "![P:pet]: (feeds(owner(P),P) <=> P!=rex)")
LISTS = tff("nat:$tType; list:$tType>$tType; nil:list(nat); nat_1:nat; z:nat;"
            "cons:(nat*list(nat))>list(nat); p:(nat*$i)>$o",
            "![X:nat,L:list(nat)]: cons(X,L)!=nil", "z!=nat_1", 'p(z,"a") & ~p(z,"b")',
            "?[X:list(list(nat)),Y:list(list(nat))]: X!=Y") + "fof(n,axiom,q(1) & ~q(2))."
BOOLEANS = tff("s:$tType; a:s; b:s; f:$o>s; p:s>$o; q:($o*s)>$o",
               "f($true)=a & f($false)=b & p(a) & ~p(b)",
               "![B:$o,X:s]: (q(B,X) <=> (B & p(X)))", "f(?[X:s]: ~p(X)) = $ite(p(b),b,a)",
               "$let(g:s>s, g(X):=$ite(X=a,b,a), g(g(a))=a & ~p(g(a)))")


@pytest.fixture
def solve(resolvent):
    def run(text, options="", engine=ENGINE):
        done = resolvent("--json", "--check", "--strategy", engine + options, "-", stdin=text)
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return json.loads(done.stdout)

    return run


def sizes(trace):
    return {sort["name"]: sort["size"] for sort in trace["model"]["sorts"]}


def named(trace, key, name):
    return next(item for item in trace["model"][key] if item["name"] == name)


def evidence(resolvent, text, form):
    done = resolvent("-q", "--proof", form, "--strategy", ENGINE, "-", stdin=text)
    return "".join(line for line in done.stdout.splitlines(True) if not line.startswith("%"))


@pytest.mark.parametrize("options", ["", ",model_sorts=off", ",model_eager=1", ",model_start=3"])
def test_a_sort_of_one_element_says_nothing_of_another(solve, options):
    assert sizes(solve(PETS, options)) == {"$o": 2, "person": 1, "pet": 3}


def test_ground_sorts_and_distinct_objects_get_domains(solve):
    assert sizes(solve(LISTS)) == {"$o": 2, "nat": 2, "list(nat)": 2, "list(list(nat))": 2, "$i": 4}


def test_false_is_the_first_boolean(solve):
    trace = solve(BOOLEANS)
    a, b = (named(trace, "tables", name)["values"][0] for name in "ab")
    assert named(trace, "tables", "f")["values"] == [b, a]


@pytest.mark.parametrize("small,large", ["ab", "ba"])
def test_a_sort_stays_small_though_no_single_clause_bounds_it(solve, small, large):
    """Either sort may be blamed first, but only one of them can grow."""
    text = tff(f"a:$tType; b:$tType; f:{small}>{small}; g:{large}>{large}",
               f"![X:{small},Y:{small}]: (f(X)=f(Y) & (f(X)=f(Y) => X=Y))",
               f"![X:{large},Y:{large}]: (g(X)=g(Y) => X=Y)",
               f"![X:{small}]: f(X)!=X | ![Y:{large}]: (g(Y)!=Y & g(g(Y))!=Y & g(g(g(Y)))!=Y)")
    assert sizes(solve(text)) == {"$o": 2, small: 1, large: 4}


@pytest.mark.parametrize("text", [
    tff("s:$tType; f:$o>s", "?[X:$o,Y:$o,Z:$o]: (f(X)!=f(Y) & f(X)!=f(Z) & f(Y)!=f(Z))"),
    tff("s:$tType; t:$tType; f:s>t; a:s; b:s", "a!=b", "![X:t,Y:t]: X=Y",
        "![X:s,Y:s]: (f(X)=f(Y) => X=Y)"),
])
def test_closed_domains_are_not_widened(solve, text):
    assert solve(text)["status"] in ("Unsatisfiable", "GaveUp")


@pytest.mark.parametrize("text", [
    tff("p:!>[A:$tType]:(A>$o)", "![A:$tType,X:A]: p(A,X)"),
    tff("", "![A:$tType,X:A,Y:A]: X=Y"),
])
def test_a_polymorphic_problem_has_no_model(solve, check, text):
    assert solve(text)["status"] == "GaveUp"
    code, output = check(text, solve(tff("p:$o", "p")) | {
        "declarations": [],
        "model": {"size": 1, "sorts": [{"name": "$o", "size": 2}], "tables": []}})
    assert code == 1 and "polymorphic" in output


def test_removed_symbols_are_repaired_in_their_sorts(solve):
    text = PETS + tff("both:(pet*person*pet)>$o; other:(person*pet)>pet; fed:pet>$o",
                      "![P:pet,X:person,Q:pet]: (both(P,X,Q) <=> (feeds(X,P) & feeds(X,Q)))",
                      "![X:person,P:pet]: other(X,P)=P",
                      "![X:person,P:pet]: (fed(P) | ~feeds(X,P))", "~fed(rex)")
    trace = solve(text)
    assert sum(named(trace, "tables", "both")["values"]) == 4
    assert named(trace, "tables", "other")["values"] == [1, 2, 3]


@pytest.mark.parametrize("start", [1, 4])
def test_each_sort_is_divided_by_its_own_equality_proxy(solve, start):
    trace = solve(PETS, f",equality_proxy=congruence,model_start={start}")
    assert trace["evidence"] == "model" and trace["statistics"]["proxy_axioms"]
    assert sizes(trace)["person"] == 1 and sizes(trace)["pet"] >= 3


def test_tables_name_elements_after_their_sort(resolvent):
    assert evidence(resolvent, PETS, "text") == """\
The sort person has one element, person_1.
The sort pet has the elements pet_1 to pet_3.
ann = person_1
tom = pet_1
rex = pet_2
ada = pet_3
owner(_) = person_1 everywhere

                  | pet_1 pet_2 pet_3
feeds(person_1,_) |  true false  true
"""
    assert "nat_1 = nat__" in evidence(resolvent, LISTS, "text")
    assert "q(true,_)" in evidence(resolvent, BOOLEANS, "text").replace(" ", "")


@pytest.mark.parametrize("text", [PETS, LISTS, BOOLEANS])
def test_a_stored_model_shows_without_its_problem(resolvent, solve, tmp_path, text):
    (tmp_path / "trace.json").write_text(json.dumps(solve(text)))
    shown = resolvent("show", "--proof", "tstp", tmp_path / "trace.json")
    assert evidence(resolvent, text, "tstp") in shown.stdout


def test_the_page_has_the_sorts(resolvent, solve, tmp_path):
    (tmp_path / "trace.json").write_text(json.dumps(solve(PETS)))
    page = resolvent("show", "--proof", "html", tmp_path / "trace.json").stdout
    assert "<p>The sort <code>pet</code> has the elements pet_1 to pet_3.</p>" in page
    assert '<th scope="col">pet_3</th>' in page


@pytest.mark.parametrize("text", [PETS, LISTS, BOOLEANS])
def test_the_interpretation_reads_back_and_agrees_with_the_problem(resolvent, solve, text):
    interpretation = evidence(resolvent, text, "tstp")
    assert sizes(solve(interpretation + text)) == sizes(solve(text))


@pytest.mark.skipif(not shutil.which("cvc5"), reason="needs cvc5")
def test_cvc5_derives_the_problem_from_the_interpretation(resolvent):
    axioms = evidence(resolvent, PETS, "tstp").replace(",interpretation,", ",axiom,")
    for goal, status in (("![P:pet]: (feeds(owner(P),P) <=> P!=rex)", "Unsatisfiable|Theorem"),
                         ("feeds(ann,rex)", "Satisfiable|CounterSatisfiable")):
        done = subprocess.run(["cvc5", "--lang=tptp", "--finite-model-find"], text=True,
                              input=f"{axioms}tff(g,conjecture,{goal}).", capture_output=True)
        assert set(done.stdout.split()) & set(status.split("|")), done.stdout + done.stderr


FORGERIES = [
    ("tables", "ann", {"values": [2]}, "no element from 1 to 1"),
    ("tables", "feeds", {"values": [True] * 9}, "not one for each choice"),
    ("tables", "feeds", {"values": [True] * 3}, "is false in the model"),
    ("tables", "feeds", {"sorts": ["pet", "person", "$o"]}, "the sorts of its type"),
    ("tables", "feeds", {"sorts": ["person", "pet"]}, "the sorts of its type"),
    ("tables", "ann", {"sorts": ["person", "person"]}, "the sorts of its type"),
    ("sorts", "person", {"size": 0}, "has no elements"),
    ("sorts", "person", {"name": "$i"}, "no domain for the sort person"),
    ("sorts", "person", {"name": "pet"}, "two domains"),
    ("sorts", "person", {"name": "$tType"}, "$tType"),
    ("sorts", "pet", {"size": 2}, "largest sort"),
    ("sorts", "$o", {"size": 1}, "$o has 2 elements"),
    ("sorts", "$o", {"size": 3}, "$o has 2 elements"),
]


@pytest.mark.parametrize("key,name,change,reason", FORGERIES)
def test_a_forged_model_is_rejected(solve, check, key, name, change, reason):
    trace = solve(PETS)
    assert check(PETS, trace)[0] == 0
    named(trace, key, name).update(change)
    code, output = check(PETS, trace)
    assert code == 1 and reason in output


def test_a_sort_that_only_a_quantifier_names_needs_a_domain(solve, check):
    trace = solve(LISTS)
    trace["model"]["sorts"].remove(named(trace, "sorts", "list(list(nat))"))
    code, output = check(LISTS, trace)
    assert code == 1 and "no domain for the sort list(list(nat))" in output


SMALL = "s:$tType; a:s; b:s; p:s>$o; f:$o>s"
SMALL_FACTS = ["![X:s]: (X=a | X=b)", "p(a) & ~p(b) & f($true)=a & f($false)=b"]


def nested_lets(count):
    lets = "".join(f"$let(g{i + 1}:s>s, g{i + 1}(X):=g{i}(g{i}(X)), " for i in range(count))
    return f"$let(g0:s>s, g0(X):=$ite(X=a,b,a), {lets}g{count}(a)=a{')' * count})"


@pytest.mark.parametrize("formula", [
    "![X:s]: $let(c:s, c:=X, ?[X:s]: X!=c)",
    "$let([a:s,b:s], [a:=b,b:=a], p(b) & ~p(a))",
    "$let(c:s, c:=a, $let(c:s, c:=f(~p(c)), c=b))",
    "![X:s]: $let(q:s>$o, q(Y):=(?[Z:s]: (Z=Y & Z!=X)), ![Z:s]: (q(Z) <=> Z!=X))",
    "![B:$o]: (p(f(B)) <=> B)",
    "?[B:$o]: ![X:s]: $ite(B,p(X),X=X)",
    "f(![X:s]: p(X))=b",
    nested_lets(200),
], ids=range(8))
def test_the_checker_evaluates_boolean_terms(solve, check, formula):
    trace = solve(tff(SMALL, *SMALL_FACTS))
    assert check(tff(SMALL, *SMALL_FACTS, formula), trace)[0] == 0
    code, output = check(tff(SMALL, *SMALL_FACTS, f"~({formula})"), trace)
    assert code == 1 and "a2" in output and "is false in the model" in output


def random_expression(rng, sort, scope, depth):
    """Of the sort s or $o. `scope` has the names in sight, each with its sorts, result last."""
    def sub(of, inner=scope):
        return random_expression(rng, of, inner, depth - 1)

    kind = rng.randrange(6) if depth > 0 else 0
    other, variable = rng.choice(["s", "$o"]), rng.choice("XY")
    if kind == 1:
        return f"$ite({sub('$o')},{sub(sort)},{sub(sort)})"
    if kind == 2:
        name, result = rng.choice("gh"), rng.choice(["s", "$o"])
        return (f"$let({name}:{other}>{result}, {name}({variable}):="
                f"{sub(result, scope | {variable: [other]})},"
                f"{sub(sort, scope | {name: [other, result]})})")
    if kind == 3 and sort == "$o":
        return f"({rng.choice('!?')}[{variable}:{other}]: {sub(sort, scope | {variable: [other]})})"
    if kind == 4 and sort == "$o":
        return f"({sub(sort)} {rng.choice(['&', '|', '<~>'])} {sub(sort)})"
    names = [name for name, sorts in scope.items()
             if sorts[-1] == sort and (depth > -1 or len(sorts) == 1)]
    name = rng.choice(names + [name for name in names if name in "XYgh"] * 2)
    return f"{name}({sub(scope[name][0])})" if len(scope[name]) > 1 else name


@pytest.mark.parametrize("seed", range(20))
def test_the_finder_and_the_checker_agree_on_random_formulas(solve, check, seed):
    scope = {"a": ["s"], "b": ["s"], "$true": ["$o"], "$false": ["$o"], "p": ["s", "$o"],
             "f": ["$o", "s"]}
    formula = random_expression(random.Random(seed), "$o", scope, 5)
    trace = solve(tff(SMALL, *SMALL_FACTS))
    text = tff(SMALL, *SMALL_FACTS, formula)
    is_true = check(text, trace)[0] == 0
    assert is_true == (solve(text)["status"] == "Satisfiable")
    # With a number in the problem, both the search and the checker evaluate it by other code.
    beside_numbers = solve(text + "tff(n,axiom,$less(0,1)).", engine="engine=triggers")
    assert beside_numbers["status"] == ("Satisfiable" if is_true else "Unsatisfiable")
