"""--answers: which answers come, in what order, and what is said of the rest."""

import itertools
import json
import random
import re
import signal
import subprocess
from pathlib import Path

import jsonschema
import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "tests/samples"
SCHEMA = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/trace.schema.json").read_text()))
STAFF = SAMPLES / "trace-staff.p"
ASK = " fof(q, question, ?[X]: p(X))."
NUMBERS = "fof(z, axiom, p(z)). fof(s, axiom, ![X]: (p(X) => p(s(X))))." + ASK


def axioms(*formulas):
    return " ".join(f"fof(a{i}, axiom, {formula})." for i, formula in enumerate(formulas, 1))


def spelled(trace):
    return ["|".join(sorted(",".join(terms) for terms in answer))
            for answer in trace.get("answers", [])]


@pytest.fixture
def ask(resolvent, tmp_path):
    """The trace, which `check` has verified if it is a Theorem's."""

    def run(text, *flags, answers="all"):
        path = tmp_path / "problem.p"
        path.write_text(text)
        done = resolvent("--json", "--check", "--answers", answers, *flags, path)
        trace = json.loads(done.stdout)
        SCHEMA.validate(trace)
        if trace["status"] == "Theorem":
            assert resolvent("check", path, "-", stdin=done.stdout).stdout.startswith("verified")
        return trace

    return run


@pytest.mark.parametrize("form", ["tstp", "text", "dot", "html", "used", "none"])
def test_each_answer_has_one_line_in_every_format(resolvent, form):
    run = resolvent("--answers", "all", "--check", "--proof", form, STAFF)
    found = re.findall(r"^% SZS answers Tuple \[\[(.*)\]\|_\] for trace-staff$", run.stdout, re.M)
    assert sorted(found[:4]) == ["ann", "bob", "dee", "fay"] and found[4:] == ["sK1(eve)"]
    assert run.stdout.count("\n% Where: sK1(X) stands for the Y of phd_adv\n") == 1
    assert run.stdout.count("\n% Answers: there are no more\n") == 1
    assert run.stdout.count("% SZS status") == 1 and run.returncode == 0


@pytest.mark.parametrize("form", ["tstp", "text"])
def test_a_proof_in_a_file_has_the_steps_of_all_answers(resolvent, tmp_path, form):
    path = tmp_path / "proof"
    run = resolvent("--answers", "all", "--proof", form, "-o", path, STAFF)
    assert run.stdout.count("% SZS answers") == 5
    steps = path.read_text().partition("% SZS output start")[2]
    assert all(f"({name})" in steps for name in ["ann", "bob", "dee", "fay", "sK1(eve)"])


@pytest.mark.parametrize("text, expected, ending", [
    (axioms("p(a)", "p(a)", "p(a) | p(b)"), ["a"], "complete"),
    (axioms("p(f(a))", "![X]: p(f(X))", "![Y]: p(f(Y))"), ["f(X0)"], "complete"),
    (axioms("p(a) | p(b)", "?[Y]: p(Y)", "p(a) | p(b) | p(d)", "p(c)"), ["c", "sK1", "a|b"],
     "complete"),
    (axioms("![X]: (p(X) | p(a))"), ["a"], "complete"),
    (axioms("![X]: p(X)", "![X]: (n(X) => n(s(X)))", "n(z)", "~n(w)"), ["X0"], "complete"),
    (axioms("?[Y]: (p(Y) & Y = father(bob))"), ["father(bob)"], "complete"),
    (axioms("p(a)", "r", "~r"), None, "contradiction"),
])
def test_answers_differ_and_the_plain_ones_come_first(ask, text, expected, ending):
    trace = ask(text + ASK)
    assert trace["answer_search"] == ending
    assert expected is None or spelled(trace) == expected


def test_a_contradiction_that_needs_the_objects_of_the_question_is_not_the_axioms(ask):
    trace = ask(axioms("![X]: X = c", 'p("a")') + 'fof(q, question, ?[X]: r(X, "b")).')
    assert (trace["status"], trace["answer_search"]) == ("Theorem", "gave_up")


def test_a_contradiction_may_turn_up_after_the_first_answer(ask):
    chain = [f"![X]: (r{i}(X) => r{i + 1}(f(X)))" for i in range(8)]
    trace = ask(axioms("p(a)", "r0(c)", *chain, "![X]: ~r8(X)") + ASK)
    assert (spelled(trace), trace["answer_search"]) == (["a"], "contradiction")


def test_equal_things_are_one_answer(ask):
    trace = ask(axioms("p(a)", "p(b)", "a = b") + ASK)
    assert spelled(trace) in (["a"], ["b"]) and trace["answer_search"] == "complete"


