"""What `resolvent batch` adds to a problem: its wall clock over many trivial problems, results
file included, less that of proving them without it."""

import tempfile
from pathlib import Path

from measure import RESOLVENT, TRIVIAL, median_seconds, print_goal

PROBLEMS = 1000


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for number in range(PROBLEMS):
            (folder / f"{number}.p").write_text(TRIVIAL)
        alone = median_seconds([RESOLVENT, "--json", "--proof=none", folder / "0.p"], PROBLEMS)
        batched = median_seconds([RESOLVENT, "batch", "-q", folder, "-o", folder / "run.jsonl",
                                  "--overwrite"], 3) / PROBLEMS
    print(f"a problem takes {1000 * alone:.3g} ms alone, and {1000 * batched:.3g} ms in a batch")
    print_goal("added, ms", 1000 * (batched - alone), most=5)


if __name__ == "__main__":
    main()
