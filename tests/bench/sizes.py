"""Time and memory to prove, print and check at a usual size and at ten times that.
Every problem is unsatisfiable; one that is not finished in time shows its status."""

import argparse
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import RESOLVENT, measure, print_table, require


def unit_clauses(size: int) -> Iterator[str]:
    yield from (f"p(c{number % 1000}, d{number // 1000})" for number in range(size))
    yield f"~p(c999, d{(size - 1) // 1000})"


def literals_in_a_clause(size: int) -> Iterator[str]:
    yield " | ".join(f"p(c{number})" for number in range(size))
    yield "~p(X)"


def links_in_a_proof(size: int) -> Iterator[str]:
    yield "p0(c)"
    yield from (f"~p{number}(X) | p{number + 1}(X)" for number in range(size))
    yield f"~p{size}(c)"


def term_depth(size: int) -> Iterator[str]:
    yield f"p({'f(' * size}X{')' * size})"
    yield f"~p({'f(' * size}c{')' * size})"


def formula_depth(size: int) -> Iterator[str]:
    yield "(p & (q | " * (size // 2) + "p" + "))" * (size // 2)
    yield "~p"


FAMILIES = [(unit_clauses, "cnf", 1_000_000), (literals_in_a_clause, "cnf", 10_000),
            (links_in_a_proof, "cnf", 100_000), (term_depth, "cnf", 100_000),
            (formula_depth, "fof", 100_000)]


def prove_and_check(problem: Path, seconds: float) -> list[str]:
    trace = problem.with_suffix(".json")
    proving = measure([RESOLVENT, "--json", "-t", str(seconds), "-o", trace, problem])
    require(proving.exit_status in (0, 1), proving)
    answer = json.loads(trace.read_text())
    require(answer["status"] != "Satisfiable", proving)
    cells = [answer["status"], f"{proving.seconds:.2f}", f"{proving.megabytes:.0f}"]
    if "steps" not in answer:
        return [*cells, "-", "-", "-"]
    checking = measure([RESOLVENT, "check", "-t", str(seconds), problem, trace])
    steps = f"{len(answer['steps']):,}"
    if checking.output.startswith("halted"):
        return [*cells, steps, "halted", "-"]
    require(checking.exit_status == 0, checking)
    return [*cells, steps, f"{checking.seconds:.2f}", f"{checking.megabytes:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, required=True, help="the limit at the larger size")
    args = parser.parse_args()
    rows = [["", "size", "status", "seconds", "MB", "steps", "check seconds", "check MB"]]
    with tempfile.TemporaryDirectory() as scratch:
        problem = Path(scratch) / "problem.p"
        for family, language, most in FAMILIES:
            for size, seconds in (most // 10, args.seconds / 4), (most, args.seconds):
                with problem.open("w") as file:
                    file.writelines(f"{language}(a{number}, axiom, {formula}).\n"
                                    for number, formula in enumerate(family(size)))
                rows.append([family.__name__.replace("_", " "), f"{size:,}",
                             *prove_and_check(problem, seconds)])
    print_table(rows)


if __name__ == "__main__":
    main()
