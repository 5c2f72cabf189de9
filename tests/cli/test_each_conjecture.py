"""--each-conjecture: a verdict, limits and evidence for each conjecture."""

import json
import re
import signal
import subprocess
import time
from pathlib import Path

import jsonschema
import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "tests/samples/trace-goals.p"
SCHEMA = json.loads((ROOT / "docs/trace.schema.json").read_text())
EACH = "--each-conjecture"

VERDICTS = [("Theorem", "trace-goals:socrates_dies"),
            ("CounterSatisfiable", "trace-goals:zeus_dies"), ("Theorem", "trace-goals:who_dies")]

# `hard` has only infinite counter-models, and a saturation of numbers shows nothing.
ENDLESS = """tff(f, type, f: $int > $int). tff(a, axiom, ![X: $int]: $less(f(X), f($sum(X, 1)))).
    tff(first, conjecture, $less(1, 2)). tff(hard, conjecture, ?[X: $int]: f(X) = 0).
    tff(last, conjecture, $less(f(0), f(1)))."""

PADDING = "".join(f"fof(pad{n}, axiom, far{n} => far{n + 1})." for n in range(300))
PROBLEMS = {
    "the same name twice": ("fof(a, axiom, p). fof(g, conjecture, q). fof(g, conjecture, p).",
                            "CT"),
    "a goal is no axiom": ("fof(g, conjecture, p). fof(h, conjecture, ~p). fof(i, conjecture, p).",
                           "CCC"),
    "clauses": ("cnf(a, axiom, p(a)). cnf(g, conjecture, p(X)). cnf(h, conjecture, p(a)).", "CT"),
    "a negated conjecture stays": ("fof(n, negated_conjecture, p). fof(g, conjecture, p)."
                                   "fof(h, conjecture, q).", "TC"),
    "objects of another goal": ("fof(a, axiom, ![X,Y]: X = Y). fof(g, conjecture, p)."
                                'fof(h, conjecture, "a" = "b"). fof(i, conjecture, q(1)).', "CTC"),
    "new symbols": ("fof(a, axiom, ![X]: ?[Y]: r(X,Y)). fof(g, conjecture, ?[Y]: r(sK1,Y))."
                    "fof(h, conjecture, ![X]: ?[Y,Z]: (r(X,Y) & r(Y,Z))).", "TT"),
    "sorts": ("tff(t, type, s: $tType). tff(t, type, a: s). tff(t, type, p: s > $o)."
              "tff(x, axiom, p(a)). tff(g, question, ?[X: s]: p(X))."
              "tff(h, conjecture, ![X: s]: p(X)).", "TC"),
    "polymorphism": ("tff(t, type, list: $tType > $tType)."
                     "tff(t, type, nil: !>[A: $tType]: list(A))."
                     "tff(t, type, empty: !>[A: $tType]: (list(A) > $o))."
                     "tff(x, axiom, ![A: $tType]: empty(A, nil(A)))."
                     "tff(g, conjecture, empty($i, nil($i)))."
                     "tff(h, conjecture, ![A: $tType]: ?[L: list(A)]: empty(A, L)).", "TT"),
    "Boolean terms": ("tff(t, type, p: $o > $o). tff(x, axiom, ![B: $o]: p(B))."
                      "tff(g, conjecture, p(q & r)). tff(h, conjecture, $ite(q, q, p(r))).", "TT"),
    "numbers": ("tff(t, type, n: $int). tff(x, axiom, $less(2, n))."
                "tff(g, conjecture, $less(5, n)). tff(h, conjecture, $less(1, $sum(n, n)))."
                "tff(i, question, ?[X: $int]: $sum(X, 1) = 3).", "CTT"),
}


def statuses(text):
    return re.findall(r"^% SZS status (\w+) for (.*)$", text, re.MULTILINE)


def traces(text):
    found = [json.loads(line) for line in text.splitlines()]
    for trace in found:
        jsonschema.validate(trace, SCHEMA)
    return found


