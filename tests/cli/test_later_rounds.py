"""The runs that go on, and what the portfolio does once its schedule is used up."""

import re
import subprocess

# It has only infinite models, and no engine comes to an end on it. It is not so small that the
# model finder's share would be large.
ENDLESS = """cnf(k,axiom,t(i(X,i(Y,X)))). cnf(s,axiom,t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
cnf(d,axiom,~t(i(X,Y)) | ~t(X) | t(Y)). cnf(g,axiom,~t(i(i(i(a,b),a),a))).
cnf(e,axiom,~t(i(X,Y)) | ~t(i(Y,Z)) | t(i(X,Z))).
cnf(a,axiom,~l(X,X)). cnf(b,axiom,l(X,s(X))). cnf(c,axiom,~l(X,Y) | ~l(Y,Z) | l(X,Z)).
""" + "".join(f"cnf(f,axiom,unused{number}(a))." for number in range(300))


def test_long_runs_go_on_and_the_others_are_new(program, root):
    source = (root / "prover/portfolio/schedule.def").read_text()
    lines = dict(re.findall(r'^STRATEGY\((HORN_\d+), "(.*)"\)$', source, re.M))
    tuned = {lines[name]: int(thousands) * 1000
             for name, thousands in re.findall(r"^SLICE\(HORN, (\w+), (\d+)\)$", source, re.M)}
    done = subprocess.run([program, "-v", "-t", "0", "--ticks", str(3 * sum(tuned.values())), "-"],
                          input=ENDLESS, capture_output=True, text=True, timeout=600)
    assert "ResourceOut" in done.stdout
    reached = {frozenset(line.split(",")): int(ticks)
               for line, ticks in re.findall(r" s: (\S+) for (\d+) ticks", done.stderr)}
    scheduled = {frozenset(line.split(",")): ticks for line, ticks in tuned.items()}
    drawn = [line for line in reached.keys() - scheduled.keys() if "seed=" in ",".join(line)]
    assert len(drawn) >= 5
    assert any(reached.get(line, 0) > ticks >= 50_000_000 and len(line) > 1
               for line, ticks in scheduled.items())


def test_one_costly_given_clause_does_not_hold_up_the_schedule(resolvent):
    names = [f"c{number}" for number in range(500)]
    text = (f"fof(domain,axiom,![X]: ({'|'.join(f'X={name}' for name in names)}))."
            + "".join(f"fof(a,axiom,p({name}))." for name in names)
            + "fof(goal,conjecture,![X]: p(X)).")
    done = resolvent("--proof", "none", "--ticks", 400_000_000, "-", stdin=text)
    assert "SZS status Theorem" in done.stdout