def test_an_answer_that_an_equation_hides_is_not_denied(ask):
    trace = ask(axioms("p(b)", "r | a = b") + "fof(q, question, ?[X]: (p(X) | (X = a & r))).")
    assert "a" in spelled(trace) or trace["answer_search"] == "gave_up"


def test_a_recursive_relation_has_all_its_pairs(ask):
    edges = [f"e(n{i}, n{i + 1})" for i in range(20)]
    trace = ask(axioms(*edges, "![X,Y,Z]: ((e(X,Y) & e(Y,Z)) => e(X,Z))")
                + "fof(q, question, ?[X,Y]: e(X,Y)).")
    assert sorted(spelled(trace)) == sorted(f"n{i},n{j}" for j in range(21) for i in range(j))
    assert trace["answer_search"] == "complete"


@pytest.mark.parametrize("count, ending", [(1, "more"), (4, "more"), (5, "complete"),
                                           (6, "complete")])
def test_a_count_is_kept(ask, count, ending):
    trace = ask(STAFF.read_text(), answers=count)
    assert (len(trace["answers"]), trace["answer_search"]) == (min(count, 5), ending)


def test_endless_answers_end_with_the_ticks(ask):
    trace = ask(NUMBERS, "--ticks", 300000)
    assert spelled(trace)[:3] == ["z", "s(z)", "s(s(z))"] and trace["answer_search"] == "ticks"
    assert len(set(spelled(trace))) == len(trace["answers"])


def test_the_first_answer_stands_when_no_ticks_are_left(ask, resolvent):
    spent = json.loads(resolvent("--json", STAFF).stdout)["statistics"]["ticks"]
    trace = ask(STAFF.read_text(), "--ticks", spent + 1)
    assert len(trace["answers"]) == 1 and trace["answer_search"] == "ticks"


@pytest.mark.parametrize("strategy", ["support=goal", "select=any", "blocked=on"])
def test_an_incomplete_strategy_denies_nothing(ask, strategy):
    trace = ask(axioms("p(a)", "p(b)") + ASK, "--strategy", strategy)
    assert sorted(spelled(trace)) == ["a", "b"] and trace["answer_search"] == "gave_up"


def test_no_option_denies_an_answer_that_it_loses(resolvent):
    """The options come from the program, so a new one is tried too. Each answer but `a` needs
    another kind of inference."""
    text = axioms("p(a)", "u | v", "u => p(b)", "v => p(b)", "![X]: (r(f(X)) => p(X))", "r(g(c))",
                  "![X]: g(X) = f(X)", "![X,Y]: (s(X) | s(Y))", "![X,Y]: ((s(X) & s(Y)) => p(d))",
                  "![X]: (w(X) <=> (p(X) & t))", "w(e)") + ASK
    listed = resolvent("--list-options").stdout
    settings = [f"{name}={value}" for name, values in re.findall(r"^  (\w+)=(\S+)", listed, re.M)
                for value in re.split(r"\||\.\.", values)]
    lossy = []
    for setting in settings:
        run = resolvent("--json", "--answers", "all", "--ticks", 1000000, "--strategy", setting,
                        "-", stdin=text)
        trace = json.loads(run.stdout)
        if trace["status"] == "Theorem" and sorted(spelled(trace)) != list("abcde"):
            assert trace["answer_search"] != "complete", setting
            lossy.append(setting)
    assert "support=goal" in lossy and "support=off" not in lossy


def test_each_strategy_of_the_race_is_complete(ask, resolvent):
    """A line that no longer parses, or a default that gives up answers, would go unnoticed."""
    announced = resolvent("-v", "--answers", "all", STAFF).stderr
    racers = re.findall(r"^% [\d.]+ s: (\S+)$", announced, re.M)
    assert len(racers) == 3
    for racer in racers:
        assert ask(STAFF.read_text(), "--strategy", racer)["answer_search"] == "complete", racer


def test_answers_are_streamed_and_survive_an_interrupt(program, tmp_path):
    """Beside the two answers the axioms never saturate."""
    path = tmp_path / "problem.p"
    path.write_text(axioms("p(a)", "p(b)", "![X,Y]: f(f(X,Y),f(Y,X)) = f(X,f(Y,g(X)))",
                           "![X]: f(g(f(g(X),X)),X) = g(f(g(X),X))",
                           "![X]: g(h(g(X))) = h(g(h(X)))") + ASK)
    with subprocess.Popen([program, "-q", "-t", "0", "--answers", "all", path], text=True,
                          stdout=subprocess.PIPE) as process:
        lines = [process.stdout.readline() for _ in range(3)]
        assert process.poll() is None
        process.send_signal(signal.SIGINT)
        rest = process.stdout.read()
    assert [line.split()[2] for line in lines] == ["status", "answers", "answers"]
    assert "interrupted" in rest and "% SZS answers" not in rest and process.returncode == 0


