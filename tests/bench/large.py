"""Reading, filtering and clausifying a large theory, beside E stopped at its first given clause;
and how the cost grows with ten times the axioms. Each figure is of the fastest of three runs."""

import argparse
import itertools
import random
import tempfile
from pathlib import Path

from measure import RESOLVENT, Cost, measure, print_goal, print_table, require, tool

AXIOMS = 10_000
REPEATS = 3


def write_theory(path: Path, axioms: int) -> Path:
    """As in a mathematical library, a few symbols are everywhere and most are rare (Zipf's law)."""
    draw = random.Random(1)
    symbols = range(axioms // 4)
    weights = list(itertools.accumulate(1 / (rank + 1) for rank in symbols))
    with path.open("w") as file:
        for number in range(axioms + 1):
            p, q, r, s, f, g = draw.choices(symbols, cum_weights=weights, k=6)
            role = "axiom" if number < axioms else "conjecture"
            file.write(f"fof(fact_{number}, {role}, ![X,Y]: "
                       f"((kind_{p}(X) & relation_{q}(X,Y)) => ?[Z]: (kind_{r}(Z) & "
                       f"(relation_{s}(image_{f}(X),Z) <=> join_{g}(Y,Z) = X)))).\n")
    return path


def filter_cost(strategy: str, problem: Path) -> Cost:
    command = [RESOLVENT, "clausify", "--preprocess", f"--strategy={strategy}"]
    cost = min(measure([*command, problem]) for _ in range(REPEATS))
    return require(cost.exit_status == 0 and "cnf(" in cost.output, cost)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strategy", required=True)
    parser.add_argument("problem", type=Path, nargs="?", help="default: a generated theory")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        theories = [write_theory(Path(scratch) / f"{axioms}_axioms.p", axioms)
                    for axioms in (AXIOMS, 10 * AXIOMS)]
        small, large = (filter_cost(args.strategy, theory) for theory in theories)
        problem = args.problem or theories[1]
        ours = filter_cost(args.strategy, problem) if args.problem else large
        peer = [tool("eprover"), "--auto", "-s", "--processed-clauses-limit=1"]
        theirs = min(measure([*peer, problem]) for _ in range(REPEATS))
    require(theirs.status() != "NoStatus", theirs)
    costs = {theories[0].name: small, theories[1].name: large, problem.name: ours,
             f"{problem.name}, E": theirs}
    print_table([["problem", "seconds", "MB"],
                 *([name, f"{c.seconds:.3f}", f"{c.megabytes:.1f}"] for name, c in costs.items())])
    print_goal("time over E's", ours.seconds / theirs.seconds, most=1 / 3)
    print_goal("memory over E's", ours.megabytes / theirs.megabytes, most=1 / 2)
    print_goal("time for ten times the axioms", large.seconds / small.seconds, most=12)
    print_goal("memory for ten times the axioms", large.megabytes / small.megabytes, most=12)


if __name__ == "__main__":
    main()
