"""Usage: checking.py BATCH-ARGUMENTS...

Checking time over proving time, summed over the verified proofs and models of a set. The
checker reads the problem again, so on easy problems both are mostly reading."""

import sys
import tempfile
from pathlib import Path

from measure import batch, print_goal

EASY_SECONDS = 0.1


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        status, results = batch(Path(scratch) / "checked.jsonl", ["--check", *sys.argv[1:]])
    verified = [result for result in results if result.get("check") == "verified"]
    if not verified:
        sys.exit("nothing was verified")
    proving = sum(result["seconds"] for result in verified)
    checking = sum(result["check_seconds"] for result in verified)
    print_goal("checking over proving", checking / proving, most=0.1)
    easy = sum(result["seconds"] < EASY_SECONDS for result in verified)
    print(f"{easy} of {len(verified)} took under {EASY_SECONDS} s to prove, where reading counts")
    return status


if __name__ == "__main__":
    sys.exit(main())
