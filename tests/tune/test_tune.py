"""The tuner from end to end, on a few of the project's own problems."""

import os
import re
import subprocess
import sys

import pytest

import schedule

PROBLEMS = ["groups/cancellation.p", "groups/exponent_two.p", "horn/append.p", "horn/path.p",
            "lattices/distributive_is_modular.p", "pelletier/pelletier_01.p"]


@pytest.fixture
def tune(root, tmp_path):
    def run(*arguments, problems=PROBLEMS, status="Unsatisfiable"):
        table = tmp_path / "set.tsv"
        table.write_text("path\tstatus\n" + "".join(f"{path}\t{status}\n" for path in problems))
        return subprocess.run(
            [sys.executable, root / "tests/tune/tune.py", "--set", table,
             "--probe", os.environ.get("PROBE", root / "build/probe"), "--root", root / "problems",
             "--store", tmp_path / "store.tsv", *arguments], capture_output=True, text=True)

    return run


def test_every_slice_of_the_shipped_schedule_is_read():
    source = schedule.SHIPPED.read_text()
    assert sum(map(len, schedule.read(source).values())) == source.count("\nSLICE(")


def test_an_empty_store_starts_from_the_shipped_strategies(tune, tmp_path):
    assert tune("adopt").returncode == 0
    tried = set(re.findall(r"^[^\t\n]+\t([^\t]+)", (tmp_path / "store.tsv").read_text(), re.M))
    shipped = schedule.read(schedule.SHIPPED.read_text())
    assert {line for line, _ in shipped["horn"] if "engine=models" not in line} <= tried


def test_no_run_is_paid_for_twice(tune, tmp_path):
    tune("adopt")
    runs = (tmp_path / "store.tsv").read_text().split()
    assert tune("adopt").returncode == 0
    assert runs and (tmp_path / "store.tsv").read_text().split() == runs


def test_every_schedule_has_a_complete_strategy_and_the_finder(tune, tmp_path):
    output = tmp_path / "schedule.def"
    assert tune("--minutes", "0", "--output", output, "adopt", "screen", "build").returncode == 0
    built = schedule.read(output.read_text())
    assert built.keys() == schedule.read(schedule.SHIPPED.read_text()).keys()
    for shape, rows in built.items():
        assert any(schedule.space.is_complete(line) for line, _ in rows)
        assert schedule.FINDER in dict(rows)


def test_learning_writes_a_network_for_each_advisor(tune, root, tmp_path):
    output = tmp_path / "network.def"
    done = tune("--minutes", "0.01", "--trainer", os.environ.get("TRAINER", root / "build/train"),
                "--steps", "12", "--output", output, "practise", "learn")
    assert done.returncode == 0, done.stderr
    shipped = (root / "prover/saturate/heuristics/network.def").read_text()
    assert re.sub(r"-?\d+", "0", output.read_text()) == re.sub(r"-?\d+", "0", shipped)


def test_an_articles_theorem_gets_only_what_comes_before_it(root, tmp_path):
    for number in 1, 2, 10:
        (tmp_path / f"lib+{number}.ax").write_text(
            f"fof(d1_a{number},axiom,\n p).\nfof(t1_a{number},axiom,\n q).\nfof(d2_a,axiom,r).\n")
    subprocess.run([sys.executable, root / "tests/tune/library.py", tmp_path, tmp_path / "out",
                    "--first", "2", "--last", "2"], check=True)
    problem = tmp_path / "out/article2.p"
    assert (tmp_path / "out/set.tsv").read_text() == f"path\tstatus\n{problem}\tUnknown\n"
    assert problem.read_text() == (f"include('{tmp_path}/lib+1.ax').\nfof(d1_a2,axiom,\n p).\n"
                                   "fof(t1_a2,conjecture,\n q).\n")


def test_a_wrong_verdict_fails_the_command(tune):
    done = tune("--minutes", "0", "explore", problems=["horn/path.p"], status="Satisfiable")
    assert done.returncode == 1 and "FAULT horn/path.p: refuted" in done.stderr
