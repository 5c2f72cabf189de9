"""Deep, long and large problems in the clausifier, the search, the printers and the checker."""

import json
import os
import re
import resource
import signal
import subprocess
from pathlib import Path

import pytest

DEPTH = 100000


def clauses(*lines):
    return "".join(f"cnf(a{number}, axiom, {line}).\n" for number, line in enumerate(lines))


def theorem(axiom, conjecture):
    return f"fof(a, axiom, {axiom}).\nfof(goal, conjecture, {conjecture}).\n"


def nest(function, leaf, depth=DEPTH):
    return f"{function}(" * depth + leaf + ")" * depth


def chain(links):
    return clauses("p0(c)", *(f"~p{i}(X) | p{i + 1}(X)" for i in range(links)), f"~p{links}(c)")


def status(run):
    [word] = re.findall(r"^% SZS status (\w+)", run.stdout, re.MULTILINE)
    return word


def statistic(run, name):
    found = re.search(rf"^% {name} +([\d.]+)", run.stdout, re.MULTILINE)
    return float(found[1]) if found else 0


def two_gigabytes():
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


@pytest.fixture(autouse=True)
def no_sanitizer(program):
    if b"__asan_init" in Path(program).read_bytes():
        pytest.skip("AddressSanitizer needs far more memory and addresses")


