"""Usage: plot.py PLOT.svg RUN.tsv...

Plots solved against time for runs that were recorded as tables with the columns `path`, `status`
and `seconds`. A file's name is its legend. Every verdict counts, so check those first."""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import RESOLVENT

VERDICTS = {"Theorem", "Unsatisfiable", "ContradictoryAxioms", "CounterSatisfiable", "Satisfiable"}


def as_results(table: Path, folder: str) -> Path:
    results = Path(folder) / f"{table.stem}.jsonl"
    results.write_text("".join(
        json.dumps({"format": "resolvent-batch", "version": 1, "problem": row["path"],
                    "group": "all", "settings": "recorded",
                    "outcome": "solved" if row["status"] in VERDICTS else "unsolved",
                    "status": row["status"], "seconds": float(row["seconds"])}) + "\n"
        for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t")))
    return results


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        first, *others = (as_results(Path(name), folder) for name in sys.argv[2:])
        return subprocess.call([RESOLVENT, "batch", "--merge", first, "--plot", sys.argv[1],
                                *(f"--compare={path}" for path in others)])


if __name__ == "__main__":
    sys.exit(main())
