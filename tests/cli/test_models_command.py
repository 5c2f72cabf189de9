"""What `resolvent models` says, and how it ends. test_model_counts.py has the counts."""

import json
import os
import pty
import signal
import subprocess

import pytest

MODULAR, GROUPS, SEMIGROUPS = (f"tests/bench/structures/{name}.p"
                               for name in ("modular-lattice", "groups", "semigroups"))
INFINITE = "fof(a,axiom,![X,Y]:(s(X)!=z & (s(X)=s(Y)=>X=Y)))."
EVEN = "fof(a,axiom,![X]:(f(X)!=X & f(f(X))=X))."


def test_the_smallest_model_comes_with_its_explanation(resolvent):
    done = resolvent("models", "--check", MODULAR)
    assert done.returncode == 0 and not done.stderr
    assert done.stdout.startswith("% SZS status CounterSatisfiable for modular-lattice\n")
    for words in ("elements 1 to 5.", "conjecture fails for X = ", "no model of size 4 or less"):
        assert words in done.stdout


def test_a_model_is_as_in_a_trace(resolvent, tmp_path):
    listing = json.loads(resolvent("models", "--json", MODULAR).stdout)
    assert (listing["count"], listing["none_up_to"], listing["exhausted"]) == (1, 4, False)
    trace = json.loads(resolvent("--json", "--strategy", "engine=models", MODULAR).stdout)
    (tmp_path / "trace.json").write_text(json.dumps({**trace, "model": listing["models"][0]}))
    assert resolvent("check", MODULAR, tmp_path / "trace.json").returncode == 0


@pytest.mark.parametrize("form, words", [("tstp", "(model,interpretation,"), ("html", "<table>")])
def test_other_formats(resolvent, form, words):
    assert words in resolvent("models", "--proof", form, MODULAR).stdout


@pytest.mark.parametrize("text, flags, note", [
    (INFINITE, ["--max-size", 4], "4 or less"),
    (INFINITE, ["--size", 4], "4 or less"),
    (INFINITE, ["--size", 1, "--all"], "1 or less"),
    (EVEN, ["--size", 5], "5; the smallest has size 2"),
    ("fof(a,axiom,![X]:X=a).", ["--size", 1000000], "1000000; the smallest has size 1"),
    ("fof(a,axiom,p(a) & ![X]:~p(X)).", [], "1 or less, nor of any other finite size"),
    ('fof(a,axiom,![X]:X=a & p("b","c")).', [], "1 or less, nor of any other finite size"),
    (EVEN + "fof(b,axiom,![X]:(X=a|X=b|X=c) & $distinct(a,b,c)).", ["--all"],
     "3 or less, nor of any other finite size"),
    ("fof(a,axiom,$false).", ["--max-size", 3], "3 or less, nor of any other finite size"),
])
def test_finding_none_says_what_was_shown(resolvent, text, flags, note):
    done = resolvent("models", *flags, "-", stdin=text)
    assert done.returncode == 1
    assert done.stdout == f"% SZS status GaveUp for stdin\n% Note: no model of size {note}\n"
    listing = json.loads(resolvent("models", "--json", *flags, "-", stdin=text).stdout)
    assert (listing["models"], listing["exhausted"]) == ([], True)


@pytest.mark.parametrize("flags, status", [(["--ticks", 2000000], "ResourceOut"),
                                           (["-t", 0.5], "Timeout")])
def test_a_limit_keeps_what_was_shown(resolvent, flags, status):
    done = resolvent("models", "--json", *flags, "-", stdin=INFINITE)
    listing = json.loads(done.stdout)
    assert (done.returncode, listing["status"], listing["exhausted"]) == (1, status, False)
    if status == "ResourceOut":
        assert listing["note"] == f"no model of size {listing['none_up_to']} or less"


def test_a_count_that_is_cut_short_says_so(resolvent):
    done = resolvent("models", "--all", "--size", 5, "--ticks", 3000000, SEMIGROUPS)
    count = done.stdout.count("SZS output end")
    assert done.returncode == 1 and count > 1 and done.stdout.count("SZS status") == 1
    assert done.stdout.endswith(
        f"% {count} models of size 5, up to isomorphism; there may be more (ResourceOut).\n")


def test_tables_beyond_the_memory(resolvent):
    done = resolvent("models", "--size", 5000, GROUPS)
    assert (done.returncode, done.stdout) == (1, "% SZS status MemoryOut for groups\n")


def test_all_without_a_size_lists_the_smallest(resolvent):
    done = resolvent("models", "--all", "--proof", "none", "-", stdin=EVEN + "fof(b,axiom,p(c)).")
    assert done.stdout.splitlines()[1:] == ["% 2 models of size 2, up to isomorphism."]