DEEP = {
    "term": clauses(f"p({nest('f', 'X')})", f"~p({nest('f', 'c')})"),
    "equation": clauses(f"{nest('f', 'a')} = b", "a = c", f"{nest('f', 'c')} != b"),
    "connectives": theorem("(p & (q | " * (DEPTH // 2) + "p" + "))" * (DEPTH // 2), "p"),
    "negations": theorem("~ " * DEPTH + "p", "p"),
    "quantifiers": theorem("".join(f"![X{i}]: " for i in range(DEPTH)) + "p(X0)", "p(c)"),
}


@pytest.mark.parametrize("kind, form", zip(DEEP, ["html", "dot", "tstp", "text", "tstp"]))
def test_depth_100000_is_proved_checked_and_printed_in_2_gb(resolvent, kind, form):
    run = resolvent("--check", "--proof", form, "--strategy", "default", stdin=DEEP[kind],
                    preexec_fn=two_gigabytes)
    assert (run.returncode, run.stderr) == (0, "")
    assert status(run) in ("Theorem", "Unsatisfiable") and "% SZS output end" in run.stdout


def test_a_derived_term_that_is_too_deep_gives_no_verdict(resolvent):
    text = clauses(f"p({nest('f', 'a', 110000)})", f"~p(X) | p({nest('f', 'X', 110000)})", "~p(b)")
    run = resolvent("--strategy", "select=always", stdin=text, preexec_fn=two_gigabytes)
    assert (status(run), run.returncode) == ("GaveUp", 1)
    assert "a term is nested more than 200000 deep" in run.stdout


def test_the_schedule_does_not_load_a_large_input_over_and_over(resolvent):
    text = clauses(*(f"p(c{i % 1000},d{i // 1000})" for i in range(300000)), "~p(c999,d299)")
    run = resolvent("--stats", "--proof", "none", stdin=text, preexec_fn=two_gigabytes)
    assert status(run) == "Unsatisfiable"
    assert statistic(run, "strategies") <= 4


@pytest.mark.parametrize("literal, units", [
    ("p(c{})", ["~p(X)"]),
    ("~p{}(X)", [f"p{i}(Y)" for i in range(10000)]),
    ("f(X{0}) != c{0}", ["f(Y) = Z"]),
], ids=["ground", "variables", "equations"])
def test_a_clause_of_10000_literals_has_a_checked_proof(resolvent, literal, units):
    long = " | ".join(literal.format(i) for i in range(10000))
    run = resolvent("--check", "--strategy", "default", stdin=clauses(long, *units))
    assert (status(run), run.stderr) == ("Unsatisfiable", "") and "% SZS output end" in run.stdout


def test_a_clause_of_10000_literals_saturates(resolvent):
    long = " | ".join(f"p(c{i})" for i in range(10000))
    assert status(resolvent("--proof", "none", stdin=clauses(long, "~p(c0)"))) == "Satisfiable"


def test_a_proof_of_100000_steps_is_checked(resolvent, tmp_path):
    problem, trace = tmp_path / "chain.p", tmp_path / "chain.json"
    problem.write_text(chain(50000))
    assert status(resolvent("--strategy", "default", "--json", "-o", trace, problem,
                            preexec_fn=two_gigabytes)) == "Unsatisfiable"
    assert trace.read_text().count('"rule"') >= 100000
    assert resolvent("check", problem, trace, preexec_fn=two_gigabytes).returncode == 0


def test_terms_that_are_exponential_when_written_out_are_compared_and_unified(resolvent):
    doubling = [f"~p{i}(X,Y) | p{i + 1}(f(X,X),f(Y,Y))" for i in range(80)]
    text = clauses("p0(X,X)", *doubling, "~p80(X,Y) | g(X) = h(Y)", "g(X) != h(X)")
    for ordering in ("kbo", "lpo"):
        run = resolvent("--proof", "none", "--strategy", f"ordering={ordering}", stdin=text)
        assert status(run) == "Unsatisfiable"


def measured(program, *arguments, stdin):
    """A process inherits the peak memory of its parent, so a shell stands in between."""
    return subprocess.run(["sh", "-c", '"$@"; exit', "sh", program, "--stats",
                           *map(str, arguments)],
                          input=stdin, capture_output=True, text=True, timeout=120)


def test_a_search_that_has_shed_clauses_claims_no_saturation(resolvent):
    """160,000 conclusions wait at once, and each is subsumed when its turn comes."""
    text = clauses("s(a,Y)", "~s(X,b) | q(Y,Z) | t(X)", *(f"p(c{i})" for i in range(400)),
                   *(f"~p(X) | q(X,d{i}) | t(a)" for i in range(400)))
    line = "pure=off,select=always,inputs_first=on,by_order=1,by_age=0,by_weight=0,by_goal=0"
    roomy, tight = (resolvent("--stats", "--proof", "none", "-m", megabytes, "--strategy", line,
                              stdin=text) for megabytes in (256, 8))
    assert (status(roomy), statistic(roomy, "dropped")) == ("Satisfiable", 0)
    assert status(tight) == "GaveUp" and statistic(tight, "dropped") > 0


def test_the_search_sheds_clauses_to_stay_within_the_limit(program, root):
    run = measured(program, "-m", 12, "--ticks", 40000000, "--strategy", "default",
                   stdin=(root / "tests/bench/hard/sets.p").read_text())
    assert status(run) in ("ResourceOut", "MemoryOut") and statistic(run, "dropped") > 10000
    assert statistic(run, "megabytes") <= 12 * 1.1


def test_evidence_that_outgrows_the_memory_stays_within_the_limit(program):
    text = clauses("p0(X,X)", *(f"~p{i}(X,Y) | p{i + 1}(f(X,X),f(Y,Y))" for i in range(80)))
    run = measured(program, "-m", 64, "--strategy", "pure=off,select=always", stdin=text)
    assert status(run) == "Satisfiable" and "the evidence is left out" in run.stdout
    assert statistic(run, "megabytes") <= 64 * 1.1


@pytest.mark.parametrize("cause", ["it ran out of time", "it was interrupted"])
def test_the_checker_ends_where_it_cannot_poll(program, root, tmp_path, cause):
    os.mkfifo(tmp_path / "pipe")
    seconds = "0.3" if "time" in cause else "0"
    with subprocess.Popen([program, "check", "--json", "-t", seconds, "problems/puzzles/socrates.p",
                           tmp_path / "pipe"], cwd=root, stdout=subprocess.PIPE) as process:
        try:
            if seconds == "0":
                writer = os.open(tmp_path / "pipe", os.O_WRONLY)  # waits for the checker
                process.send_signal(signal.SIGTERM)
            result = json.loads(process.communicate(timeout=60)[0])
        finally:
            process.kill()
    if seconds == "0":
        os.close(writer)
    assert (result["outcome"], result["result"], process.returncode) == ("halted", False, 1)
    assert result["reason"].endswith(cause.split()[-1])
