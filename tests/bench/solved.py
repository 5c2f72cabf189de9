"""Usage: solved.py FOLDER BATCH-ARGUMENTS...

Resolvent and Debian's E on one set, under the same runner and limits. FOLDER gets the reports."""

import statistics
import sys
from pathlib import Path

from measure import batch, tool

SHIFT = 0.01  # seconds added to each time, so that start-up does not decide the ratio


def main() -> int:
    folder, arguments = Path(sys.argv[1]), sys.argv[2:]
    folder.mkdir(parents=True, exist_ok=True)
    tool("eprover")
    print("E")
    _, theirs = batch(folder / "eprover.jsonl", [
        *arguments, "--prover", "eprover --auto -s --cpu-limit={limit} {file}"])
    print("\nResolvent")
    status, ours = batch(folder / "resolvent.jsonl", [
        *arguments, "--compare", folder / "eprover.jsonl", "--html", folder / "solved.html",
        "--plot", folder / "solved.svg"])
    mine, other = ({result["problem"]: result["seconds"] for result in results
                    if result["outcome"] == "solved"} for results in (ours, theirs))
    print(f"\nsolved by Resolvent alone: {len(mine.keys() - other.keys())}; "
          f"by E alone: {len(other.keys() - mine.keys())}")
    ratios = [(other[name] + SHIFT) / (mine[name] + SHIFT) for name in mine if name in other]
    if ratios:
        print(f"{statistics.geometric_mean(ratios):.2f} times as fast as E on the {len(ratios)} "
              f"that both solved (geometric mean, with {SHIFT} s added to each time)")
    print(f"report: {folder / 'solved.html'}")
    return status


if __name__ == "__main__":
    sys.exit(main())