def test_each_has_its_status_and_then_its_evidence(resolvent):
    run = resolvent(EACH, "--check", "--model", "--stats", SAMPLE)
    assert (run.returncode, statuses(run.stdout)) == (0, VERDICTS)
    assert re.findall(r"^% SZS (\w+(?: start| end)?).* for trace-goals:(\w)", run.stdout, re.M) == [
        *((line, name) for name in "sz" for line in ("status", "output start", "output end")),
        ("status", "w"), ("answers", "w"), ("output start", "w"), ("output end", "w")]
    assert len(re.findall(r"^% ticks ", run.stdout, re.MULTILINE)) == 3


@pytest.mark.parametrize("padding", ["", PADDING], ids=["small", "large"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_each_trace_is_verified_against_the_whole_problem(resolvent, tmp_path, name, padding):
    text, expected = PROBLEMS[name]
    problem = tmp_path / "goals.p"
    problem.write_text(padding + text)
    run = resolvent(EACH, "--json", "--model", "--check", problem)
    assert run.returncode == 0
    assert "".join(trace["status"][0] for trace in traces(run.stdout)) == expected
    for number, line in enumerate(run.stdout.splitlines(), 1):
        conjecture = json.loads(line)["conjecture"]
        assert conjecture["number"] == number
        checked = resolvent("check", problem, "-", stdin=line)
        assert checked.stdout.startswith(f"verified: for the conjecture {conjecture['name']} alone")
        assert statuses(resolvent("show", "-", stdin=line).stdout)[0][1] == (
            f"goals:{conjecture['name']}")


@pytest.mark.parametrize("padding", ["", PADDING], ids=["small", "large"])
def test_it_goes_with_answers_and_with_minimize(resolvent, padding):
    text = padding + """fof(a, axiom, p(a)). fof(b, axiom, p(b)). fof(c, axiom, q(c)).
        fof(ps, question, ?[X]: p(X)). fof(qs, question, ?[X]: q(X))."""
    run = resolvent(EACH, "--check", "--answers", "all", stdin=text)
    assert run.returncode == 0
    assert sorted(re.findall(r"Tuple \[\[(\w)\]\|_\] for (.*)", run.stdout)) == [
        ("a", "stdin:ps"), ("b", "stdin:ps"), ("c", "stdin:qs")]
    run = resolvent(EACH, "--check", "--minimize", "--json", stdin=text)
    assert run.returncode == 0
    assert [len(trace["used"]) for trace in traces(run.stdout)] == [2, 2]


def test_each_verdict_is_certified(resolvent):
    run = resolvent(EACH, "--certify", "--json", SAMPLE)
    assert run.returncode == 0 and "not checked" not in run.stderr
    lines = run.stdout.splitlines()
    assert [resolvent("check", SAMPLE, "-", stdin=line).returncode for line in lines] == [0, 0, 0]


def test_the_sample_opens(resolvent):
    stored = SAMPLE.with_suffix(".json")
    assert traces(stored.read_text())[0]["conjecture"] == {"name": "socrates_dies", "number": 1}
    assert resolvent("check", SAMPLE, stored).returncode == 0


@pytest.mark.parametrize("index, conjecture, reason", [
    (0, None, "zeus_dies is not among the parents"),
    (0, {"name": "zeus_dies", "number": 2}, "no fof formula socrates_dies"),
    (0, {"name": "zeus_dies", "number": 1}, "no conjecture zeus_dies with the number 1"),
    (0, {"name": "socrates_dies", "number": 0}, "with the number 0"),
    (0, {"name": "socrates_dies", "number": 4}, "with the number 4"),
    (0, {"name": "socrates_dies"}, "number"),
    (0, "socrates_dies", "`name` is missing"),
    (1, {"name": "socrates_dies", "number": 1}, "the conjecture is true in the model"),
])
def test_a_trace_does_not_pass_for_another_conjecture(resolvent, index, conjecture, reason):
    trace = traces(resolvent(EACH, "--json", "--model", SAMPLE).stdout)[index]
    del trace["conjecture"]
    if conjecture:
        trace["conjecture"] = conjecture
    run = resolvent("check", SAMPLE, "-", stdin=json.dumps(trace))
    assert run.returncode == 1 and run.stdout.startswith("rejected") and reason in run.stdout


@pytest.mark.parametrize("limit, status", [(["--ticks", 2000000], "ResourceOut"),
                                           (["-t", 1.5], "Timeout")])
def test_each_has_a_limit_of_its_own(resolvent, limit, status):
    run = resolvent(EACH, *limit, stdin=ENDLESS)
    assert run.returncode == 1
    assert [word for word, _ in statuses(run.stdout)] == ["Theorem", status, "Theorem"]


@pytest.mark.parametrize("number, status", [(signal.SIGINT, "User"), (signal.SIGXCPU, "Timeout")])
def test_a_signal_ends_all_and_loses_nothing(program, tmp_path, number, status):
    problem, output = tmp_path / "endless.p", tmp_path / "traces"
    problem.write_text(ENDLESS)
    with subprocess.Popen([program, EACH, "-v", "--json", "-o", output, problem], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as process:
        for _ in range(8):  # strategies, which only `hard` needs so many of
            process.stderr.readline()
        process.send_signal(number)
        printed = process.communicate(timeout=60)[0]
    assert process.returncode == 1
    assert [word for word, _ in statuses(printed)] == ["Theorem", status, status]
    assert [(trace["status"], trace["problem"]) for trace in traces(output.read_text())] == (
        statuses(printed))


def test_the_last_words_speak_for_all_that_are_left(program, tmp_path):
    problem = tmp_path / "endless.p"
    problem.write_text(ENDLESS)
    with subprocess.Popen([program, EACH, "-v", "--json", "-t", "1", problem], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        printed = process.stdout.readline()
        for _ in range(8):
            process.stderr.readline()
        process.send_signal(signal.SIGSTOP)
        time.sleep(3.5)  # past the limits of both that are left, and the slack
        process.send_signal(signal.SIGCONT)
        printed += process.stdout.read()
    assert process.returncode == 1
    assert [(trace["conjecture"]["name"], trace["status"]) for trace in traces(printed)] == [
        ("first", "Theorem"), ("hard", "Timeout"), ("last", "Timeout")]


def test_one_file_takes_all_evidence(resolvent, tmp_path):
    output = tmp_path / "proofs"
    run = resolvent(EACH, "-o", output, SAMPLE)
    assert statuses(run.stdout) == statuses(output.read_text()) == VERDICTS
    assert "SZS output" not in run.stdout and output.read_text().count("SZS output end") == 3


def test_without_evidence_the_file_stays(resolvent, tmp_path):
    output = tmp_path / "proofs"
    output.write_text("before")
    assert resolvent(EACH, "--ticks", 1, "-o", output, SAMPLE).returncode == 1
    assert output.read_text() == "before"


def test_output_that_cannot_be_written_is_an_error(resolvent):
    run = resolvent(EACH, "-o", "/dev/full", SAMPLE)
    assert run.returncode == 2 and "cannot write /dev/full" in run.stderr


def test_a_problem_without_a_conjecture_has_one_verdict(resolvent):
    run = resolvent(EACH, stdin="fof(a, axiom, p & ~p).")
    assert (run.returncode, statuses(run.stdout)) == (0, [("Unsatisfiable", "stdin")])


@pytest.mark.parametrize("options, text, status", [
    ([], "fof(g, conjecture, p). fof(", "SyntaxError"),
    (["--no-such-flag"], "", "InputError"),
])
def test_an_error_is_one_line_too(resolvent, options, text, status):
    run = resolvent(EACH, "--json", *options, stdin=text)
    assert run.returncode == 2
    assert [trace["status"] for trace in traces(run.stdout)] == [status]


@pytest.mark.parametrize("options, cause", [
    (["--any-conjecture"], "not both"),
    (["--proof", "html", "-o", "/dev/null"], "one verdict"),
])
def test_flags_that_do_not_go_with_it(resolvent, options, cause):
    run = resolvent(EACH, *options, SAMPLE)
    assert run.returncode == 2 and cause in run.stderr
