"""Usage: why3.py DRIVER FOLDER BATCH-ARGUMENTS...

Resolvent and Debian's E on the split goals of ten programs of why3-examples. Why3 writes each goal
to FOLDER/goals, and both provers read those files under the same runner and limits."""

import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from measure import batch, print_goal, print_table, tool

EXAMPLES = Path("/usr/share/doc/why3-examples/examples")
PROGRAMS = ["finite_tarski", "insertion_sort_list", "leftist_heap", "same_fringe", "skew_heaps",
            "sorted_list", "toy_compiler", "tree_height", "vstte10_aqueue", "vstte12_combinators"]


def write_goals(driver: str, goals: Path) -> None:
    shutil.rmtree(goals, ignore_errors=True)
    for program in PROGRAMS:
        source = EXAMPLES / f"{program}.mlw"
        if not source.exists():
            sys.exit(f"{source} is missing: run 'make bench-deps'")
        (goals / program).mkdir(parents=True)
        subprocess.run([tool("why3"), "prove", "-a", "split_vc", "-D", driver,
                        "-o", goals / program, source], check=True)


def count_by_program(results: list[Any], proved_only: bool = True) -> Counter[str]:
    """A model of a goal's encoding is no proof, although the runner counts it as solved."""
    return Counter(Path(result["problem"]).parent.name for result in results
                   if not proved_only or (result["outcome"] == "solved" and
                                          not result["status"].endswith("Satisfiable")))


def main() -> int:
    driver, folder, arguments = sys.argv[1], Path(sys.argv[2]), sys.argv[3:]
    goals = folder / "goals"
    write_goals(driver, goals)
    print("E")
    _, theirs = batch(folder / "eprover.jsonl", [
        goals, *arguments, "--prover",
        tool("eprover") + " --auto -s --cpu-limit={limit} {file}"])
    print("\nResolvent")
    status, ours = batch(folder / "resolvent.jsonl", [
        goals, *arguments, "--check", "--compare", folder / "eprover.jsonl",
        "--html", folder / "why3.html"])
    columns = [count_by_program(ours, False), count_by_program(ours), count_by_program(theirs)]
    print()
    print_table([["program", "goals", "Resolvent", "E"],
                 *([name, *(str(column[name]) for column in columns)] for name in PROGRAMS),
                 ["all", *(str(column.total()) for column in columns)]])
    print_goal("goals proved", columns[1].total(), least=columns[2].total())
    return status


if __name__ == "__main__":
    sys.exit(main())
