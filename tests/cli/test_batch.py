"""resolvent batch. Most problems here are shell scripts that play a prover's part."""

import csv
import gzip
import json
import os
import pty
import signal
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

MOCK = ("--prover", "sh {file}")
AWKWARD_NAMES = ["=1+1.p", "<b>&amp;.p", "a, \"b\" 'c'.p", "$(touch x) é.p", "-x.p", "{file}.p"]


def says(status):
    return f"echo '% SZS status {status} for it'"


def problem(path, script=says("Theorem"), expected="Theorem"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{script}\nexit\n" + (f"% Status   : {expected}\n" if expected else ""))


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def table(run):
    """The counts of the closing table, by the row's name."""
    rows = [line.rsplit(maxsplit=6) for line in run.stdout.splitlines()]
    return {row[0]: [int(cell) for cell in row[1:6]]
            for row in rows if len(row) == 7 and "".join(row[1:6]).isdigit()}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rsplit(") ", 1)[1][0] != "Z"
    except OSError:
        return False


@pytest.fixture
def batch(resolvent, tmp_path):
    return lambda *arguments: resolvent("batch", *arguments, cwd=tmp_path)


@pytest.fixture
def one(batch, tmp_path):
    """Runs one mock problem, and returns the exit status and the result."""

    def run(script, *options, expected="Theorem"):
        problem(tmp_path / "one.p", script, expected)
        status = batch("one.p", *MOCK, "-o", "one.jsonl", *options).returncode
        (result,) = lines(tmp_path / "one.jsonl")
        return status, result

    return run


@pytest.fixture
def start(program, tmp_path):
    started = []

    def run(*arguments):
        started.append(subprocess.Popen(
            [program, "batch", *arguments], cwd=tmp_path, text=True, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE, start_new_session=True))
        return started[-1]

    yield run
    for process in started:
        process.kill()
        process.wait()


def test_the_projects_problems_are_solved_and_checked(resolvent, root, tmp_path):
    run = resolvent("batch", "--check", "-j", 2, "--ticks", 300_000_000, "problems",
                    "-o", tmp_path / "all.jsonl")
    assert run.returncode == 0, run.stdout + run.stderr
    results = lines(tmp_path / "all.jsonl")
    assert len(results) == len(list(root.glob("problems/**/*.p")))
    assert [result["problem"] for result in results if result["outcome"] != "solved"] == []
    for result in results:
        assert result["expected"] and result["strategy"] and result["ticks"] > 0
        assert result["check"] == "verified" or result["status"].endswith("Satisfiable")


def test_a_type_error_is_a_status(resolvent, tmp_path):
    text = "tff(s, type, s: $tType). tff(a, type, a: s). tff(b, axiom, p(a)).\n"
    for expected in "TypeError", "Satisfiable":
        (tmp_path / f"{expected}.p").write_text(f"% Status : {expected}\n{text}")
    resolvent("batch", "--check", tmp_path, "-o", tmp_path / "all.jsonl")
    assert {(result["expected"], result["status"], result["outcome"])
            for result in lines(tmp_path / "all.jsonl")} == {
                ("TypeError", "TypeError", "solved"), ("Satisfiable", "TypeError", "error")}


@pytest.mark.parametrize("script, expected, status, outcome", [
    (says("Theorem"), "Theorem", "Theorem", "solved"),
    (says("Unsatisfiable"), "Theorem", "Unsatisfiable", "solved"),
    (says("Satisfiable"), "", "Satisfiable", "solved"),
    (says("Satisfiable"), "Unsatisfiable", "Satisfiable", "wrong"),
    (says("GaveUp") + "; exit 1", "Theorem", "GaveUp", "unsolved"),
    (f"{says('Timeout')}; {says('Theorem')}; {says('GaveUp')}", "Theorem", "Theorem", "solved"),
    ("printf '# SZS sta'; sleep 0.02; printf 'tus Theorem'", "Theorem", "Theorem", "solved"),
    ("head -c 3000000 /dev/zero; " + says("Theorem"), "Theorem", "Theorem", "solved"),
    (says("CounterSatisfiable"), "CounterTheorem", "CounterSatisfiable", "solved"),
    (says("ContradictoryAxioms"), "CounterTheorem", "ContradictoryAxioms", "solved"),
    (says("Theorem"), "countertheorem", "Theorem", "wrong"),
    (says("THEOREM"), "THM", "Theorem", "solved"),
    (says("FinitelySatisfiable"), "WeakerTheorem", "FinitelySatisfiable", "wrong"),
    (says("Satisfiable"), "FiniteTheorem", "Satisfiable", "solved"),
    (says("EquiSatisfiable"), "Theorem", "EquiSatisfiable", "unsolved"),
    (says("WCTimeout"), "Theorem", "WCTimeout", "unsolved"),
    (says("OSError"), "Theorem", "OSError", "error"),
    (says("Theorem"), "SyntaxError", "Theorem", "wrong"),
    (says(""), "Theorem", "for", "error"),
    (says("SyntaxError"), "Theorem", "SyntaxError", "error"),
    ("no-such-prover", "Theorem", "NoStatus", "error"),
    (says("Theorem") + "; ulimit -c 0; kill -SEGV $$", "Theorem", "Crash", "error"),
])
def test_outcomes(one, script, expected, status, outcome):
    exit_status, result = one(script, expected=expected)
    assert (result["status"], result["outcome"]) == (status, outcome)
    assert exit_status == (outcome in ("wrong", "error"))


def test_time_limit(one):
    exit_status, result = one("trap '' TERM; sleep 600", "-t", 0.05)
    assert (exit_status, result["status"], result["outcome"]) == (0, "Timeout", "unsolved")


def test_memory_limit_counts_descendants(one):
    script = "(head -c 60000000 /dev/zero; sleep 600) | tail -c 60000000"
    exit_status, result = one(script, "-m", 20)
    assert (exit_status, result["status"]) == (0, "MemoryOut")


def test_what_a_prover_leaves_behind_is_ended(one, tmp_path):
    one(f"setsid sleep 600 & echo $! >pid; {says('Theorem')}")
    assert not is_running(int((tmp_path / "pid").read_text()))


def test_table_by_folder_and_a_crash_harms_no_other(batch, tmp_path):
    problem(tmp_path / "set/a/1.p", "kill -KILL $$")
    problem(tmp_path / "set/a/2.p")
    problem(tmp_path / "set/b/1.p", says("GaveUp"))
    problem(tmp_path / "set/b/2.p", says("CounterSatisfiable"))
    problem(tmp_path / "set/b/axioms.ax")
    problem(tmp_path / "set/.hidden/1.p")
    (tmp_path / "set/b/loop").symlink_to("..")
    run = batch("./set/", "set//a/2.p", *MOCK, "-j", 3)
    assert run.returncode == 1
    assert table(run) == {"set/a": [2, 1, 0, 0, 1], "set/b": [2, 0, 1, 1, 0],
                          "total": [4, 1, 1, 1, 1]}
    assert "wrong    set/b/2.p: CounterSatisfiable" in run.stdout
    assert run.stderr == ""


def test_jobs_run_side_by_side(batch, tmp_path):
    os.mkfifo(tmp_path / "meeting")
    problem(tmp_path / "speaker.p", f"{says('Theorem')} | tee meeting")
    problem(tmp_path / "listener.p", "cat meeting")
    assert table(batch(".", *MOCK, "-j", 2))["total"] == [2, 2, 0, 0, 0]


@pytest.mark.parametrize("encode", [
    lambda text: gzip.compress(text.encode()), lambda text: text.encode("utf-16"),
    lambda text: text.encode("utf-8-sig"),
    lambda text: ("%\n" + text).replace("\n", "\r").encode()])
def test_headers_as_people_save_them(batch, tmp_path, encode):
    (tmp_path / "a.p").write_bytes(encode("% Status : Satisfiable\ncnf(a, axiom, p).\n"))
    run = batch("a.p", "--prover", says("Unsatisfiable") + " {file}")
    assert "expected Satisfiable" in run.stdout and run.returncode == 1


def test_lists(batch, tmp_path):
    for name in "a", "b c", "d":
        problem(tmp_path / f"library/{name}.p", 'test -f "$TPTP/a.p" && ' + says("Theorem"))
    (tmp_path / "library/plain.txt").write_text("# note\r\na.p\r\n\r\nb c.p   Satisfiable\r\n")
    (tmp_path / "set.tsv").write_text("path\tdivision\tstatus\trating\n"
                                      "a.p\teasy\tUnknown\t\nd.p\thard\tSatisfiable\t0.5\n")
    batch("library/plain.txt", *MOCK, "-o", "plain.jsonl")
    assert [(r["problem"], r["expected"]) for r in lines(tmp_path / "plain.jsonl")] == [
        ("library/a.p", "Theorem"), ("library/b c.p", "Satisfiable")]
    assert table(batch("set.tsv", "--root", "library", *MOCK)) == {
        "easy": [1, 1, 0, 0, 0], "hard": [1, 0, 0, 1, 0], "total": [2, 1, 0, 1, 0]}


TABLE = "path\tstatus\né, b.p\tSatisfiable\n"


@pytest.mark.parametrize("name, contents", [
    ("set.tsv", TABLE.encode("utf-16")),
    ("set.tsv", f"Nightly set\t\nMade in May, by hand\n\n{TABLE}".encode()),
    ("set.csv", 'Nightly set,\npath,status\n"é, b.p",SATISFIABLE\n'.encode()),
    ("SET.TSV", TABLE.encode("utf-8-sig")),
    ("set.tsv", "Status\t PATH \r\t\r Satisfiable\té, b.p".encode()),
    ("set.txt", "  # note\n  é, b.p  Satisfiable  \n".encode()),
    ("set.csv", '"note","path","status"\r\n"a ""b"", c","é, b.p","Satisfiable"\r\n,,\r\n'.encode()),
    ("set.txt", "path;status\né, b.p;Satisfiable\n".encode()),
    ("set.csv", '"é, b.p",Satisfiable\n'.encode()),
])
def test_lists_as_people_save_them(batch, tmp_path, name, contents):
    problem(tmp_path / "é, b.p")
    (tmp_path / name).write_bytes(contents)
    batch(name, *MOCK, "-o", "out.jsonl")
    assert [(r["problem"], r["expected"]) for r in lines(tmp_path / "out.jsonl")] == [
        ("é, b.p", "Satisfiable")]


@pytest.mark.parametrize("encoding, ending", [
    ("utf-8", "\r"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n")])
def test_results_as_people_save_them(batch, tmp_path, encoding, ending):
    for name in "a", "é":
        problem(tmp_path / f"set/{name}.p")
    results, run = tmp_path / "out.jsonl", ("set", *MOCK, "-o", "out.jsonl", "--resume")
    batch(*run)
    before = lines(results)
    results.write_bytes(results.read_text().replace("\n", ending).encode(encoding))
    if encoding.startswith("utf-16"):
        assert "convert it with `--merge out.jsonl -o out.jsonl`" in batch(*run).stderr
    else:
        assert batch(*run).returncode == 0
    assert batch("--merge", "out.jsonl", "-o", "out.jsonl").returncode == 0
    assert lines(results) == before


def test_a_whole_last_line_is_never_dropped(batch, tmp_path):
    problem(tmp_path / "a.p")
    newer = '{"format":"resolvent-batch","version":2}'
    (tmp_path / "out.jsonl").write_text(newer)
    assert "has version 2" in batch("a.p", *MOCK, "-o", "out.jsonl", "--resume").stderr
    assert (tmp_path / "out.jsonl").read_text() == newer


@pytest.mark.parametrize("arguments, message", [
    ("missing", "cannot read missing"),
    ("empty", "there is no problem in empty"),
    ("missing.txt", "missing.txt:2:1: error: cannot read ./b.p"),
    ("misspelt.tsv", "misspelt.tsv:1:5: error: `Theorm` is not an SZS status"),
    ("misspelt.p", "misspelt.p:3:14: error: `Theorm` is not an SZS status"),
    ("twice.txt", "a.p is listed both as Theorem and as Satisfiable"),
    ("a.p --shard 0/2", "--shard takes I/N"),
    ("a.p --shard 3/2", "--shard takes I/N"),
    ("a.p --keep note", "--keep needs a folder"),
    ("a.p --prover {file} --model", "--model is for Resolvent"),
    ("a.p --resume", "--resume needs -o"),
    ("a.p --prover true", "needs {file}"),
    ("a.p --prover {file} --check", "--check is for Resolvent"),
    ("a.p --strategy nonsense=1", "--strategy, column 1"),
    ("a.p --html missing/a.html", "cannot write missing/a.html"),
    ("a.p --csv a.p", "--csv would replace a.p"),
    ("a.p -o /dev/full", "No space left"),
    ("a.p -o note", "note exists"),
    ("a.p -o note --resume", "note:1:1: error: this line is not JSON"),
    ("a.p --baseline newer.jsonl", "newer.jsonl:1:1: error: this result has version 2"),
    ("a.p --baseline /dev/null", "has no problem of this set"),
    ("a.p --hosts /dev/null", "there is no host"),
    ("newer.jsonl", "report on it with --merge"),
    ("--merge newer.jsonl -t 1", "--merge runs nothing"),
    ("--job empty", "cannot read empty/job.json"),
])
def test_bad_input(batch, tmp_path, arguments, message):
    problem(tmp_path / "a.p")
    problem(tmp_path / "misspelt.p", expected="Theorm")
    (tmp_path / "empty").mkdir()
    for name, text in {"missing.txt": "a.p\nb.p\n", "misspelt.tsv": "a.p\tTheorm\n", "note": "keep",
                       "twice.txt": "a.p Theorem\na.p Satisfiable\n",
                       "newer.jsonl": '{"format":"resolvent-batch","version":2}\n'}.items():
        (tmp_path / name).write_text(text)
    run = batch(*arguments.split())
    assert run.returncode == 2 and message in run.stderr
    assert (tmp_path / "note").read_text() == "keep"


@pytest.mark.parametrize("stop", [
    lambda pid: os.kill(pid, signal.SIGKILL), lambda pid: os.killpg(pid, signal.SIGKILL),
    lambda pid: os.kill(pid, signal.SIGTERM)], ids=["kill", "kill the group", "terminate"])
def test_stopped_half_way_and_resumed(batch, start, tmp_path, stop):
    hang = "test -f go || { setsid sleep 600 & echo $PPID $$ $! >new; mv new pids; wait; }"
    for number in range(6):
        problem(tmp_path / f"set/{number}.p",
                f"{hang if number == 3 else ''}\necho {number} >>ran; {says('Theorem')}")
    runner = start("set", *MOCK, "-o", "run.jsonl")
    wait_until((tmp_path / "pids").exists)
    assert "another run is writing" in batch("set", *MOCK, "-o", "run.jsonl", "--resume").stderr
    stop(runner.pid)
    errors = runner.communicate(timeout=60)[1]
    assert runner.returncode == -signal.SIGKILL or (
        runner.returncode == 1 and "3 of 6 problems were not run" in errors)
    wait_until(lambda: not any(map(is_running, (tmp_path / "pids").read_text().split())))

    (tmp_path / "go").touch()
    run = batch("set", *MOCK, "-o", "run.jsonl", "--resume")
    assert run.returncode == 0 and table(run)["total"] == [6, 6, 0, 0, 0]
    assert [r["problem"] for r in lines(tmp_path / "run.jsonl")] == [f"set/{n}.p" for n in range(6)]
    assert (tmp_path / "ran").read_text().split() == list("012345")


@pytest.mark.parametrize("kept", [0, 1, 15, 100, -2, -1])
def test_resume_from_a_half_written_line(batch, tmp_path, kept):
    for name in "abc":
        problem(tmp_path / f"{name}.p")
    results = tmp_path / "run.jsonl"
    batch(".", *MOCK, "-o", results)
    first, second, _ = results.read_text().splitlines(keepends=True)
    results.write_text(first + second[:kept])
    assert batch(".", *MOCK, "-o", results, "--resume").returncode == 0
    assert [result["problem"] for result in lines(results)] == ["a.p", "b.p", "c.p"]


def test_resume_keeps_failures_and_refuses_other_settings(one, batch):
    one(says("Satisfiable"))
    assert batch("one.p", *MOCK, "-o", "one.jsonl", "--resume").returncode == 1
    other = batch("one.p", *MOCK, "-o", "one.jsonl", "--resume", "-t", 1)
    assert other.returncode == 2 and "made with `-t 60" in other.stderr
    assert one(says("Theorem"), "--overwrite")[0] == 0


def test_shards_cover_the_set_once_and_merge(batch, tmp_path):
    for number in range(7):
        problem(tmp_path / f"set/{number}.p")
    parts = [f"{shard}.jsonl" for shard in (1, 2, 3)]
    for shard, part in enumerate(parts, 1):
        assert batch("set", *MOCK, "--shard", f"{shard}/3", "-o", part).returncode == 0
    assert [len(lines(tmp_path / part)) for part in parts] == [3, 2, 2]
    assert batch("--merge", *parts, parts[0], "-o", "all.jsonl").returncode == 0
    assert [r["problem"] for r in lines(tmp_path / "all.jsonl")] == [f"set/{n}.p" for n in range(7)]
    assert "all.jsonl exists" in batch("--merge", parts[0], "-o", "all.jsonl").stderr
    assert batch("set", *MOCK, "--shard", "9/9").returncode == 0
    batch("set", *MOCK, "-t", 9, "-o", "other.jsonl")
    assert "cannot join" in batch("--merge", "all.jsonl", "other.jsonl").stderr


def write_run(path, results):
    path.write_text("".join(json.dumps({
        "format": "resolvent-batch", "version": 1, "problem": name, "group": ".",
        "settings": "-t 9",
        "outcome": "solved", "status": "Theorem", "seconds": 1, **fields}) + "\n"
        for name, fields in results.items()))


def test_baseline(batch, tmp_path):
    timeout = {"outcome": "unsolved", "status": "Timeout"}
    write_run(tmp_path / "old.jsonl", {"gain": timeout, "loss": {}, "slow": {}, "absent": {},
                                       "busy": {"ticks": 5e6}, "work": {"ticks": 5e6}})
    new = {"gain": {}, "slow": {"seconds": 2}, "busy": {"seconds": 8, "ticks": 5e6},
           "work": {"ticks": 9e6}}
    write_run(tmp_path / "new.jsonl", new)
    assert batch("--merge", "new.jsonl", "--baseline", "old.jsonl").returncode == 0
    write_run(tmp_path / "new.jsonl", {**new, "loss": timeout})
    run = batch("--merge", "new.jsonl", "--baseline", "old.jsonl")
    assert run.returncode == 1
    assert run.stdout.splitlines()[-5:] == [
        "gained   gain: from Timeout to Theorem",
        "lost     loss: from Theorem to Timeout",
        "slowed   slow: from 1.00 to 2.00 s",
        "slowed   work: from 5000000 to 9000000 ticks",
        "against old: 1 gained, 1 lost, 2 slowed, of 5 in both; 1 of the baseline not run"]


@pytest.mark.parametrize("command", ["sh {file}", "sh '{file}'", 'sh "{file}"'])
def test_names_stay_text(batch, tmp_path, command):
    for name in [*AWKWARD_NAMES, os.fsdecode(b"line\nbreak\xff.p")]:
        problem(tmp_path / name)
    run = batch(".", "--prover", command, "--csv", "a.csv", "--junit", "a.xml", "--html", "a.html")
    names = sorted([*AWKWARD_NAMES, "line\\x0abreak\\xff.p"])
    assert table(run)["total"] == [7, 7, 0, 0, 0] and not (tmp_path / "x").exists()
    assert [case.get("name") for case in ElementTree.parse(tmp_path / "a.xml").iter("testcase")] \
        == names
    with (tmp_path / "a.csv").open(newline="") as rows:
        assert [row["problem"] for row in csv.DictReader(rows)] == [
            "'" * (name[0] in "=-") + name for name in names]
    assert "<b>" not in (tmp_path / "a.html").read_text()


def test_limits_are_filled_in(batch, tmp_path):
    problem(tmp_path / "a.p", 'echo "$@" >limits')
    batch("a.p", "--prover", "sh {file} {limit} {memory}", "-t", 20.5, "-m", 300)
    assert (tmp_path / "limits").read_text() == "21 300\n"


def test_the_sample_of_version_1(batch, root, tmp_path):
    sample = root / "tests/samples/batch-1.jsonl"
    run = batch("--merge", sample, "-o", "copy.jsonl", "--junit", "a.xml", "--plot", "a.svg")
    assert run.returncode == 1 and table(run)["total"] == [6, 3, 1, 1, 1]
    assert lines(tmp_path / "copy.jsonl") == lines(sample)
    suites = ElementTree.parse(tmp_path / "a.xml").getroot()
    assert [suites.get(key) for key in ("tests", "failures", "errors")] == list("611")
    assert set(suites.keys()) == {"name", "tests", "failures", "errors", "time"}
    assert sum(int(suite.get("skipped")) for suite in suites) == 1
    assert all(len(suites.findall(f"*/*/{tag}")) == 1 for tag in ("failure", "error", "skipped"))
    (staircase,) = ElementTree.parse(tmp_path / "a.svg").findall("{*}path[@class='run']")
    assert staircase.get("d").count("V") == 3


def test_a_report_on_standard_output_stands_alone(batch, root):
    run = batch("--merge", root / "tests/samples/batch-1.jsonl", "--csv", "-")
    assert len(list(csv.DictReader(run.stdout.splitlines()))) == 6 and "total" in run.stderr


@pytest.fixture
def stand_in(batch, tmp_path):
    """Runs a --program that prints a trace of `p, ~p` with one step as given."""

    def run(*options, conclusion="~p", ending=""):
        def step(number, rule, formula, **fields):
            return {"id": number, "rule": rule, "parents": [], "formula": formula,
                    "language": "cnf", "role": "axiom", **fields}

        (tmp_path / "a.p").write_text("cnf(a, axiom, p). cnf(b, axiom, ~p).\n")
        (tmp_path / "trace").write_text(json.dumps({
            "format": "resolvent-trace", "version": 1, "problem": "a", "status": "Unsatisfiable",
            "strategy": "seed=7", "statistics": {"ticks": 42}, "evidence": "refutation",
            "used": ["a", "b"], "steps": [
                step(1, "input", "p", source={"file": "a.p", "name": "a"}),
                step(2, "input", conclusion, source={"file": "a.p", "name": "b"}),
                step(3, "resolution", "$false", parents=[1, 2], literals=[0, 0], role="plain",
                     substitutions=[{}, {}])]}))
        (tmp_path / "stand-in").write_text(
            f'#!/bin/sh\necho "$@" >arguments; cat trace; {ending}\n')
        (tmp_path / "stand-in").chmod(0o755)
        status = batch("a.p", "--program", "./stand-in", "-o", "a.jsonl", *options).returncode
        return status, lines(tmp_path / "a.jsonl")[0]

    return run


def test_options_pass_through_and_the_trace_is_recorded(stand_in, tmp_path):
    status, result = stand_in("--check", "--ticks", 99, "-m", 50, "--strategy", "seed=7")
    assert (status, result["check"], result["ticks"], result["strategy"]) == (
        0, "verified", 42, "seed=7")
    assert result["check_seconds"] > 0
    assert (tmp_path / "arguments").read_text().split() == [
        "prove", "--json", "--time-limit=0.000000", "--memory-limit=50", "--ticks=99",
        "--strategy=seed=7", "a.p"]


def test_a_rejected_proof_fails_the_run(stand_in):
    status, result = stand_in("--check", conclusion="~q")
    assert (status, result["check"], result["outcome"]) == (1, "rejected", "wrong")
    assert "step 2" in result["message"]


def test_a_fault_after_the_verdict_is_a_crash(stand_in):
    status, result = stand_in(ending="echo leak >&2; exit 1")
    assert (status, result["status"], result["message"]) == (1, "Crash", "leak")


def test_a_malformed_problem_is_an_error(batch, tmp_path):
    (tmp_path / "a.p").write_text("cnf(a, axiom, p | ).\n")
    run = batch("a.p")
    assert run.returncode == 1 and "error    a.p: SyntaxError" in run.stdout


def test_ticks_give_the_same_outcome_at_any_load(resolvent, tmp_path):
    def outcomes(jobs):
        results = tmp_path / f"{jobs}.jsonl"
        resolvent("batch", "problems/groups", "--ticks", 100000, "-j", jobs, "-o", results)
        return {r["problem"]: (r["status"], r["ticks"]) for r in lines(results)}

    alone = outcomes(1)
    assert alone and alone == outcomes(8)


def test_progress_on_a_terminal(program, tmp_path):
    problem(tmp_path / "a.p")
    problem(tmp_path / "b.p", f"sleep 0.3; {says('Theorem')}")
    screen, terminal = pty.openpty()
    subprocess.run([program, "batch", tmp_path, *MOCK], stdout=subprocess.DEVNULL, stderr=terminal,
                   env={**os.environ, "TERM": "xterm"}, check=True)
    shown = os.read(screen, 1 << 16).decode()
    os.close(screen)
    os.close(terminal)
    assert "[########........] 1/2, 0:00:" in shown and "left: 1 solved" in shown
    assert shown.endswith("\r\033[K")


def test_a_list_with_a_zero_byte_is_refused(batch, tmp_path):
    (tmp_path / "set.txt").write_bytes(b"first.p\nsecond\0.p\n")
    run = batch("set.txt")
    assert (run.returncode, run.stderr) == (2, "resolvent: error: the list set.txt is not text\n")


@pytest.mark.parametrize("arguments", [
    "--merge new.jsonl --baseline old.jsonl", "--merge new.jsonl --compare old.jsonl",
    "--merge new.jsonl old.jsonl", "--merge old.jsonl new.jsonl"])
@pytest.mark.parametrize("status, failures", [("CounterSatisfiable", 1), ("Unsatisfiable", 0)])
def test_opposite_verdicts_fail(batch, tmp_path, arguments, status, failures):
    write_run(tmp_path / "old.jsonl", {"a": {}})
    write_run(tmp_path / "new.jsonl", {"a": {"status": status}})
    run = batch(*arguments.split(), "--junit", "a.xml", "-o", "out.jsonl")
    assert run.returncode == failures == run.stdout.count("has the opposite verdict")
    assert ElementTree.parse(tmp_path / "a.xml").getroot().get("failures") == str(failures)
    is_stored_as_wrong = failures and arguments.count("--") == 1
    assert lines(tmp_path / "out.jsonl")[0]["outcome"] == (
        "wrong" if is_stored_as_wrong else "solved")


def test_an_expected_verdict_settles_who_is_wrong(batch, tmp_path):
    write_run(tmp_path / "old.jsonl", {"a": {"status": "Satisfiable"}})
    write_run(tmp_path / "new.jsonl", {"a": {"expected": "Theorem"}})
    assert batch("--merge", "new.jsonl", "--compare", "old.jsonl").returncode == 0


def test_a_loss_is_a_failure_in_the_reports(batch, tmp_path):
    timeout = {"outcome": "unsolved", "status": "Timeout"}
    write_run(tmp_path / "old.jsonl", {"hard": timeout, "loss": {}})
    write_run(tmp_path / "new.jsonl", {"hard": timeout, "loss": timeout})
    batch("--merge", "new.jsonl", "--baseline", "old.jsonl", "--junit", "a.xml", "--html", "a.html")
    (suite,) = ElementTree.parse(tmp_path / "a.xml").getroot()
    assert (suite.get("failures"), suite.get("skipped")) == ("1", "1")
    assert suite.find("*[@name='loss']/failure").get("message") == "lost: Timeout: old has Theorem"
    assert (tmp_path / "a.html").read_text().count("lost: Timeout") == 1


@pytest.fixture
def library(tmp_path):
    """A list, whose problem a.p reaches inner.ax through the root of a tree like the TPTP's."""
    for name, text in {
            "tree/Problems/a.p": "% it's\n/* include('unused.ax'). */ include ( 'Axioms/a.ax' ).",
            "tree/Problems/b.p": "cnf(a, axiom, p('x.include(')). cnf(b, axiom, $false).",
            "tree/Problems/unused.ax": "", "tree/Axioms/inner.ax": "cnf(b, axiom, ~p).",
            "set.tsv": "tree/Problems/a.p\ntree/Problems/b.p\n"}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "tree/Axioms/a.ax.gz").write_bytes(
        gzip.compress("cnf(a, axiom, p).\ninclude('inner.ax').".encode("utf-16")))


@pytest.mark.parametrize("name, text, status, repeated", [
    ("tree/Problems/a.p", "cnf(a, axiom, p).", "Satisfiable", 1),
    ("tree/Axioms/inner.ax", "cnf(b, axiom, ~q).", "Satisfiable", 1),
    ("set.tsv", "tree/Problems/a.p Unknown\ntree/Problems/b.p\n", "Unsatisfiable", 1),
    ("tree/Problems/unused.ax", "% changed", "Unsatisfiable", 0)])
def test_resume_repeats_what_has_changed(batch, library, tmp_path, name, text, status, repeated):
    command = ("set.tsv", "-o", "run.jsonl", "--resume", "-v")
    assert batch(*command).returncode == 0
    (tmp_path / name).write_text(text)
    assert batch(*command).stdout.count("solved   tree/") == repeated
    assert sorted((r["problem"][-3:], r["status"]) for r in lines(tmp_path / "run.jsonl")) == [
        ("a.p", status), ("b.p", "Unsatisfiable")]
    assert "solved   tree/" not in batch(*command).stdout


def test_resume_says_what_it_takes_on_trust(one, batch, tmp_path):
    _, result = one(says("Theorem"))
    del result["fingerprint"]
    (tmp_path / "one.jsonl").write_text(json.dumps(result) + "\n")
    command = ("one.p", *MOCK, "-o", "one.jsonl", "--resume")
    assert "no fingerprint" in batch(*command).stderr
    assert lines(tmp_path / "one.jsonl") == [result]
    problem(tmp_path / "one.p", expected="Satisfiable")
    assert batch(*command).returncode == 1


@pytest.mark.parametrize("flag", ["--csv", "--junit", "--html", "--plot", "--output"])
@pytest.mark.parametrize("operand, victim", [
    ("tree", "tree/Problems/b.p"), ("set.tsv", "tree/Problems/b.p"), ("set.tsv", "set.tsv"),
    ("tree/Problems/a.p", "tree/Axioms/inner.ax")])
def test_no_output_replaces_an_input(batch, library, tmp_path, flag, operand, victim):
    before = (tmp_path / victim).read_bytes()
    run = batch(operand, "--shard", "1/2", "--overwrite", flag, victim)
    assert run.returncode == 2 and f"{flag} would replace" in run.stderr
    assert (tmp_path / victim).read_bytes() == before


@pytest.mark.parametrize("flags", [["--csv"], ["--overwrite", "-o"], ["--merge", "--junit"]])
def test_no_output_replaces_a_problem_outside_the_set(batch, tmp_path, flags):
    for name in "a.p", "b.p":
        (tmp_path / name).write_text("cnf(a, axiom, p).")
    assert batch("b.p", "-o", "b.jsonl").returncode == 0
    run = batch(*flags, "a.p", "b.jsonl" if "--merge" in flags else "b.p")
    assert run.returncode == 2 and "would replace a.p" in run.stderr
    assert (tmp_path / "a.p").read_text() == "cnf(a, axiom, p)."


@pytest.mark.parametrize("command", [
    "sh -c 'sh {file}'", 'sh -c "sh {file}"', "sh -c 'sh '{file}", r"sh -c sh\ {file}",
    "true;eval sh {file}", "echo sh {file} | sh", "echo sh {file}|env /bin/sh -e"])
def test_no_name_reaches_a_second_shell_as_code(batch, tmp_path, command):
    problem(tmp_path / "plain-é.p")
    assert batch(".", "--prover", command).returncode == 0
    problem(tmp_path / "$(touch x).p")
    run = batch(".", "--prover", command)
    assert run.returncode == 2 and "second shell" in run.stderr
    assert batch(".", "--prover", """sh -c 'sh "$0"' {file}""").returncode == 0
    assert not (tmp_path / "x").exists()


def test_two_files_never_share_a_result(batch, tmp_path):
    for name in "set/a\n.p", "set/a\\x0a.p", "a.p", "other/a.p":
        problem(tmp_path / name)
    assert table(batch("set", *MOCK))["total"] == [2, 2, 0, 0, 0]
    (tmp_path / "set.txt").write_text("a.p\n")
    assert "both have the name a.p" in batch("a.p", "set.txt", "--root", "other", *MOCK).stderr


def test_no_limit_is_not_passed_on_as_zero(batch, tmp_path):
    problem(tmp_path / "a.p", 'echo "$@" >limits')
    batch("a.p", "--prover", "sh {file} {limit} {memory}", "-t", 0, "-m", 0)
    megabytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGESIZE") >> 20
    assert (tmp_path / "limits").read_text() == f"1000000 {megabytes}\n"


def test_kept_traces_can_be_checked(resolvent, tmp_path):
    (tmp_path / "here").mkdir()
    (tmp_path / "a.p").write_text("cnf(a, axiom, p). cnf(b, axiom, ~p).")
    (tmp_path / "here/a.p").write_text("cnf(a, axiom, p).")
    run = resolvent("batch", "a.p", "../a.p", "--model", "--keep", "new/kept", "-o", "a.jsonl",
                    cwd=tmp_path / "here")
    assert run.returncode == 0 and "--model" in lines(tmp_path / "here/a.jsonl")[0]["settings"]
    for name, trace in ("a.p", "__/a.p.json"), ("here/a.p", "a.p.json"):
        assert resolvent("check", name, f"here/new/kept/{trace}", cwd=tmp_path).returncode == 0


@pytest.mark.parametrize("options, status, check, outcome", [
    (["--check"], 0, "no certificate", "solved"),
    (["--certify"], 0, "verified", "solved"),
    (["--certify", "--ticks", 200000], 1, "no certificate", "error"),
])
def test_certify_asks_a_certificate_of_each_verdict(batch, tmp_path, options, status, check,
                                                    outcome):
    commutes = "cnf(c,axiom,f(X,Y)=f(Y,X)). cnf(d,axiom,f(f(X,Y),Z)=f(X,f(Y,Z)))." * status
    (tmp_path / "a.p").write_text("cnf(a,axiom,s(X)!=z). cnf(b,axiom,p(s(X))=X)." + commutes)
    assert batch("a.p", "--strategy", "unused=off", *options, "-o", "a.jsonl").returncode == status
    result = lines(tmp_path / "a.jsonl")[0]
    assert (result["status"], result["check"], result["outcome"]) == ("Satisfiable", check, outcome)
    assert options[0] in result["settings"]


def test_model_passes_through(stand_in, tmp_path):
    stand_in("--model")
    assert "--model" in (tmp_path / "arguments").read_text().split()