def test_sorts_that_do_not_decide_the_size_are_small_too(resolvent):
    text = """tff(s,type,s:$tType). tff(t,type,t:$tType). tff(u,type,u:$tType). tff(f,type,f:s>t).
    tff(a,axiom,?[X:s,Y:s,Z:s]:(X!=Y & f(X)!=f(Z) & f(Y)!=f(Z))). tff(b,axiom,![X:u,Y:u]:X=Y)."""
    listing = json.loads(resolvent("models", "--json", "--check", "-", stdin=text).stdout)
    sizes = {sort["name"]: sort["size"] for sort in listing["models"][0]["sorts"]}
    assert sizes == {"$o": 2, "s": 3, "t": 2, "u": 1}


def latin_square(order):
    """It is easy to fill with that many letters, and hard to show that fewer will not do."""
    names = [f"c{i}" for i in range(order)]
    return ("tff(s,type,s:$tType). tff(t,type,t:$tType). tff(f,type,f:(s*s)>t).\n"
            + "".join(f"tff({name},type,{name}:s).\n" for name in names)
            + f"tff(d,axiom,$distinct({','.join(names)})).\n"
            "tff(l,axiom,![X:s,Y:s,Z:s]:((f(X,Y)=f(X,Z) | f(Y,X)=f(Z,X)) => Y=Z)).\n")


def test_a_limit_while_sorts_shrink_keeps_the_model(resolvent):
    """The ticks that let `--size` find the model, with no shrinking, must do without it too."""
    def listing(ticks, *flags):
        return json.loads(resolvent("models", "--json", "--check", "--ticks", ticks, *flags, "-",
                                    stdin=latin_square(11)).stdout)

    ticks = next(2**n for n in range(20, 30) if listing(2**n, "--size", 11)["models"])
    found = listing(ticks + 100000)
    assert (found["status"], found["count"], found["none_up_to"]) == ("Satisfiable", 1, 10)


@pytest.mark.parametrize("text, status, cause", [
    ("tff(a,axiom,?[X:$int]:$less(X,2)).", "Inappropriate", "arithmetic"),
    ("tff(a,axiom,![A:$tType,X:A]:X=X).", "Inappropriate", "polymorphic"),
    ("fof(a,axiom,p(.", "SyntaxError", "expected"),
])
def test_input_without_finite_models_is_refused(resolvent, text, status, cause):
    done = resolvent("models", "--all", "--json", "-", stdin=text)
    listing = json.loads(done.stdout)
    assert (done.returncode, listing["status"], listing["exhausted"]) == (2, status, False)
    assert cause in listing["error"]["message"] and cause in done.stderr


@pytest.mark.parametrize("flags", [["--size", 0], ["--size", "x"], ["--size", 2, "--max-size", 3],
                                   ["-o", GROUPS], ["-o", "/missing/file"]])
def test_bad_usage(resolvent, flags):
    done = resolvent("models", "--json", *flags, GROUPS)
    assert (done.returncode, json.loads(done.stdout)["status"]) == (2, "InputError")


def test_output_to_a_file(resolvent, tmp_path):
    path = tmp_path / "out"
    done = resolvent("models", "--all", "--size", 4, "--json", "-o", path, GROUPS)
    assert done.stdout == ("% SZS status Satisfiable for groups\n"
                           "% 2 models of size 4, up to isomorphism.\n")
    before = path.read_text()
    assert len(json.loads(before)["models"]) == 2
    assert resolvent("models", "--size", 4, "-o", path, MODULAR).returncode == 1
    assert path.read_text() == before
    assert resolvent("models", "--all", "--size", 5, "-o", "/dev/full", SEMIGROUPS).returncode == 2


def test_an_included_file_is_not_replaced(resolvent, tmp_path):
    (tmp_path / "even.ax").write_text(EVEN)
    (tmp_path / "main.p").write_text("include('even.ax').")
    assert resolvent("models", "-o", tmp_path / "even.ax", tmp_path / "main.p").returncode == 2
    assert (tmp_path / "even.ax").read_text() == EVEN


@pytest.fixture
def endless(program, root):
    def start(*flags, **streams):
        return subprocess.Popen([program, "models", "--all", "--size", "8", *flags, SEMIGROUPS],
                                cwd=root, stdout=subprocess.PIPE, text=True, **streams,
                                env={**os.environ, "TERM": "xterm"},
                                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))

    return start


def test_models_are_streamed_and_an_interrupt_closes_the_json(endless):
    with endless("--json") as child:
        opening = child.stdout.readline()
        child.send_signal(signal.SIGINT)
        listing = json.loads(opening + child.stdout.read())
    assert (child.returncode, listing["status"], listing["exhausted"]) == (1, "User", False)
    assert listing["count"] == len(listing["models"]) > 0


def test_it_ends_when_nobody_reads_on(endless):
    with endless(stderr=subprocess.PIPE) as child:
        child.stdout.readline()
        child.stdout.close()
        assert child.wait() == 2 and "cannot write" in child.stderr.read()


def test_progress_on_a_terminal(endless):
    ours, theirs = pty.openpty()
    with endless("--proof", "none", stderr=theirs) as child:
        os.close(theirs)
        shown = b""
        while b" MB" not in shown:
            shown += os.read(ours, 200)
        child.send_signal(signal.SIGINT)
        child.stdout.read()
    os.close(ours)
    assert b"size 8: " in shown and b" found" in shown
