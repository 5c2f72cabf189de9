"""The transitive closure of a chain by `least-model` and `query`, beside SWI-Prolog with tabling,
and the unifier of exponential size.

Each figure is a whole process, which reads the same file. Resolvent writes out every atom.
SWI-Prolog is held to less: it only counts them."""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import RESOLVENT, Command, median_seconds, print_goal, print_table, tool

RECURSIONS = {"left": "path(X,Z) :- path(X,Y), edge(Y,Z).",
              "right": "path(X,Z) :- edge(X,Y), path(Y,Z)."}
COUNT = "aggregate_all(count, path(_,_), N), writeln(N)"
UNIFIER_VARIABLES = 100_000


def lines_of(command: Command) -> list[str]:
    return subprocess.check_output(command, text=True).splitlines()


def time_closure(program: Path, nodes: int, repeats: int) -> dict[str, float]:
    commands: dict[str, Command] = {
        "SWI-Prolog": [tool("swipl"), "-q", "-g", COUNT, "-t", "halt", program],
        "least-model": [RESOLVENT, "least-model", program],
        "query": [RESOLVENT, "query", program, "path(X,Y)"]}
    pairs = [(i, j) for j in range(nodes) for i in range(j)]
    expected = {"SWI-Prolog": [str(len(pairs))],
                "least-model": [f"path(n{i},n{j})" for i, j in pairs] +
                               [f"edge(n{i},n{i + 1})" for i in range(nodes - 1)],
                "query": [f"X = n{i}, Y = n{j}" for i, j in pairs]}
    for name, command in commands.items():
        if sorted(lines_of(command)) != sorted(expected[name]):
            sys.exit(f"{name} has the wrong closure")
    # In turns, so that a change in the machine's load falls on all alike.
    rounds = [[median_seconds(command, 1) for command in commands.values()] for _ in range(repeats)]
    return dict(zip(commands, map(statistics.median, zip(*rounds))))


def time_unifier(file: Path, repeats: int) -> float:
    indexes = range(UNIFIER_VARIABLES)
    file.write_text(f"f({','.join(f'X{i + 1}' for i in indexes)}) = "
                    f"f({','.join(f'g(X{i},X{i})' for i in indexes)})\n")
    command: Command = [tool("sh"), "-c", 'exec "$0" unify < "$1"', RESOLVENT, file]
    if lines_of(command)[1:] != [f"  X{i + 1} = g(X{i},X{i})" for i in indexes]:
        sys.exit("unify has the wrong unifier")
    return median_seconds(command, repeats)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nodes", type=int, default=1000)
    parser.add_argument("--repeats", type=int, default=5)
    args = parser.parse_args()
    edges = "".join(f"edge(n{i},n{i + 1}).\n" for i in range(args.nodes - 1))
    times = {}
    with tempfile.TemporaryDirectory() as scratch:
        for side, rule in RECURSIONS.items():
            program = Path(scratch) / f"{side}.pl"
            program.write_text(f":- table path/2.\n{edges}path(X,Y) :- edge(X,Y).\n{rule}\n")
            times[side] = time_closure(program, args.nodes, args.repeats)
        unifier = time_unifier(Path(scratch) / "equation", args.repeats)
    paths = args.nodes * (args.nodes - 1) // 2
    print(f"seconds for the {paths:,} paths in a chain of {args.nodes:,}")
    print_table([["recursion", *times["left"]],
                 *([side, *(f"{seconds:.3f}" for seconds in row.values())]
                   for side, row in times.items())])
    for name in ("least-model", "query"):
        print_goal(f"{name} over SWI-Prolog, at worst",
                   max(row[name] / row["SWI-Prolog"] for row in times.values()), most=1)
    print_goal(f"unify with n = {UNIFIER_VARIABLES:,}, seconds", unifier, most=1)


if __name__ == "__main__":
    main()