TYPED = """tff(person, type, person: $tType). tff(pet, type, pet: $tType).
tff(ada, type, ada: person). tff(bo, type, bo: person). tff(rex, type, rex: pet).
tff(owns, type, owns: (person * pet) > $o).
tff(one, axiom, owns(ada, rex)). tff(some, axiom, ?[P: pet]: owns(bo, P)).
tff(q, question, ?[X: person, Y: pet]: owns(X, Y))."""


def test_typed_answers(ask, resolvent):
    trace = ask(TYPED)
    assert (spelled(trace), trace["answer_search"]) == (["ada,rex", "bo,sK1"], "complete")
    assert trace["skolems"] == [{"symbol": "sK1", "term": "sK1", "variable": "P",
                                 "formula": "some"}]
    brief = resolvent("--json", "--proof", "none", "--answers", "all", "-", stdin=TYPED).stdout
    assert resolvent("show", "-", stdin=brief).stdout.count("% SZS answers") == 2


@pytest.mark.parametrize("declaration, facts, question", [
    ("r: (t * $i) > $o", "(![X: t]: r(X, d)) & (![Y]: r(c, Y)) & ![X: t, Y]: r(f(X), g(Y))",
     "?[X: t, Y]: r(X, Y)"),
    ("r: !>[A: $tType]: (A * $i) > $o",
     "(![A: $tType, X: A]: r(A, X, d)) & (![Y]: r(t, c, Y)) & ![X: t]: r(t, f(X), g(d))",
     "?[X: t, Y]: r(t, X, Y)"),
])
def test_variables_of_different_answers_have_sorts_of_their_own(ask, declaration, facts, question):
    stated = "".join(f"tff(a, axiom, {fact})." for fact in facts.split(" & "))
    trace = ask(f"""tff(t, type, t: $tType). tff(c, type, c: t). tff(f, type, f: t > t).
        tff(r, type, {declaration}). {stated} tff(q, question, {question}).""")
    assert len(trace["answers"]) == 3


def test_numbers_are_answers_but_no_search_of_them_is_complete(ask):
    trace = ask("tff(p, type, p: $int > $o). tff(a, axiom, p(1) & p($sum(1, 2)))."
                "tff(q, question, ?[X: $int]: p(X)).", "--ticks", 5000000)
    assert sorted(spelled(trace)) == ["1", "3"] and trace["answer_search"] != "complete"


WIDE = " | ".join(f"(u{i} & v{i} & w{i})" for i in range(5))
NOT_WIDE = " & ".join(f"~u{i}" for i in range(5))


@pytest.mark.parametrize("text, variable, formula", [
    (axioms("?[Y]: r(Y)", "?[Z]: p(Z)") + ASK, "Z", "a2"),
    (axioms("(?[Y]: r(Y)) & (?[Y]: s(Y)) & ?[W]: p(W)") + ASK, "W", "a1"),
    (axioms("~![Y]: ~p(Y)") + ASK, "Y", "a1"),
    (axioms(NOT_WIDE, f"{WIDE} | ?[Y]: (p(Y) & b(Y) & c(Y) & d(Y))") + ASK, "Y", "a2"),
    ("fof(q, question, ?[X]: (p(X) => ![Y]: p(Y))).", "Y", "q"),
])
def test_a_skolem_term_is_explained_without_the_flag_too(resolvent, text, variable, formula):
    run = resolvent("--proof", "none", "-", stdin=text)
    assert re.search(f"^% Where: sK\\d+ stands for the {variable} of {formula}$", run.stdout, re.M)


def test_the_proof_of_one_answer_is_no_contradiction_to_the_search_of_more(ask):
    trace = ask("tff(q, question, ?[X: $int, Y: $int]: $product(X, Y) = X).", "--ticks", 5000000)
    assert trace["answers"] and trace["answer_search"] in ("gave_up", "ticks")


def test_each_question_gets_its_own_answers(resolvent, tmp_path):
    path = tmp_path / "two.p"
    path.write_text(STAFF.read_text() + "fof(r, question, ?[X]: phd(X)).")
    flags = ["--each-conjecture", "--answers", "all", "--check", path]
    run = resolvent(*flags)
    assert re.findall(r"^% SZS \w+ .* for two:(\w)$", re.sub(".*SZS output.*", "", run.stdout),
                      re.M) == ["q"] * 6 + ["r"] * 3
    assert run.stdout.count("% Answers: there are no more") == 2
    first, second = resolvent("--json", *flags).stdout.splitlines()
    assert sorted(spelled(json.loads(second))) == ["cy", "eve"]
    assert resolvent("check", path, "-", stdin=first).returncode == 0


