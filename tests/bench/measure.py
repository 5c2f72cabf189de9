"""What the benchmarks share: timing a command, running a batch, and printing figures.

A benchmark prints whether each goal is met. It fails only on a wrong answer or a broken run."""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

RESOLVENT = os.environ.get("RESOLVENT", str(Path(__file__).parents[2] / "build" / "resolvent"))
TRIVIAL = "% Status : Unsatisfiable\ncnf(a, axiom, p(X)).\ncnf(b, negated_conjecture, ~p(c)).\n"

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    exit_status: int
    output: str

    def status(self) -> str:
        found = re.search(r"SZS status (\w+)", self.output)
        return found[1] if found else "NoStatus"

    def statistic(self, name: str) -> int:
        """The count on the comment line that starts with this name, or 0."""
        found = re.search(rf"^[%#] {re.escape(name)}[ :]+(\d+)", self.output, re.MULTILINE)
        return int(found[1]) if found else 0


def tool(name: str) -> str:
    return shutil.which(name) or sys.exit(f"{name} is missing: run 'make bench-deps'")


def measure(command: Command) -> Cost:
    """GNU time reports the peak: for a child of Python, the kernel would count Python's too."""
    with tempfile.NamedTemporaryFile("r") as usage:
        start = time.perf_counter()
        run = subprocess.run([tool("time"), "-q", "-f", "%U %S %M", "-o", usage.name, *command],
                             stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT, text=True, errors="replace", check=False)
        seconds = time.perf_counter() - start
        user, system, kilobytes = map(float, usage.read().split())
    return Cost(seconds, user + system, kilobytes / 1024, run.returncode, run.stdout)


def require(holds: bool, cost: Cost) -> Cost:
    if not holds:
        sys.exit(f"a run went wrong, with status {cost.exit_status}:\n{cost.output[-2000:]}")
    return cost


def median_seconds(command: Command, repeats: int) -> float:
    """From spawn to exit, with as little as possible in between."""
    discard = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    environment = dict(os.environb)
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        child = os.posix_spawn(command[0], tuple(command), environment, file_actions=discard)
        status = os.waitpid(child, 0)[1]
        times.append(time.perf_counter() - start)
        if status:
            sys.exit(f"{' '.join(map(str, command))} failed")
    return statistics.median(times)


def batch(results: Path, arguments: Command) -> tuple[int, list[Any]]:
    """Runs `resolvent batch`, which prints its table. Returns its exit status and its results."""
    sys.stdout.flush()
    status = subprocess.call([RESOLVENT, "batch", "-o", results, "--overwrite", *arguments])
    if status not in (0, 1):
        sys.exit(f"resolvent batch ended with status {status}")
    return status, [json.loads(line) for line in results.read_text().splitlines()]


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    for first, *rest in rows:
        print(first.ljust(widths[0]), *map(str.rjust, rest, widths[1:]), sep="  ")


def print_goal(name: str, value: float, least: float = 0, most: float = float("inf")) -> None:
    goal = f"at least {least:.3g}" if least else f"at most {most:.3g}"
    print(f"{name}: {value:.3g} (goal: {goal}; {'met' if least <= value <= most else 'MISSED'})")
