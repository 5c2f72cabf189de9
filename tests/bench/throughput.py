"""Clauses generated a CPU second, and bytes a kept clause, beside E with a like strategy.

A clause is kept when it joins the passive set: `kept` here, "non-trivial" in E's statistics. The
bytes are the peak resident memory, less that of a trivial problem. A problem that either prover
finishes is left out."""

import argparse
import shlex
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from measure import RESOLVENT, TRIVIAL, measure, print_goal, print_table, require, tool


class Prover(NamedTuple):
    command: list[str]
    generated: str  # the names of its statistics
    kept: str


class Pace(NamedTuple):
    clauses_a_second: float
    bytes_a_clause: float


def pace(prover: Prover, problem: Path, trivial: Path) -> Pace | None:
    cost = measure([*prover.command, problem])
    require(cost.status() != "NoStatus" and "Error" not in cost.status(), cost)
    if cost.status() not in ("Timeout", "ResourceOut"):
        return None
    generated, kept = cost.statistic(prover.generated), cost.statistic(prover.kept)
    require(generated > 0 and kept > 0, cost)
    megabytes = cost.megabytes - measure([*prover.command, trivial]).megabytes
    return Pace(generated / cost.cpu_seconds, max(megabytes * 2**20 / kept, 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strategy", required=True)
    parser.add_argument("--e-options", required=True)
    parser.add_argument("--seconds", type=int, required=True)
    parser.add_argument("problems", type=Path, nargs="+")
    args = parser.parse_args()
    resolvent = Prover([RESOLVENT, "--stats", "--proof=none", f"--time-limit={args.seconds}",
                        f"--strategy={args.strategy}"], "generated", "kept")
    peer = Prover([tool("eprover"), "-s", "--print-statistics", f"--soft-cpu-limit={args.seconds}",
                   *shlex.split(args.e_options)],
                  "Generated clauses", "...of the previous two non-trivial")
    rows = [["problem", "clauses/s", "E's", "bytes/clause", "E's"]]
    speeds, sizes = [], []
    with tempfile.TemporaryDirectory() as scratch:
        trivial = Path(scratch) / "trivial.p"
        trivial.write_text(TRIVIAL)
        for problem in args.problems:
            ours, theirs = pace(resolvent, problem, trivial), pace(peer, problem, trivial)
            if not ours or not theirs:
                print(f"{problem.name} is left out: {'E' if ours else 'Resolvent'} ended early")
                continue
            rows.append([problem.name, *(f"{n:,.0f}" for pair in zip(ours, theirs) for n in pair)])
            speeds.append(ours.clauses_a_second / theirs.clauses_a_second)
            sizes.append(ours.bytes_a_clause / theirs.bytes_a_clause)
    if not speeds:
        sys.exit("no problem kept both provers busy")
    print_table(rows)
    print_goal("clauses a second over E's, geometric mean", geometric_mean(speeds), least=2)
    print_goal("bytes a clause over E's, geometric mean", geometric_mean(sizes), most=0.5)


if __name__ == "__main__":
    main()