@pytest.mark.parametrize("goal", ["conjecture, ?[X]: p(X)", "question, p(a)"])
def test_a_problem_that_asks_for_no_variable_says_so(ask, goal):
    trace = ask(axioms("p(a)") + f"fof(g, {goal}).")
    assert trace["answer_search"] == "no_question" and "answers" not in trace


@pytest.mark.parametrize("flags", [["--answers", "0"], ["--answers", "some"], ["--answers", "-1"],
                                   ["--answers", "2", "--minimize"]])
def test_bad_usage_is_refused(resolvent, flags):
    run = resolvent(*flags, STAFF)
    assert run.returncode == 2 and "--answers" in run.stderr and not run.stdout


def test_the_sample_opens_and_a_forged_further_answer_is_rejected(resolvent):
    text = (SAMPLES / "trace-staff.json").read_text()
    assert resolvent("check", STAFF, "-", stdin=text).returncode == 0
    shown = resolvent("show", "--proof", "none", "-", stdin=text).stdout
    assert shown.count("% SZS answers") == 5 and "% Answers: there are no more" in shown
    trace = json.loads(text)
    trace["answers"][2] = [["cy"]]
    run = resolvent("check", STAFF, "-", stdin=json.dumps(trace))
    assert run.returncode == 1 and "no step proves answer 3" in run.stdout


CONSTANTS = "abc"


def random_clause(chance, has_equality):
    """Literals are (sign, predicate, arguments)."""
    literals = []
    for _ in range(chance.choice([1, 1, 2, 2, 3])):
        predicate = chance.choice("pqq=" if has_equality else "pq")
        arguments = [chance.choice(CONSTANTS * 2 + "X") for _ in range(1 + (predicate == "="))]
        literals.append((chance.random() < 0.7, predicate, arguments))
    return literals


def clause_text(clause):
    return " | ".join(f"{arguments[0]} {'=' if sign else '!='} {arguments[1]}" if predicate == "="
                      else f"{'' if sign else '~'}{predicate}({arguments[0]})"
                      for sign, predicate, arguments in clause)


def extensions_of_p(clauses, has_equality):
    """For each model whose elements are named: the names in p, and the element of each name."""
    namings = [(0, 1, 2)] + [(0, 0, 0), (0, 0, 1), (0, 1, 0), (0, 1, 1)] * has_equality
    for naming in namings:
        size = max(naming) + 1
        for p, q in itertools.product(itertools.product([False, True], repeat=size), repeat=2):
            def holds(literal, x):
                sign, predicate, arguments = literal
                at = [x if name == "X" else naming[CONSTANTS.index(name)] for name in arguments]
                value = at[0] == at[1] if predicate == "=" else {"p": p, "q": q}[predicate][at[0]]
                return sign == value

            if all(any(holds(literal, x) for literal in clause)
                   for clause in clauses for x in range(size)):
                element = dict(zip(CONSTANTS, naming))
                yield {name for name in CONSTANTS if p[element[name]]}, element


@pytest.mark.parametrize("has_equality", [False, True])
def test_random_problems_agree_with_their_models(ask, has_equality):
    chance, complete = random.Random(1), 0
    for _ in range(120):
        clauses = [random_clause(chance, has_equality) for _ in range(chance.randint(3, 6))]
        text = " ".join(f"cnf(c, axiom, {clause_text(clause)})." for clause in clauses) + ASK
        models = list(extensions_of_p(clauses, has_equality))
        if not models or not all(names for names, _ in models):
            continue
        trace = ask(text, "--ticks", 20000000)
        given = [{terms[0] for terms in answer} for answer in trace["answers"]]
        assert not any(early <= late for early, late in itertools.combinations(given, 2)), text
        assert has_equality or trace["answer_search"] == "complete", text
        if trace["answer_search"] != "complete" or not all(a <= set(CONSTANTS) for a in given):
            continue
        complete += 1
        named = set().union(*given)
        assert any({element[name] for name in names} <= {element[name] for name in named}
                   for names, element in models), text
        for size in range(1, 4 * (not has_equality)):
            for names in map(set, itertools.combinations(CONSTANTS, size)):
                is_answer = all(names & true for true, _ in models)
                assert is_answer == any(answer <= names for answer in given), text
    assert complete > 20
